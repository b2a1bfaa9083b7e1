"""The package as it is installed, and the direction of its imports."""

import ast
import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
# Each part may import only itself and the parts before it (docs/architecture.md).
PARTS = ["errors", "wording", "graph", "families", "formats", "engine", "samples", "analysis", "api", "report", "story"]
PARTS += ["player", "sharing", "ui", "cli", "__init__"]


@pytest.fixture(scope="module")
def installed(tmp_path_factory):
    source, target = tmp_path_factory.mktemp("source"), tmp_path_factory.mktemp("site")
    for name in ("explorer", "sample_graphs", "pyproject.toml", "requirements.txt", "README.md"):
        (shutil.copytree if (ROOT / name).is_dir() else shutil.copy)(ROOT / name, source / name)
    subprocess.run(
        [sys.executable, "-m", "build", "--wheel", "--no-isolation"], cwd=source, check=True, capture_output=True
    )
    shutil.unpack_archive(next((source / "dist").glob("*.whl")), target, "zip")
    return target


def files_in(folder):
    return {path.relative_to(folder) for path in folder.rglob("*.*") if "__pycache__" not in path.parts}


def test_the_wheel_holds_every_file(installed):
    samples = {"sample_graphs" / path for path in files_in(ROOT / "sample_graphs")}
    assert files_in(installed / "explorer") == files_in(ROOT / "explorer") | samples


def test_the_wheel_runs_elsewhere_and_leaves_nothing_behind(installed, tmp_path):
    program = f"import explorer.cli as c; assert c.__file__.startswith({str(installed)!r}); raise SystemExit(c.main())"

    def run(*arguments):
        environment = {**os.environ, "PYTHONPATH": str(installed)}
        return subprocess.check_output([sys.executable, "-c", program, *arguments], cwd=tmp_path, env=environment)

    assert json.loads(run("girth", "sample:ring", "--method", "exact", "--json"))["length"] == 3
    run("export", "sample:hub", "-o", "page.html")
    assert [path.name for path in tmp_path.iterdir()] == ["page.html"]


def test_imports_flow_one_way():
    for path in (ROOT / "explorer").rglob("*.py"):
        part = path.relative_to(ROOT / "explorer").parts[0].removesuffix(".py")
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.Import | ast.ImportFrom):
                prefix = f"{node.module}." if isinstance(node, ast.ImportFrom) else ""
                for top, *rest in ((prefix + alias.name).split(".") for alias in node.names):
                    assert top != "streamlit" or part == "ui" or path.name == "launch.py", path
                    assert top != "explorer" or PARTS.index(rest[0]) <= PARTS.index(part), (path, rest[0])
