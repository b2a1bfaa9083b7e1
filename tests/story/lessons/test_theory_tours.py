"""The two tours of the Theory page."""

import networkx as nx
import pytest

from explorer import samples
from explorer.engine.settings import Settings
from explorer.story.tours.hardness import hardness_tour
from explorer.story.tours.lemma import LemmaTour
from tests.oracle import Oracle
from tests.story.reading import marked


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
