import re

import networkx as nx
import pytest

import explorer
from explorer import samples
from explorer.engine.settings import Settings
from explorer.story.figures.kinds import Sketch
from explorer.story.glossary import GLOSSARY
from explorer.story.lessons.course import LESSONS
from explorer.story.tours.hardness import hardness_tour
from explorer.story.tours.lemma import LemmaTour
from tests.oracle import Oracle
from tests.story.reading import KNOWN, cells, marked, number, symbols, walk, with_stops, words_of


@pytest.fixture(scope="module")
def stories():
    return {key: lesson.story() for key, lesson in LESSONS.items()}


def graph_of(story, frame):
    return story.scenes[0] if frame.other_graph is None else story.other_graphs[frame.other_graph]


def oracle_of(graph):
    return Oracle(nx.convert_node_labels_to_integers(graph.to_networkx()))


def test_a_lesson_introduces_each_symbol_before_the_player_uses_it(stories):
    introduced = set()
    for key, story in stories.items():
        assert 4 <= len(story.frames) <= 12
        for frame in with_stops(story.frames):
            if ask := frame.question:  # asked before this step's text is shown
                assert symbols(ask.prompt, *ask.options) <= introduced, key
            introduced |= symbols(frame.lesson, frame.dial.title if frame.dial else "")
            shown = [text for text in words_of(frame) if text not in {part for row in frame.variables for part in row}]
            assert not any(" object at " in text for text in words_of(frame))  # a symbol in an f-string
            assert frame.lesson and symbols(*shown) <= introduced <= KNOWN, (key, frame.text)


def test_no_two_symbols_share_a_look_up():
    assert len(KNOWN) == len(GLOSSARY)
    assert symbols("{n^α}") != symbols("{n^¼}") and symbols("{V'_12}", "{ρ_(i−1)}") == symbols("{V'_i}", "{ρ_i}")


def test_every_lesson_has_something_to_do_and_ends_on_a_line_to_remember(stories):
    for story in stories.values():
        assert any(frame.dial for frame in story.frames)
        assert [bool(frame.remember) for frame in story.frames] == [False] * (len(story.frames) - 1) + [True]


def test_a_path_in_a_sketch_joins_its_points_and_has_the_length_written_on_it(stories):
    checked = 0
    for story in stories.values():
        for frame in (frame for frame in with_stops(story.frames) if isinstance(frame.figure, Sketch)):
            for way in (way for way in frame.figure.ways if way.arcs):
                path, length = walk(graph_of(story, frame), list(way.arcs))
                assert (path[0], path[-1]) == tuple(frame.figure.points[end].vertex for end in (way.start, way.end))
                assert number(re.search(r"\d+", way.label)[0]) == length
                checked += 1
    assert checked > 30


def test_the_key_figure_is_a_real_route_from_x_through_u_to_y(stories):
    story, oracle = stories["pruning"], Oracle(samples.sample("ring").graph.to_networkx())
    for label, frame in story.frames[2].dial.stops:
        graph = graph_of(story, frame)
        (back, home), (on, onward) = (walk(graph, marked(frame.picture, role)) for role in ("back", "onward"))
        assert back[-1] == on[0] and label == f"⟦{on[-1]}⟧"
        x, u, y = graph.names([back[0], on[0], on[-1]])
        assert oracle.d(u, y) <= oracle.d(u, x)
        assert oracle.d(x, y) <= home + onward <= oracle.girth
        assert f"In all {home + onward:g}" in frame.text and not frame.spotlight


def test_crowds_are_small_while_the_hit_set_is_empty_and_then_grow_onto_q(stories):
    oracle, stops = oracle_of(stories["hit-set"].scenes[0]), stories["hit-set"].frames[-1].dial.stops
    for scale, frame in stops:
        crowds = [[w for w in range(48) if 0 < max(oracle.d(v, w), oracle.d(w, v)) <= int(scale)] for v in range(48)]
        assert marked(frame.picture, "crowd") == max(crowds, key=len)
    assert "missed" in stops[0][1].text and "is hit" in stops[-1][1].text


def test_the_tables_hold_true_nearness_and_bear_out_the_text(stories):
    story, G = stories["witnesses"], samples.sample("wide-ring").graph.to_networkx()
    oracle, shares = Oracle(G), {}
    for frame in with_stops(story.frames[:-2]):
        table, ids = frame.figure, graph_of(story, frame).ids
        limit, size = number(re.search(r"within (\d+)", table.title)[1]), len(table.vertices)
        near = {(x, y) for x in table.vertices for y in table.vertices if oracle.d(ids[x], ids[y]) <= limit}
        assert cells(table) == near
        shares[limit] = (len(near) - size) / (size * (size - 1))
        if table.picked:
            left = [x for x in table.vertices if all((x, table.vertices[r]) in near for r in table.picked)]
            assert f"leaves {len(left)} of" in frame.text
    assert shares[min(shares)] < 0.5 and shares[max(shares)] == 1
    large = story.frames[-2].figure
    assert len(large.vertices) > 400 and len(cells(large)) < len(large.vertices) ** 2 / 2


def test_the_two_costs_cross_at_the_root_and_the_measured_ones_are_real(stories):
    _, formula, _, measured, *_ = (frame.figure for frame in stories["square-root"].frames)
    sums = formula.curves[-1].values
    assert int(formula.stops[sums.index(min(sums))]) == round(2000**0.5)
    G = explorer.read_graph("sample:big-ring")
    for stop in (2, 6):
        work = explorer.girth(G, q_size=int(measured.stops[stop]), pool_size=int(measured.stops[stop])).work
        assert [curve.values[stop] for curve in measured.curves[1:]] == [work.search_arcs, work.total]
    for _, frame in stories["square-root"].frames[0].dial.stops:
        _, bound, kept = (stack.amounts[0] for stack in frame.figure.stacks)
        assert bound / 4 < kept < bound


def test_the_gap_saves_a_vertex_of_the_shortest_cycle(stories):
    story = stories["weights"]
    oracle, (kept, lost) = oracle_of(story.scenes[0]), (frame for _, frame in story.frames[3].dial.stops)
    u, x, r = (point.vertex for point in kept.figure.points)
    events = list(explorer.steps(explorer.read_graph("sample:narrow-gap"), eps=1.5, seed=1, preset="teaching"))
    (scale,) = (event for event in events if event.kind == "scale_chosen")
    assert oracle.d(u, x) + oracle.d(x, u) == oracle.girth <= scale.radius < oracle.d(x, r) <= scale.limit
    assert any(e.kind == "witnesses_drawn" and e.source == str(u) and str(r) in e.witnesses for e in events)
    assert "is kept" in kept.text and "would be pruned" in lost.text


def test_the_spanner_lesson_detours_from_a_hit_vertex_and_reaches_five(stories):
    story = stories["spanner"]
    graph, oracle, sketch = story.scenes[0], oracle_of(story.scenes[0]), story.frames[2].figure
    u, _, q = (point.vertex for point in sketch.points)
    reach = number(sketch.title.split()[-1])
    assert max(oracle.d(u, q), oracle.d(q, u)) <= reach
    trips = [walk(graph, marked(story.frames[4].picture, role)) for role in ("there", "back")]
    assert all(len(set(path)) == len(path) for path, _ in trips)
    a, b = trips[0][0][0], trips[0][0][-1]
    assert 5 < (trips[0][1] + trips[1][1]) / (oracle.d(a, b) + oracle.d(b, a)) <= 6


def test_the_road_that_a_search_adds_joins_unhit_places_and_beats_the_trees(stories):
    graph, frame = stories["spanner"].scenes[0], stories["spanner"].frames[3]
    (ends, road), (way, around) = (walk(graph, marked(frame.picture, role)) for role in ("span_new", "there"))
    assert [way[0], way[-1]] == ends and not set(ends) & set(marked(frame.picture, "hit"))
    assert set(marked(frame.picture, "there")) <= set(marked(frame.picture, "span_tree"))
    assert road < around and f"is {around:g}." in frame.text and f"road of {road:g} " in frame.text


def test_the_spanner_of_a_dense_ring_stays_near_n_root_n_as_the_ring_grows(stories):
    stacks = stories["spanner"].frames[-1].figure.stacks
    kept, bounds = [sum(stack.amounts[:2]) for stack in stacks], [number(stack.name.split()[-1]) for stack in stacks]
    assert all(size < bound for size, bound in zip(kept, bounds, strict=True))
    assert bounds[-1] < sum(stacks[-1].amounts) / 2


def test_the_second_level_holds_a_short_cycle_that_leaves_the_first(stories):
    story = stories["trade"]
    first, second = (frame for _, frame in story.frames[3].dial.stops)
    one, two = (set(marked(frame.picture, "kept")) for frame in (first, second))
    cycle, length = walk(story.scenes[0], marked(first.picture, "cycle"))
    assert cycle[0] == cycle[-1] and length <= story.frames[1].facts.guess
    assert one & set(cycle) and not set(cycle) <= one and one | set(cycle) <= two
    assert "misses" in first.text and "holds" in second.text


def test_the_size_test_is_seen_to_pass_and_to_fail(stories):
    passed, failed = (frame for _, frame in stories["trade"].frames[4].dial.stops)
    for frame, affordable in ((passed, True), (failed, False)):
        cost, budget = (sum(stack.amounts) for stack in frame.figure.stacks)
        assert (cost < budget) == affordable == ("is affordable" in frame.text)
        assert f"on {len(marked(frame.picture, 'kept'))} vertices" in frame.figure.stacks[0].name


def test_the_least_alpha_that_pays_for_level_two_is_the_theorems(stories):
    stops = stories["trade"].frames[-1].dial.stops
    left, paid = (curve.values for curve in stops[0][1].figure.curves)
    enough = [size <= most * (1 + 1e-9) for size, most in zip(left, paid, strict=True)]
    assert enough == ["affordable" in frame.text for _, frame in stops]
    label, frame = stops[enough.index(True)]
    assert float(label) == round(2**0.5 - 1, 2) and "the least" in frame.text


def test_the_factor_two_lesson_ends_on_twice_the_girth(stories):
    story = stories["factor-two"]
    length = walk(story.scenes[0], marked(story.frames[-1].picture, "cycle"))[1]
    assert length == 2 * Oracle(story.scenes[0].to_networkx()).girth


def test_the_lemma_counts_true_survivors_and_checks_the_true_premise():
    sample = samples.sample("wide-ring")
    tour = LemmaTour(sample.graph, sample.settings, lambda event: None)
    oracle, u, limit = Oracle(tour.stage.graph.to_networkx()), tour.best_source(), tour.search.limit
    j = tour.bands(u)[-1]
    story, rounds = tour.build(u, j)
    counted = [frame for frame in story.frames if frame.line in ("lemma.ball", "lemma.shrink")]
    assert rounds[0].premise and rounds[0].size > rounds[1].size > rounds[2].size
    for now, frame in zip(rounds, counted, strict=True):
        witnesses, every = marked(frame.picture, "witness"), range(sample.graph.n)
        left = [v for v in every if oracle.d(u, v) <= j and all(oracle.d(v, r) <= limit for r in witnesses)]
        crowd = max(sum(max(oracle.d(v, w), oracle.d(w, v)) <= limit for w in every) for v in left)
        assert marked(frame.picture, "candidate") == left
        assert (now.size, now.premise) == (len(left), crowd <= 0.2 * len(left))
        assert now.curve == pytest.approx(rounds[0].size * 0.8**now.round)


def test_the_lemma_has_no_search_where_q_settles_the_girth():
    assert LemmaTour(samples.sample("tournament").graph, Settings(), lambda event: None).search is None


def test_hardness_shows_each_outcome_with_the_girth_of_the_kept_arcs():
    graph = samples.sample("triangles").graph
    story, girths = hardness_tour(graph, 3, 60, 0)
    shown = {}
    for frame in (frame for frame in story.frames if frame.line == "hardness.girth"):
        kept = marked(frame.picture, "chosen")
        shown[frame.facts.answer.length] = Oracle(
            nx.DiGraph(zip(graph.tails[kept], graph.heads[kept], strict=True))
        ).girth
    assert shown == {3: 3, 6: 6, float("inf"): float("inf")}
    assert f"Of 60 colourings, {girths.count(3)} left" in story.frames[-1].text
