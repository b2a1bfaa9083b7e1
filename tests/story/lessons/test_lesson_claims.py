"""What the lessons say, against distances from networkx."""

import re
from functools import cache

import networkx as nx
import pytest

import explorer
from explorer import samples
from explorer.story.figures.kinds import Sketch
from explorer.story.lessons.balls import with_backwater
from explorer.story.lessons.river import U
from explorer.story.lessons.script import Script, tour_of
from tests.oracle import Oracle
from tests.story.reading import cells, marked, number, walk, with_stops

RIVER = samples.sample("river").graph
G = nx.convert_node_labels_to_integers(RIVER.to_networkx())


@cache
def out_of(v):
    return nx.single_source_dijkstra_path_length(G, v)


@cache
def into(v):
    return nx.single_source_dijkstra_path_length(G.reverse(copy=False), v)


@pytest.fixture(scope="module")
def search():
    return Script("river", "").search


def stops(frame):
    return [stop for _, stop in frame.dial.stops]


def numbers(text):
    return [number(each) for each in re.findall(r"\d+(?:,\d{3})*(?:\.\d+)?", re.sub(r"\{.*?\}", "", text))]


def one(frame, role):
    (vertex,) = marked(frame.picture, role)
    return vertex


def oracle_of(graph):
    return Oracle(nx.convert_node_labels_to_integers(graph.to_networkx()))


def test_the_first_lesson_shows_a_girth_its_double_and_a_ball_without_a_cycle(stories):
    shortest, double, starts, ball, *_ = stories["girth"].frames
    deadlock = stories["girth"].other_graphs[0]
    girth = oracle_of(deadlock).girth
    assert [walk(deadlock, marked(frame.picture, "cycle"))[1] for frame in (shortest, double)] == [girth, 2 * girth]
    for frame in stops(starts):
        u = one(frame, "source")
        assert numbers(frame.text) == [min(out_of(u)[v] + into(u)[v] for v in G if v != u)]
    members = marked(ball.picture, "ball")
    assert len(members) in numbers(ball.lesson) and nx.is_directed_acyclic_graph(G.subgraph(members))


def test_the_hit_set_is_empty_up_to_the_limit_and_then_gives_a_cycle(stories, search):
    drawn, scales, meeting, short, *_ = stories["hit-set"].frames
    sample = marked(drawn.picture, "q")
    reach = {v: min(max(out_of(q)[v], into(q)[v]) for q in sample if q != v) for v in G}
    first = search.bands[search.scale + 1]
    assert search.limit < min(reach.values()) <= first
    *empty, last = stops(scales)
    assert all("is empty" in frame.text and not marked(frame.picture, "hit") for frame in empty)
    q = one(last, "q")
    met = [v for v in G if 0 < max(out_of(q)[v], into(q)[v]) <= first]
    assert marked(last.picture, "hit") == met
    assert numbers(last.text) == [search.scale + 1, sum(each <= first for each in reach.values()), len(met)]
    (there, out), (back, home) = (walk(RIVER, marked(meeting.picture, role)) for role in ("there", "back"))
    assert (there[0], there[-1]) == (back[-1], back[0]) and max(out, home) <= first
    in_hand = min(out_of(q)[v] + into(q)[v] for q in sample for v in G if v != q)
    assert in_hand in numbers(drawn.lesson) and in_hand <= 2 * first
    *_, factor, radius = numbers(short.equation)
    assert 2 * first / factor == pytest.approx(search.radius) and radius == round(search.radius)


def test_a_crowd_is_small_at_the_limit_and_holds_a_q_once_it_is_large(stories, search):
    for more, frame in enumerate(stops(stories["hit-set"].frames[4])):
        crowd = [v for v in G if 0 < max(out_of(U)[v], into(U)[v]) <= search.bands[search.scale + more]]
        caught = set(crowd) & set(marked(frame.picture, "q"))
        assert marked(frame.picture, "crowd") == crowd and numbers(frame.text) == [len(crowd), len(caught)]
        assert (more or len(crowd) < 48) and (caught or len(crowd) < 2 * 48)


def test_x_reaches_every_earlier_r_within_its_cycle_and_is_pruned_for_missing_the_limit(stories, search):
    _, key, pruned, *_ = stories["pruning"].frames
    for frame in stops(key):
        x, r = one(frame, "selected"), one(frame, "witness")
        behind, home, onward = (
            walk(RIVER, marked(frame.picture, role))[1] for role in ("behind", "cycle", "to_witness")
        )
        assert numbers(frame.text) == [home, onward, home, behind, home + behind]
        assert onward == out_of(U)[r] <= out_of(U)[x] == behind and into(r)[x] <= home + onward
    x, r = one(pruned, "pruned"), one(pruned, "witness")
    assert out_of(U)[r] <= out_of(U)[x] <= search.radius and search.limit < into(r)[x] == numbers(pruned.equation)[0]


def test_witnesses_lie_in_the_pools_and_in_the_ball_and_the_pruned_form_a_fence(stories):
    band, pools, witnesses = stops(stories["pruning"].frames[4])
    ball = set(marked(band.picture, "whole_ball"))
    available = ball & set(marked(pools.picture, "pool"))
    assert set() < set(marked(witnesses.picture, "witness")) <= available and set(marked(band.picture, "band")) < ball
    assert numbers(pools.text) == [len(available)]
    whole = stories["pruning"].frames[5]
    kept, pruned = (set(marked(whole.picture, role)) for role in ("kept", "pruned"))
    assert nx.node_boundary(G, kept) == pruned and len(kept) in numbers(whole.lesson)


def test_the_factor_two_lesson_reaches_two_and_never_passes_it(stories):
    story = stories["factor-two"]
    graph, (meeting, cases, worst, *_) = story.scenes[0], story.frames
    assert [walk(graph, marked(meeting.picture, role))[1] for role in ("there", "back")] == [4, 4]
    assert {*marked(meeting.picture, "there"), *marked(meeting.picture, "back")} == set(marked(cases.picture, "cycle"))
    assert max(numbers(frame.text)[-1] for frame in stops(cases)) == 2
    assert walk(graph, marked(worst.picture, "longer_cycle"))[1] == 2 * oracle_of(graph).girth == 8
    assert not set(marked(worst.picture, "q")) & set(marked(worst.picture, "on_cycle"))


def test_the_method_wins_on_the_river_and_loses_with_one_more_arc(stories):
    _, wins, loses, *_ = stories["balls"].frames
    for frame, graph, won in ((wins, G, True), (loses, with_backwater(RIVER).to_networkx(), False)):
        work = {stack.name: sum(stack.amounts) for stack in frame.figure.stacks}
        ours, exact = explorer.girth(graph, seed=3), explorer.girth(graph, method="exact")
        assert (work["this run"], work["exact algorithm"]) == (ours.work.total, exact.work.total)
        assert (ours.work.total < exact.work.total) == won
    assert len(exact.cycle) == 2 and not set(exact.cycle) & set(marked(stories["hit-set"].frames[0].picture, "q"))


def test_candidates_reach_every_witness_and_the_tables_hold_true_nearness(stories, search):
    rounds, _, table, _, _, wider, *_ = stories["witnesses"].frames
    for frame in stops(rounds):
        witnesses = marked(frame.picture, "witness")
        left = {v for v in G if out_of(U)[v] <= search.radius and all(into(r)[v] <= search.limit for r in witnesses)}
        assert set(marked(frame.picture, "candidate")) == left and numbers(frame.text)[-1] == len(left)
    shares = []
    for more, frame in enumerate(stops(wider)):
        members, limit = frame.figure.vertices, search.bands[search.scale + 2 * more]
        near = {(x, y) for x in members for y in members if into(y)[x] <= limit}
        assert cells(frame.figure) == near
        shares.append((len(near) - len(members)) / (len(members) * (len(members) - 1)))
    assert table.figure == stops(wider)[0].figure and shares[0] <= 0.5 and shares[-1] > 0.95


def test_the_two_costs_cross_at_the_root_and_the_measured_ones_are_real(stories):
    pools, hub, formula, measured, *_ = stories["square-root"].frames
    for frame in stops(pools):
        predicted, kept = numbers(frame.text)
        assert predicted / 1.5 < kept < predicted * 1.5
    assert [way.label for way in hub.figure.ways[:4]] == [way.label for way in hub.figure.ways[-4:]]
    sums = formula.figure.curves[-1].values
    assert int(formula.figure.stops[sums.index(min(sums))]) == round(RIVER.n**0.5)
    size = int(measured.figure.stops[measured.figure.now])
    work = explorer.girth(G, seed=3, q_size=size, pool_size=size).work
    _, searches, total = (curve.values for curve in measured.figure.curves)
    assert (searches[measured.figure.now], min(total)) == (work.search_arcs, work.total) and size < RIVER.n**0.5


def test_a_path_in_a_sketch_joins_its_points_and_has_the_length_written_on_it(stories):
    checked = 0
    for story in stories.values():
        for frame in (frame for frame in with_stops(story.frames) if isinstance(frame.figure, Sketch)):
            for way in (way for way in frame.figure.ways if way.arcs):
                path, length = walk(story.scenes[0], list(way.arcs))
                assert (path[0], path[-1]) == tuple(frame.figure.points[end].vertex for end in (way.start, way.end))
                assert numbers(way.label)[0] == length
                checked += 1
    assert checked >= 10


def test_the_gap_saves_a_vertex_of_the_shortest_cycle(stories):
    story = stories["weights"]
    oracle, (kept, lost) = oracle_of(story.scenes[0]), stops(story.frames[2])
    u, x, r = (point.vertex for point in kept.figure.points)
    events = list(explorer.steps(explorer.read_graph("sample:narrow-gap"), eps=1.5, seed=1, preset="teaching"))
    (scale,) = (event for event in events if event.kind == "scale_chosen")
    assert oracle.d(u, x) + oracle.d(x, u) == oracle.girth <= scale.radius < oracle.d(x, r) <= scale.limit
    assert any(e.kind == "witnesses_drawn" and e.source == str(u) and str(r) in e.witnesses for e in events)
    assert "is kept" in kept.text and "wrongly pruned" in lost.text
    _, radius, _, _, twice = (pin.value for pin in story.frames[3].figure.pins)
    assert twice / radius == pytest.approx(2 + 1.5)


def test_the_spanner_needs_its_searches_and_its_worst_pair_nears_five(stories):
    story = stories["spanner"]
    graph, oracle = story.scenes[0], oracle_of(story.scenes[0])

    def stretch(frame, *roles):
        kept = {arc for role in roles for arc in marked(frame.picture, role)}
        part = oracle_of(graph.with_arcs([arc in kept for arc in range(graph.m)]))
        u, v = marked(frame.picture, "pair")
        return (part.d(u, v) + part.d(v, u)) / (oracle.d(u, v) + oracle.d(v, u))

    u, _, q = (point.vertex for point in story.frames[2].figure.points)
    assert max(oracle.d(u, q), oracle.d(q, u)) <= numbers(story.frames[2].figure.title)[-1]
    alone, mended = stops(story.frames[3])
    assert stretch(alone, "span_tree") > 6 and stretch(mended, "span_tree", "span_search") == 1
    assert not set(marked(alone.picture, "pair")) & set(marked(alone.picture, "hit"))
    *_, there, back, worst = numbers(story.frames[4].equation)
    assert 4.5 < worst == round(stretch(story.frames[4], "span_tree", "span_search"), 2) and max(there, back) <= 2.5


def test_the_spanner_of_a_dense_ring_stays_below_n_root_n_as_the_ring_grows(stories):
    stacks = stories["spanner"].frames[5].figure.stacks
    kept, bounds = [sum(stack.amounts[:2]) for stack in stacks], [numbers(stack.name)[-1] for stack in stacks]
    assert all(size < bound for size, bound in zip(kept, bounds, strict=True))
    assert bounds[-1] < sum(stacks[-1].amounts) / 2


def test_the_second_level_holds_the_shortest_cycle_which_leaves_the_first(stories):
    story = stories["trade"]
    first, second = stops(story.frames[6])
    inner, outer = (set(marked(frame.picture, "kept")) for frame in (first, second))
    cycle, length = walk(story.scenes[0], marked(first.picture, "cycle"))
    assert length == oracle_of(story.scenes[0]).girth and not set(cycle) & set(marked(first.picture, "off"))
    assert inner & set(cycle) and not set(cycle) <= inner and inner | set(cycle) <= outer


def test_the_least_alpha_that_pays_is_root_two_minus_one(stories):
    dial = stories["trade"].frames[9].dial
    for label, frame in dial.stops:
        alpha = float(label)
        assert (frame.text == "Too expensive.") == ((1 - alpha) * (1 + alpha) > 2 * alpha + 0.001)
    assert [float(label) for label, frame in dial.stops if "Just" in frame.text] == [round(2**0.5 - 1, 3)]


def test_a_colouring_leaves_only_multiples_of_k(stories):
    story = stories["hardness"]
    graph = story.scenes[0]
    for frame, girth in zip(stops(story.frames[2]), (4, 8), strict=True):
        kept = marked(frame.picture, "chosen")
        left = nx.DiGraph(zip(graph.tails[kept], graph.heads[kept], strict=True))
        lengths = {len(cycle) for cycle in nx.simple_cycles(left)}
        assert min(lengths) == girth == numbers(frame.text)[0] and not any(length % 4 for length in lengths)
    assert numbers(story.frames[2].text) == [4, 4] and numbers(story.frames[4].figure.pins[2].label) == [8]


def test_the_last_screen_links_each_line_to_real_steps_and_shows_the_example(stories):
    words, python = (frame.figure for frame in stops(stories["algorithm"].frames[-1]))
    for row in words.rows:
        why, run = row.links
        assert not stories[why.name].frames[why.step - 1].options and run.step <= len(tour_of(run.name))
    program = {}
    exec(python.program, program)
    assert 6 <= program["girth"]({0: {1: 1}, 1: {2: 2}, 2: {0: 3, 1: 9}}, 0.5) <= 2.5 * 6
