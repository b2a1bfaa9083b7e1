"""From the command to the first picture, against an empty Streamlit app: `python -m benchmarks.starting`."""

from __future__ import annotations

import compileall
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from playwright.sync_api import Browser, sync_playwright

from tests.browser import driving

ROUNDS = 5
STREAMLIT = [sys.executable, "-m", "streamlit", "run"]
EMPTY_APP = "import streamlit as st\n\nst.text('Ready')\n"
QUIET = ["--server.address=127.0.0.1", "--server.headless=true", "--browser.gatherUsageStats=false"]
# Both are looked for on every frame.
TEXT_SHOWN = "document.querySelector('[data-testid=stText]')"
PICTURE_DRAWN = """[...document.querySelectorAll('[data-testid=stBidiComponentIsolated]')].some(
    (host) => host.shadowRoot?.querySelector('.player .overlay')?.width > 300)"""


def seconds_to_start(browser: Browser, command: list[str], folder: Path, shown: str) -> float:
    """The browser is running already, with nothing in its cache. The command's last flag takes the port."""
    page, port = browser.new_page(viewport=driving.SCREEN), driving.free_port()
    start = time.perf_counter()
    server = subprocess.Popen([*command, str(port)], cwd=folder, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    try:
        driving.wait_for_port(server, port)
        page.goto(f"http://127.0.0.1:{port}")
        page.wait_for_function(shown)
        return time.perf_counter() - start
    finally:
        page.close()
        server.kill()
        server.wait()


def main() -> None:
    compileall.compile_dir(driving.ROOT / "explorer", quiet=1)  # as pip has done for Streamlit
    with tempfile.TemporaryDirectory() as name, sync_playwright() as playwright:
        folder = Path(name)
        (folder / "empty.py").write_text(EMPTY_APP)
        commands = {
            "an empty Streamlit app": ([*STREAMLIT, "empty.py", *QUIET, "--server.port"], folder, TEXT_SHOWN),
            "`girth-explorer`": ([*driving.FROM_CHECKOUT, "--no-browser", "--port"], folder, PICTURE_DRAWN),
            "`streamlit run app.py`": ([*STREAMLIT, "app.py", "--server.port"], driving.ROOT, PICTURE_DRAWN),
        }
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"), args=driving.FLAGS)
        rounds = [[seconds_to_start(browser, *command) for command in commands.values()] for _ in range(ROUNDS)]
    medians = [statistics.median(times) for times in zip(*rounds, strict=True)]
    print(f"| command | median of {ROUNDS} (s) | against the empty app |\n|---|---|---|")
    for title, seconds in zip(commands, medians, strict=True):
        print(f"| {title} | {seconds:.2f} | {seconds / medians[0]:.2f} |")


if __name__ == "__main__":
    main()
