"""The experiments' numbers against the oracle, and their conclusions against the work counted."""

from dataclasses import asdict

import networkx as nx
import numpy as np
import pandas as pd
import pytest

import explorer
from explorer import families, samples
from explorer.analysis import scaling, tradeoff, trials
from explorer.analysis.accuracy import accuracy, run_settings
from explorer.analysis.trials import Clock, OutOfTime
from explorer.graph import Graph
from tests.oracle import Oracle, check_stretch, without_weights


def test_approximation_wins_on_rings_and_exact_on_random_graphs():
    def work(family):
        return scaling.exponents(scaling.scaling(family, [256, 1024], 1, Clock()).runs)

    rings, random = work("Rings of layers"), work("Random graphs")
    assert rings.work["2+ε"] < rings.work["Exact"] and rings.work["2+ε"] < rings.work["No pruning"]
    assert rings.work_exponent["2+ε"] < 1.6 < 1.8 < rings.work_exponent["Exact"]
    assert random.work.idxmin() == "Exact"


def test_scaling_counts_all_the_work_and_compares_like_with_like():
    runs = scaling.scaling("Weighted rings of layers", [128], 1, Clock()).runs.set_index("method")
    result = explorer.girth(scaling.FAMILIES["Weighted rings of layers"](128, 0).to_networkx())
    assert runs.work["2+ε"] == result.arcs_scanned + result.work.lookups > result.arcs_scanned
    assert "2 (unweighted)" not in runs.index


def test_the_fit_recovers_a_power_law():
    n = np.array([10, 100, 1000])
    fitted = scaling.exponents(pd.DataFrame({"method": "2+ε", "n": n, "work": 7 * n**1.5, "seconds": n**2 / 9}))
    assert fitted.loc["2+ε", ["work_exponent", "time_exponent", "bound"]].tolist() == pytest.approx([1.5, 2, 1.5])


def test_each_accuracy_row_is_a_run_that_can_be_repeated():
    graph = samples.sample("weighted-ring").graph
    G, results = graph.to_networkx(), accuracy(graph, 5, 0.5, "teaching", Clock())
    girths = Oracle(G).girth, Oracle(without_weights(G)).girth
    assert results.complete and len(results.runs) == 20 and results.runs.ratio.max() > 1
    for run in results.runs.itertuples():
        again = explorer.girth(G, **asdict(run_settings(run.method, run.seed, run.eps, run.preset)))
        assert run.ratio == again.length / girths[again.method == "unweighted"] <= run.bound == again.factor


def test_a_girth_of_zero_is_found_exactly():
    runs = accuracy(Graph.build("ab", [0, 1], [1, 0], [0, 0]), 1, 0.5, "teaching", Clock()).runs
    assert runs.ratio.tolist() == [1] * 4


def test_a_graph_without_a_cycle_is_refused():
    path = Graph.from_networkx(nx.path_graph(3, nx.DiGraph))
    with pytest.raises(explorer.InputError, match="no cycle"):
        accuracy(path, 1, 0.5, "teaching", Clock())
    with pytest.raises(explorer.InputError, match="no cycle"):
        tradeoff.tradeoff(path, 0, Clock())


def test_the_time_limit_keeps_the_runs_that_finished():
    class StopsAtSeedTwo(Clock):
        def announce(self, share, text):
            if text.startswith("Seed 2"):
                raise OutOfTime

    graph = samples.sample("ring").graph
    cut, none = (accuracy(graph, 9, 0.5, "teaching", clock) for clock in (StopsAtSeedTwo(), Clock(0)))
    assert (cut.complete, set(cut.runs.seed)) == (False, {0, 1})
    assert (none.complete, len(none.runs)) == (False, 0)


def test_the_tradeoff_rows_are_real_spanners():
    graph = families.dense(20, 1)
    G, runs = graph.to_networkx(), tradeoff.tradeoff(graph, 3, Clock()).runs
    spanners, trees = (runs[runs.construction == name] for name in (tradeoff.SPANNER, tradeoff.TREES))
    for run in spanners[spanners.eps == 4].itertuples():
        H = explorer.roundtrip_spanner(G, run.eps, 3, q_size=int(run.q_size)).graph
        assert (run.arcs, run.stretch) == (H.number_of_edges(), check_stretch(G, H, run.bound))
        from_trees = sum(origin == "tree" for _, _, origin in H.edges(data="origin"))
        assert trees[trees.q_size == run.q_size].arcs.tolist() == [from_trees]


def test_a_large_graph_gets_sampled_stretch(monkeypatch):
    for name in ("SMALL", "STRETCH_EFFORT"):
        monkeypatch.setattr(tradeoff, name, 10)
    runs = tradeoff.tradeoff(families.dense(20, 1), 0, Clock()).runs
    assert set(runs.construction) == {tradeoff.SPANNER, tradeoff.TREES}
    assert runs.sampled.all() and set(runs.sources) == {10}


def test_waiting_for_a_turn_does_not_use_up_the_time_limit(monkeypatch):
    now = [0.0]
    monkeypatch.setattr(trials.time, "monotonic", lambda: now[0])

    def wait(share, text):
        now[0] += 100

    clock = Clock(10, wait)
    for _ in range(9):
        now[0] += 1
        clock.tick()
    now[0] += 1
    with pytest.raises(trials.OutOfTime):
        clock.tick()


def test_the_stopwatch_leaves_out_the_garbage_collector(monkeypatch):
    readings = iter([10, 11, 15, 17])  # start, the collector's start and end, end
    monkeypatch.setattr(trials.time, "thread_time", lambda: next(readings))
    monkeypatch.setattr(trials.gc, "callbacks", [])
    with trials.Stopwatch() as stopwatch:
        for phase in ("start", "stop"):
            trials.gc.callbacks[0](phase, {})
    assert (stopwatch.seconds, trials.gc.callbacks) == (3, [])
