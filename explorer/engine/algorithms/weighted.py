"""A (2+ε)-approximation of the girth of a weighted graph: GirthApproxWt (Algorithm 2, Theorem 4.1).

Distances are rounded to the scales ρ_i = ρ_0 (1+δ)^i, where 2(1+δ)² = 2+ε. Our i is the paper's i+2.

1. Draw a sample Q of about √n vertices, search out of and into each, and keep the shortest cycle through Q.
2. The hit set V'_i holds each v that is within ρ_i of some other vertex q of Q, both ways. Take the largest i for
   which it is empty. As V'_(i+1) is not, the cycle of step 1 has length at most 2ρ_(i+1).
3. Draw the pools S_k, and find the distances to their vertices (RandomSamplesWt).
4. From every vertex u, run Dijkstra's algorithm up to the radius ρ_(i−1), but prune each vertex x that is farther than
   ρ_i from one of its witnesses, which are pool vertices in x's ball (ModDijkstra). No vertex of a cycle through u
   within the radius is pruned, as it reaches any witness by way of u.

If the girth is at most ρ_(i−1), step 4 finds it. If not, step 1 is within 2ρ_(i+1) / ρ_(i−1) = 2+ε of it. So the factor
holds on every seed. Chance affects only the time: with V'_i empty, a search very likely keeps about √n vertices in each
band (Lemma 4.1), which gives Õ(m√n).

examples/girth_2_plus_eps.py has the same four steps in plain Python.
"""

from __future__ import annotations

import numpy as np

from explorer.engine.reductions.prelude import core_to_search
from explorer.engine.run import Answer, Run, Steps
from explorer.engine.search.hitting import draw_q, first_hit_scale
from explorer.engine.search.pools import draw_pools
from explorer.engine.search.pruned import Search
from explorer.engine.search.scales import Scales
from explorer.engine.search.sweep import sweep_for_cycles
from explorer.graph import Graph


def weighted_girth(graph: Graph, run: Run) -> Steps[Answer]:
    """Find a cycle of at most 2+ε times the girth, and a lower bound."""
    answer = Answer()
    core = yield from core_to_search(graph, answer)
    if core is None:
        return answer
    run.check_fit(core.n)
    rho = Scales.geometric(core, run.settings.delta)

    # Steps 1 and 2: the shortest cycle through Q, and the largest i with V'_i empty.
    q = yield from draw_q(core, run)
    first_hit = yield from first_hit_scale(
        core, q, run, answer, radius_at=lambda scale: rho[scale], scale_for=rho.first_reaching
    )
    i = first_hit - 1

    # A cycle has two arcs or more. If none fits in the radius, there is nothing to search for.
    if i < 1 or rho[i - 1] < 2 * core.weights.min():
        return answer
    radius = rho[i - 1]
    limit = rho[i]  # one scale more, since a witness may lie beyond x by the width of x's band

    # Steps 3 and 4: the pools, and a pruned search from every vertex.
    pools = yield from draw_pools(core, run, max_distance=limit)
    search = Search(
        core,
        scale=i,
        radius=radius,
        depth=radius,
        limit=limit,
        bands=rho,
        pools=pools,
        sources=np.arange(core.n),
        closes_cycles=True,
    )
    yield from sweep_for_cycles(search, run, answer)
    return answer
