"""The sentence, the picture and the sketch for one pruned vertex."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

from explorer.engine.distances import TOLERANCE, Tree, tree
from explorer.engine.events import Vertex, Vertices
from explorer.graph import Graph
from explorer.story import words
from explorer.story.figures import sketches
from explorer.story.figures.kinds import Sketch
from explorer.story.figures.sketches import Leg
from explorer.story.frames import Mark
from explorer.story.stage import Stage
from explorer.story.words import num


@dataclass(frozen=True)
class Pruning:
    """The last vertex x of the search's `path` from u, at `depth`, is farther than `limit` from r.

    An inward search gives its reversed graph.
    """

    graph: Graph
    path: Vertices
    r: Vertex
    depth: float
    limit: float
    inward: bool = False

    @cached_property
    def into_r(self) -> Tree:
        return tree(self.graph.reverse, self.graph.index[self.r])

    @property
    def x_to_r(self) -> float:
        return self.into_r.get(self.path[-1], math.inf)

    @property
    def u_to_r(self) -> float:
        return self.into_r[self.path[0]]

    def sentence(self, stage: Stage, radius: float | None) -> str:
        """With a radius, it derives why x cannot be back in time. The levels above 1 have none."""
        far, limit = words.apart(self.x_to_r, self.limit)
        far_way, near_way, home = "from {x} to {r}", "from {u} to {r}", "from {x} back to {u}"
        if self.inward:
            far_way, near_way, home = "from {r} to {x}", "from {r} to {u}", "from {u} to {x}"
        lead = (
            f"Prune {{x}} = {stage.name(self.path[-1])}, for the witness {{r}} = {stage.name(self.r)}: "
            f"{far_way} is {far}, past the {{limit}} {limit}"
        )
        if radius is None:
            return f"{lead}, whereas any vertex on a short cycle with the previous level would be within it."
        need, left = words.apart(self.x_to_r - self.u_to_r, max(0.0, radius - self.depth))
        needed, spare = _minus(far, num(self.u_to_r), need), _minus(num(radius), num(self.depth), left)
        return (
            f"{lead}, yet {near_way} is only {num(self.u_to_r)}, so {home} must be at least {needed}, "
            f"and only {spare} of the {{radius}} is left."
        )

    def marks(self, stage: Stage) -> list[Mark]:
        u, x = self.path[0], self.path[-1]
        far = words.apart(self.x_to_r, self.limit)[0]
        tags = {u: "u", self.r: "u = r" if self.r == u else "r", x: f"x: {far} {'from' if self.inward else 'to'} r"}
        return [
            stage.nearest_first("reaches_witness", self.into_r, within=self.limit * TOLERANCE),
            self._to_r(stage, "to_witness", u),
            self._to_r(stage, "too_long", x),
            stage.vertices("witness", [self.r]),
            stage.vertices("focus", [x]),
            stage.texts("tag", tags),
        ]

    def sketch(self, stage: Stage, radius: float | None) -> Sketch:
        u, x = self.path[0], self.path[-1]
        far, near, need = num(self.x_to_r), num(self.u_to_r), num(self.x_to_r - self.u_to_r)
        note = f"Via {{u}} is no shorter: ? + {near} ≥ {far}."
        if u == self.r:
            note = "Here {u} is itself the witness."
        if radius is not None:
            trip, most = words.apart(self.depth + self.x_to_r - self.u_to_r, radius)
            note += f"\nOut and back: ≥ {trip}, past the {{radius}} {most}."
        return sketches.triangle(
            sketches.corners(stage.number(u), stage.number(x), stage.number(self.r), "pruned"),
            out=Leg(num(self.depth), "tree", self._along(stage, "tree", self.path).items),
            home=Leg(f"? ≥ {need}", "scanned"),
            onward=Leg(near, "to_witness", self._to_r(stage, "to_witness", u).items),
            across=Leg(far, "too_long", self._to_r(stage, "too_long", x).items),
            title="Why {x} is pruned",
            note=note,
            inward=self.inward,
        )

    def _to_r(self, stage: Stage, role: str, start: Vertex) -> Mark:
        return self._along(stage, role, self.graph.names(self.into_r.path_to_root(self.graph.index[start])))

    def _along(self, stage: Stage, role: str, path: Vertices) -> Mark:
        return stage.path(role, path[::-1] if self.inward else path)


def path_to(vertex: Vertex, parents: Mapping[Vertex, Vertex | None]) -> Vertices:
    path = [vertex]
    while (parent := parents[path[-1]]) is not None:
        path.append(parent)
    return tuple(reversed(path))


def _minus(a: str, b: str, result: str) -> str:
    """The three are rounded separately, so they need not add up exactly."""
    first, second, third = (float(text.replace(",", "")) for text in (a, b, result))
    return f"{a} − {b} {'=' if math.isclose(first - second, third) else '≈'} {result}"
