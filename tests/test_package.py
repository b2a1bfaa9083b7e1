"""The package as it is installed, and the direction of its imports."""

import ast
import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import networkx as nx
import pytest

ROOT = Path(__file__).parents[1]
# Each part may import only itself and the parts before it (docs/architecture.md).
PARTS = ["errors", "identity", "colours", "wording", "potentials", "graph", "families", "formats", "engine", "samples"]
PARTS += ["analysis", "inputs", "api", "report", "story", "player", "notebook", "pyvis_network"]
PARTS += ["sharing", "ui", "cli", "__init__"]


@pytest.fixture(scope="module")
def installed(tmp_path_factory):
    source, target = tmp_path_factory.mktemp("source"), tmp_path_factory.mktemp("site")
    for name in ("explorer", "examples", "sample_graphs", "pyproject.toml", "requirements.txt", "README.md"):
        (shutil.copytree if (ROOT / name).is_dir() else shutil.copy)(ROOT / name, source / name)
    subprocess.run(
        [sys.executable, "-m", "build", "--wheel", "--no-isolation"], cwd=source, check=True, capture_output=True
    )
    shutil.unpack_archive(next((source / "dist").glob("*.whl")), target, "zip")
    return target


def files_in(folder):
    return {path.relative_to(folder) for path in folder.rglob("*.*") if "__pycache__" not in path.parts}


def test_the_wheel_holds_every_file(installed):
    moved_in = {path.relative_to(ROOT) for path in (ROOT / "examples").glob("*.py")}
    moved_in |= {"sample_graphs" / path for path in files_in(ROOT / "sample_graphs")}
    assert files_in(installed / "explorer") == files_in(ROOT / "explorer") | moved_in


def test_the_wheel_runs_elsewhere_and_leaves_nothing_behind(installed, tmp_path):
    program = f"import explorer.cli as c; assert c.__file__.startswith({str(installed)!r}); raise SystemExit(c.main())"

    def run(*arguments):
        environment = {**os.environ, "PYTHONPATH": str(installed)}
        return subprocess.check_output([sys.executable, "-c", program, *arguments], cwd=tmp_path, env=environment)

    assert json.loads(run("girth", "sample:ring", "--method", "exact", "--json"))["length"] == 3
    run("export", "sample:hub", "-o", "page.html")
    assert [path.name for path in tmp_path.iterdir()] == ["page.html"]


def imports():
    """(importer, imported) for every import in the package, those for type checking and inside functions too."""
    paths = (ROOT / "explorer").rglob("*.py")
    modules = {".".join(p.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__"): p for p in paths}
    for module, path in modules.items():
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.Import):
                yield from ((module, alias.name) for alias in node.names)
            elif isinstance(node, ast.ImportFrom):
                named = (f"{node.module}.{alias.name}" for alias in node.names)
                yield from ((module, name if name in modules else node.module) for name in named)


def test_imports_flow_one_way():
    for module, imported in imports():
        part, (top, *rest) = [*module.split("."), "__init__"][1], imported.split(".")
        assert top != "streamlit" or part == "ui" or module == "explorer.cli.launch", module
        assert top != "explorer" or PARTS.index(rest[0]) <= PARTS.index(part), (module, imported)


def test_no_modules_import_each_other_in_a_circle():
    circles = nx.strongly_connected_components(nx.DiGraph(imports()))
    assert [circle for circle in circles if len(circle) > 1] == []


@pytest.mark.parametrize("arguments", [["--help"], ["girth", "--help"], ["--version"]])
def test_help_loads_no_large_library(arguments):
    program = "import atexit, sys, explorer.cli; atexit.register(lambda: print(*sys.modules)); explorer.cli.main()"
    printed = subprocess.check_output([sys.executable, "-c", program, *arguments], cwd=ROOT, text=True)
    loaded = set(printed.splitlines()[-1].split())
    assert "argparse" in loaded and loaded.isdisjoint({"numpy", "scipy", "networkx", "pandas", "streamlit"})
