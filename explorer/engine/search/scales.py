"""The distances ρ_i = ρ_0 (1+δ)^i, which give both the scales i and the bands j (section 4).

A weighted graph has too many distances to treat each on its own. Rounding them to powers of 1+δ leaves a logarithmic
number, and costs a factor 1+δ each time that it is done.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from explorer.errors import InputError
from explorer.graph import Floats, Graph

MAX_SCALES = 1_000_000


@dataclass(frozen=True)
class Scales:
    """Increasing rungs ρ_0 < ρ_1 < …, where ρ_0 is the least positive weight.

    Band 0 holds distance 0, and band j ≥ 1 the distances ρ_(j−1) ≤ d < ρ_j.
    """

    rungs: Floats

    @staticmethod
    def whole(most: int) -> Scales:
        """The rungs 1, 2, …, most + 1, for breadth-first search: band j is distance j."""
        return Scales(np.arange(1.0, most + 2))

    @staticmethod
    def geometric(graph: Graph, delta: float, most: int = MAX_SCALES) -> Scales:
        """ρ_i = ρ_0 (1+δ)^i, to well past the longest distance. It refuses to make more than `most`."""
        count = scale_count(graph, delta)
        if count > most:
            needed = f"{count:,}" if count < 1e12 else "more than a trillion"
            raise InputError(
                f"eps (ε) is too small for these weights: it needs {needed} scales, and the limit is {most:,}. "
                "Use a larger ε."
            )
        lightest = least_positive(graph)
        # In logarithms, since (1+δ)^i alone can overflow where ρ_0 is tiny.
        rungs = np.exp(math.log(lightest) + np.arange(count + 3) * math.log1p(delta))
        rungs[0] = lightest  # exactly, which exp(log(·)) need not give
        return Scales(rungs)

    def __getitem__(self, i: int) -> float:
        return float(self.rungs[i])

    def first_reaching(self, distance: float) -> int:
        """The least i with ρ_i ≥ distance."""
        return int(np.searchsorted(self.rungs, distance))

    def band(self, distances: Floats) -> np.typing.NDArray[np.intp]:
        """The band j of each distance. Its top is ρ_j."""
        return np.searchsorted(self.rungs, distances, side="right")

    def low(self, band: int) -> float:
        """The least distance in the band."""
        return self[band - 1] if band else 0.0


def least_positive(graph: Graph) -> float:
    """ρ_0: the least weight above 0, or 1 if there is none."""
    positive = graph.weights[graph.weights > 0]
    return float(positive.min()) if len(positive) else 1.0


def scale_count(graph: Graph, delta: float) -> int:
    """log_(1+δ) of n·M, where M is the heaviest weight over the lightest: the paper's number of scales."""
    lightest = least_positive(graph)
    heaviest = graph.weights.max(initial=lightest)
    log_range = math.log(heaviest) - math.log(lightest) + math.log(max(graph.n, 2))
    log_step = max(math.log1p(delta), 1e-100)  # a tiny ε can round δ to 0
    return math.ceil(log_range / log_step)
