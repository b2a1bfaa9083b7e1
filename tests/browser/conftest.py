"""A real server and a real Chromium. Without a browser these tests skip, except in CI, where they fail."""

import os
import shutil

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.browser.driving import FLAGS, SCREEN, serve

PATIENCE_MS = int(
    os.environ.get("PATIENCE_MS", 90_000)
)  # only to end a test that hangs: a busy machine must not fail one
expect.set_options(timeout=PATIENCE_MS)


def missing(what):
    (pytest.fail if os.environ.get("CI") else pytest.skip)(what)


@pytest.fixture(scope="session")
def browser():
    names = (os.environ.get("CHROMIUM", "chromium"), "chromium-browser", "google-chrome")
    path = next(filter(None, map(shutil.which, names)), None)
    if path is None:
        missing("No Chromium on PATH: install it, or set CHROMIUM to its path")
    with sync_playwright() as playwright:
        launched = playwright.chromium.launch(executable_path=path, args=FLAGS)
        yield launched
        launched.close()


@pytest.fixture(scope="session")
def app(browser, tmp_path_factory):
    """The address of the running app."""
    with serve(tmp_path_factory.mktemp("server")) as address:
        yield address


@pytest.fixture
def new_page(browser):
    """Opens a page in a profile of its own. A script error, a traceback or an outside request fails the test."""
    pages, faults = [], []

    def only_local(route):
        faults.append(f"request to {route.request.url}")
        route.abort()

    def make(**options):
        page = browser.new_context(viewport=SCREEN, **options).new_page()
        page.set_default_timeout(PATIENCE_MS)
        page.on("pageerror", lambda error: faults.append(error.stack))
        page.route(lambda url: url.startswith("http") and not url.startswith("http://127.0.0.1:"), only_local)
        pages.append(page)
        return page

    yield make
    for page in pages:
        faults += page.get_by_test_id("stException").all_inner_texts()
        page.context.close()
    assert not faults


@pytest.fixture
def page(new_page):
    return new_page()
