"""What `site` refuses. tests/browser/test_site.py uses what it writes."""

from explorer.cli import main


def test_a_folder_with_other_files_is_left_alone(tmp_path, capsys):
    (tmp_path / "index.html").write_text("mine")
    assert main(["site", "-o", str(tmp_path)]) == 2
    assert "holds other files, such as index.html" in capsys.readouterr().err
    assert [path.read_text() for path in tmp_path.iterdir()] == ["mine"]


def test_a_bad_graph_is_named_before_anything_is_written(tmp_path, capsys):
    (tmp_path / "bad.csv").write_text("source,target,weight\na,b,1\nb,a,heavy\n")
    assert main(["site", "-o", str(tmp_path / "site"), "sample:hub", str(tmp_path / "bad.csv")]) == 2
    assert "bad.csv: Line 3" in capsys.readouterr().err and not (tmp_path / "site").exists()
