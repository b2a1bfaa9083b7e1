"""Run the tests that need no browser on the lowest versions that we declare, and on the newest Python installed."""

import os
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).parents[1]
TOOLS = ["build", "hypothesis", "pytest", "pytest-xdist", "setuptools>=77"]


def newest_python() -> str:
    """On PATH or under pyenv. A pyenv shim for a version that is not selected fails, and is passed over."""
    pyenv = Path(os.environ.get("PYENV_ROOT", Path.home() / ".pyenv"))
    folders = [*map(Path, os.get_exec_path()), *pyenv.glob("versions/*/bin")]
    found = {sys.executable: sys.version_info.minor}
    for path in (path for folder in folders for path in folder.glob("python3.[1-9][0-9]")):
        if subprocess.run([path, "-c", "import ensurepip"], capture_output=True).returncode == 0:
            found[str(path)] = int(path.suffix[1:])
    return max(found, key=found.__getitem__)


def run_tests(name: str, python: str, requirements: list[str]) -> None:
    print(f"Testing on the {name} versions, with {python}", flush=True)
    folder = ROOT / ".venv" / name
    subprocess.run([python, "-m", "venv", folder], check=True)
    for command in (
        ["pip", "install", "--quiet", "--editable", ".", *requirements, *TOOLS],
        ["pytest", "-q", "-n", "2", "--ignore", "tests/browser"],
    ):
        subprocess.run([folder / "bin" / "python", "-m", *command], check=True, cwd=ROOT)


if __name__ == "__main__":
    declared = (ROOT / "requirements.txt").read_text("utf-8").split()
    run_tests("lowest", sys.executable, [line.replace(">=", "==") for line in declared])
    run_tests("newest", newest_python(), declared)
