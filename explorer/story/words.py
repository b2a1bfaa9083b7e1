"""Numbers and names as they appear in sentences.

Narration is plain text with two kinds of markup, which the player turns into elements one by one:
`{V'_i}` is a symbol from the glossary, with `_` and `^` for scripts, and `⟦7⟧` is the name of vertex 7.
A user's text therefore never passes through the narration.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence

from explorer.wording import counted

STAGES = {
    "sample": "Searching from the sample",
    "pools": "Searching into the pools",
    "searches": "Searching from each vertex",
    "scales": "Going through the scales",
    "stretch": "Measuring the stretch, in per cent",
    "page": "Adding each vertex's own search",
    "roundtrips": "Pairs within the stretch, roughly",
    "colourings": "Trying colourings",
}


def num(value: float, digits: int = 4) -> str:
    """
    >>> [num(x) for x in (3.0, 1234567.0, 18.2371, 12345.678, 1.6e-8, math.inf)]
    ['3', '1,234,567', '18.24', '12,346', '1.6e-08', '∞']
    """
    if value == math.inf:
        return "∞"
    if abs(value) < 1e15 and (value == round(value) or abs(value) >= 10 ** (digits - 1)):
        return f"{round(value):,}"
    return f"{value:.{digits}g}"


def apart(a: float, b: float, least: int = 4) -> tuple[str, str]:
    """Two numbers, with enough digits to tell them apart.

    >>> apart(5.00001, 5)
    ('5.00001', '5')
    """
    digits = next((d for d in range(least, 17) if num(a, d) != num(b, d)), least)
    return num(a, digits), num(b, digits)


def vertices(n: int) -> str:
    return counted(n, "vertex", "vertices")


def name(vertex: int) -> str:
    return f"⟦{vertex}⟧"


def names(some: Sequence[int], most: int = 6) -> str:
    """
    >>> names([1, 2, 3]), names(range(9), 2)
    ('⟦1⟧, ⟦2⟧ and ⟦3⟧', '⟦0⟧, ⟦1⟧ and 7 more')
    """
    shown = [name(vertex) for vertex in some[:most]]
    return joined([*shown, f"{len(some) - most:,} more"] if len(some) > most else shown)


def joined(parts: Iterable[str]) -> str:
    *first, last = list(parts) or ["none"]
    return f"{', '.join(first)} and {last}" if first else last


def route(cycle: Sequence[int], most: int = 7) -> str:
    """A cycle from its first vertex back to it."""
    shown = [name(vertex) for vertex in cycle[:most]] + (["…"] if len(cycle) > most else [])
    return " → ".join([*shown, name(cycle[0])])
