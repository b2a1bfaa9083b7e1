"""The reduction of section 5: a factor below 2 for the girth would find cycles of exactly k arcs."""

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
    k, settings = whole_number("k", k, 2, MAX_K), Settings(method="exact", seed=seed)
    plain, bits = graph.without_weights(), np.random.PCG64(settings.seed)
    while True:
        colours = (bits.random_raw(graph.n) % k).astype(np.int64)
        kept = (colours[graph.tails] + 1) % k == colours[graph.heads]
        yield Colouring(colours, kept, drain(exact_girth(plain.with_arcs(kept), Run(settings))))
