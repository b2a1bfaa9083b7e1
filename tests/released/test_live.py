"""The river samples, and addresses of the live view, keep their meaning."""

import pytest

from explorer import samples
from tests.player.node import run_in_node
from tests.released.observe import answer, frames_of, moment, opened, record

LIVE = record("live")
READ_PINS = 'return (await load("live/pins.js")).pinsFromText(given.text, given.n);'


@pytest.mark.parametrize("name", LIVE["samples"])
def test_a_river_keeps_its_graph_answer_and_tour(name):
    released = LIVE["samples"][name]
    assert samples.sample(name).graph.fingerprint == released["fingerprint"]
    assert answer(name, "weighted", "practical") == released["answer"]
    moments = [moment(frame) for frame in frames_of(opened(f"?sample={name}"))]
    assert moments[: len(released["moments"])] == released["moments"]


@pytest.mark.parametrize("address", LIVE["links"])
def test_a_link_gives_its_sample_and_its_pins(address):
    exploration = opened(address)
    read = run_in_node(READ_PINS, {"text": exploration.views["girth"].live, "n": exploration.graph.n})
    assert {"sample": exploration.sample, "page": exploration.page, **read} == LIVE["links"][address]
