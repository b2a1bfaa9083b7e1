"""A lesson in Firefox and in WebKit: the graph and a figure are painted, and the controls work."""

import os
import shutil
import socket
import subprocess
import time
from contextlib import contextmanager
from glob import glob

import pytest

from explorer import samples
from explorer.player.layout import layout
from explorer.player.offline import story_page
from explorer.story.lessons.course import LESSONS
from explorer.story.tours.build import girth_tour
from tests.browser.conftest import missing

PAINTED = """
return [".view .overlay", ".figure canvas"].map((part) => {
    const canvas = document.querySelector(part);
    if (!canvas?.width) return false;
    return canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data.some(Boolean);
});"""
SAID = 'return document.querySelector(".lesson, [data-testid=narration]")?.textContent ?? "";'


@contextmanager
def firefox(folder):
    from marionette_driver.marionette import Marionette

    path = shutil.which("firefox-esr") or shutil.which("firefox") or missing("No Firefox on PATH")
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
    browser = Marionette(bin=path, headless=True, port=port, gecko_log=str(folder / "log"), workspace=str(folder))
    try:
        browser.start_session()
        yield browser, browser.navigate
    finally:
        browser.quit(in_app=False)


@contextmanager
def webkit(folder):
    from selenium.webdriver import WebKitGTK, WebKitGTKOptions, WebKitGTKService

    driver, binaries = shutil.which("WebKitWebDriver"), glob("/usr/lib/*/webkit2gtk-*/MiniBrowser")
    if not (driver and binaries and shutil.which("Xvfb")):
        missing("WebKit needs Debian's webkit2gtk-driver and xvfb")
    with subprocess.Popen(["Xvfb", "-displayfd", "1", "-nolisten", "tcp"], stdout=subprocess.PIPE, text=True) as screen:
        try:
            options = WebKitGTKOptions()
            options.binary_location = binaries[0]
            options.add_argument("--automation")
            environment = {**os.environ, "DISPLAY": f":{screen.stdout.readline().strip()}", "HOME": str(folder)}
            with WebKitGTK(options, WebKitGTKService(driver, env=environment)) as browser:
                yield browser, browser.get
        finally:
            screen.terminate()


def soon(ask, wanted):
    for _ in range(100):
        if wanted(answer := ask()):
            return
        time.sleep(0.2)
    pytest.fail(f"the page stayed at {answer!r}")


@pytest.mark.parametrize("start", [firefox, webkit])
def test_a_lesson_plays(start, tmp_path):
    lesson, file = LESSONS["factor-two"], tmp_path / "page.html"
    file.write_text(story_page(lesson.story(), layout(samples.sample(lesson.sample).graph), lesson.title), "utf-8")
    with start(tmp_path) as (browser, go):
        go(f"{file.as_uri()}#step=1")
        soon(lambda: browser.execute_script(SAID), lambda text: "Count the arcs" in text)
        browser.find_element("css selector", "[data-testid=step-next]").click()
        soon(lambda: browser.execute_script(SAID), lambda text: "would answer 3" in text)
        browser.find_element("css selector", ".dial input").click()  # in its middle
        soon(lambda: browser.execute_script(SAID), lambda text: "would answer 8" in text)
        soon(lambda: browser.execute_script(PAINTED), all)


@pytest.mark.parametrize("start", [firefox, webkit])
def test_the_live_view_paints_its_regions_and_takes_a_click(start, tmp_path):
    ring, file = samples.sample("ring"), tmp_path / "page.html"
    file.write_text(story_page(girth_tour(ring.graph, ring.settings)[0], layout(ring.graph), ring.title), "utf-8")
    regions_painted = PAINTED.replace('".view .overlay", ".figure canvas"', '".view .underlay"')
    with start(tmp_path) as (browser, go):
        go(f"{file.as_uri()}#view=live&pins=u0_q5_d4")
        soon(lambda: browser.execute_script(SAID), lambda text: "this whole ball" in text)
        soon(lambda: browser.execute_script(regions_painted), all)
        browser.find_element("css selector", "[data-testid=place-q]").click()
        soon(lambda: browser.execute_script(SAID), lambda text: "hit set" in text)
