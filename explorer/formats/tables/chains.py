"""The ways to cut a typed line into chains.

A chain is a list of texts with arrows between them: "a -> b, c: 2" gives ["a", "->", "b, c: 2"]. A line that has no
arrow gives a chain of one text. neighbours.py takes the texts apart.
"""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import lru_cache

from explorer.formats.tables.lines import ARROW, BULLET, NUMBER, splitter

Chain = list[str]
Cut = Callable[[str], Iterator[Chain]]

PLAIN_ARROW = (False, True, "")  # the meaning of "->"

_LABELLED = rf"""(?:-{{1,2}}|=)\ ?(?:\([^()]{{1,40}}\)|\[[^\[\]]{{1,40}}\])\ ?[-=]{{1,2}}>    # a -(2)-> b
    | (?<=\s)[-=]{{1,2}}(?:{NUMBER}|\w[\w.\ ]{{0,40}}(?<!\ ))[-=]{{1,2}}>                  # a -2-> b
    | --\ ?(?:{NUMBER}|\w[\w.\ ]{{0,40}})\ ?-->                                            # a -- 2 --> b
    | -{{1,2}}>\ ?\({NUMBER}\)(?=\ ?\w)                                                   # a ->(2) b
"""
# The look-ahead only saves time, at the many places where no arrow can start.
_ANY_ARROW = re.compile(rf"(?=[^\w\s])((?<!^)(?:{_LABELLED})|{ARROW.pattern[1:-1]})", re.X)
_SHAFT = re.compile(r"^(?:--|==|-|=)>?|[-=]++>$|(?<=-)(?: >|\|)$")  # all of an arrow but its label
_PIECES = splitter("[,;]")
_WRAPPED = re.compile(r"\{[^{}]*+\}|\[[^\[\]]*+\]|\([^()]*+\)|`[^`]*+`")
_COLON = re.compile(r"""("[^"]++"|[^\t,;]+?)\s?:(?:\s++|$)(.*)|([^\s:,;]++):([^:]*+|.*[(\[{].*)""")
_PRINTED = re.compile(r"(\w++(?:\[[^\]]++\])?)(?: *+= *+| ++)(\[.*\]|\{.*\}|set\(\))")  # by print(vertex, neighbours)
_WITHOUT_ARROW = re.compile(
    rf"""\(? (?i:from\ )? (\w++)
         (?: \ ?[-–>]\ ? | \ (?:[a-z]++\ ){{0,2}}to\  | [,\ ]++(?=\w++:) | -({NUMBER})-> )  # a-b, a to b, a b:, a-2->b
         (\w++) \)? (?:[\ \t:=(]++({NUMBER})\)?)? \.?""",
    re.X,
)
# What may stand before a line's first name: "Cycle 1: " or "E = ", and "Vertex " or "adj[0]" for "0".
_LABEL = re.compile(rf'(?:(?!{ARROW.pattern})[^"]){{1,200}}:\ ++(?![-=<>→]|[\d.,]++$) | \w++\ *+=\ *+(?![=>\d])', re.X)
_VERTEX_WORD = re.compile(
    r"(?i:(?:adjacency list of )?(?:vertex|node)) (?=\w)|(?:adj\w*+|graph|[gG])[\[(](?P<name>\w++)[\])]"
)


def one_path(line: str) -> Iterator[Chain]:
    """The whole line is one chain, as in "a -> b -> c"."""
    yield [part.strip(",; \t") for part in _ANY_ARROW.split(_unwrapped(line))]


def _unwrapped(line: str) -> str:
    return line[1:-1] if _WRAPPED.fullmatch(line) else line


def paths(line: str) -> Iterator[Chain]:
    """Chains with commas or semicolons between them, as in "a -> b, b -> c, d". The "d" belongs to the second."""
    line = _unwrapped(line)
    pieces = _PIECES.finditer(line) if "," in line or ";" in line else ()
    starts = [piece.start() for piece in pieces if ARROW.search(piece[0])]
    for start, end in zip([0, *starts[1:]], [*starts[1:], len(line)], strict=True):
        yield from one_path(line[start:end].strip())


def side_by_side(line: str) -> Iterator[Chain]:
    """Arcs with only a space or "and" between them, as in "a->b b->c"."""
    for chain in paths(line):
        start = 0
        for place in range(2, len(chain) - 1, 2):
            head, _, tail = chain[place].replace(" and ", " ").rpartition(" ")
            if head:
                yield [*chain[start:place], head.strip()]
                chain[place], start = tail, place
        yield chain[start:]


def after_arrow(line: str) -> Iterator[Chain]:
    """A vertex and then all its neighbours, as in "a -> b, c" or the linked list "a -> b -> c"."""
    vertex, *rest = ARROW.split(line, maxsplit=1)
    yield _listed(vertex.strip().removesuffix(":"), rest[1]) if rest else [line]


def after_colon(line: str) -> Iterator[Chain]:
    """A vertex and then all its neighbours, as in "a: b, c" or "a [b, c]"."""
    match = _COLON.fullmatch(line) or _PRINTED.fullmatch(line)
    vertex, *rest = filter(None, match.groups()) if match else [""]
    yield _listed(vertex, "".join(rest)) if match and not ARROW.search(vertex) else [line]


def _listed(vertex: str, neighbours: str) -> Chain:
    return [vertex.strip(), "->", ARROW.sub(",", neighbours).strip(",; \t")]


def without_arrow(line: str) -> Iterator[Chain]:
    """Arcs between single words, as in "a-b, b-c", "from a to b" or "a b: 2"."""
    for piece in [line] if _WITHOUT_ARROW.fullmatch(line) else re.split("[,;] ", line):
        arc = _WITHOUT_ARROW.fullmatch(piece)
        weight = arc and (arc[2] or arc[4])
        yield [arc[1], "->", f"{arc[3]}: {weight}" if weight else arc[3]] if arc else [piece]


def finds_arcs(cut: Cut, lines: Sequence[str]) -> bool:
    """Whether the cut finds an arrow for half the lines. A few titles may stand above one long line of arcs."""
    arrows = [sum(len(chain) // 2 for chain in cut(line)) for line in lines]
    return 0 < len(lines) <= 2 * (sum(arrows[:3]) + sum(map(bool, arrows[3:])))


def path_cut(lines: Sequence[str]) -> Cut:
    """Whether a text between two arrows is one name, or the end of one arc and the start of the next."""
    whole = cut_all(one_path, lines)
    middles = {text for chain in whole for text in chain[2:-1:2]}
    firsts = {chain[0] for chain in whole}
    outer = firsts.union(chain[-1] for chain in whole)
    if "," in "".join(middles & outer) or all("," in first for first in firsts):
        return one_path
    return side_by_side if _are_two_names(middles, outer, lines) else paths


def _are_two_names(middles: set[str], outer: set[str], lines: Sequence[str]) -> bool:
    """Each text has a space, and some begin or end with a word that is a name elsewhere."""
    tails, heads = {text.rpartition(" ")[2] for text in middles}, {re.split(r"[ :]|\(\d", text)[0] for text in middles}
    if tails.isdisjoint(heads | outer) and heads.isdisjoint(outer):
        return False
    return all(" " in text for text in middles) and all(each[0] != each[-1] for each in cut_all(side_by_side, lines))


def cut_all(cut: Cut, lines: Iterable[str]) -> list[Chain]:
    """The chains that have an arrow."""
    return [chain for line in lines for chain in cut(line) if len(chain) > 1]


class Leads:
    """What stands before the first names of one text's lines. What a target has too belongs to the names."""

    def __init__(self, lines: Sequence[str], cut: Cut, may_be_labels: bool) -> None:
        lines = [line for line in lines if cut_all(cut, [line])]
        targets = [target for chain in cut_all(cut, lines) for target in chain[2::2]]
        used = [lead for lead in (BULLET, _VERTEX_WORD) if any(map(lead.match, lines))]
        self.patterns = [lead for lead in used if not any(map(lead.match, targets))]
        labels = [label[0].strip() for line in lines if (label := _LABEL.match(self.strip(line)))]
        self.label = ""
        if may_be_labels and len(labels) == len(lines) > 0 and not any(map(_LABEL.match, targets)):
            self.patterns.append(_LABEL)
            self.label = labels[0]

    def strip(self, line: str) -> str:
        for pattern in self.patterns:
            if lead := pattern.match(line):
                line = "".join(lead.groupdict("").values()) + line[lead.end() :]
        return line


@lru_cache(maxsize=100)
def meaning_of(arrow: str) -> tuple[bool, bool, str]:
    """Whether the arrow points backward only, whether it points just one way, and the text in it."""
    label = "" if ARROW.fullmatch(arrow) else _SHAFT.sub("", arrow).strip(" ()[]:")
    forward, backward = arrow[-1] not in "-←⟵↔⟷⇄", arrow[0] in "<←⟵"
    return backward and not forward, forward != backward, label
