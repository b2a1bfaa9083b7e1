"""What `site` replaces and what it refuses. tests/browser/test_site.py uses what it writes."""

from pathlib import Path

import pytest

from explorer.cli import main, site_folder
from tests.released.observe import record

OLD = {"index.html": "old index", "ring-girth.html": "old ring", "player.js": "old script"}
NEW = {"index.html": "new index", "ring-girth.html": "new ring", "player.js": "new script", "more/page.html": "added"}


@pytest.fixture
def write(monkeypatch, tmp_path):
    """Run the command with these files in place of the course, which takes seconds to make."""

    def write(files):
        monkeypatch.setattr("explorer.cli.site.site", lambda own: files)
        return main(["site", "-o", str(tmp_path / "site")])

    return write


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "site").mkdir()
    return tmp_path / "site"


def contents(folder):
    files = (path for path in folder.rglob("*") if path.is_file() and path.name != site_folder.MANIFEST)
    return {path.relative_to(folder).as_posix(): path.read_text("utf-8") for path in files}


def test_a_site_is_replaced_and_files_beside_it_stay(write, folder):
    assert write(OLD) == 0
    (folder / "notes.txt").write_text("mine")
    assert write(NEW) == 0
    assert contents(folder) == {**NEW, "notes.txt": "mine"}


@pytest.mark.parametrize("name", ["index.html", "ring-girth.html"])
def test_an_exported_page_is_not_taken_for_a_site(write, folder, name):
    assert main(["export", "sample:hub", "-o", str(folder / name)]) == 0
    before = contents(folder)
    assert write(NEW) == 2
    assert contents(folder) == before


@pytest.mark.parametrize("name, cause", [("player.js", "has been changed"), ("more/page.html", "is not part of")])
def test_a_users_file_under_a_name_of_the_site_stops_all_writing(write, folder, capsys, name, cause):
    write(OLD)
    (folder / "more").mkdir()
    (folder / name).write_text("mine")
    assert write(NEW) == 2
    assert f"{folder / name} {cause}" in capsys.readouterr().err
    assert contents(folder) == {**OLD, name: "mine"}


@pytest.mark.parametrize("target", ["file", "folder", "missing"])
@pytest.mark.parametrize("name", ["player.js", "more", site_folder.MANIFEST])
def test_nothing_is_written_through_a_link(write, folder, tmp_path, name, target):
    write(OLD)
    outside = tmp_path / "outside"
    (outside / "folder").mkdir(parents=True)
    (outside / "file").write_text(OLD["player.js"])
    (folder / name).unlink(missing_ok=True)
    (folder / name).symlink_to(outside / target)
    assert write(NEW) == 2
    assert contents(outside) == {"file": OLD["player.js"]}


@pytest.mark.parametrize("earlier", [{}, OLD])
@pytest.mark.parametrize("files_done", range(len(NEW) + 2))  # the manifest is written first and last
def test_an_interrupted_run_is_finished_by_the_next(write, folder, monkeypatch, earlier, files_done):
    if earlier:
        write(earlier)
    allowed, rename = iter(range(files_done)), Path.replace

    def rename_until_interrupted(source, target):
        if next(allowed, None) is None:
            raise KeyboardInterrupt
        return rename(source, target)

    with monkeypatch.context() as patch:
        patch.setattr(Path, "replace", rename_until_interrupted)
        assert write(NEW) == 130
    later = {name: f"{text}, revised" for name, text in NEW.items()}
    assert write(later) == 0
    assert contents(folder) == later


@pytest.mark.parametrize("names", [["index.html", "ring-girth.html"], ["ring-girth.html"]], ids=["whole", "cut short"])
def test_a_site_of_the_first_release_is_replaced(write, folder, names):
    for name in names:
        (folder / name).write_text(record("site-page")["head"], "utf-8")
    assert write(NEW) == 0
    assert contents(folder) == NEW


def test_a_users_script_in_a_site_of_the_first_release_stays(write, folder):
    (folder / "index.html").write_text(record("site-page")["head"], "utf-8")
    (folder / "player.js").write_text("mine")
    assert write(NEW) == 2
    assert contents(folder)["player.js"] == "mine"


def test_a_folder_with_other_files_is_left_alone(tmp_path, capsys):
    (tmp_path / "index.html").write_text("mine")
    assert main(["site", "-o", str(tmp_path)]) == 2
    assert "holds other files, such as index.html" in capsys.readouterr().err
    assert [path.read_text() for path in tmp_path.iterdir()] == ["mine"]


def test_a_bad_graph_is_named_before_anything_is_written(tmp_path, capsys):
    (tmp_path / "bad.csv").write_text("source,target,weight\na,b,1\nb,a,heavy\n")
    assert main(["site", "-o", str(tmp_path / "site"), "sample:hub", str(tmp_path / "bad.csv")]) == 2
    assert "bad.csv: Line 3" in capsys.readouterr().err and not (tmp_path / "site").exists()
