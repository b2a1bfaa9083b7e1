"""Time the live view's frames in headless Chromium: `python -m benchmarks.live`.

A frame runs from one move of the pointer to the next that the browser can take. Each cell is the 95th percentile in
milliseconds. The mean CPU time of the page's thread follows in brackets: a busy machine changes that far less.
"""

from __future__ import annotations

import argparse
import shutil
import tempfile
from pathlib import Path

import numpy as np
from playwright.sync_api import Page, sync_playwright

from benchmarks.app import STEP_TIMES
from benchmarks.drawing import SHAPES, show
from explorer import samples
from explorer.engine.settings import Settings
from explorer.graph import Graph
from explorer.story.tours.build import girth_tour
from tests.browser import driving

# The pointer goes round an ellipse, by one move for each frame.
POINTER_TIMES = """async (view) => {
    const frame = () => new Promise((done) => requestAnimationFrame(() => done(performance.now())));
    const { left, top, width, height } = view.getBoundingClientRect();
    const moves = 120, times = [];
    for (let move = 0, before = await frame(); move < moves; move++) {
        const angle = (2 * Math.PI * move) / moves;
        const clientX = left + width * (0.5 + 0.3 * Math.cos(angle));
        const clientY = top + height * (0.5 + 0.36 * Math.sin(angle));
        view.dispatchEvent(new PointerEvent("pointermove", { clientX, clientY }));
        const now = await frame();
        times.push(now - before);
        before = now;
    }
    return times;
}"""


def timed(page: Page, selector: str, script: str) -> str:
    session = page.context.new_cdp_session(page)
    session.send("Performance.enable")

    def cpu_seconds() -> float:
        metrics = session.send("Performance.getMetrics")["metrics"]
        return float(next(metric["value"] for metric in metrics if metric["name"] == "ThreadTime"))

    start = cpu_seconds()
    times = page.locator(selector).first.evaluate(script)
    return f"{np.percentile(times, 95):.0f} ({1000 * (cpu_seconds() - start) / len(times):.0f})"


def measure(page: Page, graph: Graph, settings: Settings, file: Path) -> list[str]:
    show(page, girth_tour(graph, settings)[0], graph, file)
    cells = [timed(page, "[data-testid=step-next]", STEP_TIMES)]
    for pins in ("", "u0"):
        page.goto(f"{file.as_uri()}#view=live&pins={pins}")
        page.get_by_test_id("live-count").wait_for(state="attached")
        cells.append(timed(page, ".view", POINTER_TIMES))
    return cells


def main() -> None:
    names = ["river", *SHAPES]
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--size", type=int, default=5000)
    parser.add_argument("--shapes", choices=names, nargs="+", default=names)
    chosen = parser.parse_args()
    river = samples.sample("river")
    with tempfile.TemporaryDirectory() as folder, sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"), args=driving.FLAGS)
        page = browser.new_page(viewport=driving.SCREEN)
        print("| graph | vertices | arcs | step of the tour | ball | witness |\n" + "|---" * 6 + "|")
        for name in chosen.shapes:
            graph = river.graph if name == "river" else SHAPES[name](chosen.size)
            settings = river.settings if name == "river" else Settings()
            cells = measure(page, graph, settings, Path(folder) / f"{name}.html")
            print(f"| {name} | {graph.n:,} | {graph.m:,} | {' | '.join(cells)} |", flush=True)


if __name__ == "__main__":
    main()
