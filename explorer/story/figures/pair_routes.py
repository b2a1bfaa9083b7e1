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
class Route:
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


class PairRoutes:
    """The way from u to v and the way back, in the graph and in its spanner.

    After a degree reduction Q may hold added vertices, so `q` may be only part of it, or empty.
    """

    def __init__(self, graph: Graph, spanner: Graph, q: Sequence[int], u: int, v: int) -> None:
        self.graph, self.u, self.v = graph, u, v
        whole = graph.nonnegative
        part = whole.with_arcs(np.isin(np.arange(graph.m), graph.arcs_between(spanner.tails, spanner.heads)))
        self.ways = [_route(whole, part, q, u, v), _route(whole, part, q, v, u)]

    @property
    def arcs(self) -> list[int]:
        return [arc for route in self.ways for way in (route.direct, route.kept, *route.via) for arc in way]

    def renumbered(self, part: Graph, vertex: Mapping[int, int], arc: Mapping[int, int]) -> PairRoutes:
        """The same in a part of the graph that holds all of it."""
        moved = copy(self)
        moved.graph, moved.u, moved.v, moved.ways = part, vertex[self.u], vertex[self.v], []
        for route in self.ways:
            direct, kept, *via = ([arc[each] for each in way] for way in (route.direct, route.kept, *route.via))
            q = None if route.q is None else vertex[route.q]
            moved.ways.append(Route(vertex[route.start], vertex[route.end], direct, kept, route.grown, q, tuple(via)))
        return moved

    def length(self, arcs: Sequence[int]) -> float:
        return math.fsum(self.graph.weights[list(arcs)])

    @property
    def before(self) -> float:
        """The roundtrip in the graph."""
        return self.length([arc for route in self.ways for arc in route.direct])

    @property
    def after(self) -> float:
        """The roundtrip in the spanner."""
        return self.length([arc for route in self.ways for arc in route.kept])

    @property
    def stretch(self) -> float:
        return self.after / self.before if self.before and any(route.grown for route in self.ways) else 1.0

    def sentences(self, factor: float) -> list[str]:
        """One for each way, then the bound."""
        sentences = []
        for word, route in zip(("There", "Back"), self.ways, strict=True):
            direct, kept = num(self.length(route.direct)), num(self.length(route.kept))
            via = num(sum(map(self.length, route.via)))
            if not route.grown:
                sentences.append(f"{word}, a shortest path is kept: {direct}.")
            elif route.q is None:
                sentences.append(f"{word}, {direct} becomes {kept}.")
            elif via == kept:
                sentences.append(f"{word}, {direct} becomes {kept} through {{q}} = {name(route.q)}.")
            else:
                sentences.append(
                    f"{word}, {direct} would be {via} through {{q}} = {name(route.q)}, but {{H}} has {kept}."
                )
        if any(route.grown for route in self.ways):
            sentences.append(self._bound(factor))
        return sentences

    def _bound(self, factor: float) -> str:
        """How much each way has grown, against how much the proof allows."""
        there, back = (num(self.length(way.kept) - self.length(way.direct)) for way in self.ways)
        share = (factor - 1) / 2  # the stretch is 1 for the roundtrip itself, and this much for each way
        return (
            f"So the ways grow by {there} and {back}. Each may grow by a side trip to a {{q}} and back, which the "
            f"proof keeps within {num(share)} times the {{roundtrip}}: here {num(share * self.before)}. That gives "
            f"the bound on the {{stretch}}, 1 + {num(share)} + {num(share)} = {num(factor)}."
        )

    def sketch(self, title: str, note: str = "") -> Sketch:
        points = [Point("u", 0, 0.5, "pair", self.u), Point("v", 1, 0.5, "pair", self.v)]
        ways = []
        for a, role, route in zip((0, 1), ("there", "back"), self.ways, strict=True):
            b = 1 - a
            ways.append(
                Way(a, b, num(self.length(route.direct)), "scanned" if route.grown else role, 0.12, route.direct)
            )
            if route.q is not None and route.q not in (self.u, self.v):
                points.append(Point("q", 0.5, a, "q", route.q))
                for (start, end), half in zip(((a, len(points) - 1), (len(points) - 1, b)), route.via, strict=True):
                    ways.append(Way(start, end, num(self.length(half)), role, 0.1, half))
            elif route.grown:
                ways.append(Way(a, b, num(self.length(route.kept)), role, 0.45, route.kept))
        return Sketch(points, ways, title=title, note=note)


def _route(whole: Graph, part: Graph, q: Sequence[int], start: int, end: int) -> Route:
    def arcs(found: Tree, vertex: int, step: int = -1) -> list[int]:
        path = found.path_to_root(vertex)[::step]
        return whole.arcs_between(path[:-1], path[1:]).tolist()

    before = tree(whole, start)
    out = tree(part, start)
    into = tree(part.reverse, end)
    direct, kept = arcs(before, end), arcs(out, end)
    if out.distance[end] <= before.distance[end] * TOLERANCE:
        return Route(start, end, direct=kept, kept=kept)  # of tied shortest paths, show the kept one in both graphs
    through = (out.distance + into.distance)[list(q)]
    if not np.isfinite(through).any():
        return Route(start, end, direct, kept, grown=True)
    best = q[int(through.argmin())]
    return Route(start, end, direct, kept, grown=True, q=best, via=(arcs(out, best), arcs(into, best, step=1)))
