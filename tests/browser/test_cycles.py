"""The short cycles of a visitor's own graph, in the app."""

from playwright.sync_api import expect

import explorer
from tests.browser import driving as do

TWO_TANGLES = b"source,target\na,b\nb,a\nb,c\nc,a\nc,<i>d\n<i>d,e\ne,f\nf,g\ng,<i>d\ng,end\n"


def test_they_are_listed_shaded_shown_and_downloaded(page, app):
    page.goto(f"{app}/?sample=ring")
    expect(page.get_by_test_id("player")).to_be_visible()
    expect(page.get_by_test_id("short-cycles")).to_have_count(0)
    do.upload(page, "tangles.csv", TWO_TANGLES)
    panel, legend = page.get_by_test_id("short-cycles"), page.get_by_test_id("legend")
    expect(panel).to_contain_text("2 separate tangles")
    expect(panel.locator("li b")).to_have_text(["2", "3", "4"])
    expect(legend.locator("li")).to_have_text(["shortest cycle through it: 4", "3", "2"])

    page.get_by_test_id("skip-two-way").check()
    expect(panel.locator("li b")).to_have_text(["3", "4"])
    panel.locator("li button", has_text="<i>d").click()
    expect(legend.locator("li")).to_have_text(["cycle"])
    assert len(do.download(page, page.get_by_test_id("save-cycles")).splitlines()) == 1 + 3 + 4

    page.get_by_test_id("step-next").click()
    expect(panel).to_have_count(0)
    page.get_by_test_id("to-short-cycles").click()
    expect(panel).to_be_visible()


def test_a_notebook_lists_them_too(page, tmp_path):
    explorer.show([("a", "b"), ("b", "c"), ("c", "a")]).save(tmp_path / "page.html")
    page.goto((tmp_path / "page.html").as_uri())
    expect(page.get_by_test_id("short-cycles").locator("li b")).to_have_text(["3"])


def test_a_negative_cycle_is_drawn(page, app):
    page.goto(f"{app}/?sample=ring")
    expect(page.get_by_test_id("player")).to_be_visible()
    do.offer_file(page, "debts.csv", b"source,target,weight\na,b,1\nb,c,-4\nc,a,2\nc,d,5\n")
    dialog = page.get_by_role("dialog")
    expect(dialog.locator("figcaption")).to_have_text("A cycle of length -1")
    expect(dialog.get_by_test_id("panels-legend")).to_have_text("cycle")
    expect(dialog.get_by_role("button", name="Use this graph")).to_have_count(0)
