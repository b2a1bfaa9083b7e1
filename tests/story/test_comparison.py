"""What the comparison says and draws about a pair, against true distances."""

import re
from itertools import combinations

import networkx as nx

from explorer import families, samples
from explorer.engine.settings import Settings
from explorer.graph import Graph
from explorer.story.comparison import compare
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
