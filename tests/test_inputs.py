"""Graphs as programs hold them, and which attribute is the weight."""

import math
from functools import partial

import networkx as nx
import numpy as np
import pandas as pd
import pytest
from scipy import sparse

import explorer
from explorer.inputs import to_graph

pytestmark = pytest.mark.filterwarnings("error")

ARCS = [(0, 1, 2), (1, 2, 3), (2, 3, 4), (3, 0, 5), (3, 1, 9)]
PAIRS = [arc[:2] for arc in ARCS]
MATRIX = np.array([[0, 2, 0, 0], [0, 0, 3, 0], [0, 0, 0, 4], [5, 9, 0, 0]])
FRAME = pd.DataFrame(ARCS, columns=["source", "target", "weight"])


def arcs_of(data, weight="weight"):
    G = to_graph(data, weight)[0].to_networkx()
    return sorted(G.edges(data="weight") if nx.is_weighted(G) else G.edges)


@pytest.mark.parametrize(
    "data",
    [
        ARCS,
        set(ARCS),
        iter(ARCS),
        [list(arc) for arc in ARCS],
        [(u, v, {"weight": w}) for u, v, w in [*ARCS, (0, 1, 7)]],
        {(u, v): w for u, v, w in ARCS},
        {0: [(1, 2)], 1: [(2, 3)], 2: [[3, 4]], 3: [(0, 5), (1, 9)]},
        {0: {1: 2}, 1: {2: 3}, 2: {3: {"weight": 4}}, 3: {0: 5, 1: 9}},
        FRAME,
        FRAME[["weight", "target", "source"]].rename(columns={"source": "From", "target": "To"}),
        pd.DataFrame(ARCS),
        pd.DataFrame(MATRIX),
        pd.DataFrame(MATRIX, columns=range(4)).iloc[::-1],
        np.array(ARCS),
        MATRIX,
        MATRIX.tolist(),
        np.where(MATRIX == 0, np.inf, MATRIX),
        np.ma.masked_equal(MATRIX - (MATRIX == 0), -1),
        sparse.csr_array(MATRIX),
        sparse.lil_matrix(MATRIX),
        sparse.coo_array(([1, 1, 3, 4, 5, 9], ([0, 0, 1, 2, 3, 3], [1, 1, 2, 3, 0, 1]))),
    ],
)
def test_forms_with_weights(data):
    assert arcs_of(data) == ARCS


@pytest.mark.parametrize(
    "data",
    [
        PAIRS,
        {0: [1], 1: (2,), 2: {3}, 3: range(2)},
        pd.DataFrame(PAIRS, columns=["a", "b"]),
        np.array(PAIRS),
        MATRIX > 0,
        sparse.csc_array(MATRIX > 0).astype(int),
    ],
)
def test_forms_without_weights(data):
    assert arcs_of(data) == PAIRS


def test_names_stay_as_they_are():
    assert arcs_of({(0, 0): [(0, 1)], (0, 1): [(0, 0), (5, 5)]})[-1] == ((0, 1), (5, 5))
    assert arcs_of({(0, 0): [((0, 1), 7)], (0, 1): []}) == [((0, 0), (0, 1), 7)]
    assert arcs_of(pd.DataFrame([[0, 3], [0, 0]], ["p", "q"], ["p", "q"])) == [("p", "q", 3)]
    assert [type(v) for v in explorer.girth(FRAME.astype({"weight": float}), "exact").cycle] == [int] * 4
    assert to_graph({"alone": []})[0].ids == ("alone",)


def test_every_function_takes_them():
    assert explorer.girth(ARCS, "exact").length == list(explorer.steps(MATRIX, "exact"))[-1].lower == 14
    assert explorer.stretch(FRAME, explorer.roundtrip_spanner(FRAME).graph).pairs == 6
    assert explorer.stretch(MATRIX, PAIRS[:4]).max == 1
    assert sorted(explorer.find_k_cycle(-MATRIX, 3).cycle) == [1, 2, 3]


@pytest.mark.parametrize(
    ("data", "message"),
    [
        ("roads.csv", "call read_graph"),
        (nx.path_graph(3).edges, "graph itself"),
        (["ab", "ba"], "An arc must be"),
        ([(0, 1, 2, 3)], "An arc must be"),
        ([(0, [1])], r"\[1\] cannot be a vertex"),
        ([(0, 1), (1, 0, 2)], "0 → 1 has no weight"),
        ({"a": "bc"}, "neighbours of 'a'"),
        (pd.DataFrame({"u": [1, 2], "v": [2, None]}), "nan cannot be a vertex"),
        (pd.DataFrame({"u": [1, 2], "v": [2, None]}, dtype="Int64"), "NA> cannot be a vertex"),
        (pd.DataFrame({"u": [1, 2]}), "two columns"),
        (np.ones((4, 5)), "must be square"),
        (np.ones(4), "shape"),
        (MATRIX * 1j, "real numbers"),
        (np.array([[0, math.nan], [1, 0]]), "0 → 1 is not a finite"),
    ],
)
def test_what_cannot_be_a_graph_is_named(data, message):
    with pytest.raises(explorer.InputError, match=message):
        explorer.girth(data)


@pytest.mark.parametrize(
    ("data", "message"),
    [
        ([[0, 1, 0], [0, 0, 1], [1, 0, 0]], "read as arcs"),
        (np.array(ARCS[:3]), "read as a matrix"),
        (sparse.csr_array(([0, 1], ([0, 1], [1, 0]))), "1 stored zero as arcs"),
        (pd.DataFrame({"id": [7], "a": [1], "b": [2], "weight": [1]}), "from the column 'id' to 'a'"),
        (FRAME.rename(columns={"weight": "km"}), "weight='km'"),
        ([[1, 1, 0], [0, 0, 1], [1, 0, 0]], "read as arcs"),
        (np.array([[0, 1, 5], [1, 0, 3], [1, 2, 0]]), "read as a matrix"),
    ],
)
def test_a_guess_comes_with_a_warning(data, message):
    with pytest.warns(UserWarning, match=message):
        explorer.girth(data)


def roads():
    """As OSMnx makes them."""
    G = nx.MultiDiGraph(crs="epsg:4326")
    G.add_edge("a", "b", length=25, name="long way")
    G.add_edge("a", "b", length=10, name="short way")
    G.add_edge("b", "a", length=20, name="way back")
    return G


@pytest.mark.parametrize("call", [explorer.girth, explorer.roundtrip_spanner, explorer.steps, explorer.stretch])
def test_an_attribute_like_a_weight_is_pointed_out_at_the_callers_line(call):
    call = partial(call, roads(), roads()) if call is explorer.stretch else partial(call, roads())
    with pytest.warns(UserWarning, match="weight='length'") as caught:
        call()
    assert [warning.filename for warning in caught] == [__file__]
    call(weight=None)
    with pytest.raises(explorer.InputError, match=r"'lenght'.*“length”, “name”"):
        call(weight="lenght")


def test_the_weight_is_taken_as_networkx_takes_it():
    def doubled(u, v, parallel):
        return 2 * min(data["length"] for data in parallel.values())

    for weight in ("length", None, doubled):
        there_and_back = sum(nx.dijkstra_path_length(roads(), u, v, weight) for u, v in ("ab", "ba"))
        assert explorer.girth(roads(), weight=weight).length == there_and_back
    assert explorer.girth(roads(), "unweighted").length == 2
    assert explorer.girth(roads(), weight=lambda u, v, data: 1 if u == "a" else None).cycle == []
    assert explorer.stretch(roads(), roads(), weight="length").table().roundtrip.tolist() == [30]


def test_the_spanner_keeps_the_attributes_of_the_lightest_arcs():
    G = roads()
    H = explorer.roundtrip_spanner(G, weight="length").graph
    assert H["a"]["b"] == {"length": 10, "name": "short way", "origin": "tree"}
    assert H.graph == G.graph and nx.utils.graphs_equal(G, roads())


@pytest.mark.parametrize("kind", [nx.Graph, nx.MultiGraph, nx.DiGraph, nx.MultiDiGraph])
@pytest.mark.parametrize("data", [False, True, "weight"])
def test_no_view_of_edges_is_taken_for_arcs(kind, data):
    with pytest.raises(explorer.InputError, match="view of edges"):
        explorer.girth(nx.cycle_graph(3, kind).edges(data=data))
