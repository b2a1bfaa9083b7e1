"""The rounds in which one band's witnesses are drawn, with the candidates that are left after each."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from explorer.engine.events import Vertices
from explorer.engine.search import set_reduction
from explorer.engine.search.pruned import Search
from explorer.story.facts import Round
from explorer.story.frames import Mark
from explorer.story.stage import Stage
from explorer.story.words import num
from explorer.wording import counted


def round_sentence(stage: Stage, drawn: Round, limit: float) -> str:
    """What the round picks and what that leaves, as the second half of a sentence."""
    pool = f"pool {{S_{drawn.number}}}"
    before = len(drawn.before)
    if not drawn.picked:
        return f"none of the {counted(before, 'remaining candidate')} is in {pool}, so the rounds end."
    if not drawn.fresh:
        return f"{pool} offers only {stage.names(drawn.picked)} again, so nothing changes."
    which = "vertices up to this band" if drawn.number == 1 else "remaining candidates"
    return (
        f"the stored distances show that {pool} holds {len(drawn.in_pool):,} of the {before:,} {which}. Pick "
        f"{stage.names(drawn.fresh)}. A candidate must reach every witness within {num(limit)}, which leaves "
        f"{len(drawn.after):,} of {before:,}."
    )


def round_marks(stage: Stage, drawn: Round) -> list[Mark]:
    return [
        stage.vertices("candidate", drawn.after),
        stage.vertices("pool", [v for v in drawn.pool if v not in drawn.witnesses]),
        stage.texts("tag", dict.fromkeys(drawn.fresh[:4], "r")),
    ]


def rounds_of(search: Search, source: int, band: int) -> Iterator[Round]:
    """The engine's own draw for this band. The candidates are computed beside it, for display."""
    graph, pools = search.graph, search.pools
    candidates = set_reduction.ball(search, source, band)
    witnesses: Vertices = ()
    draw = pools.draw(np.array([source]), search.bands.rungs[[band]], search.limit, search.allowed)
    for number, (pool, drawn) in enumerate(zip(pools.rounds, draw.rounds, strict=False), 1):
        in_pool = pools.vertices[drawn.columns]
        picked = in_pool[drawn.picked]
        fresh = tuple(r for r in graph.names(picked) if r not in witnesses)
        witnesses += fresh
        survivors = set_reduction.survivors(search, candidates, picked)
        yield Round(
            number=number,
            pool=graph.names(pools.vertices[pool]),
            before=graph.names(candidates),
            in_pool=graph.names(in_pool),
            picked=graph.names(picked),
            fresh=fresh,
            witnesses=witnesses,
            after=graph.names(survivors),
        )
        candidates = survivors
