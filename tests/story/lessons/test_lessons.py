import networkx as nx
import pytest

from explorer import samples
from explorer.engine.settings import Settings
from explorer.story.lessons.course import LESSONS
from explorer.story.tours.hardness import hardness_tour
from explorer.story.tours.lemma import LemmaTour
from tests.oracle import Oracle
from tests.story.reading import KNOWN, marked, symbols, walk, words_of


@pytest.fixture(scope="module")
def stories():
    return {key: lesson.story() for key, lesson in LESSONS.items()}


def test_a_lesson_introduces_each_symbol_before_the_player_uses_it(stories):
    introduced = set()
    for key, story in stories.items():
        assert 5 <= len(story.frames) <= 12
        for frame in story.frames:
            if ask := frame.question:  # asked before this step's text is shown
                assert symbols(ask.prompt, *ask.options) <= introduced, key
            introduced |= symbols(frame.lesson)
            shown = [text for text in words_of(frame) if text not in {part for row in frame.variables for part in row}]
            assert frame.lesson and symbols(*shown) <= introduced <= KNOWN, (key, frame.text)


def test_the_key_figure_is_a_real_route_from_x_through_u_to_y(stories):
    graph, frame = stories["pruning"].scenes[0], stories["pruning"].frames[2]
    oracle = Oracle(graph.to_networkx())
    ((x, *_, u), home), ((start, *_, y), onward) = (walk(graph, marked(frame.picture, r)) for r in ("back", "approach"))
    assert start == u and oracle.d(u, y) <= oracle.d(u, x)
    assert oracle.d(x, y) <= home + onward <= oracle.girth
    assert f"In all {home + onward:g}" in frame.text


def test_the_factor_two_lesson_ends_on_twice_the_girth(stories):
    story = stories["factor-two"]
    length = walk(story.scenes[0], marked(story.frames[-1].picture, "cycle"))[1]
    assert length == 2 * Oracle(story.scenes[0].to_networkx()).girth


def test_the_lemma_counts_true_survivors_and_checks_the_true_premise():
    sample = samples.sample("wide-ring")
    tour = LemmaTour(sample.graph, sample.settings, lambda event: None)
    oracle, u, limit = Oracle(tour.stage.graph.to_networkx()), tour.best_source(), tour.search.limit
    j = tour.bands(u)[-1]
    story, rounds = tour.tell(u, j)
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
        shown[frame.facts["length"]] = Oracle(nx.DiGraph(zip(graph.tails[kept], graph.heads[kept], strict=True))).girth
    assert shown == {3: 3, 6: 6, float("inf"): float("inf")}
    assert f"Of 60 colourings, {girths.count(3)} left" in story.frames[-1].text
