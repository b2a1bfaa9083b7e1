"""`explorer.show`. tests/browser/test_site.py plays its output."""

import html
import json
import re

import networkx as nx
import pytest

import explorer


def story_in(page):
    return json.loads(re.search(r'id="story">(.*?)</script>', page)[1])


def test_the_cell_holds_the_page_that_is_saved_with_the_graphs_places_and_labels(tmp_path):
    G = nx.DiGraph([(0, 1, {"length": 4}), (1, 2, {"length": 5}), (2, 0, {"length": 6})], name="</h1>")
    nx.set_node_attributes(G, {0: (0, 0), 1: (2, 0), 2: (0, 1)}, "pos")
    nx.set_node_attributes(G, {0: "<b>", 1: '"', 2: "c"}, "label")
    shown = explorer.show(G, weight="length")
    shown.save(tmp_path / "page.html")
    page = (tmp_path / "page.html").read_text("utf-8")
    assert html.unescape(re.search(r'srcdoc="([^"]*)"', shown._repr_html_())[1]) == page
    story = story_in(page)
    assert "of length 15" in story["answer"]["text"] and story["drawing"]["labels"] == ["<b>", '"', "c"]
    assert story["drawing"]["at"] == [[0, 0], [160, 0], [0, -80]]
    assert page.count("</h1>") == 1


@pytest.mark.parametrize("options", [{"method": "spanner"}, {"method": "probe", "source": "a", "radius": 2}])
def test_it_takes_other_methods_and_forms_of_graph(options, tmp_path):
    explorer.show([("a", "b"), ("b", "a")], **options).save(tmp_path / "page.html")
    assert story_in((tmp_path / "page.html").read_text("utf-8"))["code"][0] == options["method"]


def test_an_unknown_option_is_refused():
    with pytest.raises(TypeError, match="sede"):
        explorer.show([(0, 1)], sede=3)
