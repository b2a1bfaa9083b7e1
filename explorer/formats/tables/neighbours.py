"""Taking one vertex's list apart into neighbours and weights."""

import re
from collections.abc import Iterable, Iterator, Sequence

from explorer.formats.limits import check_size
from explorer.formats.numerals import is_number, is_whole
from explorer.formats.tables.lines import NUMBER, unquoted
from explorer.formats.tables.rows import split_words

_NAME = r"""(?:"[^"]*+"|[^,;|()\[\]{}:="]++)"""
_ITEM = re.compile(
    rf"""[\s,;|]*+(?:
        [(\[]\s*+(?P<a>{_NAME}),\s*+(?:\w++\s*+[=:]\s*+)?(?P<x>{NUMBER})\s*+[)\]]            # (B, 3)
      | (?P<b>{_NAME})\s*+[(\[]\s*+(?:[a-z]++\s*+[=:\ ]\s*+)?(?P<y>{NUMBER})\s*+[)\]]        # B(3)
      | (?P<c>{_NAME})[:=]\s*+(?P<z>{NUMBER})(?![^\s,;|])                                    # B:3
      | (?P<plain>(?:"[^"]*+"|\([^()]*+\)|[^,;|])++) )""",
    re.X,
)
_WRAPPED = re.compile(r"\{(.*)\}|\[([^\[\]]*+|\s*+\[.*)\]")
_NOBODY = {"-", "–", "—", "/", "∅", "none", "(none)", "null", "nil", "empty", "(empty)", "set()", "()", "~", "-1"}


class ListStyle:
    """Tells names from weights by the vertices that have lists. In `separated` lists, a name may hold a space."""

    def __init__(self, heads: set[str], separated: bool) -> None:
        check_size(vertices=len(heads))
        self.heads, self.separated = heads, separated
        self.numeric = any(map(is_number, heads))
        self.spaced = any(" " in name for name in heads)
        self.numbered = any(" " in name and is_number(name.rpartition(" ")[2]) for name in heads)  # as in "Room 1"
        self.colons = any(":" in name for name in heads)

    def neighbours(self, lists: Sequence[str]) -> Iterable[tuple[str, str]]:
        """Each neighbour and its weight, which is empty if none is stated."""
        items = [item for text in lists if text for item in self._items(text)]
        names, numbers = [name for name, _ in items[::2]], [name for name, _ in items[1::2]]
        if len(names) != len(numbers) or any(weight for _, weight in items) or not all(map(is_number, numbers)):
            return items
        if self.numeric:
            alternating = all(map(is_whole, names)) and any("." in n and n not in self.heads for n in numbers)
        else:
            alternating = not any(map(is_number, names))
        return zip(names, numbers, strict=True) if alternating else items

    def _items(self, text: str) -> Iterator[tuple[str, str]]:
        if text in self.heads:
            yield text, ""
            return
        if wrapped := _WRAPPED.fullmatch(text):
            text = wrapped[1] or wrapped[2] or ""
        for item in _ITEM.finditer(text.rstrip(",;| \t")):
            whole = item[0].strip(",;| \t")
            if item["plain"] or whole in self.heads or (item["c"] and self.colons):
                yield from self._plain(whole)
            else:
                yield unquoted((item["a"] or item["b"] or item["c"]).strip()), item["x"] or item["y"] or item["z"]

    def _plain(self, text: str) -> Iterable[tuple[str, str]]:
        if unquoted(text) != text or text in self.heads:
            return [(unquoted(text), "")]
        if text.lower() in _NOBODY:
            return []
        parts = [unquoted(part) for part in split_words(text) if part and (part != "and" or part in self.heads)]
        if len(parts) > 1 and (self.separated or self.spaced) and is_number(parts[-1]):
            name = " ".join(parts[:-1])
            if name in self.heads or not self.numbered:
                return [(name, parts[-1])]
        if "(" not in text and (self.heads.issuperset(parts) or not (self.separated or self.spaced)):
            return [(part, "") for part in parts]
        return [(text, "")]
