"""Why a pair's stretch is bounded: each way is kept as it was, or can go through a vertex of Q."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from explorer.engine.distances import TOLERANCE, tree
from explorer.graph import Graph
from explorer.story.figures.kinds import Point, Sketch, Way
from explorer.story.words import name, num


@dataclass(frozen=True)
class Trip:
    """One way of a roundtrip, as arcs of the graph. `q` is set if the spanner's way is longer, and Q serves it best.

    `via` are the two halves of the way through q. The spanner's own shortest way may be shorter still.
    """

    start: int
    end: int
    direct: list[int]
    kept: list[int]
    q: int | None
    via: tuple[list[int], list[int]]


class Detours:
    """`q` are the vertices of Q, where they are known."""

    def __init__(self, graph: Graph, spanner: Graph, q: Sequence[int], u: int, v: int) -> None:
        self.graph, self.u, self.v = graph, u, v
        self._sides = graph.nonnegative, graph.nonnegative.with_arcs(_among(graph, spanner))
        self.trips = self._trip(u, v, q), self._trip(v, u, q)

    def length(self, arcs: Sequence[int]) -> float:
        return math.fsum(self.graph.weights[list(arcs)])

    @property
    def before(self) -> float:
        return sum(self.length(trip.direct) for trip in self.trips)

    @property
    def after(self) -> float:
        return sum(self.length(trip.kept) for trip in self.trips)

    def sentences(self, factor: float) -> list[str]:
        """One for each way, then the bound."""
        told = []
        for word, trip in zip(("There", "Back"), self.trips, strict=True):
            direct, kept, via = self.length(trip.direct), self.length(trip.kept), self.length(trip.via[0] + trip.via[1])
            if not self._longer(trip.kept, trip.direct):
                told.append(f"{word}: the length stays {num(direct)}.")
            elif trip.q is None:
                told.append(f"{word}: {num(direct)} becomes {num(kept)}.")
            else:
                better = (
                    f" {{H}} has a way of {num(kept)}, too."
                    if self._longer(trip.via[0] + trip.via[1], trip.kept)
                    else ""
                )
                told.append(f"{word}: {num(direct)} becomes {num(via)} through {{q}} = {name(trip.q)}.{better}")
        most = (factor - 1) / 2
        told.append(f"A way can grow by at most {num(most)} × {num(self.before)}, and there are two.")
        return told

    def sketch(self, title: str, note: str = "") -> Sketch:
        points = [Point("u", 0, 0.5, "pair", self.u), Point("v", 1, 0.5, "pair", self.v)]
        ways = []
        for (a, b), y, role, trip in zip(((0, 1), (1, 0)), (0, 1), ("there", "back"), self.trips, strict=True):
            grown = self._longer(trip.kept, trip.direct)
            ways.append(Way(a, b, num(self.length(trip.direct)), "scanned" if grown else role, 0.12, trip.direct))
            if trip.q is not None and trip.q not in (self.u, self.v):
                points.append(Point("q", 0.5, y, "q", trip.q))
                for (start, end), half in zip(((a, len(points) - 1), (len(points) - 1, b)), trip.via, strict=True):
                    ways.append(Way(start, end, num(self.length(half)), role, 0.1, half))
            elif grown:
                ways.append(Way(a, b, num(self.length(trip.kept)), role, 0.45, trip.kept))
        return Sketch(points, ways, title=title, note=note)

    def _trip(self, start: int, end: int, q: Sequence[int]) -> Trip:
        whole, part = self._sides
        direct, kept = self._arcs(whole, start, end), self._arcs(part, start, end)
        through = (tree(part, start).distance + tree(part.reverse, end).distance)[list(q)]
        if not self._longer(kept, direct) or not np.isfinite(through).any():
            return Trip(start, end, direct, kept, None, ([], []))
        best = q[int(through.argmin())]
        return Trip(start, end, direct, kept, best, (self._arcs(part, start, best), self._arcs(part, best, end)))

    def _arcs(self, side: Graph, start: int, end: int) -> list[int]:
        path = tree(side, start).climb(end)[::-1]
        return self.graph.arcs_between(path[:-1], path[1:]).tolist()

    def _longer(self, one: list[int], other: list[int]) -> bool:
        weights = self._sides[0].weights
        return bool(weights[one].sum() > weights[other].sum() * TOLERANCE)


def _among(graph: Graph, part: Graph) -> np.typing.NDArray[np.bool_]:
    return np.isin(np.arange(graph.m), graph.arcs_between(part.tails, part.heads))
