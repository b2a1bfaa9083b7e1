"""The two sketches that the proofs rest on: a way to r through u, and a way there and back."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from explorer.story.figures.kinds import Point, Sketch, Way


@dataclass(frozen=True)
class Leg:
    """A path in the scene, and what to write on it."""

    label: str
    role: str
    arcs: Sequence[int] = ()


def triangle(
    corners: Sequence[Point],
    out: Leg,
    home: Leg,
    onward: Leg,
    across: Leg | None,
    title: str,
    note: str,
    inward: bool = False,
) -> Sketch:
    """From u `out` to x and `home` again, from u `onward` to r, and `across` from x to r. If r is u, it has no corner.

    A search against the arcs reverses every arrow.
    """
    if len(corners) == 2:
        legs = [(0, 1, out, 0.2), (1, 0, across or home, 0.2)]
    else:
        legs = [(0, 1, out, 0.17), (1, 0, home, 0.17), (0, 2, onward, -0.12)]
        if across:
            legs.append((1, 2, across, 0.14))
    ways = [
        Way(b, a, leg.label, leg.role, -bend, leg.arcs) if inward else Way(a, b, leg.label, leg.role, bend, leg.arcs)
        for a, b, leg, bend in legs
    ]
    return Sketch(corners, ways, title=title, note=note)


def corners(u: int, x: int, r: int, x_role: str, r_label: str = "r", r_role: str = "witness") -> list[Point]:
    if r == u:
        return [Point("u", 0.05, 0.5, "source", u), Point("x", 0.95, 0.5, x_role, x)]
    return [Point("u", 0, 0.55, "source", u), Point("x", 0.8, 0.05, x_role, x), Point(r_label, 0.86, 1, r_role, r)]


def there_and_back(q: int, v: int, there: Leg, back: Leg, title: str, note: str) -> Sketch:
    points = [Point("q", 0.08, 0.5, "q", q), Point("v", 0.92, 0.5, "hit", v)]
    ways = [Way(a, b, leg.label, leg.role, 0.3, leg.arcs) for a, b, leg in ((0, 1, there), (1, 0, back))]
    return Sketch(points, ways, title=title, note=note)
