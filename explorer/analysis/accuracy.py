"""How far each approximation is from the girth of one graph, seed by seed."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace

from explorer.analysis.trials import APPROXIMATIONS, Clock, Results, Row, collect
from explorer.analysis.true_girth import no_cycle_sentence
from explorer.engine.distances import TOLERANCE
from explorer.engine.settings import Settings
from explorer.engine.solve import solve_girth
from explorer.errors import InputError
from explorer.graph import Graph


def run_settings(method: str, seed: int, eps: float, preset: str) -> Settings:
    """The settings behind one row, with which the player repeats that run."""
    return replace(APPROXIMATIONS[method], seed=seed, eps=eps, preset=preset)


def accuracy(graph: Graph, seeds: int, eps: float, preset: str, clock: Clock) -> Results:
    """A row for each method and seed. The unweighted method counts arcs, and so does the girth that it is held to."""
    return collect(_runs(graph, seeds, eps, preset, clock))


def _runs(graph: Graph, seeds: int, eps: float, preset: str, clock: Clock) -> Iterator[list[Row]]:
    clock.announce(0, "The exact girth")
    exact = Settings(method="exact")
    by_weight = clock.run(solve_girth, graph, exact).result.length
    by_arcs = clock.run(solve_girth, graph.without_weights(), exact).result.length
    if by_arcs == math.inf:
        raise InputError(f"There is no girth to compare with. {no_cycle_sentence(graph)}")
    for seed in range(seeds):
        for method in APPROXIMATIONS:
            clock.announce(seed / seeds, f"Seed {seed}, factor {method}")
            settings = run_settings(method, seed=seed, eps=eps, preset=preset)
            girth = by_arcs if settings.spec.counts_arcs else by_weight
            trial = clock.run(solve_girth, graph, settings)
            length = trial.result.length
            ratio = 1.0 if length <= girth * TOLERANCE else length / girth  # this also spares a girth of 0
            run = {"method": method, "seed": seed, "eps": eps, "preset": preset, "work": trial.work.total}
            yield [{**run, "length": length, "girth": girth, "ratio": ratio, "bound": settings.factor}]
