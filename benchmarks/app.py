"""Time the app in headless Chromium: `python -m benchmarks.app [--pictures FOLDER]`. docs/speed.md has the method."""

from __future__ import annotations

import argparse
import shutil
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

import numpy as np
from playwright.sync_api import Page, expect, sync_playwright

from benchmarks.shapes import one_way_grid
from explorer import families
from explorer.formats import write_graph
from explorer.graph import Graph
from tests.browser import driving

LEAST_STEPS = 100
# Each step starts on a frame, and ends when the browser is ready to draw the next one.
STEP_TIMES = """async (next) => {
    const frame = () => new Promise((done) => requestAnimationFrame(() => done(performance.now())));
    const times = [];
    while (next.getAttribute("aria-disabled") !== "true") {
        const start = await frame();
        next.click();
        times.push((await frame()) - start);
    }
    return times;
}"""
DRAWN = (
    "(canvas) => new Promise(function wait(done) { requestAnimationFrame(() => canvas.width > 300 ? done() : "
    "wait(done)); })"
)


def hubs(n: int) -> Graph:
    """Each vertex links both ways to two earlier ones, chosen with a strong bias to the first few."""
    later = np.repeat(np.arange(1, n), 2)
    earlier = (later * np.random.RandomState(0).rand(len(later)) ** 5).astype(int)
    return families.numbered(n, np.append(later, earlier), np.append(earlier, later), None, None)


def pieces(n: int) -> Graph:
    """Separate cycles of eight vertices."""
    vertices = np.arange(n - n % 8)
    return families.numbered(len(vertices), vertices, vertices // 8 * 8 + (vertices + 1) % 8, None, None)


SHAPES: dict[str, Callable[[int], Graph]] = {
    "ring": lambda n: families.ring_with_triangle(n, 0),
    "weighted ring": lambda n: families.ring_with_triangle(n, 0, heaviest=9),
    "city": lambda n: families.city(n, 0),
    "hubs": hubs,
    "components": pieces,
}


def seconds_to_redraw(page: Page, change: Callable[[], object]) -> float:
    page.get_by_test_id("player").evaluate("(player) => player.classList.add('stale')")
    start = time.perf_counter()
    change()
    page.locator(".player:not(.stale) .overlay").evaluate(DRAWN)
    return time.perf_counter() - start


def upload_seconds(page: Page, graph: Graph) -> float:
    """From choosing the file, which has no coordinates, through its preview, to the drawn graph."""
    file = {"name": "graph.csv", "mimeType": "text/csv", "buffer": write_graph(graph, "csv")}
    driving.press(page, "Upload or paste a graph")

    def choose_and_accept() -> None:
        page.locator("input[type=file]").set_input_files(file)  # type: ignore[arg-type]
        page.get_by_role("button", name="Use this graph").click()

    return seconds_to_redraw(page, choose_and_accept)


def seed_seconds(page: Page, seed: int) -> float:
    driving.unfold(page, "Seed and settings")
    box = page.get_by_role("spinbutton", name="Seed")
    box.click()
    driving.settle(page)
    page.wait_for_timeout(1000)  # let the charts of the previous run finish drawing
    box.fill(str(seed))
    return seconds_to_redraw(page, lambda: box.press("Enter"))


def spanner_page_seconds(page: Page, graph: Graph) -> float:
    """From the click on the page's name to its stretch statistics."""
    driving.upload(page, "graph.csv", write_graph(graph, "csv"))
    start = time.perf_counter()
    page.get_by_test_id("stHeader").get_by_role("link", name="Spanner").click()
    expect(page.get_by_text("Arcs kept")).to_be_visible()
    return time.perf_counter() - start


def step_milliseconds(page: Page) -> float:
    """Over whole passes of the tour, until there are enough steps for a percentile."""
    times: list[float] = []
    while len(times) < LEAST_STEPS:
        driving.scrub(page, 1)
        page.wait_for_timeout(700)
        times += page.get_by_test_id("step-next").evaluate(STEP_TIMES)
    return float(np.percentile(times, 95))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--pictures", type=Path, help="keep a screenshot of each graph in this folder")
    pictures = parser.parse_args().pictures
    with tempfile.TemporaryDirectory() as folder, driving.serve(folder) as address, sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"), args=driving.FLAGS)
        expect.set_options(timeout=60_000)
        page = browser.new_page(viewport=driving.SCREEN)
        print("| sample | slowest of 5 changes of seed (s) |\n|---|---|")
        for sample in ("ring", "weighted-ring", "nested", "big-ring"):
            page.goto(f"{address}/?sample={sample}")
            print(f"| {sample} | {max(seed_seconds(page, seed) for seed in range(3, 8)):.2f} |")
        print(
            "\n| graph | vertices | upload to screen (s) | step, 95th percentile (ms) | spanner step (ms) |\n"
            + "|---" * 5
            + "|"
        )
        for n in (60, 500, 2000):
            for name, shape in SHAPES.items():
                page.goto(f"{address}/?sample=ring")
                seconds, step = upload_seconds(page, shape(n)), step_milliseconds(page)
                if pictures:
                    page.screenshot(path=pictures / f"{name}-{n}.png")
                driving.visit(page, "Spanner")
                page.get_by_text("How it is built").click()
                driving.settle(page)
                print(f"| {name} | {n:,} | {seconds:.1f} | {step:.0f} | {step_milliseconds(page):.0f} |", flush=True)
        page.goto(f"{address}/?sample=ring")
        print(f"\nSpanner page of a 300 × 300 one-way grid: {spanner_page_seconds(page, one_way_grid(300)):.1f} s")


if __name__ == "__main__":
    main()
