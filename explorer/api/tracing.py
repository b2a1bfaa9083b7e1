"""The public function that gives a run's events."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from explorer.api.arguments import checked_settings, graph_for
from explorer.engine.events import Event
from explorer.engine.run import Run
from explorer.engine.settings import default_eps
from explorer.engine.solve import prepare, solve
from explorer.graph import Weight


def steps(
    G: Any,
    method: str = "auto",
    eps: float | None = None,
    k: int = 2,
    seed: int = 0,
    preset: str = "practical",
    reduce_degree: bool = False,
    rescale_weights: bool = False,
    *,
    weight: Weight = "weight",
    **options: Any,
) -> Iterator[Event]:
    """Yield the events of the run that `girth` or `roundtrip_spanner` makes, in full detail.

    Parameters
    ----------
    G : graph
        A networkx graph, a list of arcs, a dict, a DataFrame or a matrix.
    method : str
        A method of `girth`, or "spanner", or "probe" for one pruned search.
    eps : float, optional
        ε. The default is 0.5, and 1 for the spanner.
    k, seed, preset, reduce_degree, rescale_weights, weight
        As in `girth`.
    **options
        Those of `girth`. The probe needs two more:
        source : the vertex to search from.
        radius : the search keeps every vertex whose roundtrip with the source is at most this.

    Returns
    -------
    iterator of Event
        Frozen dataclasses from `explorer.engine.events`, each with a `kind`. docs/api.md lists them.

    Raises
    ------
    NegativeCycleError
        If a cycle's weights add up to less than 0.
    InputError
        If G or a setting cannot be used. Samples that would not fit in memory raise it during the iteration.

    Notes
    -----
    The run advances only as events are taken, so it stops when you stop. It scans the same arcs as `girth` but takes
    longer, since each vertex of each search is an event.

    Examples
    --------
    >>> [event.length for event in steps([(0, 1), (1, 0)]) if event.kind == "cycle_found"][-1]
    2.0
    """
    settings = checked_settings(
        method=method,
        eps=default_eps(method) if eps is None else eps,
        k=k,
        seed=seed,
        preset=preset,
        reduce_degree=reduce_degree,
        rescale_weights=rescale_weights,
        **options,
    )
    graph, _ = graph_for(G, weight, settings)
    graph, settings = prepare(graph, settings)
    return solve(graph, Run(settings, detail=True))
