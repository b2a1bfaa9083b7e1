"""The reduction of section 5: a factor below 2 for the girth would find cycles of exactly k arcs (Theorem 5.1).

Give each vertex one of k colours at random, and keep only the arcs from colour i to colour i+1 mod k. The length of
every cycle that is left is a multiple of k. So the girth is k or at least 2k, and a factor below 2 tells which. A given
k-cycle is left with chance k/k^k, so enough colourings find it.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from explorer.engine.algorithms.exact import exact_girth
from explorer.engine.checks import whole_number
from explorer.engine.run import Answer, Run, drain
from explorer.engine.settings import MAX_K, Settings
from explorer.graph import Graph, Ints, Mask


@dataclass(frozen=True)
class Colouring:
    """The arcs `kept` run from colour i to i+1 mod k, so their girth, `answer`, is k or at least 2k."""

    colours: Ints
    kept: Mask
    answer: Answer


def colourings(graph: Graph, k: int, seed: int) -> Iterator[Colouring]:
    """Independent uniform colourings, without end. The exact girth stands in for the impossible approximation."""
    k = whole_number("k", k, least=2, most=MAX_K)
    settings = Settings(method="exact", seed=seed)
    unweighted = graph.without_weights()
    random_bits = np.random.PCG64(settings.seed)
    while True:
        colours = (random_bits.random_raw(graph.n) % k).astype(np.int64)
        kept = (colours[graph.tails] + 1) % k == colours[graph.heads]
        answer = drain(exact_girth(unweighted.with_arcs(kept), Run(settings)))
        yield Colouring(colours=colours, kept=kept, answer=answer)
