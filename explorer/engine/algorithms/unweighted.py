"""Algorithm 1: a 2-approximation of the girth of an unweighted graph."""

from __future__ import annotations

import math

import numpy as np

from explorer.engine.algorithms.exact import offer_cycles_through
from explorer.engine.distances import blocks
from explorer.engine.events import DepthCapped, SampleDrawn
from explorer.engine.reductions.prelude import prelude
from explorer.engine.run import Answer, Run, Steps
from explorer.engine.search.hitting import draw_q, first_hit_scale
from explorer.engine.search.pools import draw_pools
from explorer.engine.search.pruned import Search
from explorer.engine.search.scales import Scales
from explorer.engine.search.sweep import sweep_for_cycles
from explorer.graph import Graph


def unweighted_girth(graph: Graph, run: Run) -> Steps[Answer]:
    """GirthApprox (Theorem 3.1).

    Take the largest i with V'_i empty. Q then has a cycle of at most 2(i+1) arcs, and the pruned searches find
    any cycle of at most i. Without the cap the factor 2 holds on every seed. With it, the searches stop at n^¼
    and a longer cycle is left to HighGirth's sample, which can miss.
    """
    answer = Answer()
    core = yield from prelude(graph, answer)
    if core is None:
        return answer
    run.check_fit(core.n)
    high = 0
    if run.settings.capped:
        high = yield from _high_girth(core, run, answer)
    q = yield from draw_q(core, run)
    first = yield from first_hit_scale(core, q, run, answer, float, lambda radius: max(1, math.ceil(radius)))
    i, cap = first - 1, math.isqrt(math.isqrt(core.n))
    if run.settings.capped and i > cap:
        answer.miss_chance = 0.0 if len(q) == core.n else _miss_chance(core.n, high, cap + 1)
        yield DepthCapped(i, cap, answer.miss_chance)
        i = cap
    if i >= 2:
        pools = yield from draw_pools(core, run, reach=i)
        search = Search(core, i, i, i - 1, i, Scales.whole(i), pools, np.arange(core.n), closes_cycles=True)
        yield from sweep_for_cycles(search, run, answer)
    return answer


def _high_girth(core: Graph, run: Run, answer: Answer) -> Steps[int]:
    """HighGirth: the shortest cycle through a large sample. Returns the size of the sample."""
    sample = run.sample(core.n, run.settings.sizes(core.n).high)
    yield SampleDrawn("H", core.names(sample))
    done = 0
    run.progress("sample", done, len(sample))
    for sources in blocks(sample, core.n, first=1):
        yield from offer_cycles_through(core, sources, run, answer)
        done += len(sources)
        yield run.progress("sample", done, len(sample))
    if len(sample) == core.n:
        yield from answer.prove(math.inf)
    return len(sample)


def _miss_chance(n: int, sample: int, cycle: int) -> float:
    """The chance that a uniform sample of n vertices avoids a given cycle."""
    return math.prod(max(0, n - sample - t) / (n - t) for t in range(cycle))
