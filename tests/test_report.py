"""The trace of a run, as JSON."""

import json

import pytest

import explorer
from explorer import report, samples
from explorer.engine.settings import Settings

HUB, SETTINGS = samples.sample("hub").graph, Settings(reduce_degree=True)


def test_a_trace_holds_the_events():
    events = list(explorer.steps(HUB.to_networkx(), reduce_degree=True))
    trace = json.loads(report.trace_json(HUB, SETTINGS))
    assert (trace["version"], trace["complete"], trace["settings"]["method"]) == (1, True, "unweighted")
    assert [event["kind"] for event in trace["events"]] == [event.kind for event in events]
    place = [event.kind for event in events].index("sample_searched")
    assert trace["events"][place]["outward"] == {str(v): d for v, d in events[place].outward.items()}


def test_a_trace_is_cut_at_its_size_and_the_run_ends_there(monkeypatch):
    whole, seen = report.trace_json(HUB, SETTINGS), []
    monkeypatch.setattr(report, "MAX_TRACE_BYTES", len(whole) // 2)
    text = report.trace_json(HUB, SETTINGS, seen.append)
    cut = json.loads(text)
    assert len(text.encode()) <= len(whole) // 2 and not cut["complete"]
    assert cut["events"] == json.loads(whole)["events"][: len(seen) - 1] != []


def test_the_watcher_can_stop_a_trace():
    with pytest.raises(ZeroDivisionError):
        report.trace_json(HUB, SETTINGS, lambda event: 1 / 0)
