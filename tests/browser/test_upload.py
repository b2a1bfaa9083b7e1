"""The upload dialog in a browser: the picture, the other reading and the examples."""

from playwright.sync_api import expect

from tests.browser import driving as do


def open_app(page, app):
    page.goto(app)
    expect(page.get_by_test_id("narration")).to_be_visible()
    do.settle(page)


def test_the_graph_is_drawn_and_the_other_reading_is_a_button(page, app):
    open_app(page, app)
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


def test_one_click_changes_a_tables_columns_without_scrolling(page, app):
    open_app(page, app)
    do.offer_file(page, "states.csv", b"State,Event,Next\nOff,on,Idle\nIdle,go,Busy\nBusy,stop,Idle\n")
    dialog = page.get_by_role("dialog")
    expect(dialog).to_contain_text("3 vertices and 3 arcs")
    expect(dialog.locator("th", has_text="To: Next")).to_be_attached()
    event_as_target = dialog.locator(".st-key-upload_column_target").get_by_text("Event")
    expect(event_as_target).to_be_in_viewport(ratio=1)
    event_as_target.click()
    expect(dialog).to_contain_text("6 vertices and 3 arcs")
    expect(dialog.locator("th", has_text="To: Event")).to_be_attached()


def test_an_example_is_read_at_once(page, app):
    open_app(page, app)
    do.press(page, "Upload or paste a graph")
    page.get_by_text("Paste text").click()
    do.press(page, "Mermaid")
    expect(page.get_by_role("dialog")).to_contain_text("Mermaid diagram: 4 vertices and 4 arcs")
