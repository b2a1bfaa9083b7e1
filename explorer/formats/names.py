"""What a header says: the usual names of the columns that hold an arc's ends, its weight and a row's number."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from explorer.formats.numerals import is_whole

WEIGHT_NAMES = ("weight", "length", "distance", "cost", "value")
NOTHING = {"-", "–", "none", "null"}  # in place of a list of neighbours or an entry of a matrix
TOTAL = re.compile(r"(?:grand |sub)?totals?:?|sum|all|σ", re.I)

_SOURCES = {"source", "src", "from", "origin", "quelle", "von", "origen", "origem", "origine"}
_TARGETS = {"target", "tgt", "trg", "dst", "dest", "destination", "to", "ziel", "nach", "destino", "cible"}
_FILLERS = {"id", "node", "vertex", "name"}
# The data can show which two columns are the ends, but not which way the arcs run. These words tell.
_ROLES = {
    "start": {"end"},
    "tail": {"head"},
    "source": {"sink"},
    "parent": {"child"},
    "caller": {"callee"},
    "sender": {"receiver", "recipient"},
    "predecessor": {"successor"},
    "citing": {"cited"},
    "departure": {"arrival"},
    "subject": {"object"},
    "u": {"v"},
    "i": {"j"},
    "node": {"neighbor", "neighbour", "neighbors", "neighbours"},
}
_NUMBERING = {"id", "osmid", "key", "index", "idx", "unnamed", "row", "no", "nr", "edge"}
_WORD = re.compile(r"[A-Z]+(?![a-z])|[A-Z]?[^\W\dA-Z_]+|\d+")


class Ends(NamedTuple):
    """The places of two columns. They are `certain` if their names can hardly mean anything else."""

    source: int
    target: int
    certain: bool = False


def words(name: str) -> list[str]:
    """
    >>> words("FromNodeId"), words("distance_km")
    (['from', 'node', 'id'], ['distance', 'km'])
    """
    return [word.lower() for word in _WORD.findall(name[:80])]


def is_numbering(name: str) -> bool:
    """Whether a column's name says no more than that it numbers the rows, as "Edge ID" and "Unnamed: 0" do."""
    parts = words(name)
    return not parts or parts[0] == "unnamed" or _NUMBERING.issuperset(parts)


def is_key(name: str) -> bool:
    """Whether a column's name is like "id" or "order_no"."""
    return is_numbering(name) or is_numbering(words(name)[-1])


def find_name(wanted: str | int, names: Sequence[str]) -> str | None:
    """The name that a user means, who may type it in another case or give its place counted from 1."""
    if not isinstance(wanted, str):
        return next((name for place, name in enumerate(names, 1) if place == wanted), None)
    if wanted in names:
        return wanted
    match = next((name for name in names if name.strip().lower() == wanted.strip().lower()), None)
    if match is None and is_whole(wanted) and 1 <= int(wanted) <= len(names):
        return names[int(wanted) - 1]
    return match


def find_ends(cells: Sequence[str]) -> Ends | None:
    """The source and target columns, if the cells read as a header that names them."""
    split = [words(cell) for cell in cells[:200]]
    if pair := _pair(split, _SOURCES, _TARGETS):
        source, target, rest = pair
        return Ends(source, target, certain=rest <= _FILLERS)
    present = {word for parts in split for word in parts}
    for first, seconds in _ROLES.items():
        if first in present and (pair := _pair(split, {first}, seconds)):
            return Ends(pair[0], pair[1])
    if (pair := _pair(split, {"1", "a"}, {"2", "b"})) and pair[2] and pair[2] <= _FILLERS:  # "node1" and "node2"
        return Ends(pair[0], pair[1])
    return None


def names_ends(cells: Sequence[str]) -> bool:
    """Whether the cells are certainly a header that names a source and a target."""
    ends = find_ends(cells)
    return ends is not None and ends.certain


def _pair(split: list[list[str]], firsts: set[str], seconds: set[str]) -> tuple[int, int, frozenset[str]] | None:
    """Two columns that are named alike but for their role, and the words they share. The plainest names win."""
    sources, targets = (
        {frozenset(parts) - role: i for i, parts in reversed(list(enumerate(split))) if role.intersection(parts)}
        for role in (firsts, seconds)
    )
    shared = [rest for rest in sources if rest in targets and sources[rest] != targets[rest]]
    if not shared:
        return None
    rest = min(shared, key=lambda rest: (len(rest - _FILLERS), len(rest - {"id"}), sources[rest]))
    return sources[rest], targets[rest], rest
