"""Make the manual's pictures from the running app: `make pictures`. It needs Chromium on PATH."""

from __future__ import annotations

import io
import shutil
import tempfile
from pathlib import Path

import numpy as np
from PIL import Image
from playwright.sync_api import Page, expect, sync_playwright

from explorer import families, samples
from explorer.formats import write_graph
from explorer.story.topics import Topic
from explorer.story.tours.build import girth_tour
from tests.browser import driving

FOLDER = Path(__file__).with_name("pictures")
MOST_BYTES = 2_000_000
MOVES = 9  # frames of the animation for one stroke of the pointer
MOVE_MS, PAUSE_MS = 110, 1500
# Places on the river, as shares of the picture's width and height.
START = (0.3, 0.76)
SOURCE = (0.2, 0.48)
FAR_WITNESS = (0.55, 0.2)
FIRST_WITNESS = (0.44, 0.2)
SECOND_WITNESS = (0.31, 0.27)

Place = tuple[float, float]


def photograph(page: Page) -> Image.Image:
    driving.frames(page)
    return Image.open(io.BytesIO(page.get_by_test_id("player").screenshot())).convert("RGB")


def point_at(page: Page, place: Place) -> None:
    box = page.locator(".view").bounding_box()
    assert box
    page.mouse.move(box["x"] + place[0] * box["width"], box["y"] + place[1] * box["height"])


def stroke(page: Page, start: Place, end: Place) -> list[Image.Image]:
    """Move the pointer, with a picture of each move."""
    pictures = []
    for move in range(MOVES):
        share = move / (MOVES - 1)
        point_at(page, (start[0] + share * (end[0] - start[0]), start[1] + share * (end[1] - start[1])))
        pictures.append(photograph(page))
    return pictures


def live_view(page: Page, app: str) -> None:
    """The ball follows the pointer, u is pinned, and two witnesses cut the ball."""
    page.goto(f"{app}/?view=live")
    expect(page.get_by_text("The result in full")).to_be_attached()
    pictures: list[Image.Image] = []
    for start, end in ((START, SOURCE), (FAR_WITNESS, FIRST_WITNESS), (FIRST_WITNESS, SECOND_WITNESS)):
        pictures += stroke(page, start, end)
        page.mouse.down()
        page.mouse.up()
    pictures[-1].save(FOLDER / "live.png", optimize=True)
    # One palette for all, so that a GIF frame holds only what has changed.
    strip = np.vstack([np.asarray(picture) for picture in pictures[MOVES - 1 :: MOVES]])
    palette = Image.fromarray(strip).quantize(255, method=Image.Quantize.MAXCOVERAGE, dither=Image.Dither.NONE)
    first, *rest = (picture.quantize(palette=palette, dither=Image.Dither.NONE) for picture in pictures)
    durations = ([MOVE_MS] * (MOVES - 1) + [PAUSE_MS]) * 3
    path = FOLDER / "river.gif"
    first.save(path, save_all=True, append_images=rest, duration=durations, loop=0)
    if path.stat().st_size > MOST_BYTES:
        raise SystemExit(f"{path} is over {MOST_BYTES:,} bytes.")


def pruning(page: Page, app: str) -> None:
    river = samples.sample("river")
    topics = [frame.topic for frame in girth_tour(river.graph, river.settings)[0].frames]
    page.goto(f"{app}/?sample=river&step={topics.index(Topic.PRUNED) + 1}")
    expect(page.get_by_test_id("narration")).to_contain_text("Prune")
    driving.settle(page)
    photograph(page).save(FOLDER / "pruning.png", optimize=True)


def short_cycles(page: Page) -> None:
    driving.upload(page, "streets.graphml", write_graph(families.city(130, 3), "graphml"))
    expect(page.get_by_test_id("short-cycles")).to_be_visible()
    driving.settle(page)
    photograph(page).save(FOLDER / "cycles.png", optimize=True)


def spanner(page: Page, app: str) -> None:
    page.goto(f"{app}/spanner?sample=town")
    expect(page.get_by_text("Greedy at stretch")).to_be_visible()
    driving.settle(page)
    page.get_by_test_id("stMain").screenshot(path=FOLDER / "spanner.png")


def main() -> None:
    expect.set_options(timeout=60_000)
    with tempfile.TemporaryDirectory() as folder, driving.serve(folder) as app, sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"), args=driving.FLAGS)
        page = browser.new_page(viewport=driving.SCREEN, reduced_motion="reduce")
        live_view(page, app)
        pruning(page, app)
        short_cycles(page)
        spanner(page, app)


if __name__ == "__main__":
    main()
