"""One pruned search (ModBFS or ModDijkstra), from a vertex u and at a radius that the user chooses.

The search keeps every vertex x whose roundtrip with u is within the radius, and perhaps others. For a witness r in x's
band or an earlier one, d(x, r) ≤ d(x, u) + d(u, r), and d(u, r) exceeds d(u, x) by less than the width of a band. So
the search is sound at every radius. The paper runs it only where the hit set V'_i is empty, which makes it fast.
"""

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
    """Search from the settings' `source` as far as their `radius`, and return what was kept and pruned."""
    source = run.settings.source
    radius = run.settings.radius
    assert radius is not None  # `prepare` has checked
    core = yield from find_core(graph)
    if source not in core.index:  # it is alone in its component, with nothing to prune
        core = graph.induced(graph.numbers([source]))
        run = Run(replace(run.settings, prune=False), detail=run.detail, work=run.work)
    run.check_fit(core.n)

    if core.weighted:
        bands = Scales.geometric(core, run.settings.delta)
        limit = radius * (1 + run.settings.delta)
        scale = bands.first_reaching(limit)
    else:  # a band is a single distance, so the limit needs no slack
        bands = Scales.whole(core.n)
        limit = radius
        scale = math.floor(radius)

    run.sample(core.n, size=0)  # in place of Q, so that the pools are those of the girth run with this seed
    pools = yield from draw_pools(core, run, max_distance=limit)
    search = Search(
        core,
        scale=scale,
        radius=radius,
        depth=radius,
        limit=limit,
        bands=bands,
        pools=pools,
        sources=core.numbers([source]),
        closes_cycles=False,
    )
    for event in sweep(search, run, table=search.new_table(lanes=1)):
        yield event
    assert isinstance(event, SearchesDone)  # the last event of such a sweep
    return event.outcome
