"""What we write, we and others read back as the same graph."""

import csv
import io
import re

import networkx as nx
import numpy as np
import pandas as pd
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from explorer.errors import InputError
from explorer.formats import WRITERS, read, write_graph, write_table
from explorer.graph import Graph
from tests.formats.support import arcs

HOSTILE = ["source", "target", "weight", "from", "to", "007", "7", "1", "2", "0", "NA", "node", "=1+1", "'=a", "-1"]
HOSTILE += [
    "a -> b",
    "#a",
    "% sym",
    "a;=b",
    "\\N",
    "a\\",
    "{'a': 1}",
    "sep=;",
    " a",
    "a ",
    "\r\n",
    "東京",
    "<b>",
    "&amp;",
]
NAMES = st.sampled_from(HOSTILE) | st.text("a1 \t\r\n\"'\\,;|=+-@#%/<>&{}\u00a0\u2028\ufeff", min_size=1, max_size=5)
PROPERTY = settings(derandomize=True, deadline=None, max_examples=200, database=None)


@st.composite
def graphs(draw):
    ids = draw(st.lists(NAMES, min_size=1, max_size=6, unique=True))
    vertex = st.integers(0, len(ids) - 1)
    pairs = draw(st.lists(st.tuples(vertex, vertex), max_size=8))

    def maybe(values, count):
        return draw(st.none() | st.lists(values, min_size=count, max_size=count))

    weights = maybe(st.floats(0, 1e300) | st.sampled_from([0, 1, 1.234]), len(pairs))
    positions = maybe(st.floats(allow_nan=False, allow_infinity=False), 2 * len(ids))
    return Graph.build(ids, [u for u, _ in pairs], [v for _, v in pairs], weights, maybe(NAMES, len(ids)), positions)


def test_our_csv_is_split_at_commas_whatever_its_names_hold():
    graph = Graph.build(["@", "|#", "\r\n"], [0, 1, 1], [1, 0, 2])
    assert arcs(read(write_graph(graph, "csv")).graph) == arcs(graph)


@pytest.mark.parametrize("format", WRITERS)
@PROPERTY
@given(graph=graphs())
def test_round_trip(format, graph):
    if format == "csv":
        assume(graph.m)
        graph = graph.induced(np.union1d(graph.tails, graph.heads))
    result = read(write_graph(graph, format))
    back = result.graph
    assert result.format == format
    assert format != "csv" or not result.notices
    assert (set(back.ids), arcs(back), back.weighted) == (set(graph.ids), arcs(graph), graph.weighted)
    if format != "csv":
        assert (back.ids, back.labels) == (graph.ids, graph.labels)
    if format == "graphml":
        assert back.fingerprint == graph.fingerprint


@settings(PROPERTY, max_examples=50)
@given(graph=graphs())
def test_networkx_reads_our_graphml(graph):
    other = nx.read_graphml(io.BytesIO(write_graph(graph, "graphml")))
    assert (tuple(other), {(u, v): w for u, v, w in other.edges(data="weight")}) == (graph.ids, arcs(graph))


@settings(PROPERTY, max_examples=100)
@given(graph=graphs(), separator=st.sampled_from(",;\t"))
def test_no_cell_is_a_formula(graph, separator):
    for data in write_graph(graph, "csv"), write_table(pd.DataFrame(dict.fromkeys(graph.ids, graph.ids))):
        rows = csv.reader(io.StringIO(data.decode("utf-8-sig"), newline=""), delimiter=separator)
        cells = [cell for row in rows for cell in row if not re.fullmatch(r"-\d+(,.*)?", cell, re.S)]
        assert not any(cell.lstrip(" ").startswith(("=", "+", "-", "@")) for cell in cells)


@pytest.mark.parametrize("ids", [[-1, 2, 3, 4], ["New York", "Zoë", 'a, "b"', "alone"]])
def test_pandas_and_networkx_open_our_csv(ids):
    graph = Graph.build(ids, [0, 1, 2], [1, 2, 0], [0.5, 2, 3])
    table = pd.read_csv(io.BytesIO(write_graph(graph, "csv")))
    other = nx.from_pandas_edgelist(table, edge_attr=True, create_using=nx.DiGraph)
    assert (list(other), {(u, v): w for u, v, w in other.edges(data="weight")}) == (ids[:3], arcs(graph))


def test_our_csv_of_a_graph_without_arcs():
    result = read(write_graph(Graph.build("ab", [], []), "csv"))
    assert (result.graph.m, result.notices) == (0, ("The graph has no arcs.",))


def test_a_table_as_the_first_release_wrote_it():
    graph = read('source,target,weight\n"\'-1",2,3\n2,2.0,1\n4,,\n'.encode("utf-8-sig")).graph
    assert (graph.ids, arcs(graph)) == (("-1", "2", "2.0", "4"), {("-1", "2"): 3, ("2", "2.0"): 1})


@pytest.mark.parametrize("format", WRITERS)
def test_writing_reports_progress(format):
    shares = []
    write_graph(Graph.build(range(10_001), range(10_000), range(1, 10_001)), format, shares.append)
    assert 0 < shares[0] < shares[-1] <= 1


def test_a_table_keeps_its_numbers():
    table = pd.DataFrame({"name": ["-a", "b,c"], "count": [-1, 2], "share": [0.1, None]})
    assert write_table(table).decode("utf-8-sig") == 'name,count,share\r\n\'-a,-1,0.1\r\n"b,c",2,\r\n'


@pytest.mark.parametrize(
    ("ids", "format"), [(["a\x01"], "graphml"), ([""], "csv"), (["\ud800"], "dot"), ([1, "1"], "csv"), (["a"], "png")]
)
def test_what_cannot_be_written_is_refused(ids, format):
    with pytest.raises(InputError):
        write_graph(Graph.build(ids, [], []), format)
