"""The usual names of the columns that hold an arc's ends."""

import re
from collections.abc import Sequence
from itertools import product
from typing import NamedTuple

from explorer.formats.numerals import is_whole

_SOURCES = {"source", "src", "from", "origin", "quelle", "von", "origen", "origem", "origine"}
_TARGETS = {"target", "tgt", "trg", "dst", "dest", "destination", "to", "ziel", "nach", "destino", "cible"}
_FILLERS = {"id", "node", "vertex", "name"}
# These could as well be the two vertices of a first arc.
_DOUBTFUL_PAIRS = (
    *(("start", "end"), ("tail", "head"), ("source", "sink"), ("parent", "child"), ("caller", "callee")),
    *(("sender", "receiver"), ("sender", "recipient"), ("predecessor", "successor"), ("citing", "cited")),
    *(("departure", "arrival"), ("subject", "object"), ("u", "v"), ("i", "j"), ("1", "2"), ("a", "b")),
    *product(("node", "vertex"), ("neighbors", "neighbours", "neighbor", "neighbour")),
)
_WORD = re.compile(r"[A-Z]+(?![a-z])|[A-Z]?[^\W\dA-Z_]+|\d+")


class Ends(NamedTuple):
    source: int
    target: int
    certain: bool = False


def words(name: str) -> list[str]:
    """
    >>> words("FromNodeId"), words("distance_km")
    (['from', 'node', 'id'], ['distance', 'km'])
    """
    return [word.lower() for word in _WORD.findall(name[:80])]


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
        return Ends(source, target, rest <= _FILLERS)
    present = {word for parts in split for word in parts}
    for first, second in _DOUBTFUL_PAIRS:
        if first in present and second in present and (pair := _pair(split, {first}, {second})):
            source, target, rest = pair
            if first not in "1a" or (rest and rest <= _FILLERS):
                return Ends(source, target)
    return None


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
