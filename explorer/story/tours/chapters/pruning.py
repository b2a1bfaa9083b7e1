"""The picture and the sentence for one pruned vertex."""

from __future__ import annotations

import math
from dataclasses import dataclass

from explorer.engine.distances import tree
from explorer.engine.events import Vertex
from explorer.graph import Graph
from explorer.story import words
from explorer.story.frames import Mark
from explorer.story.stage import Stage
from explorer.story.words import num


@dataclass(frozen=True)
class Pruning:
    """x, found at `depth` from u, is farther than `limit` from r. An inward search gives its reversed graph."""

    graph: Graph
    u: Vertex
    x: Vertex
    r: Vertex
    depth: float
    limit: float
    inward: bool = False

    def tell(self, stage: Stage, radius: float | None) -> tuple[str, list[Mark]]:
        """With a radius, the sentence derives why x cannot be back in time. The levels above 1 have none."""
        u, x, r = self.graph.numbers([self.u, self.x, self.r]).tolist()
        into_r = tree(self.graph.reverse, r)
        far, near = float(into_r.distance[x]), float(into_r.distance[u])
        far_text, limit_text = words.apart(far, self.limit)
        x_to_r, u_to_r, home = ("from {r} to {x}", "from {r} to {u}", "from {u} to {x}") if self.inward else (
            "from {x} to {r}", "from {u} to {r}", "from {x} back to {u}")  # fmt: skip
        text = (
            f"Prune {{x}} = {stage.name(self.x)}, for the witness {{r}} = {stage.name(self.r)}: "
            f"{x_to_r} is {far_text}, past the {{limit}} {limit_text}"
        )
        if radius is None:
            text += ", whereas any vertex on a short cycle with the previous level would be within it."
        else:
            need, left = words.apart(far - near, max(0.0, radius - self.depth))
            needed, spare = _minus(far_text, num(near), need), _minus(num(radius), num(self.depth), left)
            text += (
                f", yet {u_to_r} is only {num(near)}, so {home} must be at least {needed}, and only {spare} of the "
                "{radius} is left."
            )
        step = -1 if self.inward else 1
        tags = {
            self.u: "u",
            self.r: "u = r" if r == u else "r",
            self.x: f"x: {far_text} {'from' if self.inward else 'to'} r",
        }
        marks = [
            stage.path("approach", self.graph.names(into_r.climb(u))[::step]),
            stage.path("detour", self.graph.names(into_r.climb(x))[::step]),
            stage.vertices("witness", [self.r]),
            stage.vertices("focus", [self.x]),
            stage.texts("tag", tags),
        ]
        return text, marks


def _minus(a: str, b: str, result: str) -> str:
    """The three are rounded separately, so they need not add up exactly."""
    first, second, third = (float(text.replace(",", "")) for text in (a, b, result))
    return f"{a} − {b} {'=' if math.isclose(first - second, third) else '≈'} {result}"
