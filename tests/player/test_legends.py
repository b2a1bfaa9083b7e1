"""A step's legend stays short, even on a picture that has no room to label its regions."""

import pytest

from explorer import samples
from explorer.player.looks import LOOKS
from explorer.player.payload import track
from explorer.story.tours.build import girth_tour, spanner_tour
from tests.player.node import run_in_node

LEGENDS = """
const { rolesInLegend } = await load("drawing/legend.js");
const { marksOf } = await load("drawing/painter.js");
const { track, roles } = given;
const legendOf = (frame) => rolesInLegend(marksOf(frame.picture, track.layers, roles));
return track.frames.map((frame) => legendOf(frame).map((role) => role.legend));
"""


@pytest.mark.parametrize("name", samples.catalogue())
def test_a_legend_has_four_entries_at_most_as_a_rule_and_never_over_five(name):
    sample = samples.sample(name)
    tour = spanner_tour if sample.settings.spec.result == "spanner" else girth_tour
    frames = tour(sample.graph, sample.settings)[0].frames
    legends = run_in_node(LEGENDS, {"roles": LOOKS, "track": track(frames)})
    long = {step: legend for step, legend in enumerate(legends, 1) if len(legend) > 4}
    assert any(legends)
    assert all(len(legend) == 5 for legend in long.values()), long
    assert len(long) <= len(legends) / 8, long
