"""Why a pair's stretch is bounded: each way is kept as it was, or can go through a vertex of Q."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from copy import copy
from dataclasses import dataclass

import numpy as np

from explorer.engine.distances import TOLERANCE, Tree, tree
from explorer.graph import Graph
from explorer.story.figures.kinds import Point, Sketch, Way
from explorer.story.words import name, num


@dataclass(frozen=True)
class Trip:
    """One way of a roundtrip, as arcs: the shortest in the graph, and the shortest that is `kept` in the spanner.

    If that has `grown`, `via` are the two halves of the best way through a `q` of Q, which is never shorter.
    """

    start: int
    end: int
    direct: list[int]
    kept: list[int]
    grown: bool = False
    q: int | None = None
    via: tuple[list[int], ...] = ()


class Detours:
    """After a degree reduction Q may hold added vertices, so `q` may be only part of it, or empty."""

    def __init__(self, graph: Graph, spanner: Graph, q: Sequence[int], u: int, v: int) -> None:
        self.graph, self.u, self.v = graph, u, v
        whole = graph.nonnegative
        part = whole.with_arcs(np.isin(np.arange(graph.m), graph.arcs_between(spanner.tails, spanner.heads)))
        self.trips = [_trip(whole, part, q, u, v), _trip(whole, part, q, v, u)]

    @property
    def arcs(self) -> list[int]:
        return [arc for trip in self.trips for way in (trip.direct, trip.kept, *trip.via) for arc in way]

    def renumbered(self, part: Graph, vertex: Mapping[int, int], arc: Mapping[int, int]) -> Detours:
        """The same in a part of the graph that holds all of it."""
        moved = copy(self)
        moved.graph, moved.u, moved.v, moved.trips = part, vertex[self.u], vertex[self.v], []
        for trip in self.trips:
            direct, kept, *via = ([arc[each] for each in way] for way in (trip.direct, trip.kept, *trip.via))
            q = None if trip.q is None else vertex[trip.q]
            moved.trips.append(Trip(vertex[trip.start], vertex[trip.end], direct, kept, trip.grown, q, tuple(via)))
        return moved

    def length(self, arcs: Sequence[int]) -> float:
        return math.fsum(self.graph.weights[list(arcs)])

    @property
    def before(self) -> float:
        return self.length([arc for trip in self.trips for arc in trip.direct])

    @property
    def after(self) -> float:
        return self.length([arc for trip in self.trips for arc in trip.kept])

    def sentences(self, factor: float) -> list[str]:
        """One for each way, then the bound."""
        told = []
        for word, trip in zip(("There", "Back"), self.trips, strict=True):
            direct, kept = num(self.length(trip.direct)), num(self.length(trip.kept))
            via = num(sum(map(self.length, trip.via)))
            if not trip.grown:
                told.append(f"{word}, a shortest path is kept: {direct}.")
            elif trip.q is None:
                told.append(f"{word}, {direct} becomes {kept}.")
            elif via == kept:
                told.append(f"{word}, {direct} becomes {kept} through {{q}} = {name(trip.q)}.")
            else:
                told.append(f"{word}, {direct} would be {via} through {{q}} = {name(trip.q)}, but {{H}} has {kept}.")
        if any(trip.grown for trip in self.trips):
            most = (factor - 1) / 2
            told.append(
                f"The proof lets each way grow by {num(most)} × {num(self.before)} = {num(most * self.before)}."
            )
        return told

    def sketch(self, title: str, note: str = "") -> Sketch:
        points = [Point("u", 0, 0.5, "pair", self.u), Point("v", 1, 0.5, "pair", self.v)]
        ways = []
        for a, role, trip in zip((0, 1), ("there", "back"), self.trips, strict=True):
            b = 1 - a
            ways.append(Way(a, b, num(self.length(trip.direct)), "scanned" if trip.grown else role, 0.12, trip.direct))
            if trip.q is not None and trip.q not in (self.u, self.v):
                points.append(Point("q", 0.5, a, "q", trip.q))
                for (start, end), half in zip(((a, len(points) - 1), (len(points) - 1, b)), trip.via, strict=True):
                    ways.append(Way(start, end, num(self.length(half)), role, 0.1, half))
            elif trip.grown:
                ways.append(Way(a, b, num(self.length(trip.kept)), role, 0.45, trip.kept))
        return Sketch(points, ways, title=title, note=note)


def _trip(whole: Graph, part: Graph, q: Sequence[int], start: int, end: int) -> Trip:
    def arcs(found: Tree, vertex: int, step: int = -1) -> list[int]:
        path = found.climb(vertex)[::step]
        return whole.arcs_between(path[:-1], path[1:]).tolist()

    before, out, into = tree(whole, start), tree(part, start), tree(part.reverse, end)
    direct, kept = arcs(before, end), arcs(out, end)
    if out.distance[end] <= before.distance[end] * TOLERANCE:
        return Trip(start, end, kept, kept)
    through = (out.distance + into.distance)[list(q)]
    if not np.isfinite(through).any():
        return Trip(start, end, direct, kept, grown=True)
    best = q[int(through.argmin())]
    return Trip(start, end, direct, kept, True, best, (arcs(out, best), arcs(into, best, 1)))
