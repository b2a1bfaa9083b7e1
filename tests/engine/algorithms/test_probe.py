"""The pruned search is sound at every radius."""

import math
import random

import networkx as nx
import pytest

import explorer
from tests.engine.audit import Audit
from tests.engine.graphs import hidden_cycle, of_kind, scattered
from tests.oracle import Oracle


def probe(G, source, radius, **settings):
    return list(explorer.steps(G, method="probe", source=source, radius=radius, **settings))


@pytest.mark.parametrize("weights", [None, "whole", "fractional", "zeros", "wide", "huge"])
def test_it_keeps_every_vertex_that_gets_back_in_time(weights):
    pruned = 0
    for seed in range(8):
        G, rng = nx.disjoint_union(hidden_cycle(seed, weights), scattered(seed, weights)), random.Random(seed)
        oracle = Oracle(G)
        for u in rng.sample(list(G), 3):
            trips = {v: oracle.d(u, v) + oracle.d(v, u) for v in G}
            finite = sorted(trip for trip in trips.values() if trip < math.inf)
            for radius in (0, finite[len(finite) // 5], finite[-1] * 0.7, finite[-1]):
                events = probe(G, u, radius, seed=seed, preset="teaching")
                audit = Audit(G, {"method": "probe"})
                for event in events:
                    audit.check(event)
                kept = {event.vertex for event in of_kind(events, "vertex_kept")}
                assert {v for v in G if trips[v] <= radius} <= kept
                pruned += len(of_kind(events, "vertex_pruned"))
    assert pruned > 10


@pytest.mark.parametrize("sample", ["ring", "weighted-ring"])
def test_the_pools_are_those_of_the_girth_run_whatever_the_source_and_radius(sample):
    G = explorer.read_graph(f"sample:{sample}")
    _, *pools = of_kind(explorer.steps(G, seed=3), "sample_drawn")
    assert len(pools) == 3
    for source, radius in (("0", 2), ("17", 40.5), ("5", 1e300)):
        assert of_kind(probe(G, source, radius, seed=3), "sample_drawn") == pools


def test_a_vertex_on_no_cycle_keeps_only_itself():
    for G in (nx.path_graph(3, nx.DiGraph), nx.DiGraph([(0, 1), (1, 2), (2, 1)])):
        assert [event.vertex for event in of_kind(probe(G, 0, 5), "vertex_kept")] == [0]


@pytest.mark.parametrize(
    ("source", "radius", "message"),
    [(None, 1, "needs a source"), (0, None, "needs a source"), (9, 1, "not a vertex")]
    + [(0, radius, "radius must") for radius in (-1, math.nan, math.inf, "2")],
)
def test_a_bad_probe_is_named(source, radius, message):
    with pytest.raises(explorer.InputError, match=message):
        probe(nx.cycle_graph(3), source, radius)
