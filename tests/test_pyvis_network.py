"""`explorer.to_pyvis`."""

import copy
import re

import networkx as nx
import numpy as np
import pytest
from pyvis.network import Network

import explorer
from explorer.pyvis_network import MARKED


def marked(network, G):
    names = list(G)
    return {(names[edge["from"]], names[edge["to"]]) for edge in network.edges if edge["color"] == MARKED}


def arcs_of(*results):
    return {arc for result in results for arc in nx.utils.pairwise(result.cycle, cyclic=True)}


def test_each_kind_of_result_is_marked_and_the_graph_is_unchanged():
    G = explorer.read_graph("sample:dense")
    before = copy.deepcopy(G)
    girth, cycles = explorer.girth(G), explorer.short_cycles(G, 3)
    spanners = [explorer.roundtrip_spanner(G), explorer.greedy_spanner(G)]
    cases = [(None, set()), (girth, arcs_of(girth)), (cycles, arcs_of(*cycles))]
    for result, arcs in cases + [(spanner, set(spanner.graph.edges)) for spanner in spanners]:
        network = explorer.to_pyvis(G, result)
        assert isinstance(network, Network) and marked(network, G) == arcs
        assert (len({(node["x"], node["y"]) for node in network.nodes}), len(network.edges)) == (len(G), G.size())
    assert nx.utils.graphs_equal(G, before)


def test_a_negative_cycle_is_marked():
    G = nx.DiGraph([(0, 1, {"weight": 1}), (1, 0, {"weight": -2}), (1, 2, {"weight": 1})])
    with pytest.raises(explorer.NegativeCycleError) as caught:
        explorer.girth(G)
    assert marked(explorer.to_pyvis(G, caught.value), G) == {(0, 1), (1, 0)}


def test_the_page_is_one_offline_file_in_which_names_stay_text(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    names = ["007", np.int64(7), "7", (1, 2), "</script><a href=x>é"]
    network = explorer.to_pyvis(nx.cycle_graph(names, nx.DiGraph))
    assert [node["label"] for node in network.nodes] == [str(name) for name in names]
    network.save_graph("page.html")
    page = (tmp_path / "page.html").read_text("utf-8")
    assert [path.name for path in tmp_path.iterdir()] == ["page.html"]
    assert "<a href=x>" not in page and "popup.innerHTML" not in page
    assert not re.search(r"""<(script|link)[^>]*["']http""", page)


@pytest.mark.parametrize("G", [[], [(0, 1)]])
def test_a_result_that_does_not_fit_is_refused(G):
    assert len(explorer.to_pyvis(G, explorer.girth(G)).edges) == len(G)
    with pytest.raises(explorer.InputError, match="G has no arc"):
        explorer.to_pyvis(G, explorer.girth([(0, 1), (1, 0)]))
    with pytest.raises(explorer.InputError, match="not int"):
        explorer.to_pyvis(G, 3)
