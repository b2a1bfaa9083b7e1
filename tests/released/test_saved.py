"""Links and saved explorations open on the same graph, settings and moment of the run as released."""

from urllib.parse import parse_qsl

import pytest

from explorer import samples
from explorer.engine.settings import Settings
from explorer.sharing import link, saved
from explorer.sharing.exploration import View
from explorer.story.lessons.course import LESSONS
from explorer.story.tours.build import girth_tour
from tests.released.observe import RECORDS, frames_of, moment, moment_shown, opened, record

FILE_V1 = (RECORDS / "exploration-v1.json").read_bytes()
LINK_V1 = (RECORDS / "link-v1.txt").read_text().strip()
LINKS, TOURS, SAMPLES = record("links"), record("tours"), record("samples")


def test_a_version_1_file_opens_whole():
    opened = saved.load(FILE_V1)
    G = opened.graph.to_networkx()
    assert list(G) == ["007", "7", "Łódź", "</script>", "e", "f"]
    assert (G.size(), G["Łódź"]["7"]["weight"], G.nodes["007"]["label"], G.nodes["f"]["y"]) == (7, 0.25, "Bond", 2)
    assert (opened.title, opened.notices, opened.page) == ("Six towns", ("1 self-loop was left out.",), "girth")
    assert opened.positions[1].tolist() == [90, -10]
    assert opened.views == {
        "girth": View(Settings("weighted", 0.25, seed=3, preset="teaching", q=("e",), picks=1), step=4, vertex=1),
        "spanner": View(Settings("spanner", 2.0, seed=5, preset="practical"), step=3),
    }
    frame = girth_tour(opened.graph, opened.settings)[0].search_from(1)[3]
    assert (frame.topic, frame.chapter) == ("round", "Search from ⟦1⟧")


def test_a_version_1_link_opens_on_the_same_step():
    opened = link.from_parameters(dict(parse_qsl(LINK_V1[1:])))
    assert opened.sample == "weighted-ring"
    assert opened.views["girth"] == View(
        Settings("weighted", 0.25, seed=2, preset="teaching", q=("7", "3"), picks=1), 32
    )
    frame = girth_tour(opened.graph, opened.settings)[0].frames[31]
    assert frame.topic == "tested" and dict(frame.variables)["{x}"] == "⟦11⟧"


@pytest.mark.parametrize("address", LINKS)
def test_a_link_shows_its_moment(address):
    assert moment_shown(opened(address)) == LINKS[address]


@pytest.mark.parametrize("address", TOURS)
def test_no_step_of_a_tour_has_moved(address):
    """A tour may go on after its last released step."""
    now = [moment(frame) for frame in frames_of(opened(address))]
    assert now[: len(TOURS[address])] == TOURS[address]


@pytest.mark.parametrize("name", SAMPLES)
def test_a_sample_is_the_same_graph(name):
    assert samples.sample(name).graph.fingerprint == SAMPLES[name]


def test_lessons_keep_their_addresses():
    released = {"girth", "hit-set", "balls", "pruning", "factor-two", "weights", "spanner", "trade", "hardness"}
    assert released | {"witnesses", "square-root"} <= LESSONS.keys()
