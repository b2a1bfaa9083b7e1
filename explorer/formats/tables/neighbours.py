"""Taking the text after an arrow or a colon apart into names and weights.

One rule tells a weight from the end of a name: what a source has too belongs to names. "b 2" has a weight, but
"Room 2" has none in a file with the line "Room 1 -> Room 2".
"""

import re
from collections.abc import Iterable, Sequence

from explorer.formats.names import NOTHING
from explorer.formats.numerals import is_number, is_whole
from explorer.formats.tables.chains import Chain
from explorer.formats.tables.lines import NUMBER, splitter, unquoted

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
    _WITH_UNIT,
)
_PAIR = re.compile(rf"[(\[]\s*+([^,()\[\]]++),\s*+(?:\w++\s*+[=:]\s*+)?({NUMBER})\s*+[)\]]")  # (b, 2)
_LONGEST_NAME = 300
_WRAPPED = re.compile(r"\{(.*)\}|\[([^\[\]]*+|\s*+\[.*)\]")
_NOBODY = NOTHING | {"—", "/", "∅", "(none)", "nil", "empty", "(empty)", "set()", "()", "~", "-1", "and"}

AT_COMMAS = splitter("[,;|]")
# A space parts two neighbours, but not a name from "(2)" or ": 2".
_AT_SPACES = splitter(r"[,;|]|(?<![:=\s])\s++(?![:=]|[(\[][^,()\[\]]*+[)\]])")


def _unwrapped(text: str) -> str:
    wrapped = _WRAPPED.fullmatch(text)
    return (wrapped[1] or wrapped[2] or "") if wrapped else text


class Style:
    """How one file writes its neighbours, as told from a `sample` of the chains at its top."""

    def __init__(self, sample: Sequence[Chain], is_lists: bool) -> None:
        self.sources = {source for chain in sample for source in chain[:-1:2]}
        targets = {chain[-1] for chain in sample}
        self.pieces = self._splitter(targets) if is_lists else None
        self.has_pairs = is_lists and not any(map(_PAIR.fullmatch, self.sources))
        self.has_numbers = any(map(is_number, self.sources))
        self.has_whole_numbers = all(map(is_whole, self.sources))
        self.endings = []
        for ending in _ENDINGS:
            pattern = re.compile(rf"(?<=\S){ending}$")
            # "Route 66a" is a name, so a unit counts only if every target has one.
            is_allowed = ending != _WITH_UNIT or all(pattern.search(target[-_LONGEST_NAME:]) for target in targets)
            if is_allowed and not any(pattern.search(source[-_LONGEST_NAME:]) for source in self.sources):
                self.endings.append(pattern)

    def _splitter(self, lists: set[str]) -> re.Pattern[str]:
        """Commas part the neighbours. Spaces do so too if no list has a comma and no vertex's name a space."""
        has_commas = any(len(AT_COMMAS.findall(_unwrapped(text))) > 1 for text in lists)
        return AT_COMMAS if has_commas or " " in "".join(self.sources) else _AT_SPACES

    def neighbours(self, text: str) -> list[Neighbour]:
        if self.pieces is None or text in self.sources:
            return [self.neighbour(text)] if text else []
        return self.listed(map(str.strip, self.pieces.findall(_unwrapped(text))))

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
        if self.has_pairs and (pair := _PAIR.fullmatch(text)):
            return self.name(pair[1].strip()), pair[2]
        for ending in self.endings:
            if found := ending.search(text, max(0, len(text) - _LONGEST_NAME)):
                return self.name(text[: found.start()]), found[1]
        return self.name(text), ""

    def is_nobody(self, text: str) -> bool:
        """Whether the text stands for an empty list or a list's end, or only joins two items."""
        return not text or (text.lower() in _NOBODY and text not in self.sources)

    def is_written_as_list(self, text: str) -> bool:
        """Whether the text after a line's last arrow ends a list, as "[b, c]", "(c, 5)" and "NULL" do."""
        if text in self.sources or any(source[:1] in "[{" for source in self.sources):
            return False
        in_pairs = self.has_pairs and _PAIR.match(text)
        return bool(in_pairs or _WRAPPED.fullmatch(text) or self.is_nobody(text))

    def name(self, text: str) -> str:
        """Lists come from programs, which have many kinds of quotes. Elsewhere only double quotes are taken off."""
        return unquoted(text) if self.pieces or text.startswith('"') else text
