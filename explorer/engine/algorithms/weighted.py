"""Algorithm 2: a (2+ε)-approximation of the girth of a weighted graph."""

from __future__ import annotations

import numpy as np

from explorer.engine.reductions.prelude import prelude
from explorer.engine.run import Answer, Run, Steps
from explorer.engine.search.hitting import draw_q, first_hit_scale
from explorer.engine.search.pools import draw_pools
from explorer.engine.search.pruned import Search
from explorer.engine.search.scales import Scales
from explorer.engine.search.sweep import sweep_for_cycles
from explorer.graph import Graph


def weighted_girth(graph: Graph, run: Run) -> Steps[Answer]:
    """GirthApproxWt (Theorem 4.1).

    Take the largest i with V'_i empty, where V'_i has radius ρ_i. Q then has a cycle of at most 2ρ_(i+1), and
    the pruned searches find any cycle of at most ρ_(i−1). The ratio is 2(1+δ)² = 2+ε, on every seed.
    """
    answer = Answer()
    core = yield from prelude(graph, answer)
    if core is None:
        return answer
    run.check_fit(core.n)
    rho = Scales.geometric(core, run.settings.delta)
    q = yield from draw_q(core, run)
    i = (yield from first_hit_scale(core, q, run, answer, rho.__getitem__, rho.first_reaching)) - 1
    if i >= 1 and rho[i - 1] >= 2 * core.weights.min():  # else no cycle fits in the radius
        pools = yield from draw_pools(core, run, reach=rho[i])
        search = Search(core, i, rho[i - 1], rho[i - 1], rho[i], rho, pools, np.arange(core.n), closes_cycles=True)
        yield from sweep_for_cycles(search, run, answer)
    return answer
