"""Packed files."""

import bz2
import gzip
import io
import lzma
import struct
import tarfile
import tracemalloc
import zipfile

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
    "bzip2.zip": zipped({"graph.csv": CSV}, zipfile.ZIP_BZIP2),
    "lzma.zip": zipped({"graph.csv": CSV}, zipfile.ZIP_LZMA),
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
    "header in the tar file": lambda: tarred({"1" * 20_000: CSV}),
    "packed more than": lambda: gzip.compress(gzip.compress(gzip.compress(gzip.compress(CSV)))),
}


@pytest.mark.parametrize("cause", REFUSED)
def test_refusals(cause):
    with pytest.raises(ReadError, match=cause):
        reading(REFUSED[cause]())


@pytest.mark.parametrize("method", [zipfile.ZIP_DEFLATED, zipfile.ZIP_BZIP2, zipfile.ZIP_LZMA])
@pytest.mark.parametrize("others", [{}, {"xl/workbook.xml": ""}], ids=["zip", "workbook"])
def test_a_member_that_understates_its_size_is_not_unpacked(method, others):
    name = "[Content_Types].xml" if others else "graph.csv"
    data = bytearray(zipped({name: bytes(2 * MAX_BYTES), **others}, method))
    struct.pack_into("<I", data, data.index(b"PK\x01\x02") + 24, 1000)  # the size in the zip's directory
    reading(FILES["xlsx"])  # so that importing the readers is not measured
    tracemalloc.start()
    with pytest.raises(ReadError, match="damaged"):
        reading(bytes(data))
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < MAX_BYTES
