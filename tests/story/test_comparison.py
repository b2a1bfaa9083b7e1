"""What the comparison says and draws about a pair, against true distances."""

import re
from itertools import combinations

import networkx as nx
import pytest

from explorer import families, samples
from explorer.analysis.greedy import greedy_spanner
from explorer.analysis.stretch import measure_stretch
from explorer.engine.settings import Settings
from explorer.graph import Graph
from explorer.story.comparison import GreedySpanner, compare
from explorer.story.spanner_figures import statistics, why_sizes_differ
from explorer.story.tours.build import spanner_tour
from tests.engine.graphs import clusters, scattered
from tests.oracle import Oracle
from tests.story.reading import number, walk
from tests.story.tours.test_tours import by_number


def routes(comparison, panel):
    arcs = {mark.role: mark.items for mark in comparison.panels[panel][1]}
    return [walk(comparison.drawn, arcs[role]) for role in ("there", "back")]


def test_each_way_is_kept_or_goes_through_q_within_its_allowance():
    detours = 0
    for seed in range(12):
        G = by_number([scattered, clusters][seed % 2](seed, "whole"))
        if seed % 3 == 0:
            G = by_number(families.dense(14, seed).to_networkx())
        graph = Graph.from_networkx(G)
        spanner = spanner_tour(graph, Settings("spanner", 1.0, seed=seed, preset="teaching"))[1]
        true, kept = Oracle(G), Oracle(graph.with_arcs(spanner.origins > 0).to_networkx())
        for u, v in list(combinations(G, 2))[::9]:
            shown = compare(graph, spanner, (u, v))
            if not (nx.has_path(G, u, v) and nx.has_path(G, v, u)):
                assert "no {roundtrip}" in shown.notes[0]
                continue
            for panel, oracle in enumerate((true, kept)):
                ends = [(path[0], path[-1], length) for path, length in routes(shown, panel)]
                assert ends == [(u, v, oracle.d(u, v)), (v, u, oracle.d(v, u))]
            for word, via, q in re.findall(r"(There|Back), [\d,]+ \D+([\d,]+) through {q} = ⟦(\d+)⟧", shown.notes[1]):
                a, b = (u, v) if word == "There" else (v, u)
                assert int(q) in spanner.q and number(via) == true.d(a, int(q)) + true.d(int(q), b)
                assert number(via) - true.d(a, b) <= 2.5 * (true.d(u, v) + true.d(v, u))
                detours += 1
    assert detours > 10


def test_negative_weights_are_reported_as_the_user_gave_them():
    graph = samples.sample("negative").graph
    G = by_number(graph.to_networkx())
    shown = compare(graph, spanner_tour(graph, Settings("spanner", 1.0))[1], (0, 13))
    assert [length for _, length in routes(shown, 0)] == [
        nx.bellman_ford_path_length(G, *e) for e in ((0, 13), (13, 0))
    ]


def test_a_graph_too_large_to_draw_shows_the_pair_among_neighbours():
    graph, pair = families.city(5200, 0), (700, 5000)
    shown = compare(graph, spanner_tour(graph, Settings("spanner", 1.0))[1], pair)
    (there, length), _ = routes(shown, 0)
    u, v = graph.names(pair)
    assert shown.drawn.n < 1000 and shown.drawn.names([there[0], there[-1]]) == (u, v)
    assert length == nx.dijkstra_path_length(graph.to_networkx(), u, v)


def both_spanners(graph, bound, seed=0):
    paper = spanner_tour(graph, Settings("spanner", 1.0, seed=seed, preset="teaching"))[1]
    return paper, GreedySpanner(greedy_spanner(graph, bound), bound, seconds=0)


@pytest.mark.parametrize("graph", [families.dense(14, 1), families.city(150, 0)])
def test_the_greedy_panel_shows_the_roundtrip_in_the_greedy_spanner(graph):
    paper, greedy = both_spanners(graph, 3)
    kept = Oracle(by_number(graph.with_arcs(greedy.kept).to_networkx()))
    worst = measure_stretch(graph, graph.with_arcs(greedy.kept)).table(1)
    u, v = graph.index[worst.u[0]], graph.index[worst.v[0]]
    shown = compare(graph, paper, (u, v), greedy=greedy)
    assert [length for _, length in routes(shown, 2)] == [kept.d(u, v), kept.d(v, u)]
    assert f"In the greedy one it is {kept.d(u, v) + kept.d(v, u):,g}:" in shown.notes[0]


def with_a_tail(G):
    """The graph with 100 more arcs, which lie on no cycle."""
    G = by_number(G)
    nx.add_path(G, range(len(G) - 1, len(G) + 100), **({"weight": 1} if nx.is_weighted(G) else {}))
    return G


def test_from_afar_the_dropped_arcs_on_cycles_are_marked_or_the_kept_ones_if_they_are_fewer():
    def marked(G):
        graph = Graph.from_networkx(G)
        paper, greedy = both_spanners(graph, 6)
        panels = compare(graph, paper, (0, 1), greedy=greedy).from_afar[1:]
        on_cycles = {arc for arc in range(graph.m) if nx.has_path(G, graph.heads[arc], graph.tails[arc])}
        kept = [set(mask.nonzero()[0]) for mask in (paper.origins, greedy.kept)]
        return [{mark.role: set(mark.items) for mark in marks} for _, marks, _ in panels], kept, on_cycles

    roles, kept, on_cycles = marked(with_a_tail(nx.grid_2d_graph(6, 6).to_directed()))
    assert [each["span_dropped"] for each in roles] == [on_cycles - each for each in kept]
    roles, kept, _ = marked(with_a_tail(families.dense(30, 1).to_networkx()))
    assert [roles[0]["span_trees"] | roles[0]["span_many"], roles[1]["span_kept"]] == kept


def test_arcs_on_no_cycle_are_counted_apart():
    graph = Graph.from_networkx(with_a_tail(nx.complete_graph(3, nx.DiGraph)))
    kept = graph.with_arcs(graph.heads == (graph.tails + 1) % 3)  # one way round the triangle
    assert statistics(graph, measure_stretch(graph, kept), 6)[:2] == [
        ("Arcs kept", "50.0%", "3 of 6 on cycles"),
        ("On no cycle", "100", "none kept"),
    ]


def test_the_sentence_on_sizes_names_the_larger_spanner_and_by_how_much():
    seen = set()
    for graph in (families.dense(20, 1), Graph.from_networkx(nx.cycle_graph(5, nx.DiGraph))):
        for bound in (1, 6):
            paper, greedy = both_spanners(graph, bound)
            more = len(paper.origins.nonzero()[0]) - int(greedy.kept.sum())
            start = {1: f"The paper's keeps {more} arc", 0: "Both keep as many", -1: f"Greedy keeps {-more} arc"}
            sign = (more > 0) - (more < 0)
            said = why_sizes_differ(paper, greedy)
            assert said.startswith(start[sign])
            assert ("tighter" in said) == (more <= 0 and bound < 6)
            seen.add(sign)
    assert seen == {1, 0, -1}


def test_the_advice_on_a_graph_without_a_cycle_names_its_self_loop():
    story, _ = spanner_tour(Graph.build("ab", tails=[0, 1], heads=[1, 1]), Settings("spanner"))
    assert "the self-loop at “b”" in story.advice.text
