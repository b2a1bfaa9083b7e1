"""Packed files."""

import bz2
import gzip
import io
import lzma
import tarfile

import pytest

from explorer.formats import ReadError
from explorer.formats.limits import MAX_BYTES
from tests.formats.support import FILES, TRIANGLE, arcs, reading, zipped

CSV = FILES["csv"]


def tarred(members, mode="w"):
    stream = io.BytesIO()
    with tarfile.open(fileobj=stream, mode=mode) as tar:
        for name, content in members.items():
            member = tarfile.TarInfo(name)
            member.size = len(content)
            tar.addfile(member, io.BytesIO(content))
    return stream.getvalue()


PACKED = {
    "graph.gz": gzip.compress(CSV),
    "graph.sif.bz2": bz2.compress(FILES["sif"]),
    "graph.xz": lzma.compress(FILES["dot"]),
    "graph.tar": tarred({"a/graph.gml": FILES["gml"]}),
    "konect.tar.bz2": tarred({"g/README.g": b"x", "g/meta.g": b"x", "g/out.g": FILES["edgelist"]}, "w:bz2"),
    "mac.zip": zipped({"g/": "", "g/graph.sif": FILES["sif"], "__MACOSX/g/._graph.sif": "x", "g/.DS_Store": "x"}),
    "citations.zip": zipped({"citations.csv": CSV, "CITATION.cff": "x", "LICENSE": "x"}),
    "gephi.zip": zipped({"nodes.csv": "id\n1\n", "edges.csv": CSV}),
    "workbook.zip": zipped({"graph.xlsx": FILES["xlsx"]}),
}


@pytest.mark.parametrize("name", PACKED)
def test_the_graph_inside_is_read_and_damage_is_named(name):
    data = PACKED[name]
    assert arcs(reading(data, name).graph) == TRIANGLE
    with pytest.raises(ReadError, match="damaged"):
        reading(data[: min(len(data) // 2, 600)], name)


REFUSED = {
    "several files: “a.csv”, “b.csv”": lambda: zipped({"a.csv": CSV, "b.csv": CSV}),
    "no graph file": lambda: tarred({"README": b"x"}),
    "once unpacked: the limit is 20 MB": lambda: gzip.compress(b"\n" * (MAX_BYTES + 1), 1),
    "too large once unpacked": lambda: zipped({"a.csv": b"\n" * (MAX_BYTES + 1)}),
    "packed more than": lambda: gzip.compress(gzip.compress(gzip.compress(gzip.compress(CSV)))),
}


@pytest.mark.parametrize("cause", REFUSED)
def test_refusals(cause):
    with pytest.raises(ReadError, match=cause):
        reading(REFUSED[cause]())
