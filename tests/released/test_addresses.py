"""Every link parameter keeps its meaning, and the site keeps its file names."""

import json
from dataclasses import asdict

import pytest

from explorer.cli import main
from tests.released.observe import frames_of, moment, opened, record

ADDRESSES, SITE = record("addresses"), record("site")


@pytest.mark.parametrize("address", ADDRESSES["links"])
def test_a_link_gives_its_settings_and_its_tour(address):
    exploration, released = opened(address), ADDRESSES["links"][address]
    view = exploration.views[exploration.page]
    settings = json.loads(json.dumps(asdict(view.settings)))
    assert {name: settings[name] for name in released["settings"]} == released["settings"]
    assert [exploration.page, view.step, view.vertex] == released["place"]
    moments = [moment(frame) for frame in frames_of(exploration)]
    assert moments[: len(released["moments"])] == released["moments"]


def test_the_site_keeps_its_file_names(tmp_path):
    assert main(["site", "-o", str(tmp_path), *SITE["graphs"]]) == 0
    assert set(SITE["files"]) <= {path.name for path in tmp_path.iterdir()}
