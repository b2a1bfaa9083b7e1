"""Time the picture's frames in headless Chromium: `python -m benchmarks.drawing`. docs/speed.md has the method."""

from __future__ import annotations

import argparse
import math
import shutil
import tempfile
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

import numpy as np
from playwright.sync_api import Page, sync_playwright

from benchmarks.app import step_milliseconds
from explorer import families
from explorer.engine.settings import Settings
from explorer.graph import Graph
from explorer.player.layout import layout
from explorer.player.offline import story_page
from explorer.story.frames import Story
from explorer.story.tours.build import girth_tour, spanner_tour
from tests.browser import driving

MOVES = 60
FLIGHTS = 2
RECORD = """() => {
    const stamps = (window.stamps = []);
    requestAnimationFrame(function note() {
        stamps.push(performance.now());
        if (window.stamps === stamps) requestAnimationFrame(note);
    });
}"""
COLLECT = "() => { const all = window.stamps; window.stamps = null; return all; }"

SHAPES: dict[str, Callable[[int], Graph]] = {
    "ring": lambda n: replace(families.ring(20, n // 20, 5, 0, heaviest=9), positions=None),
    "city": lambda n: families.city(n - n // 100, 0),
    "random": lambda n: families.random_graph(n, 5, 0),
}


def drag(page: Page) -> None:
    """From a corner, where there is no vertex to take hold of."""
    page.mouse.move(30, 110)
    page.mouse.down()
    for move in range(MOVES):
        page.mouse.move(30 + 250 * math.sin(math.pi * move / MOVES), 110 + move)
    page.mouse.up()


def zoom(page: Page) -> None:
    page.mouse.move(400, 300)
    for move in range(MOVES):
        page.mouse.wheel(0, -100 if move < MOVES / 2 else 100)


def fly(page: Page) -> None:
    """To a vertex and back to the whole graph. The repaints on arrival are among the frames."""
    for flight in range(FLIGHTS):
        page.keyboard.press("/")
        page.keyboard.insert_text(str(123 + flight))
        page.keyboard.press("Enter")
        page.wait_for_timeout(700)
        page.keyboard.press("0")
        page.wait_for_timeout(700)


def frame_milliseconds(page: Page, gesture: Callable[[Page], None]) -> str:
    page.keyboard.press("0")
    page.wait_for_timeout(900)
    page.evaluate(RECORD)
    gesture(page)
    frames = np.diff(page.evaluate(COLLECT))
    return f"{np.percentile(frames, 95):.0f} ({frames.max():.0f})"


def show(page: Page, story: Story, graph: Graph, file: Path) -> None:
    file.write_text(story_page(replace(story, search_from=None), layout(graph), "Benchmark"), "utf-8")
    page.goto(file.as_uri())


def measure(page: Page, graph: Graph, file: Path) -> list[str]:
    """The camera moves at the step with the most marks."""
    story = girth_tour(graph, Settings())[0]
    show(page, story, graph, file)
    steps = [step_milliseconds(page)]
    driving.scrub(page, 1 + int(np.argmax([sum(count for _, count in frame.picture) for frame in story.frames])))
    moves = [frame_milliseconds(page, gesture) for gesture in (drag, zoom, fly)]
    if spanner := spanner_tour(graph, Settings("spanner"))[0]:
        show(page, spanner, graph, file)
        steps.append(step_milliseconds(page))
    return [*moves, *(f"{step:.0f}" for step in steps)]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--sizes", type=int, nargs="+", default=[500, 2000, 5000])
    parser.add_argument("--shapes", choices=SHAPES, nargs="+", default=list(SHAPES))
    chosen = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder, sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"), args=driving.FLAGS)
        page = browser.new_page(viewport=driving.SCREEN)
        print("| graph | vertices | arcs | drag | zoom | flight | step | spanner step |\n" + "|---" * 8 + "|")
        for n in chosen.sizes:
            for name in chosen.shapes:
                graph = SHAPES[name](n)
                times = measure(page, graph, Path(folder) / "page.html")
                print(f"| {name} | {graph.n:,} | {graph.m:,} | {' | '.join(times)} |", flush=True)


if __name__ == "__main__":
    main()
