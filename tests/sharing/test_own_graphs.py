"""A graph of one's own: in a link, among the visitor's graphs, and at the limit of a saved file."""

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
from explorer.sharing.visitor_graphs import StoredGraph, VisitorGraphs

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


def test_every_upload_stays_with_its_place_and_a_title_of_its_own():
    graphs, uploads = VisitorGraphs(), [mine((weight, 1, 1, 1)) for weight in range(8)]
    uploads[1].show(View(Settings(seed=3, q=("preset",)), step=4))
    for exploration in (*uploads[:7], uploads[0], uploads[7]):
        assert graphs.put(exploration) == []
    assert list(graphs.titles()) == [uploads[place].graph.fingerprint for place in (7, 0, 6, 5, 4, 3, 2, 1)]
    assert len(set(graphs.titles().values())) == 8
    oldest = graphs.get(uploads[1].graph.fingerprint)
    assert (oldest.graph.fingerprint, oldest.views) == (uploads[1].graph.fingerprint, uploads[1].views)


def test_links_push_out_only_other_links():
    graphs, upload = VisitorGraphs(), mine()
    linked = [through_an_address(mine((weight, 1, 1, 1))) for weight in range(7)]
    for exploration in (upload, through_an_address(upload), *linked):
        graphs.put(exploration)
    assert list(graphs.titles()) == [each.graph.fingerprint for each in (*linked[:1:-1], upload)]


def test_an_upload_that_is_too_large_to_pack_is_named_when_it_goes(monkeypatch):
    monkeypatch.setattr(packing, "MOST_ARCS", 0)
    graphs = VisitorGraphs()
    gone = [graphs.put(replace(mine((weight, 1, 1, 1)), title=f"file {weight}")) for weight in range(6)]
    assert gone == [[], [], [], [], [], ["file 0"]]


def test_a_damaged_place_does_not_cost_the_graph():
    exploration, graphs = mine(), VisitorGraphs()
    exploration.views["girth"].step = 4
    text, place = packing.pack(exploration).text, json.loads(json.dumps(saved.place_part(exploration)))
    graphs.add_earlier("whole", StoredGraph("Mine", text, place))
    graphs.add_earlier("bad place", StoredGraph("Mine", text, {**place, "positions": [[0, 0]]}))
    graphs.add_earlier("bad graph", StoredGraph("Mine", text[:50], place))
    assert [graphs.get(key).views["girth"].step for key in ("whole", "bad place")] == [4, 1]
    with pytest.raises(InputError, match="copy of “Mine” is damaged"):
        graphs.get("bad graph")
    assert list(graphs.titles()) == ["whole", "bad place"]
