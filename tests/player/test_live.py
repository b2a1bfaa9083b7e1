"""The live view's sets, worked out by the browser code, against the oracle and the engine."""

import math
import random

import networkx as nx
import numpy as np
import pytest

from explorer.engine.distances import TOLERANCE, distances
from explorer.engine.search.scales import Scales
from explorer.graph import Graph
from explorer.player.drawing import with_lengths
from explorer.player.payload import labelled_drawing
from tests.oracle import Oracle
from tests.player.node import run_in_node

N, DELTA, Q = 24, 0.23, [1, 2, 3]
WEIGHTS = {
    "none": lambda rng, u, v: {},
    "whole": lambda rng, u, v: {"weight": rng.randint(1, 9)},
    "zero": lambda rng, u, v: {"weight": rng.choice([0, 0, 2, 7])},
    "tiny": lambda rng, u, v: {"weight": rng.choice([1e-310, 3e-12, 0.1, 0.7])},
    "negative": lambda rng, u, v: {"weight": rng.randint(0, 6) + 3 * (u % 5 - v % 5)},
}
SETS = """
const { Experiment } = await load("live/experiment.js");
const experiment = new Experiment(given.scene, given.delta);
const all = [...Array(given.scene.n).keys()];
const table = all.map((v) => [...experiment.distances.from(v).distance]);
const atRadius = (radius) => ({
  limit: experiment.limit(radius),
  hit: experiment.hitSet(given.q, radius),
  pruned: all.map((r) => experiment.cuts(experiment.ball(0, radius), [r])[0].pruned),
});
return { table, bands: table[0].map((d) => experiment.band(d)), radii: given.radii.map(atRadius) };
"""


@pytest.mark.parametrize("seed", range(2))
@pytest.mark.parametrize("weights", WEIGHTS)
def test_distances_bands_cuts_and_hit_sets(weights, seed):
    rng, G = random.Random(seed), nx.empty_graph(N, nx.DiGraph)
    arcs = nx.gnm_random_graph(N, 3 * N, seed, directed=True).edges
    G.add_edges_from((u, v, WEIGHTS[weights](rng, u, v)) for u, v in arcs)
    graph, roundtrips = Graph.from_networkx(G), Oracle(G).roundtrips()
    scene = with_lengths(labelled_drawing(graph, np.zeros((N, 2))), graph)["scenes"][0]
    radii = [0, 1, 2, 4, 9, 15]
    live = run_in_node(SETS, {"scene": scene, "delta": DELTA, "q": Q, "radii": radii})

    d = np.nan_to_num(np.array(live["table"], dtype=float), nan=math.inf)
    assert d == pytest.approx(distances(graph.nonnegative, np.arange(N)), rel=1e-12, abs=0)
    assert d + d.T == pytest.approx(roundtrips, rel=1e-12, abs=0)  # reweighting leaves roundtrips as they were
    scales = Scales.geometric(graph.nonnegative, DELTA) if graph.weighted else Scales.whole(N)
    band, reached = scales.band(d[0]), np.flatnonzero(d[0] < math.inf)
    assert [live["bands"][v] for v in reached] == band[reached].tolist()
    for radius, found in zip(radii, live["radii"], strict=True):
        limit = radius * (1 + DELTA) if graph.weighted else radius
        near = d <= radius * TOLERANCE
        assert found["limit"] == limit
        assert set(found["hit"]) == {v for q in Q for v in range(N) if v != q and near[q, v] and near[v, q]}
        for r, pruned in enumerate(found["pruned"]):
            assert (
                sorted(pruned) == np.flatnonzero(near[0] & (band >= band[r]) & (d[:, r] > limit * TOLERANCE)).tolist()
            )
            assert (roundtrips[0, pruned] > radius).all()
