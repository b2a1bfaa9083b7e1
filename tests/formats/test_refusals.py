"""What is no graph, what is too large, and what is damaged."""

from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from explorer.errors import InputError
from explorer.formats import FORMATS, ReadError, ReadOptions, read, read_path
from tests.formats.support import FILES, reading, zipped


def names(prefix, count):
    return " ".join(f"{prefix}{i}" for i in range(count))


REFUSED = {
    "PNG image": b"\x89PNG\r\n\x1a\n",
    "PDF": b"%PDF-1.7\n1 0 obj\n",
    "7z, RAR": b"Rar!\x1a\x07\x00",
    "Word": zipped({"word/document.xml": ""}),
    "workbook is damaged": FILES["xlsx"][:500],
    "not a readable Excel": zipped({"xl/workbook.xml": "<"}),
    "binary": bytes(range(256)),
    "HTML": "<!DOCTYPE html>\n<html></html>",
    "SVG": '<?xml version="1.0"?><svg/>',
    "XML with the root “gxl”": '<?xml version="1.0"?><gxl></gxl>',
    "other than a flowchart": "sequenceDiagram\nA->>B: hello\n",
    "Line 3: expected a Mermaid link": "graph TD\nA --> B\nB => C\n",
    "TNTP": "<NUMBER OF ZONES> 2\n<NUMBER OF NODES> 2\n<END OF METADATA>\n~ init term cap ;\n1 2 9.5 ;\n",
    "multiline adjacency": "#x.py\n# GMT Mon Jan  1 00:00:00 2024\n# \na 1\nb {}\nb 0\n",
    "no code is run": "edges = [(i, i + 1) for i in range(3)]",
    "“__import__\\(”": "[[1, 2], __import__('os').getcwd()]",
    "code or a formula": "make_graph(c(1,2, 2,1))",
    "“G.add_edge”, “G.remove_edge”": "G.add_edge(1, 2)\nG.remove_edge(1, 2)",
    "were not printed": "[[0 1 ... 0]\n [1 0 ... 0]]",
    "never closed": "{'a': ['b'], 'b': ['a'",
    "JSON is broken": '{"links": [{"source": 1,',
    "several values": "first = [(1, 2)]\nsecond = [(2, 1)]",
    "holds 2 graphs": "2\n2 1\n1 2\n3 2\n1 2\n2 3\n",
    "nested YAML": "server:\n  port: 80\n",
    "GDF": "nodedef>name VARCHAR,label VARCHAR\na,b\n",
    "Trivial": "1 first\n2 second\n#\n1 2\n",
    "settings": "x = 1\ny = 2\n",
    "settings or notes": "name: demo\nversion: 2\n",
    "source code": "import os\nimport sys\n",
    "no arcs, lists of neighbours": "[[null, null], [null, null]]",
    "lists of neighbours, matrix": "V = {a, b}\nV = {c}",
    "holds no arcs": '{"name": "demo", "files": ["a"]}',
    "form is not known": "Dear Sam, I hope that you are well.\nWe arrive on Monday, if the train runs.\n",
    "no graph": "one\ntwo\nthree\n",
    "limit is 20 MB": b"p q\n" * (5 * 2**20 + 1),
    "too many arcs": "p q\n" * 1_000_001,
    "too many vertices": "".join(f"p{i} q{i}\n" for i in range(50_001)),
    "vertices: the limit": "*Vertices 100001\n",
    "arcs: the limit": f"digraph {{ {{{names('p', 1001)}}} -> {{{names('q', 1000)}}} }}",
    "too many columns": "p," * 5001,
    "entities": '<!DOCTYPE graphml [<!ENTITY a "aaaa"><!ENTITY b "&a;&a;">]><graphml>&b;</graphml>',
    "unpacks to": zipped({"xl/workbook.xml": " " * 20_000_000}),
}


@pytest.mark.parametrize("cause", REFUSED)
def test_refusal_names_the_cause(cause):
    with pytest.raises(ReadError, match=cause):
        reading(REFUSED[cause])


@pytest.mark.parametrize(("start", "level"), [("<graphml>", "<a>"), ("digraph ", "{"), ("graph [", "a ["), ("", "[")])
def test_absurd_nesting(start, level):
    with pytest.raises(ReadError, match="nested too deeply"):
        reading(start + level * 100_000)


@pytest.mark.parametrize(
    ("start", "item", "end"),
    [("[", "1,", ""), ("[[", "1,", "1]]"), ("x = (", "'a',", ")"), ("a: ", "b,", "b"), ("", "a->", "b")],
)
def test_an_endless_list_is_refused_without_being_read_to_its_end(start, item, end, monkeypatch):
    monkeypatch.setattr("explorer.formats.limits.MAX_ARCS", 1000)
    shares = []
    with pytest.raises(ReadError, match="too many items"):
        read((start + item * 600_000 + end).encode(), progress=shares.append)
    assert max(shares) < 0.1


@pytest.mark.parametrize("option", ["format", "weight", "source", "encoding"])
def test_an_unknown_choice_is_named(option):
    with pytest.raises(ReadError, match="“nonesuch”"):
        reading(FILES["csv"], **{option: "nonesuch"})


def test_a_list_with_one_arc_too_many_is_refused_before_it_is_read():
    shares = []
    with pytest.raises(ReadError, match="too many arcs"):
        read(b"from to\n" + b"p q\n" * 1_000_001, progress=shares.append)
    assert max(shares) < 0.1


@pytest.mark.parametrize("separator", ", \t")
def test_a_long_list_is_refused_for_its_vertices_before_it_is_read(separator):
    rows = ["from to\n", "#note\n", *(f"{i} 0\n" for i in range(1, 100_000)), "1 2\n" * 110_000]
    shares = []
    with pytest.raises(ReadError, match="too many vertices"):
        read("".join([*rows, "last 0\n"]).replace(" ", separator).encode(), progress=shares.append)
    assert max(shares) < 0.1
    with pytest.raises(ZeroDivisionError):  # one vertex fewer, and the reading gets under way
        read("".join(rows).replace(" ", separator).encode(), progress=lambda share: share and 1 / 0)


def test_paths_that_cannot_be_read(tmp_path):
    with pytest.raises(InputError, match="folder"):
        read_path(tmp_path)
    with pytest.raises(InputError, match="no file"):
        read_path(tmp_path / "absent.csv")


@pytest.mark.parametrize("format", FORMATS)
def test_progress_rises_to_one_and_can_abandon_at_any_call(format):
    shares = []
    read(FILES[format], progress=shares.append)
    assert shares == sorted(shares)
    assert (shares[0], shares[-1]) == (0, 1)
    for calls in range(len(shares)):
        allowed = [None] * calls
        with pytest.raises(IndexError):
            read(FILES[format], progress=lambda _, allowed=allowed: allowed.pop())


PIECES = [
    b"",
    b"-",
    b"9" * 12,
    b"1e999",
    b"->",
    b"null",
    "²".encode(),
    *(bytes([c]) for c in b"\"'\\\n\r\t ,;[]{}<>#*0"),
]
EDITS = st.tuples(st.integers(0, 10_000), st.integers(0, 12), st.sampled_from(PIECES) | st.binary(max_size=3))
OPTIONS = st.just(ReadOptions()) | st.builds(
    ReadOptions,
    format=st.none() | st.sampled_from(list(FORMATS)),
    weight=st.sampled_from([None, "none", "3"]),
    source=st.sampled_from([None, "2"]),
    header=st.sampled_from([None, True, False]),
)


@pytest.mark.parametrize("format", FORMATS)
@settings(derandomize=True, deadline=None, max_examples=60, database=None)
@given(edits=st.lists(EDITS, min_size=1, max_size=4), options=OPTIONS)
def test_a_mangled_file_gives_a_graph_or_our_error(format, edits, options):
    data = bytearray(FILES[format])
    for place, length, piece in edits:
        start = place % (len(data) + 1)
        data[start : start + length] = piece
    with suppress(ReadError):
        assert read(bytes(data), options=options).graph.n > 0
