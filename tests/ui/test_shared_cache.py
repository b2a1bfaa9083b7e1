"""What visitors share: results about samples, once each, and nothing that one of them can change."""

import gc
import tracemalloc
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
import streamlit as st

from explorer import families, samples
from explorer.player.payload import dumps, track
from explorer.story.tours.build import girth_tour
from explorer.ui import session
from explorer.ui.memory import bytes_held
from explorer.ui.shared_cache import SharedCache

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


def test_an_upload_makes_the_server_read_no_sample(visit, monkeypatch):
    monkeypatch.setattr(samples, "_graphs", {})
    assert visit(lambda: "answer", families.city(30, 7)) == "answer"
    assert samples.opened_graphs() == []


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
    tries, cache = iter(["cut", "whole", "again"]), SharedCache(most_bytes=10**6)
    got = [cache.get_copy("key", lambda: next(tries), is_complete=lambda value: value != "cut") for _ in range(3)]
    assert got == ["cut", "whole", "whole"]


def test_the_results_used_longest_ago_make_room_by_their_bytes():
    cache, computed = SharedCache(most_bytes=3_500_000), []

    def ask(key, megabytes):
        cache.get_copy(key, lambda: computed.append(key) or np.ones(megabytes * 10**6, dtype=np.uint8))

    for key, megabytes in [("a", 1), ("b", 1), ("c", 1), ("a", 1), ("d", 2), ("huge", 4), ("a", 1), ("d", 2), ("b", 1)]:
        ask(key, megabytes)
    assert computed == ["a", "b", "c", "d", "huge", "b"]


def test_the_size_of_a_tour_is_what_it_keeps_allocated():
    sample = samples.sample("wide-ring")
    girth_tour(sample.graph, sample.settings)  # so that imports and other one-off allocations are not traced
    gc.collect()
    tracemalloc.start()
    tour = girth_tour(replace(sample.graph), sample.settings)
    gc.collect()
    allocated = tracemalloc.get_traced_memory()[0]
    tracemalloc.stop()
    assert 0.7 * allocated < bytes_held(tour) < 1.5 * allocated


def test_closures_views_and_tables_count_in_full():
    array = np.ones(10**6, dtype=np.uint8)
    for holder in (lambda: array, array[:1], [array, array], pd.DataFrame({"column": array})):
        assert 10**6 < bytes_held(holder) < 1.1 * 10**6
