"""A 2-approximation of the girth of an unweighted graph: GirthApprox (Algorithm 1, Theorem 3.1).

1. Draw a sample Q of about √n vertices, search out of and into each, and keep the shortest cycle through Q.
2. The hit set V'_i holds each v that is within i arcs of some other vertex q of Q, both ways. Take the largest i for
   which it is empty. As V'_(i+1) is not, the cycle of step 1 has at most 2(i+1) arcs.
3. Draw the pools S_k, and find the distances to their vertices (RandomSamples).
4. From every vertex u, search breadth first for a cycle of at most i arcs, but prune each vertex x that is more than i
   arcs from one of its witnesses, which are pool vertices no farther from u than x is (ModBFS). No vertex of such a
   cycle is pruned: at depth j it is within i − j of u, and u is within j of the witness.

If the girth is at most i, step 4 finds it. If not, step 1 is within a factor 2 of it. That holds on every seed.

A search very likely keeps about √n vertices at each of its i depths, so a large i is slow. The paper therefore caps i
at n^¼, and leaves longer cycles to HighGirth, which searches from a sample of about n^¾ vertices. That gives Õ(m·n^¾),
but the sample can miss the cycle. Both are done only with the `cap` setting.
"""

from __future__ import annotations

import math

import numpy as np

from explorer.engine.algorithms.exact import find_cycle_through
from explorer.engine.distances import blocks
from explorer.engine.events import DepthCapped, SampleDrawn
from explorer.engine.reductions.prelude import core_to_search
from explorer.engine.run import Answer, Run, Steps
from explorer.engine.search.hitting import draw_q, first_hit_scale
from explorer.engine.search.pools import draw_pools
from explorer.engine.search.pruned import Search
from explorer.engine.search.scales import Scales
from explorer.engine.search.sweep import sweep_for_cycles
from explorer.graph import Graph


def unweighted_girth(graph: Graph, run: Run) -> Steps[Answer]:
    """Find a cycle of at most twice the girth, and a lower bound. Every weight must be 1."""
    answer = Answer()
    core = yield from core_to_search(graph, answer)
    if core is None:
        return answer
    run.check_fit(core.n)
    high_size = 0
    if run.settings.capped:
        high_size = yield from _high_girth(core, run, answer)

    # Steps 1 and 2: the shortest cycle through Q, and the largest i with V'_i empty.
    q = yield from draw_q(core, run)
    first_hit = yield from first_hit_scale(
        core, q, run, answer, radius_at=float, scale_for=lambda radius: max(1, math.ceil(radius))
    )
    i = first_hit - 1

    cap = math.isqrt(math.isqrt(core.n))  # n^¼, rounded down
    if run.settings.capped and i > cap:
        # The shortest cycle that the searches now leave out has cap + 1 vertices, and is the easiest to miss.
        # If Q is every vertex, step 1 has found the girth already.
        if len(q) < core.n:
            answer.miss_chance = _miss_chance(core.n, sample_size=high_size, cycle_size=cap + 1)
        yield DepthCapped(depth=i, cap=cap, miss_chance=answer.miss_chance)
        i = cap
    if i < 2:  # no cycle is that short
        return answer

    # Steps 3 and 4: the pools, and a pruned search from every vertex.
    pools = yield from draw_pools(core, run, max_distance=i)
    search = Search(
        core,
        scale=i,
        radius=i,
        depth=i - 1,  # the last arc of the cycle leads back to the source
        limit=i,
        bands=Scales.whole(i),
        pools=pools,
        sources=np.arange(core.n),
        closes_cycles=True,
    )
    yield from sweep_for_cycles(search, run, answer)
    return answer


def _high_girth(core: Graph, run: Run, answer: Answer) -> Steps[int]:
    """HighGirth: find the shortest cycle through a large sample. Returns the size of the sample."""
    sample = run.sample(core.n, size=run.settings.sizes(core.n).high)
    yield SampleDrawn(name="H", vertices=core.names(sample))
    done = 0
    run.progress("sample", done, total=len(sample))
    for sources in blocks(sample, core.n, first=1):
        yield from find_cycle_through(core, sources, run, answer)
        done += len(sources)
        yield run.progress("sample", done, total=len(sample))
    if len(sample) == core.n:
        yield from answer.prove_exact()
    return len(sample)


def _miss_chance(n: int, sample_size: int, cycle_size: int) -> float:
    """The chance that a uniform sample of the n vertices avoids a given cycle."""
    unsampled = n - sample_size
    return math.prod(max(0, unsampled - placed) / (n - placed) for placed in range(cycle_size))
