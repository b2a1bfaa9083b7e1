"""The upload dialog in a browser: the picture, the other reading and the examples."""

from playwright.sync_api import expect

from tests.browser import driving as do


def test_the_graph_is_drawn_and_the_other_reading_is_a_button(page, app):
    page.goto(app)
    do.offer_file(page, "lists.csv", b'source,target\na,"b, c"\nb,d\nc,a\nd,c\n')
    dialog = page.get_by_role("dialog")
    expect(dialog).to_contain_text("5 vertices and 4 arcs")
    expect(dialog.get_by_test_id("panels").locator("canvas").first).to_be_visible()
    for name in "Split such names", "Use this graph":
        expect(dialog.get_by_role("button", name=name)).to_be_in_viewport(ratio=1)
    do.press(page, "Split such names")
    expect(dialog).to_contain_text("4 vertices and 5 arcs")
    do.press(page, "Use this graph")
    expect(page.get_by_test_id("narration")).to_contain_text("4 vertices and 5 arcs")


def test_an_example_is_read_at_once(page, app):
    page.goto(app)
    do.press(page, "Upload or paste a graph")
    page.get_by_text("Paste text").click()
    do.press(page, "Mermaid")
    expect(page.get_by_role("dialog")).to_contain_text("Mermaid flowchart: 4 vertices and 4 arcs")
