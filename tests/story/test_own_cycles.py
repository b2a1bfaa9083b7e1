"""What a visitor is told about the cycles of their own graph: the true answer, the list, the shades and self-loops."""

import csv
import io
import math
import re

import networkx as nx
import pytest

from explorer import families, samples
from explorer.engine.settings import Settings
from explorer.graph import Graph
from explorer.player.cycle_payload import cycle_payload
from explorer.sharing import link, saved
from explorer.sharing.exploration import Exploration
from explorer.story.cycle_overview import cycle_overview
from explorer.story.tours import build


def shortest_through(G, fewest):
    """By listing every simple cycle."""
    best = dict.fromkeys(G, math.inf)
    for cycle in nx.simple_cycles(G):
        for v in cycle if len(cycle) >= fewest else ():
            best[v] = min(best[v], nx.path_weight(G, [*cycle, cycle[0]], "weight"))
    return best


@pytest.mark.parametrize("seed", range(12))
def test_each_vertex_has_the_shade_of_its_shortest_cycle(seed):
    graph = families.random_graph(12, 2, seed, heaviest=9)
    for listed in cycle_overview(graph).lists:
        best = shortest_through(graph.to_networkx(), listed.min_vertices)
        shaded = [v for shade in listed.shades for v in graph.names(shade.vertices)]
        assert sorted(shaded) == sorted(v for v in best if best[v] < math.inf)
        for shade in listed.shades:
            lengths = [best[v] for v in graph.names(shade.vertices)]
            ends = shade.lengths.split(" to ")
            assert (float(ends[0]), float(ends[-1])) == (min(lengths), max(lengths))


def test_the_download_has_each_arc_of_each_cycle_and_no_formula():
    graph = Graph.build(["=1+1", "b", "c"], [0, 1, 1, 2], [1, 0, 2, 0], [1, 2, 3, 4])
    lists = cycle_payload(cycle_overview(graph))["lists"]
    assert [[cycle["length"] for cycle in each["cycles"]] for each in lists] == [["3", "8"], ["8"]]
    rows = list(csv.DictReader(io.StringIO(lists[1]["csv"].removeprefix("\ufeff"))))
    assert sorted(float(row["weight"]) for row in rows) == [1, 3, 4]
    assert not any(row["source"].startswith("=") for row in rows)


@pytest.mark.parametrize("drawn", [True, False])
def test_the_answer_line_gives_the_true_girth_when_the_run_found_a_longer_cycle(drawn, monkeypatch):
    sample = samples.sample("factor-two")
    if not drawn:
        monkeypatch.setattr(build, "DRAWN_ARCS", 10)
    story, result = build.girth_tour(sample.graph, sample.settings)
    assert result.length == 8
    assert re.fullmatch(
        r"Shortest cycle, computed separately: .*, of length 4\. .* run found one of 8\.", story.answer.text
    )
    assert len(story.answer.vertices) == len(story.answer.arcs) == 4
    cycle = [story.labels[v] for v in story.answer.vertices]
    assert nx.is_path(sample.graph.to_networkx(), [*cycle, cycle[0]])


@pytest.mark.parametrize("drawn", [True, False])
@pytest.mark.parametrize("closed", [True, False])
def test_no_cycle_is_never_said_without_naming_the_self_loop(closed, drawn, monkeypatch):
    arcs = [("a", "b"), ("b", "c"), ("c", "loop"), ("loop", "loop"), *[("b", "a")] * closed]
    graph = Graph.from_networkx(nx.DiGraph(arcs))
    if not drawn:
        monkeypatch.setattr(build, "DRAWN_ARCS", 1)
    story = build.girth_tour(graph, Settings())[0]
    frames = [*story.frames, *(story.search_from(3) if drawn else ())]
    sentences = [part for each in (story.answer, *frames) for part in each.text.split(". ")]
    said = [
        sentence for sentence in sentences if "no cycle" in sentence.lower() and "no cycle was missed" not in sentence
    ]
    assert said and all("self-loop" in sentence for sentence in said)
    assert f"⟦{story.labels.index('loop')}⟧" in story.answer.text


def test_self_loops_are_still_known_after_saving_and_in_a_link():
    exploration = Exploration.of_graph(Graph.build(["a", "b"], [0, 1], [1, 1]), "loop")
    assert saved.load(saved.save(exploration)).graph.self_loops == ("b",)
    assert link.from_parameters(link.to_parameters(exploration)).graph.self_loops == ("b",)
