"""A graph of one's own: in a link, on the shelf, and at the limit of a saved file."""

import base64
import json
import random
import tracemalloc
import zlib
from dataclasses import replace
from urllib.parse import parse_qsl, urlencode

import pytest

from explorer import families
from explorer.engine.settings import Settings
from explorer.errors import InputError
from explorer.formats.limits import MAX_BYTES
from explorer.graph import Graph
from explorer.sharing import link, packing, saved
from explorer.sharing.exploration import Exploration, View
from explorer.sharing.shelf import Kept, Shelf

NAMES = ["a,b", "50%2C", "Łódź & </script>", "preset"]


def mine(weights=(0.1, 2, 1e-300, 7)):
    graph = Graph.build(NAMES, [0, 1, 2, 3], [1, 2, 3, 0], weights, list("wxyz"), [[0, 0], [1, 0], [1, 1], [0, 0.5]])
    return Exploration.of_graph(graph, "Mine", ("A notice.",))


def through_an_address(exploration, **options):
    return link.from_parameters(dict(parse_qsl(urlencode(link.to_parameters(exploration)))), **options)


def packed(data):
    return base64.urlsafe_b64encode(zlib.compress(data)).decode()


@pytest.mark.parametrize(
    "view",
    [
        View(Settings("weighted", q=tuple(NAMES)), 3, 1),
        View(Settings("exact", min_vertices=3, through="a,b"), 2),
        View(Settings("probe", source="preset", radius=0.1 + 0.2), 4),
        View(Settings("spanner", 2.0), 5),
    ],
)
def test_links_and_files_carry_graph_and_view(view):
    exploration = mine()
    exploration.show(view)
    for opened in (through_an_address(exploration), saved.load(saved.save(exploration))):
        assert (opened.graph.fingerprint, opened.views[opened.page]) == (exploration.graph.fingerprint, view)
        assert (opened.title, opened.notices, opened.sample) == ("Mine", ("A notice.",), None)


def test_negative_weights_travel():
    exploration = mine((-1.5, 2, 3, 4))
    for opened in (through_an_address(exploration), saved.load(saved.save(exploration))):
        assert opened.graph.weights.tolist() == [-1.5, 2, 3, 4]


@pytest.mark.parametrize(
    "graph",
    [families.random_graph(400, 4, 0, heaviest=99), Graph.build(["a" * 150_000, "b" * 150_000], [0, 1], [1, 0])],
    ids=["long", "short but large when unpacked"],
)
def test_a_graph_that_fits_no_link_is_only_named(graph):
    exploration = Exploration.of_graph(graph, "Large")
    assert not link.holds_graph(exploration)
    with pytest.raises(link.NotHere):
        through_an_address(exploration)
    assert through_an_address(exploration, own={graph.fingerprint: exploration}.get).graph is graph


def test_a_link_is_never_unpacked_beyond_its_limit():
    text = packed(b" " * 30_000_000)
    tracemalloc.start()
    with pytest.raises(InputError, match="unpacks to more than"):
        link.from_parameters({"graph": text})
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 2_000_000


def test_a_cut_or_changed_link_is_refused_or_gives_the_same_graph():
    exploration, rng = mine(), random.Random(0)
    text = link.to_parameters(exploration)["graph"]
    for place in range(len(text)):
        with pytest.raises(InputError):
            link.from_parameters({"graph": text[:place]})
        try:
            opened = link.from_parameters({"graph": text[:place] + rng.choice("Aa0-é ") + text[place + 1 :]})
        except InputError:
            continue
        assert opened.graph.fingerprint == exploration.graph.fingerprint


@pytest.mark.parametrize("data", [b"[]", b"\xff", b"[" * 50_000, b"{}", b'{"graph": {"ids": 3}}'], ids=range(5))
def test_a_link_that_holds_no_graph_is_refused(data):
    with pytest.raises(InputError):
        link.from_parameters({"graph": packed(data)})


@pytest.mark.parametrize(
    "query, cause",
    [
        ("through=nobody", "nobody"),
        ("method=probe&source=1", "source and a radius"),
        ("method=weighted&min_vertices=3", "exact"),
        ("method=probe&source=1&radius=nan", "radius"),
    ],
)
def test_settings_that_do_not_suit_are_refused(query, cause):
    with pytest.raises(InputError, match=cause):
        link.from_parameters(dict(parse_qsl(query)))


def test_a_file_of_exactly_the_limit_is_saved_and_opens_and_a_larger_is_not_saved():
    room = MAX_BYTES - len(saved.save(replace(mine(), title="")))
    data = saved.save(replace(mine(), title="x" * room))
    assert len(data) == 20_971_520 and len(saved.load(data).title) == room
    with pytest.raises(InputError, match="too large for a saved exploration"):
        saved.save(replace(mine(), title="x" * (room + 1)))


def test_the_shelf_holds_the_last_five_and_tells_them_apart():
    shelf, explorations = Shelf(), [mine((weight, 1, 1, 1)) for weight in range(6)]
    for exploration in (*explorations[:5], explorations[0], explorations[5]):
        shelf.put(exploration)
    assert list(shelf.titles()) == [explorations[place].graph.fingerprint for place in (5, 0, 4, 3, 2)]
    assert len(set(shelf.titles().values())) == 5


def test_a_damaged_place_does_not_cost_the_graph():
    exploration, shelf = mine(), Shelf()
    exploration.views["girth"].step = 4
    text, place = packing.pack(exploration).text, json.loads(json.dumps(saved.place_part(exploration)))
    shelf.add_earlier("whole", Kept("Mine", text, place))
    shelf.add_earlier("bad place", Kept("Mine", text, {**place, "positions": [[0, 0]]}))
    shelf.add_earlier("bad graph", Kept("Mine", text[:50], place))
    assert [shelf.get(key).views["girth"].step for key in ("whole", "bad place")] == [4, 1]
    with pytest.raises(InputError, match="copy of “Mine” is damaged"):
        shelf.get("bad graph")
    assert list(shelf.titles()) == ["whole", "bad place"]
