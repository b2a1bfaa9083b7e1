"""One pruned search, from any vertex and at any radius. The paper runs it only where V'_i is empty."""

from __future__ import annotations

import math
from dataclasses import replace

from explorer.engine.events import SearchesDone
from explorer.engine.reductions.prelude import find_core
from explorer.engine.run import Run, Steps
from explorer.engine.search.pools import draw_pools
from explorer.engine.search.pruned import Search
from explorer.engine.search.records import Outcome
from explorer.engine.search.scales import Scales
from explorer.engine.search.sweep import sweep
from explorer.graph import Graph


def probe(graph: Graph, run: Run) -> Steps[Outcome]:
    """Keep every vertex whose roundtrip with the source is within the radius, and perhaps others.

    If d(u, x) + d(x, u) ≤ radius and r is in x's band or an earlier one, then d(x, r) ≤ d(x, u) + d(u, r) is within the
    limit. So the search is sound at every radius; an empty V'_i only makes it fast.
    """
    source, radius = run.settings.source, run.settings.radius
    assert radius is not None
    core = yield from find_core(graph)
    if source not in core.index:  # it is alone in its component, with nothing to prune
        core = graph.induced(graph.numbers([source]))
        run = Run(replace(run.settings, prune=False), run.detail, run.work)
    run.check_fit(core.n)
    if core.weighted:
        bands, limit = Scales.geometric(core, run.settings.delta), radius * (1 + run.settings.delta)
        scale = bands.first_reaching(limit)
    else:
        bands, limit, scale = Scales.whole(core.n), radius, math.floor(radius)
    run.sample(core.n, 0)  # in place of Q, so that the pools are those of the girth run with this seed
    pools = yield from draw_pools(core, run, reach=limit)
    search = Search(core, scale, radius, radius, limit, bands, pools, core.numbers([source]), closes_cycles=False)
    for event in sweep(search, run, search.new_table(1)):
        yield event
    assert isinstance(event, SearchesDone)
    return event.outcome
