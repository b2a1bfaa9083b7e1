"""What visitors share: results about samples, once each, and nothing that one of them can change."""

from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import pytest
import streamlit as st

from explorer import families, samples
from explorer.player.payload import dumps, track
from explorer.story.tours.build import girth_tour
from explorer.ui import commons, session

RING = samples.sample("ring")


@pytest.fixture
def visit(monkeypatch, request):
    """What a new visitor gets for one key."""

    def visit(compute, about):
        monkeypatch.setattr(st, "session_state", {})
        return session.cached("test", request.node.name, compute, about=about)

    return visit


def test_only_a_samples_result_is_shared(visit):
    assert [visit(lambda name=name: name, RING.graph) for name in "ab"] == ["a", "a"]
    renamed = replace(RING.graph, ids=tuple(f"my {id}" for id in RING.graph.ids))
    for graph in (families.city(30, 7), renamed, None):
        assert [visit(lambda name=name: name, graph) for name in "cd"] == ["c", "d"]


def test_a_visitor_cannot_change_anothers_tour(visit):
    def tell():
        return girth_tour(RING.graph, RING.settings)

    def told(story, result):
        return dumps([track(story.frames), track(story.search_from(5)), result.cycle, story.scenes[0].weights.tolist()])

    story, result = visit(tell, RING.graph)
    before = told(story, result)
    for frame in story.frames:
        for mark, _ in frame.picture:
            mark.items.clear()
    story.scenes[0].weights[:] = 9
    story.frames.pop()
    result.cycle.clear()
    assert told(*visit(pytest.fail, RING.graph)) == before == told(*tell())


def test_visitors_who_arrive_together_wait_for_one_computation(visit):
    runs = []

    def tell():
        runs.append(girth_tour(RING.graph, RING.settings)[1].length)
        return runs[-1]

    with ThreadPoolExecutor(8) as pool:
        assert list(pool.map(lambda _: visit(tell, RING.graph), range(8))) == [3] * 8
    assert runs == [3]


def test_a_result_that_was_cut_short_is_computed_again():
    tries = iter(["cut", "whole", "again"])
    got = [commons.copy_of("trial", "cut short", lambda: next(tries), lambda value: value != "cut") for _ in range(3)]
    assert got == ["cut", "whole", "whole"]
