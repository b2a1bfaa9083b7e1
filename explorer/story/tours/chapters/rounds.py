"""The rounds in which one band's witnesses are drawn, with the candidates that are left after each."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from explorer.engine.events import Vertices
from explorer.engine.search import set_reduction
from explorer.engine.search.pruned import Search
from explorer.story.frames import Mark
from explorer.story.stage import Stage
from explorer.story.words import num
from explorer.wording import counted


@dataclass(frozen=True)
class Round:
    """`in_pool` are the candidates `before` that are in the pool. `witnesses` are those of all rounds so far."""

    number: int
    pool: Vertices
    before: Vertices
    in_pool: Vertices
    picked: Vertices
    fresh: Vertices
    witnesses: Vertices
    after: Vertices

    def sentence(self, stage: Stage, limit: float) -> str:
        pool, before = f"pool {{S_{self.number}}}", len(self.before)
        if not self.picked:
            return f"none of the {counted(before, 'remaining candidate')} is in {pool}, so the rounds end."
        if not self.fresh:
            return f"{pool} offers only {stage.names(self.picked)} again, so nothing changes."
        which = "vertices up to this band" if self.number == 1 else "remaining candidates"
        return (
            f"the stored distances show that {pool} holds {len(self.in_pool):,} of the {before:,} {which}. Pick "
            f"{stage.names(self.fresh)}. A candidate must reach every witness within {num(limit)}, which leaves "
            f"{len(self.after):,} of {before:,}."
        )

    def marks(self, stage: Stage) -> list[Mark]:
        return [
            stage.vertices("candidate", self.after),
            stage.vertices("pool", [v for v in self.pool if v not in self.witnesses]),
            stage.texts("tag", dict.fromkeys(self.fresh[:4], "r")),
        ]


def rounds_of(search: Search, source: int, band: int) -> Iterator[Round]:
    graph, pools = search.graph, search.pools
    left = set_reduction.ball(search, source, band)
    witnesses: Vertices = ()
    draw = pools.draw(np.array([source]), search.bands.rungs[[band]], search.limit, search.allowed)
    for number, (pool, drawn) in enumerate(zip(pools.rounds, draw.rounds, strict=False), 1):
        in_pool = pools.vertices[drawn.columns]
        picked = graph.names(in_pool[drawn.picked])
        fresh = tuple(r for r in picked if r not in witnesses)
        witnesses += fresh
        before, left = left, set_reduction.survivors(search, left, in_pool[drawn.picked])
        members = graph.names(pools.vertices[pool])
        yield Round(
            number, members, graph.names(before), graph.names(in_pool), picked, fresh, witnesses, graph.names(left)
        )
