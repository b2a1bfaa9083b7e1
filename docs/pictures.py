"""Make the README's pictures from real runs: `make pictures`. It needs Chromium on PATH."""

from __future__ import annotations

import io
import shutil
import tempfile
from pathlib import Path

from PIL import Image
from playwright.sync_api import Page, sync_playwright

from explorer import samples
from explorer.player.offline import story_and_layout, story_page
from explorer.story.frames import Story

FOLDER = Path(__file__).parent
TOPICS = ("start", "q", "out-search", "in-search", "cycle", "no-hit", "hit", "pools", "search", "round", "pruned")
MOST_BYTES = 2_000_000
STEP_MS, LAST_MS = 1800, 4000


def open_sample(page: Page, name: str, folder: Path) -> Story:
    sample = samples.sample(name)
    story, at = story_and_layout(sample.graph, sample.settings)
    (folder / f"{name}.html").write_text(story_page(story, at, sample.title), "utf-8")
    page.goto((folder / f"{name}.html").as_uri())
    return story


def animate(page: Page, story: Story, path: Path) -> None:
    """The first step of each kind, then the cycle that the searches find, and the result."""
    topics = [frame.topic.value for frame in story.frames]
    last_cycle = max(place for place, topic in enumerate(topics) if topic == "cycle")
    pictures = []
    for place in sorted({*map(topics.index, TOPICS), last_cycle, topics.index("result")}):
        page.get_by_test_id("timeline").fill(str(place + 1))
        page.get_by_test_id("timeline").blur()
        page.wait_for_timeout(300)
        pictures.append(Image.open(io.BytesIO(page.get_by_test_id("player").screenshot())).convert("RGB"))
    first, *rest = (picture.quantize(128, dither=Image.Dither.NONE) for picture in pictures)
    first.save(path, save_all=True, append_images=rest, duration=[*[STEP_MS] * len(rest), LAST_MS], loop=0)
    if path.stat().st_size > MOST_BYTES:
        raise SystemExit(f"{path} is over {MOST_BYTES:,} bytes.")


def main() -> None:
    with sync_playwright() as playwright, tempfile.TemporaryDirectory() as folder:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        page = browser.new_page(viewport={"width": 1120, "height": 680}, reduced_motion="reduce")
        animate(page, open_sample(page, "ring", Path(folder)), FOLDER / "run.gif")
        page.set_viewport_size({"width": 1280, "height": 800})
        open_sample(page, "town", Path(folder))
        page.locator("#result").screenshot(path=FOLDER / "spanner.png")


if __name__ == "__main__":
    main()
