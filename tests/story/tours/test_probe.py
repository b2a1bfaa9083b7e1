"""The probe in the player: the engine's own search, with true sentences, on graphs where the run prunes nothing."""

import math
import re

import networkx as nx
import pytest

import explorer
from explorer import samples
from explorer.engine.settings import Settings
from explorer.graph import Graph
from explorer.story.tours.build import probe_tour
from tests.engine.graphs import clusters, scattered
from tests.oracle import Oracle
from tests.story.reading import cells, marked, number
from tests.story.tours.test_tours import by_number, check_playable, tell


def probed(G, **settings):
    return probe_tour(Graph.from_networkx(G), Settings("probe", preset="teaching", **settings))


def only(frames, topic):
    (frame,) = (frame for frame in frames if frame.topic == topic)
    return frame


@pytest.mark.parametrize("seed", range(16))
def test_a_probe_shows_the_engines_search_and_keeps_every_short_roundtrip(seed):
    weights = [None, "whole", "fractional", "zeros"][seed % 4]
    G = by_number(scattered(seed, weights) if seed % 3 else clusters(seed, weights or "whole"))
    oracle, u = Oracle(G), min(max(nx.strongly_connected_components(G), key=len))
    trips = {v: oracle.d(u, v) + oracle.d(v, u) for v in G}
    finite = sorted(trip for trip in trips.values() if trip < float("inf"))
    radius = finite[len(finite) // 2]
    story = probed(G, source=u, radius=radius, seed=seed)
    check_playable(story, story.frames)
    check_playable(story, story.search_from(len(G) - 1))
    if len(finite) == 1:
        assert "lies on no cycle" in story.frames[0].text
        return
    events = list(explorer.steps(G, "probe", source=u, radius=radius, seed=seed, preset="teaching"))
    done = only(story.frames, "search-done")
    for role in ("kept", "pruned"):
        assert marked(done.picture, role) == [event.vertex for event in events if event.kind == f"vertex_{role}"]
    within = {v for v in G if trips[v] <= radius * (1 + 1e-9)}
    assert (
        set(marked(only(story.frames, "probe-done").picture, "returns")) == within <= set(marked(done.picture, "kept"))
    )
    table, limit = only(story.frames, "table").figure, next(e.limit for e in events if e.kind == "scale_chosen")
    assert cells(table) == {
        (x, y) for x in table.vertices for y in table.vertices if oracle.d(x, y) <= limit * (1 + 1e-9)
    }
    frame = only(story.frames, "spreading")
    both_ways = {
        v: min((max(oracle.d(v, q), oracle.d(q, v)) for q in frame.live.q if q != v), default=math.inf) for v in G
    }
    assert frame.live.radius == pytest.approx(min(both_ways.values()))
    assert marked(frame.picture, "hit") == [v for v in G if both_ways[v] <= frame.live.radius * (1 + 1e-9)]


@pytest.mark.parametrize(
    "G, settings, why",
    [
        (nx.DiGraph(list(nx.DiGraph(nx.karate_club_graph()).edges)), {}, "{Q} found the {girth} at once"),
        (by_number(nx.DiGraph(nx.grid_2d_graph(6, 6))), {}, "{Q} found the {girth} at once"),
        (samples.sample("ring").graph.to_networkx(), {"preset": "paper"}, "the paper's constants"),
    ],
)
def test_a_run_that_prunes_nothing_goes_on_to_a_probe_that_does(G, settings, why):
    story = tell(G, **settings)[0]
    topics = [frame.topic for frame in story.frames]
    assert topics.index("result") < topics.index("probe") < topics.index("pruned")
    assert why in only(story.frames, "probe").text and "needed no pruning" in only(story.frames, "probe").text
    assert marked(only(story.search_from(3), "probe").picture, "source") == [3]


def test_a_graph_with_no_cycle_says_so_at_once():
    story = tell(nx.path_graph(4, nx.DiGraph))[0]
    assert "has no cycle" in story.frames[0].text and "has no cycle" in story.answer.text
    assert "lies on no cycle" in probed(nx.path_graph(4, nx.DiGraph), source=1, radius=3).frames[0].text


@pytest.mark.parametrize(
    "settings, length", [({}, 2), ({"min_vertices": 3}, 5), ({"min_vertices": 3, "through": 7}, 5)]
)
def test_the_answer_line_names_the_cycle_and_what_was_asked(settings, length):
    G = nx.DiGraph(nx.petersen_graph())
    answer = tell(G, **settings)[0].answer
    assert len(answer.vertices) == len(answer.arcs) == number(re.search(r"of length (\d+)", answer.text)[1]) == length
    assert nx.is_path(G, [*answer.vertices, answer.vertices[0]])
    assert "through" not in settings or settings["through"] in answer.vertices
    assert ("not from the paper" in answer.text, "through ⟦7⟧" in answer.text) == (
        bool(settings),
        "through" in settings,
    )


@pytest.mark.parametrize("method", ["auto", "general", "exact", "spanner"])
@pytest.mark.parametrize("reduced", [False, True])
def test_negative_weights_are_shown_as_a_reduction(method, reduced):
    G = nx.DiGraph([(0, 1, {"weight": 5}), (1, 2, {"weight": -3}), (2, 0, {"weight": 1}), (2, 3, {"weight": -1})])
    G.add_edge(3, 0, weight=4)
    story = tell(G, method=method, reduce_degree=reduced)[0]
    check_playable(story, story.frames + story.search_from(2))
    shifted = story.scenes[only(story.frames, "reweighted").scene]
    assert shifted.weights.min() >= 0 and shifted.cycle_length([0, 1, 2]) == 3
    assert method == "spanner" or "of length 3" in story.answer.text
