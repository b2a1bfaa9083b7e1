"""What the data says about a reading. These few measures judge every kind of table and typed text."""

import math
import re
from collections.abc import Iterable, Sequence

from explorer.formats.numerals import is_number

Arc = tuple[str, str]

_MOST_LISTED = 10
_SYNTAX = frozenset(',;|:=()[]{}"\t')
_LIST_SIGN = re.compile(r" *+[;|\t\n] *+|, ++|,(?!\d++$)| (?:and|or) ")  # but not a decimal comma


def overlap(arcs: Sequence[Arc]) -> float:
    """How far the sources come again as targets, from 0 to 1. Loops and repeated arcs lower it.

    >>> overlap([("a", "b"), ("b", "c")]), overlap([("a", "b; c"), ("b", ""), ("c", "a")])
    (0.5, 1.0)
    """
    arcs = unlisted(arcs)
    proper = {(tail, head) for tail, head in arcs if tail != head}
    sources, targets = {tail for tail, _ in proper}, {head for _, head in proper} - {""}
    if not targets:
        return 0.0
    return len(sources & targets) / math.sqrt(len(sources) * len(targets)) * len(proper) / len(arcs)


def unlisted(arcs: Sequence[Arc]) -> list[Arc]:
    """A target such as "b, c" gives an arc to each name in it, if one of those is a source and the whole is not."""
    sources = {tail for tail, _ in arcs}
    lists = {head: _LIST_SIGN.split(head)[:_MOST_LISTED] for head in {head for _, head in arcs} - sources}
    known = {head: names for head, names in lists.items() if not sources.isdisjoint(names)}
    return [(tail, name) for tail, head in arcs for name in known.get(head, [head])]


def strays(arcs: Sequence[Arc]) -> float:
    """The share of the arcs' ends that were cut wrongly, to judge by a sign that only one side has.

    What a source has too belongs to names: "Salem, OR" is no stray in a file where an arc leaves "Reno, NV".
    """
    sources, targets = ([_signs(arc[side]) for arc in arcs] for side in (0, 1))
    one_sided = set().union(*sources) ^ set().union(*targets)
    return share(not one_sided.isdisjoint(signs) for signs in (*sources, *targets))


def _signs(name: str) -> frozenset[str]:
    return frozenset(["number"]) if is_number(name) else _SYNTAX.intersection(name)


def share(truths: Iterable[object]) -> float:
    """The share that is true, which is 0 of nothing."""
    values = list(map(bool, truths))
    return sum(values) / max(1, len(values))


def kind_of(name: str) -> str:
    """What sort of name this is. The cells of a column are mostly of one kind, and its header often of another.

    >>> [kind_of(name) for name in ("2.5", "a", "ACC17", "New York", "src/cart.js")]
    ['number', 'letter', 'ACC#', 'word', 'word/word.word']
    """
    if is_number(name):
        return "number"
    if (code := re.sub(r"\d++", "#", name)) != name:
        return code
    if len(name) == 1 and name.isalpha():
        return "capital" if name.isupper() else "letter"
    return re.sub(r"\w[\w ]*+", "word", name)
