from playwright.sync_api import expect

import explorer
from tests.browser import driving as do


def downloaded(page, tmp_path):
    do.settle(page)
    (tmp_path / "g.graphml").write_bytes(do.download(page, page.get_by_role("button", name="GraphML")))
    return explorer.read_graph(tmp_path / "g.graphml")


def test_draw_edit_undo_download_and_explore(page, app, tmp_path):
    page.goto(f"{app}/draw")
    do.press(page, "Start blank")
    status, editor = page.get_by_test_id("editor-status"), page.get_by_test_id("editor")
    expect(status).to_contain_text("Vertices: 0")

    def click(*places):
        for place in places:
            page.mouse.click(*place)
            do.frames(page, 4)

    def tool(name):
        editor.get_by_role("button", name=name).click()

    a, b, c, d = (500, 250), (900, 250), (700, 500), (1100, 500)
    click(a, b, c, d)
    tool("Add arc")
    click(a, b, b, c, c, d, a, c)
    tool("Reverse arc")
    page.get_by_test_id("weight").fill("two")
    page.keyboard.press("Enter")
    expect(status).to_contain_text("is not a weight")
    page.get_by_test_id("weight").fill("-2.5")
    page.keyboard.press("Enter")
    expect(status).to_contain_text("a cycle of negative length")
    page.get_by_test_id("weight").fill("-2")
    page.keyboard.press("Enter")
    expect(status).to_contain_text("Arcs: 4")
    page.get_by_test_id("weight").fill("2.5")
    page.keyboard.press("Enter")
    tool("Select")
    click((700, 250))
    tool("Delete")
    expect(status).to_contain_text("Arcs: 3")
    tool("Undo")
    click(d)
    page.keyboard.press("Delete")
    page.mouse.move(*c)
    page.mouse.down()
    page.mouse.move(300 + c[0], 550, steps=8)
    page.mouse.up()

    G = downloaded(page, tmp_path)
    assert sorted(G.edges(data="weight")) == [("0", "1", 1), ("1", "2", 1), ("2", "0", 2.5)]
    assert G.nodes["2"]["x"] > G.nodes["1"]["x"] and G.nodes["2"]["y"] < G.nodes["1"]["y"]
    do.press(page, "Explore this graph")
    expect(page.get_by_test_id("interval")).to_contain_text("exact: 4.5")


def test_start_from_a_sample_or_a_generator_without_losing_a_drawing(page, app, tmp_path):
    page.goto(f"{app}/draw?sample=hub")
    status = page.get_by_test_id("editor-status")
    page.mouse.click(*do.locate(page, page.locator(".view"), "0"))
    page.keyboard.press("Delete")
    do.settle(page)
    do.choose(page, "Generator", "Tournament")
    do.enter(page, "About how many vertices", 10)
    do.press(page, "Generate")
    expect(status).to_contain_text("Vertices: 10. Arcs: 45.")
    do.press(page, "Bring back my last drawing")
    expect(status).to_contain_text("Vertices: 12. Arcs: 12.")
    assert "0" not in downloaded(page, tmp_path)


def test_a_graph_is_drawn_by_touch_on_a_phone(new_page, app):
    page = new_page(has_touch=True)
    page.goto(f"{app}/draw")
    do.press(page, "Start blank")
    expect(page.get_by_test_id("editor-status")).to_contain_text("Vertices: 0")
    page.get_by_test_id("stSidebarCollapseButton").get_by_role("button").click()
    page.set_viewport_size({"width": 390, "height": 760})
    status, editor = page.get_by_test_id("editor-status"), page.get_by_test_id("editor")
    expect(page.get_by_test_id("stSidebar")).not_to_be_in_viewport()
    editor.locator(".view").evaluate(do.AT_REST)
    box = editor.locator(".view").bounding_box()

    def tap(*places):
        for x, y in places:
            page.touchscreen.tap(box["x"] + x, box["y"] + y)
            do.frames(page, 4)

    tap((60, 60), (240, 160))
    editor.get_by_role("button", name="Add arc").tap()
    tap((68, 68), (232, 152))
    expect(status).to_contain_text("Vertices: 2. Arcs: 1.")
    for control in editor.locator(".toolbar > *").all():
        assert control.bounding_box()["x"] + control.bounding_box()["width"] <= 390
