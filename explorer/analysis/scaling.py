"""How work and time grow with n, for the exact girth and each approximation."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

import numpy as np
import pandas as pd

from explorer import families
from explorer.analysis.trials import APPROXIMATIONS, Clock, Results, Row, collect
from explorer.engine.alpha import alpha_k
from explorer.engine.settings import Settings
from explorer.engine.solve import solve_girth
from explorer.graph import Graph

LAYERS, DEGREE, HEAVIEST = 16, 6, 20
EXACT, UNPRUNED = "Exact", "No pruning"
METHODS = {EXACT: Settings("exact"), **APPROXIMATIONS, UNPRUNED: Settings("auto", prune=False)}

# Every family has m ≈ 6n, so a bound of m·n^a is an exponent of 1 + a.
BOUNDS = {EXACT: 2, "2 (unweighted)": 1.75, "2+ε": 1.5, "4+ε": 1 + alpha_k(2), "6+ε": 1 + alpha_k(3), UNPRUNED: 2}
FAMILIES: dict[str, Callable[[int, int], Graph]] = {
    "Rings of layers": lambda n, seed: families.ring(LAYERS, n // LAYERS, DEGREE, seed),
    "Weighted rings of layers": lambda n, seed: families.ring(LAYERS, n // LAYERS, DEGREE, seed, HEAVIEST),
    "Random graphs": lambda n, seed: families.random_graph(n, DEGREE, seed),
}


def scaling(family: str, sizes: Sequence[int], seeds: int, clock: Clock) -> Results:
    """A row for each run, smallest graphs first. A size is either complete or absent."""

    def batches() -> Iterator[list[Row]]:
        for place, n in enumerate(sizes):
            rows = []
            for seed in range(seeds):
                # A run's time grows with n, so the progress bar weighs each size by n.
                share = (sum(sizes[:place]) + n * seed / seeds) / sum(sizes)
                rows += _runs(FAMILIES[family](n, seed), seed=seed, share=share, clock=clock)
            yield rows

    return collect(batches())


def _runs(graph: Graph, seed: int, share: float, clock: Clock) -> list[Row]:
    rows = []
    for name, settings in METHODS.items():
        if settings.spec.counts_arcs and graph.weighted:
            continue
        clock.announce(share, f"{name} on {graph.n:,} vertices")
        trial = clock.run(solve_girth, graph, replace(settings, seed=seed))
        about = {"method": name, "n": graph.n, "m": graph.m, "seed": seed, "length": trial.result.length}
        rows.append({**about, **vars(trial.work), "work": trial.work.total, "seconds": trial.seconds})
    return rows


def means(runs: pd.DataFrame) -> pd.DataFrame:
    """The mean work and time over the seeds, for each method and size."""
    return runs.groupby(["method", "n"], sort=False, as_index=False)[["work", "seconds"]].mean()


def exponents(runs: pd.DataFrame) -> pd.DataFrame:
    """By method: the slopes of the log-log lines, the bound, and the work and time at the largest n.

    It needs at least two sizes.
    """
    rows = {}
    for name, points in means(runs).groupby("method", sort=False):
        logs = np.log(points[["n", "work", "seconds"]].clip(lower=1e-6).to_numpy())  # a tiny run may be timed as 0
        work_slope, time_slope = np.polyfit(logs[:, 0], logs[:, 1:], deg=1)[0]
        slopes = {"work_exponent": work_slope, "time_exponent": time_slope, "bound": BOUNDS[str(name)]}
        rows[name] = {**slopes, "work": points["work"].iloc[-1], "seconds": points["seconds"].iloc[-1]}
    return pd.DataFrame.from_dict(rows, orient="index")
