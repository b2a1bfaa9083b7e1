"""A watched run tells the truth, and is the same run as an unwatched one."""

import random

import networkx as nx
import numpy as np
import pytest

import explorer
from explorer import families
from explorer.engine import events
from explorer.engine.run import Run, drain
from explorer.engine.search import sweep
from explorer.engine.search.sweep import replay
from explorer.engine.settings import Settings
from explorer.engine.solve import prepare, solve
from explorer.graph import Graph
from tests.engine.audit import Audit
from tests.engine.graphs import clusters, hidden_cycle, of_kind, scattered, shifted, weigh


def negative(seed, weights):
    return shifted(hidden_cycle(seed, weights), seed)


GIRTH = {"cycle_found", "bound_proved", "hit_set"}
SEARCH = {"witnesses_drawn", "vertex_kept", "vertex_pruned"}
RUNS = [
    (hidden_cycle, None, {"method": "unweighted"}, GIRTH | SEARCH),
    (hidden_cycle, None, {"method": "unweighted", "cap": True, "high_size": 2}, {"depth_capped"}),
    (scattered, None, {"method": "unweighted", "reduce_degree": True}, {"degree_reduced", "restored"}),
    (hidden_cycle, "fractional", {"method": "weighted"}, GIRTH | SEARCH),
    (hidden_cycle, "zeros", {"method": "weighted", "reduce_degree": True}, GIRTH | SEARCH),
    (hidden_cycle, "wide", {"method": "weighted", "rescale_weights": True}, {"threshold_tried", "weights_rescaled"}),
    (hidden_cycle, "whole", {"method": "general"}, {"vertex_pruned", "vertex_pruned_inward", "switched_off"}),
    (clusters, "whole", {"method": "general", "k": 3}, {"recursion_entered", "level_searched"}),
    (lambda *_: explorer.read_graph("sample:levels"), None, {"method": "general"}, {"recursion_entered"}),
    (hidden_cycle, "mixed", {"method": "exact"}, {"cycle_found", "bound_proved"}),
    (hidden_cycle, None, {"method": "spanner", "eps": 6}, SEARCH | {"arcs_added"}),
    (scattered, "zeros", {"method": "spanner", "eps": 1}, {"component_started", "arcs_added"}),
    (scattered, "whole", {"method": "spanner", "eps": 3, "reduce_degree": True}, {"arcs_added", "restored"}),
    (negative, "whole", {"method": "weighted", "rescale_weights": True}, {"reweighted", "weights_rescaled"}),
    (negative, "zeros", {"method": "general", "reduce_degree": True}, {"reweighted", "restored"}),
    (negative, "whole", {"method": "spanner", "eps": 9}, {"reweighted", "restored", "arcs_added"}),
]


def started(G, settings, detail):
    graph, prepared = prepare(Graph.from_networkx(G), Settings(**settings))
    run = Run(prepared, detail)
    return solve(graph, run), run


@pytest.mark.parametrize(("family", "weights", "settings", "expected"), RUNS)
def test_every_event_is_true_and_watching_changes_nothing(family, weights, settings, expected):
    seen = set()
    for seed in range(2 if (family, settings["method"]) == (hidden_cycle, "spanner") else 5):
        G, run = family(seed, weights), {**settings, "seed": seed, "q_size": 1 + seed % 2, "preset": "teaching"}
        audit = Audit(G, run)
        (watched_steps, watched), (plain_steps, plain) = started(G, run, True), started(G, run, False)
        assert np.array_equal(drain(watched_steps, audit.check), drain(plain_steps))
        assert watched.work == plain.work
        if run["method"] == "spanner":
            del run["method"]
            assert audit.arcs == set(explorer.roundtrip_spanner(G, **run).graph.edges)
        seen |= audit.seen.keys()
    assert expected <= seen


def test_the_audit_knows_every_kind_of_event():
    kinds = {cls.kind for cls in vars(events).values() if isinstance(cls, type) and hasattr(cls, "kind")}
    assert kinds <= set(dir(Audit))


def test_one_search_of_a_plain_run_replays_as_it_was_watched():
    G, settings = hidden_cycle(1, "whole"), {"q_size": 1, "seed": 1}
    (chosen,) = of_kind(started(G, settings, False)[0], "scale_chosen")
    watched = list(explorer.steps(G, **settings))
    for source in (0, 7):
        name = chosen.search.graph.ids[source]
        assert list(replay(chosen.search, source)) == [e for e in watched if getattr(e, "source", None) == name]


def test_pruning_saves_arcs_and_costs_lookups():
    G = families.ring(16, 64, 6, 0).to_networkx()
    pruned, full = explorer.girth(G), explorer.girth(G, prune=False)
    assert pruned.length == full.length == 16
    assert pruned.work.search_arcs * 5 < full.work.search_arcs
    assert pruned.work.lookups > full.work.lookups == 0


@pytest.mark.parametrize("weights", [None, "zeros", "wide"])
def test_leaving_out_idle_searches_changes_no_arc_of_the_spanner(weights, monkeypatch):
    monkeypatch.setattr(sweep, "SHARED_CELLS", 3000)  # so that a scale is split between blocks
    monkeypatch.setattr("explorer.engine.algorithms.spanner.WORTH_SIFTING", 20)
    for seed in range(6):
        rng = random.Random(seed)
        cycles = [weigh(nx.cycle_graph(n, nx.DiGraph), weights, rng) for n in (70, 40, 3, 2)]
        G = nx.disjoint_union_all([*cycles, hidden_cycle(seed, weights), scattered(seed, weights)])
        settings = {"eps": 4, "seed": seed, "q_size": 1 + seed % 3}
        added = of_kind(started(G, {"method": "spanner", **settings}, False)[0], "arcs_added")
        H = explorer.roundtrip_spanner(G, **settings).graph
        assert nx.get_edge_attributes(H, "origin") == {arc: event.origin for event in added for arc in event.arcs}


def test_a_spanner_is_not_searched_for_once_it_has_every_arc():
    G = nx.star_graph(400)
    assert explorer.roundtrip_spanner(G).work.total == 2 * 800  # one q's two trees
    assert explorer.roundtrip_spanner(nx.cycle_graph(400, nx.DiGraph)).work.total == 0


@pytest.mark.parametrize("method", ["weighted", "general", "exact", "spanner"])
def test_short_bursts_change_nothing_but_how_often_progress_is_reported(method, monkeypatch):
    G, settings = hidden_cycle(1, "whole"), {"method": method, "q_size": 2}
    usual = list(started(G, settings, False)[0])
    monkeypatch.setattr("explorer.engine.run.PROGRESS_INTERVAL", 1)
    monkeypatch.setattr("explorer.engine.distances.BURST_EFFORT", 1)
    monkeypatch.setattr("explorer.engine.search.pruned.MAX_WAVE_ARCS", 5)
    bursts = list(started(G, settings, False)[0])
    assert len(bursts) > len(usual)
    assert [e for e in bursts if e.kind != "progress"] == [e for e in usual if e.kind != "progress"]
