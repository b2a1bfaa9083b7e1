"""Open files, column numbers, and what importing the package costs."""

import io
import subprocess
import sys
from pathlib import Path

import pytest

from explorer.formats import ReadError, ReadOptions, read_file
from tests.formats.support import FILES, TRIANGLE, arcs, check, reading, spelled


def test_open_files(tmp_path):
    assert arcs(read_file(io.BytesIO(FILES["xlsx"])).graph) == TRIANGLE
    path = tmp_path / "towns.csv"
    path.write_text("Łódź,Győr\n", "cp1250")
    with path.open(encoding="cp1250") as file:
        assert arcs(read_file(file, ReadOptions(encoding="cp1250")).graph) == spelled("Łódź>Győr")
        assert not file.closed
    with pytest.raises(ReadError, match="closed"):
        read_file(file)
    with path.open(encoding="utf-8") as file, pytest.raises(ReadError, match="binary mode"):
        read_file(file)


def test_an_integer_is_a_place_even_where_columns_are_named_by_numbers():
    check("3,1,2\np,q,5\n", "p>q=5", header=True, source=1, target=2, weight=3)
    with pytest.raises(ReadError, match="counted from 1"):
        reading("p,q\n", source=0)


def test_the_names_of_the_formats_load_no_reader():
    code = "import sys, explorer; known = set(sys.modules); import explorer.formats; print(*set(sys.modules) - known)"
    loaded = subprocess.check_output([sys.executable, "-c", code], cwd=Path(__file__).parents[2], text=True).split()
    assert not {"numpy", "scipy", "networkx"} & set(loaded)
