"""Files with known answers, and files that other libraries write."""

import io
import json
import re
from pathlib import Path

import networkx as nx
import pandas as pd
import pytest
import scipy.io

from explorer.errors import InputError
from explorer.formats import FORMATS, read_path
from tests.formats.plain_files import plain_file
from tests.formats.support import FILES, TEXTS, TRIANGLE, arcs, reading

INPUTS = Path(__file__).with_name("inputs")
CASES = [
    case | {"file": (listing.parent / case["file"]).relative_to(INPUTS).as_posix()}
    for listing in sorted(INPUTS.rglob("expected.json"))
    for case in json.loads(listing.read_text("utf-8"))
]


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["file"])
def test_input(case):
    if "refusal" in case:
        with pytest.raises(InputError, match=re.compile(case["refusal"], re.I)):
            read_path(INPUTS / case["file"])
        return
    result = read_path(INPUTS / case["file"])
    assert not (case.get("quiet") and result.notices)
    assert case.get("notice", "") in " ".join(result.notices)
    graph = result.graph.to_networkx()
    lengths = [
        sum(graph[u][v].get("weight", 1) for u, v in nx.utils.pairwise(cycle, cyclic=True))
        for cycle in nx.simple_cycles(graph)
    ]
    assert (len(graph), graph.size()) == (case["nodes"], case["arcs"])
    assert min(lengths, default=None) == (case["girth"] and pytest.approx(case["girth"], rel=1e-12, abs=0))
    assert set(case.get("cycle", [])) <= set(graph)


@pytest.mark.parametrize("first_seed", range(0, 600, 100))
def test_generated_plain_files(first_seed):
    """A few small ones truly read both ways. Those must get a doubt."""
    files = [plain_file(seed, fewest_vertices=4) for seed in range(first_seed, first_seed + 100)]
    results = [(file, reading(file.text)) for file in files]
    misread = [(file, result) for file, result in results if arcs(result.graph) != file.arcs]
    assert len(misread) <= 1
    assert all(result.doubts for _, result in misread)
    assert not [file.text for file, result in results if result.doubts and file.form.startswith(("bare", "arrows"))]


def _name(format):
    """Only SIF cannot always be told from its content."""
    return "graph.sif" if format == "sif" else "graph.txt"


@pytest.mark.parametrize("format", FORMATS)
def test_format_is_told_from_content_or_given(format):
    name = _name(format)
    for result in reading(FILES[format], name), reading(FILES[format], format=format):
        assert (result.format, arcs(result.graph)) == (format, TRIANGLE)
        assert result.preview.rows
    assert arcs(reading(FILES[format], name, weight="none").graph) == dict.fromkeys(TRIANGLE)


@pytest.mark.parametrize("format", TEXTS)
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"])
def test_encodings_and_line_ends(format, encoding):
    for end in "\r\n", "\r", "\n\n":
        assert arcs(reading((end + TEXTS[format].replace("\n", end)).encode(encoding), _name(format)).graph) == TRIANGLE


def test_examples_in_the_docs():
    page = (Path(__file__).parents[2] / "docs" / "formats.md").read_text("utf-8")
    examples = dict(re.findall(r"^### .*\(`(\w+)`.*\n\n```\w*\n((?s:.*?))```", page, re.M))
    assert examples.keys() >= FORMATS.keys() - {"tsv", "xlsx"}
    for format, text in examples.items():
        result = reading(text, _name(format))
        assert (result.format, result.graph.n, sorted(arcs(result.graph).values())) == (format, 2, [2, 3])


def _network(directed):
    graph = nx.gnm_random_graph(12, 40, seed=1, directed=directed)
    nx.set_edge_attributes(graph, {(u, v): (u + 1) / (v + 7) for u, v in graph.edges}, "weight")
    return graph


def _expected(graph, first=0):
    return {(str(u + first), str(v + first)): w for u, v, w in graph.to_directed().edges(data="weight")}


def _written(write):
    stream = io.BytesIO()
    write(stream)
    return stream.getvalue()


@pytest.mark.parametrize("directed", [True, False])
def test_what_networkx_and_scipy_write(directed):
    graph = _network(directed)
    files = [_written(lambda f, w=write: w(graph, f)) for write in (nx.write_graphml, nx.write_gexf, nx.write_gml)]
    files += [json.dumps(nx.node_link_data(graph, edges="links")), json.dumps(nx.cytoscape_data(graph))]
    files += [nx.to_pandas_adjacency(graph).to_csv(), nx.to_pandas_edgelist(graph.to_directed()).to_csv()]
    files += [_written(lambda f: nx.write_edgelist(graph.to_directed(), f))]
    files += [repr(nx.to_dict_of_dicts(graph)), repr(list(graph.to_directed().edges(data=True)))]
    files += [repr(graph.edges(data="weight")), nx.to_pandas_adjacency(graph).to_string(float_format=str)]
    for content in files:
        assert arcs(reading(content).graph) == _expected(graph)
    lists = [json.dumps(nx.to_dict_of_lists(graph)), _written(lambda f: nx.write_adjlist(graph.to_directed(), f))]
    for content in [*lists, "\n".join(nx.generate_adjlist(graph.to_directed()))]:
        assert arcs(reading(content).graph) == dict.fromkeys(_expected(graph))
    matrices = nx.to_scipy_sparse_array(graph), nx.to_numpy_array(graph)
    files = [_written(lambda f, m=matrix: scipy.io.mmwrite(f, m)) for matrix in matrices]
    files += [_written(lambda f: nx.write_pajek(graph, f)), pd.DataFrame(matrices[1]).to_csv(header=False, index=False)]
    files += [repr(matrices[1].tolist())]
    for content in files:
        assert arcs(reading(content).graph) == _expected(graph, first=1)
