"""What the tours draw and say, against true distances."""

import json
import math
import re
from collections import Counter
from dataclasses import asdict, fields
from itertools import pairwise

import networkx as nx
import pytest

import explorer
from explorer import families, samples
from explorer.colours import COLOURS
from explorer.engine.settings import Settings
from explorer.graph import Graph
from explorer.player.layout import layout
from explorer.player.looks import LOOKS
from explorer.player.payload import dumps, story_payload, track
from explorer.story.facts import BuiltSpanner, GirthAnswers
from explorer.story.frames import Frame, FrameChanges
from explorer.story.pseudocode import PROCEDURES
from explorer.story.tours import build as tours
from tests.engine.graphs import clusters, hidden_cycle, scattered
from tests.oracle import Oracle
from tests.story.reading import KNOWN, marked, number, symbols, walk, with_stops, words_of

NUMBER = r"([\d.,e+-]*\d)"


def tell(G, **settings):
    graph, chosen = Graph.from_networkx(G), Settings(**{"preset": "teaching", **settings})
    return (tours.spanner_tour if chosen.method == "spanner" else tours.girth_tour)(graph, chosen)


def result_of(story):
    return next(frame for frame in story.frames if frame.topic == "result")


def by_number(G):
    return nx.convert_node_labels_to_integers(G)


def check_playable(story, frames):
    assert 0 < len(frames) <= 400
    for frame in with_stops(frames):
        scene = story.scenes[frame.scene]
        assert symbols(*words_of(frame)) <= KNOWN
        assert all(int(v) < len(story.labels) for text in words_of(frame) for v in re.findall(r"⟦(\d+)⟧", text))
        procedure, _, key = frame.line.partition(".")
        assert not frame.line or key in PROCEDURES[procedure][1]
        for mark, count in frame.picture + (frame.question.picture if frame.question else ()):
            assert max(mark.items[:count]) < (scene.m if LOOKS[mark.role]["kind"] == "arc" else scene.n)
    assert len(json.loads(dumps(track(frames)))["frames"]) == len(frames)


@pytest.mark.parametrize("seed", range(45))
@pytest.mark.parametrize("method", ["auto", "general", "exact", "spanner"])
def test_any_graph_and_settings_give_a_playable_tour_of_the_real_run(seed, method):
    weights = [None, "whole", "fractional", "zeros", "wide"][seed % 5]
    G = [hidden_cycle, scattered, clusters][seed % 3](seed + 1, weights or ("whole" if seed % 3 == 2 else None))
    G.add_node("alone")
    settings = {"method": method, "seed": seed, "preset": "paper" if seed % 11 == 0 else "teaching"}
    settings |= {"reduce_degree": seed % 4 == 1, "rescale_weights": seed % 7 < 2 and method != "spanner"}
    settings |= {"prune": seed % 13 != 6, "cap": seed % 10 == 5 or None, "k": 2 + seed % 2}
    story, result = tell(G, **settings)
    check_playable(story, story.frames)
    json.loads(dumps(story_payload(story, layout(story.scenes[0]))))
    for vertex in range(0, len(story.labels), 7):
        check_playable(story, story.search_from(vertex))
    if method == "spanner":
        del settings["method"], settings["k"], settings["rescale_weights"]
        kept = marked(story.frames[-1].picture, "span_tree") + marked(story.frames[-1].picture, "span_search")
        arcs = {(list(G)[story.scenes[0].tails[arc]], list(G)[story.scenes[0].heads[arc]]) for arc in kept}
        assert arcs == set(explorer.roundtrip_spanner(G, eps=0.5, **settings).graph.edges)
        return
    girth = Oracle(G).girth
    assert result == explorer.girth(G, **settings)
    assert story.girth == pytest.approx(girth)
    assert result_of(story).bounds == (result.lower_bound, result.length)
    for earlier, later in pairwise(frame.bounds for frame in story.frames):
        assert (
            earlier[0] <= later[0] <= girth * (1 + 1e-9) and girth <= later[1] * (1 + 1e-9) and later[1] <= earlier[1]
        )


@pytest.mark.parametrize("method, weights", [("auto", None), ("auto", "whole"), ("spanner", "whole")])
def test_a_pruning_shows_a_true_shortest_path_and_true_numbers(method, weights):
    seen = 0
    for seed in range(8):
        G = by_number(hidden_cycle(seed, weights))
        story, oracle = tell(G, method=method, seed=seed)[0], Oracle(G)
        for frame in (frame for frame in story.frames if frame.topic == "pruned"):
            x, r = map(int, re.findall(r"⟦(\d+)⟧", frame.text))
            (u,) = marked(frame.picture, "source")
            path, length = walk(story.scenes[0], marked(frame.picture, "too_long"))
            assert (path[0], path[-1], length) == (x, r, oracle.d(x, r))
            told = re.search(
                rf"is {NUMBER}, past .* only {NUMBER}, so .* [=≈] {NUMBER}, and .* [=≈] {NUMBER} of", frame.text
            )
            far, near, needed, left = map(number, told.groups())
            assert (far, near) == (oracle.d(x, r), oracle.d(u, r))
            assert oracle.d(x, u) >= needed > left
            assert frame.text.endswith("of the {radius} is left.")
            seen += 1
    assert seen > 10


def test_listed_cycles_are_traced_in_their_direction():
    G = by_number(hidden_cycle(3, "whole"))
    frames = [frame for frame in tell(G, seed=3)[0].frames if frame.cycle]
    assert frames
    for frame in frames:
        path, length = walk(Graph.from_networkx(G), marked(frame.picture, "cycle"))
        assert path[0] == path[-1] and length == number(frame.cycle.split(":")[0]) == nx.path_weight(G, path, "weight")


def test_every_question_has_the_answer_that_true_distances_give():
    asked = Counter()
    for seed in range(16):
        G = by_number(hidden_cycle(seed, "whole" if seed % 2 else None))
        oracle = Oracle(G)
        for frame in (frame for frame in tell(G, seed=seed)[0].frames if frame.question):
            ask = frame.question
            named = [int(v) for v in re.findall(r"⟦(\d+)⟧", ask.prompt)]
            if "pruned?" in ask.prompt:
                limit = number(re.search(rf"limit}} is {NUMBER}", ask.prompt)[1])
                witnesses = marked(ask.picture, "witness")
                right = "Pruned" if any(oracle.d(named[0], r) > limit for r in witnesses) else "Kept"
                assert named[0] not in marked(ask.picture, "pruned") + marked(ask.picture, "kept")
            elif "close a cycle" in ask.prompt:
                assert G.has_edge(*named[-2:])
                right = "Yes" if named[-1] == named[0] else "No"
            else:
                radius, q = frame.facts.radius, marked(ask.picture, "q")
                offered = {option: int(re.match(r"⟦(\d+)", option)[1]) for option in ask.options[:-1]}
                hit = [o for o, v in offered.items() if any(max(oracle.d(v, w), oracle.d(w, v)) <= radius for w in q)]
                (right,) = hit or ["None of them"]
            assert ask.options[ask.answer] == right
            asked[right if right[0] != "⟦" else "a vertex"] += 1
    assert asked.keys() == {"Pruned", "Kept", "Yes", "No", "None of them", "a vertex"}


def test_the_region_and_the_rings_are_the_true_ball():
    G = by_number(samples.sample("ring").graph.to_networkx())
    oracle, frames = Oracle(G), [frame for frame in tell(G)[0].frames if frame.topic == "search"]
    assert frames
    for frame in frames:
        (u,), depth = marked(frame.picture, "source"), frame.facts.depth
        assert sorted(marked(frame.picture, "ball")) == [v for v in G if oracle.d(u, v) <= depth]
        ball = next(mark for mark, _ in frame.picture if mark.role == "ball")
        for band, end in enumerate(ball.band_ends):
            assert sorted(ball.items[:end]) == [v for v in G if oracle.d(u, v) <= band]
        assert frame.rings.ring.tolist() == [min(oracle.d(u, v), len(frame.rings.captions)) for v in G]


@pytest.mark.parametrize("name", samples.catalogue())
def test_each_sample_has_a_short_tour(name):
    sample = samples.sample(name)
    story = tell(sample.graph.to_networkx(), **asdict(sample.settings))[0]
    check_playable(story, story.frames)


def test_the_default_tour_has_every_chapter_and_needs_no_probe():
    story = tours.girth_tour(samples.sample("ring").graph, samples.sample("ring").settings)[0]
    topics = {frame.topic for frame in story.frames}
    assert topics >= {"q", "out-search", "in-search", "no-hit", "hit", "band", "round", "tested", "pruned", "cycle"}
    assert "probe" not in topics


def test_the_trail_follows_the_recursion():
    story = tours.girth_tour(samples.sample("nested").graph, samples.sample("nested").settings)[0]
    assert [frame.trail.count("›") for frame in story.frames if frame.topic == "recursion"] == [1, 2]
    assert result_of(story).trail == ""


def test_a_dull_spanner_says_why_and_offers_a_sample_that_prunes():
    advice, why = tell(nx.cycle_graph(30, nx.DiGraph), method="spanner")[0].advice, "sparse"
    better = samples.sample(advice.sample)
    assert why in advice.text
    assert any(
        frame.topic == "pruned" for frame in tell(better.graph.to_networkx(), **asdict(better.settings))[0].frames
    )


def test_a_graph_too_large_to_draw_shows_its_cycle_with_neighbours():
    graph = families.city(6000, 0)
    story, result = tours.girth_tour(graph, Settings())
    (frame,), (scene,) = story.frames, story.scenes
    path, length = walk(scene, marked(frame.picture, "cycle"))
    assert [story.labels[v] for v in path[:-1]] == result.cycle and math.isclose(length, result.length)
    assert len(result.cycle) < scene.n < 100
    assert tours.spanner_tour(families.long_cycle(5001, 0), Settings("spanner", q_size=500))[0] is None


def test_every_look_has_a_colour_and_the_pseudocode_has_known_symbols():
    assert {look["colour"] for look in LOOKS.values()} <= COLOURS.keys()
    assert symbols(*(line for _, lines in PROCEDURES.values() for line in lines.values())) <= KNOWN


@pytest.mark.parametrize("name", ["hub", "wide-weights", "factor-two"])
def test_a_claim_about_the_girth_names_its_units(name):
    sample = samples.sample(name)
    story = tours.girth_tour(sample.graph, sample.settings)[0]
    (frame,) = (frame for frame in story.frames if frame.topic == "searches-done")
    meant = story.scenes[frame.scene if "reduced graph's units" in frame.text else 0]
    assert "is above that" in frame.text and frame.facts.radius < Oracle(meant.to_networkx()).girth
    assert ("units" in frame.text) == (name != "factor-two")


def test_the_probe_credits_searches_that_beat_q_without_pruning():
    G = nx.cycle_graph(8, nx.DiGraph)
    G.add_edges_from([("a", "b"), ("b", "a")])
    frames = tell(G, q=(0,), pool_size=1, rounds=1, seed=4)[0].frames
    assert "cycle from 8 to 2 without" in next(frame.text for frame in frames if frame.topic == "probe")


@pytest.mark.parametrize("weight", [10, 10**10])
def test_a_cycle_is_credited_to_the_search_that_closed_it(weight):
    G = nx.DiGraph()
    nx.add_cycle(G, [0, 1, 2], weight=100 * weight)
    nx.add_cycle(G, [3, 4, 5], weight=weight + 1)
    nx.add_cycle(G, [6, 7, 8], weight=weight)
    credited = []
    for frame in tell(G, q=(0,))[0].frames:
        if frame.topic == "cycle" and (source := re.search(r"earch from ⟦(\d+)⟧", f"{frame.chapter} {frame.text}")):
            credited.append((int(source[1]), frame.facts.length))
    assert credited == [(3, 3 * weight + 3), (6, 3 * weight)]


def test_the_typed_keywords_are_the_fields_of_a_frame():
    assert FrameChanges.__annotations__.keys() == {field.name for field in fields(Frame)}


def test_facts_of_the_wrong_type_are_refused():
    frame = result_of(tell(nx.cycle_graph(5, nx.DiGraph))[0])
    assert frame.facts_as(GirthAnswers).exact.length == 5
    with pytest.raises(TypeError, match="RESULT step are not BuiltSpanner"):
        frame.facts_as(BuiltSpanner)
