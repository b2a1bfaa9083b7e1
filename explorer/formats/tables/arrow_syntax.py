"""Taking a line with arrows apart into names, arrows and weights."""

import re
from collections.abc import Iterable, Iterator, Sequence

from explorer.formats.numerals import is_number
from explorer.formats.tables.lines import ARROW, BULLET, NUMBER

_LABELLED = rf"""(?:-{{1,2}}|=)\ ?(?:\([^()]{{1,40}}\)|\[[^\[\]]{{1,40}}\])\ ?[-=]{{1,2}}>    # a -(2)-> b
    | (?<=\s)[-=]{{1,2}}(?:{NUMBER}|\w[\w.\ ]{{0,40}}(?<!\ ))[-=]{{1,2}}>                  # a -2-> b
    | --\ ?(?:{NUMBER}|\w[\w.\ ]{{0,40}})\ ?-->                                            # a -- 2 --> b
    | -{{1,2}}>\ ?\({NUMBER}\)(?=\ ?\w)                                                   # a ->(2) b
"""
ANY_ARROW = re.compile(rf"((?<!^)(?:{_LABELLED})|{ARROW.pattern[1:-1]})", re.X)
_TIGHT_WEIGHT = re.compile(r"(?<=\w)-(\d[\d.]*+)->")
_DASH = re.compile(r"(?<=\w)(?: ?[-–>] ?)(?=\w)")
_DASHED = re.compile(rf"\(?(\w++){_DASH.pattern}(\w++)\)?(?:[ \t:=(]++{NUMBER}\)?)?")
_IN_WORDS = re.compile(  # "from a to b", or "a b: 2"
    rf"(?i:from )?(\w++)(?: (?:[a-z]++ ){{0,2}}to |[, ]++(?=\w++: *+{NUMBER}))(\w++)(?:[ :=(]++({NUMBER})\)?)?\.?"
)
_TITLE = re.compile(r"(?:(?i:edges|arcs|graph)\s*+:|\w++\s*+=(?![=>\d]))\s*+(?=\S)")
_PIECE = re.compile(r"""(?:"[^"]*+"|\([^()]*+\)|\[[^\[\]]*+\]|\{[^{}]*+\}|[^,;])*+[,;]?""")
_CALLED = r"(?i:weight|cost|length|distance)"
_STATED_WEIGHT = re.compile(
    rf"""[\[(] \s*+ (?:\w++\s*+[=:]|{_CALLED}\ )? \s*+ "?([-+.\d][^\])"\s]*+(?:\ [a-z]++)?)"? \s*+ [\])]$   # b (2)
       | (?: ,?\ (?:with\ )?(?:{_CALLED}|w(?=\ ?=))\ ?[=:]? | [:=\t] | [,;](?=\s*+[-+.\d]) )              # b: 2
         \s*+([^\s\])]++)$""",
    re.X,
)
_WEIGHT_ATTRIBUTE = re.compile(rf'\[(?:[^\[\]]{{0,200}}[ ,])?weight ?= ?"?({NUMBER})"?[^\[\]]*+\]$')
_WITH_UNIT = re.compile(r"(?<=\w):? (\d[\d.]*+ ?[a-z]++)$")
_INNER_COLON = re.compile(r":(?=\S)")
_LAST_NUMBER = re.compile(r"(?<=\S) ++([-+]?[.,]?\d[\d.,]*+(?:[eE][-+]?\d++)?)$")
_WEIGHT_WORD = re.compile(rf"(?:[:,;=]| {_CALLED})$")
_NUMBERED = "Numbers after names were read as part of the names. Write a weight as in “a -> b: 2”."


def has_dashes(lines: Sequence[str]) -> bool:
    """Whether every line is like "a-b", "a > b 2" or "a b: 2", and the dash is no part of a name."""
    if all(_IN_WORDS.fullmatch(line) or all(map(_IN_WORDS.fullmatch, line.split(", "))) for line in lines):
        return True
    matches = [_DASHED.fullmatch(piece.strip()) for line in lines for piece in re.split("[,;] ", line)]
    if len(lines) > 1 and all(line.count(", ") == 1 for line in lines):
        return False
    ends = [match.groups() for match in matches if match]
    return len(ends) == len(matches) and not {tail for tail, _ in ends}.isdisjoint(head for _, head in ends)


def label_of(arrow: str) -> str:
    """The text inside the arrow."""
    if arrow in ("--", "- >") or ARROW.fullmatch(arrow):
        return ""
    return re.sub(r"^(?:--|==|-|=)>?|[-=]++>$", "", arrow).strip(" ()[]:")


def direction_of(arrow: str) -> tuple[bool, bool]:
    """Whether the arrow points forward, and backward. One that does neither, or both, is an undirected edge."""
    return arrow[-1] not in "-←⟵↔⟷⇄", arrow[0] in "<←⟵"


def _pieces(text: str) -> Iterable[str]:
    """Split after each comma and semicolon that is outside quotes and brackets."""
    return (piece[0] for piece in _PIECE.finditer(text)) if "," in text or ";" in text else [text]


def _chains(line: str) -> Iterator[str]:
    """A piece with an arrow begins a new chain. A piece without one is a weight or a further name."""
    start = end = 0
    has_arrow = False
    for piece in _pieces(line):
        if ARROW.search(piece):
            if has_arrow:
                yield line[start:end]
                start = end
            has_arrow = True
        end += len(piece)
    yield line[start:]


class Style:
    """What belongs to a name is told from the other side of the arrows, where no weight or bullet can stand."""

    def __init__(self, lines: Sequence[str]) -> None:
        self.dashes = has_dashes(lines)
        split = [[part.strip() for part in ANY_ARROW.split(line)] for line in lines if ARROW.search(line)]
        sources, targets = [parts[0] for parts in split], [parts[-1] for parts in split]
        self.bullets = not any(BULLET.match(target) for target in targets)
        self.labels = all(re.match(r"\w++: \S", source) for source in sources) and ": " not in "".join(targets)
        sources = [self.unbulleted(source) for source in sources]
        self.colons_in_names = any(":" in source for source in sources)  # as in "09:15 -> 10:30"
        self.numbered_names = any(map(_LAST_NUMBER.search, sources))  # as in "Room 1 -> Room 2"
        self.indexed_names = any(re.search(r"\w[(\[]\d++[)\]]$", source) for source in sources)  # as in "f(1) -> f(2)"
        self.tight_weights = all(map(_TIGHT_WEIGHT.search, lines)) and not re.search(r"-\d", "\n".join(targets))
        self.units = all(map(_WITH_UNIT.search, targets)) and not any(map(_WITH_UNIT.search, sources))
        self.whole = set(sources) & set(targets) - {""}  # as in "Lee, Ann -> Roy" and "Roy -> Lee, Ann"
        self.remarks: set[str] = set()

    def unbulleted(self, line: str) -> str:
        if self.bullets and (bullet := BULLET.match(line)):
            line = line[bullet.end() :]
        if self.labels and not self.dashes:
            return line.partition(": ")[2] or line
        title = _TITLE.match(line)
        return line[title.end() :] if title else line

    def statements(self, line: str) -> Iterator[list[str]]:
        """Each chain on the line, as names with arrows between them."""
        line = self.unbulleted(line).rstrip(",; ")
        if re.fullmatch(r"\{[^{}]*+\}|\[[^\[\]]*+\]|\([^()]*+\)|`[^`]*+`", line):
            line = line[1:-1]
        if self.dashes:
            line = _IN_WORDS.sub(lambda arc: f"{arc[1]}->{arc[2]}: {arc[3] or ''}".rstrip(": "), _DASH.sub("->", line))
        if self.tight_weights:
            line = _TIGHT_WEIGHT.sub(r" -\1->", line)
        for chain in _chains(line):
            yield from _side_by_side([part.strip() for part in ANY_ARROW.split(chain.strip(",; "))])

    def names(self, part: str) -> list[str]:
        if part in self.whole and '"' not in part:
            return [part]
        if part[:1] + part[-1:] in ("{}", "[]") and "," in part:
            part = part[1:-1]
        names = [piece.strip(",; \t") for piece in _pieces(part)]
        return [name[1:-1] if len(name) > 2 and name[0] == name[-1] == '"' else name for name in names if name]

    def split_weight(self, end: str) -> tuple[str, str]:
        if end.endswith('"') or (self.indexed_names and re.fullmatch(r"\S++", end) and end.endswith((")", "]"))):
            return end, ""
        if (last := _LAST_NUMBER.search(end)) and not _WEIGHT_WORD.search(end[: last.start()]):
            if self.numbered_names and not _LAST_NUMBER.search(end[: last.start()]):
                self.remarks.add(_NUMBERED)
                return end, ""
            self.remarks.add("The number at the end of each line was read as its weight.")
            return end[: last.start()], last[1]
        if own := (end.endswith("]") and _WEIGHT_ATTRIBUTE.search(end)) or (self.units and _WITH_UNIT.search(end)):
            return end[: own.start()].strip(), own[1]
        masked = _INNER_COLON.sub("_", end) if self.colons_in_names or "::" in end or ":/" in end else end
        stated = _STATED_WEIGHT.search(masked, max(0, len(end) - 100))
        if stated is None or (self.colons_in_names and not is_number(stated[1] or stated[2])):
            return end, ""
        return end[: stated.start()].strip(), stated[1] or stated[2]


def _side_by_side(parts: list[str]) -> list[list[str]]:
    """The arcs of "a->b b->c", which have only spaces between them; or else the one chain."""
    middles = [part.replace(" and ", " ").rsplit(None, 1) for part in parts[2:-1:2]]
    if not middles or any(len(pair) != 2 for pair in middles):
        return [parts]
    tails, heads = [parts[0], *(pair[1] for pair in middles)], [*(pair[0] for pair in middles), parts[-1]]
    bare = [re.sub(rf"[ :(]++{NUMBER}\)?$", "", head).strip() for head in heads]
    unlinked = set(tails[1:]).isdisjoint([*bare, tails[0]]) and set(bare[:-1]).isdisjoint([*tails, bare[-1]])
    if unlinked or any(" " in name for name in (*bare, tails[0])):
        return [parts]
    return [list(arc) for arc in zip(tails, parts[1::2], map(str.strip, heads), strict=True)]
