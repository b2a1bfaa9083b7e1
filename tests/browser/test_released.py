"""What the released app left in a browser, and the addresses that it gave out, still open (tests/released/records)."""

import json
import re
from urllib.parse import parse_qsl, urlsplit

import pytest
from playwright.sync_api import expect

from tests.browser import driving as do
from tests.released.observe import record

STORAGE, ADDRESSES = record("storage-v1"), record("addresses")


def put_back_storage(page, app):
    """Fill the tab's storage from a page of the same origin that is not the app."""
    page.goto(f"{app}/_stcore/health")
    stored = json.loads(json.dumps(STORAGE).replace(STORAGE["origin"], app))
    page.evaluate(
        """({ local, session, cookie }) => {
            for (const [name, value] of Object.entries(local)) localStorage.setItem(name, value);
            for (const [name, value] of Object.entries(session)) sessionStorage.setItem(name, value);
            document.cookie = `${cookie}; Path=/`;
        }""",
        stored,
    )
    return stored["address"]


def expect_graph(page, kept):
    expect(page.get_by_test_id("stSidebar").get_by_text(kept["size"])).to_be_visible()
    expect(page.get_by_test_id("step-counter")).to_have_text(re.compile(rf"^{kept['step']} /"))
    expect(page.locator("input[aria-label=Seed]")).to_have_value(str(kept["seed"]))
    do.settle(page)


def test_a_reloaded_tab_has_its_graphs_their_places_and_its_drawing(page, app):
    page.goto(put_back_storage(page, app))
    latest, *earlier = STORAGE["graphs"]
    expect_graph(page, latest)
    for kept in earlier:
        do.choose(page, "Graph", f"Yours: {kept['title']}")
        expect_graph(page, kept)
    do.visit(page, "Draw")
    expect(page.get_by_test_id("editor-status")).to_contain_text(STORAGE["drawing"])


def test_a_new_tab_has_the_last_graph_and_the_drawing(page, app):
    put_back_storage(page, app)
    tab = page.context.new_page()
    tab.goto(app)
    expect_graph(tab, STORAGE["graphs"][0])
    do.visit(tab, "Draw")
    expect(tab.get_by_test_id("editor-status")).to_contain_text(STORAGE["drawing"])


@pytest.mark.parametrize("path", ADDRESSES["pages"])
def test_a_page_keeps_its_address(page, app, path):
    page.goto(app + path)
    expect(page.get_by_test_id("stSidebar").get_by_text("The paper:")).to_be_visible()
    expect(page.get_by_text("Page not found")).to_have_count(0)
    if path == "/adversary":  # Q is now chosen in the live view
        expect(page.get_by_test_id("place-q")).to_have_attribute("aria-pressed", "true")
        return
    asked, now = urlsplit(path), urlsplit(page.url)
    assert now.path == asked.path
    assert set(parse_qsl(asked.query)) <= set(parse_qsl(now.query))
