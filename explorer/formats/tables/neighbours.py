"""Taking the text after an arrow or a colon apart into names and weights.

One rule tells a weight from the end of a name: what a source has too belongs to names. "b 2" has a weight, but
"Room 2" has none in a file with the line "Room 1 -> Room 2".
"""

import re
from collections.abc import Iterable

from explorer.formats.names import NOTHING
from explorer.formats.numerals import is_number, is_whole
from explorer.formats.tables.lines import NUMBER, unquoted

Neighbour = tuple[str, str]  # a name, and its weight or label, which is empty if none is stated

_AMOUNT = r"[-+]?[.,]?\d[\d.,]*+(?:[eE][-+]?\d++)?"
_CALLED = r"(?i:weight|cost|length|distance)"
_BRACKETED = rf'[(\[]\s*+(?:\w++\s*+[=:]|{_CALLED} )?\s*+"?([-+.\d][^\])"\s]*+(?: [a-z]++)?)"?\s*+[)\]]'
_WITH_UNIT = r" (\d[\d.]*+ ?[a-z]++)"  # b 2km
_ENDINGS = (
    rf",? (?:with )?(?:{_CALLED}|w(?= ?=)) ?[=:]? *+([^\s\])]++)",  # b, weight=2
    rf": ++({_AMOUNT})",  # b: 2
    rf"[:=]({_AMOUNT})",  # b:2
    rf" ++{_BRACKETED}",  # b (2)
    _BRACKETED,  # b(2)
    rf' *+\[(?:[^\[\]]*[ ,])?weight ?= ?"?({NUMBER})"?[^\[\]]*+\]',  # b [color=red, weight=2]
    rf"(?<=\d) ++({_AMOUNT})",  # Room 1 2
    rf"(?<![\d,;=]) ++({_AMOUNT})",  # b 2
    rf" *+[,;=\t] *+({_AMOUNT})",  # b, 2
    r": ++([^\s\])]++(?: [a-z]++)?)",  # b: calls, or b: 2 km
)
_COMPILED = {ending: re.compile(rf"(?<=\S){ending}$") for ending in (*_ENDINGS, _WITH_UNIT)}
PAIR = re.compile(rf"[(\[]\s*+([^,()\[\]]++),\s*+(?:\w++\s*+[=:]\s*+)?({NUMBER})\s*+[)\]]")  # (b, 2)
_LONGEST_NAME = 300
_NOBODY = NOTHING | {"—", "/", "∅", "(none)", "nil", "empty", "(empty)", "set()", "()", "~", "-1", "and"}


class Style:
    """How one file writes its neighbours, as told from the `sources` and `targets` at its top."""

    def __init__(self, sources: set[str], targets: set[str], is_lists: bool) -> None:
        self.sources, self.is_lists = sources, is_lists
        self.has_pairs = is_lists and not any(map(PAIR.fullmatch, sources))
        self.has_numbers = any(map(is_number, sources))
        self.has_whole_numbers = all(map(is_whole, sources))
        # "Route 66a" is a name, so a unit counts only if every target has one.
        units = [_WITH_UNIT] if all(_ending(_WITH_UNIT, target) for target in targets) else []
        self.endings = [each for each in (*_ENDINGS, *units) if not any(_ending(each, source) for source in sources)]

    def listed(self, items: Iterable[str]) -> list[Neighbour]:
        """Each item is a neighbour, or else the weight of the one before it, as in "b 2 c 5"."""
        found: list[Neighbour] = []
        for item in items:
            if found and not found[-1][1] and self._is_weight(item):
                found[-1] = (found[-1][0], item)
            elif not self.is_nobody(item):
                found.append(self.neighbour(item))
        return found

    def _is_weight(self, item: str) -> bool:
        """Where the vertices are whole numbers, only a fraction is a weight."""
        return is_number(item) and (not self.has_numbers or (self.has_whole_numbers and "." in item))

    def neighbour(self, text: str) -> Neighbour:
        if text in self.sources or text.isalnum() or text.endswith('"'):
            return self.name(text), ""
        if self.has_pairs and (pair := PAIR.fullmatch(text)):
            return self.name(pair[1].strip()), pair[2]
        for ending in self.endings:
            if found := _ending(ending, text):
                return self.name(text[: found.start()]), found[1]
        return self.name(text), ""

    def is_nobody(self, text: str) -> bool:
        """Whether the text stands for an empty list or a list's end, or only joins two items."""
        return not text or (text.lower() in _NOBODY and text not in self.sources)

    def name(self, text: str) -> str:
        """Lists come from programs, which have many kinds of quotes. Elsewhere only double quotes are taken off."""
        return unquoted(text) if self.is_lists or text.startswith('"') else text


def _ending(pattern: str, text: str) -> re.Match[str] | None:
    return _COMPILED[pattern].search(text, max(0, len(text) - _LONGEST_NAME))
