import json
import re

from playwright.sync_api import expect

from tests.browser import driving as do
from tests.released.test_saved import FILE_V1, LINK_V1


def open_file(page, data):
    expect(page.get_by_test_id("player")).to_be_visible()
    do.settle(page)
    do.unfold(page, "Share, save and open")
    do.press(page, "Open an exploration")
    page.locator("input[type=file]").set_input_files({"name": "e.json", "mimeType": "text/plain", "buffer": data})


def test_the_address_follows_the_player_and_restores_it(new_page, app):
    page, other = new_page(), new_page()
    page.goto(app + LINK_V1)
    expect(page.get_by_test_id("narration")).to_contain_text("Keep x = 11")
    entries = page.evaluate("history.length")
    do.enter(page, "ε", 1)
    expect(page).to_have_url(re.compile("eps=1"))
    do.more(page, "jump-pruned")
    expect(page).to_have_url(re.compile(f"step={do.step_of(page)}$"))
    other.goto(page.url)
    expect(other.get_by_test_id("narration")).to_have_text(page.get_by_test_id("narration").inner_text())
    assert page.evaluate("history.length") == entries


def test_a_damaged_link_or_file_gets_a_message(page, app):
    page.goto(f"{app}/?seed=*lots*")
    expect(page.get_by_text("seed must be a whole number, not '*lots*'")).to_be_visible()
    open_file(page, FILE_V1[:100])
    expect(page.get_by_role("dialog")).to_contain_text("not valid JSON")
    expect(page.get_by_test_id("narration")).to_contain_text("48 vertices")


def test_a_saved_file_restores_graph_q_step_and_moved_vertices(new_page, app):
    page, other = new_page(), new_page()
    page.goto(app)
    open_file(page, FILE_V1)
    expect(page.get_by_test_id("chapter")).to_have_text("Search from seven")
    assert do.step_of(page) == 4
    page.get_by_test_id("leave-search").click()
    page.get_by_test_id("step-next").click()
    expect(page.get_by_test_id("narration")).to_contain_text("You chose Q: e")
    x, y = do.locate(page, page.locator(".view"), "f")
    page.mouse.move(x, y)
    page.mouse.down()
    page.mouse.move(x - 150, y, steps=8)
    page.mouse.up()
    do.settle(page)
    save = page.get_by_role("button", name="Save exploration")
    if not save.is_visible():
        do.unfold(page, "Share, save and open")
    data = do.download(page, save)
    assert json.loads(data)["positions"][5][0] < json.loads(FILE_V1)["positions"][5][0] - 50

    other.goto(app)
    open_file(other, data)
    expect(other.get_by_test_id("narration")).to_contain_text("You chose Q: e")
    view = other.locator(".view")
    assert do.locate(other, view, "f")[0] < do.locate(other, view, "Bond")[0] - 100


def test_the_page_for_class_downloads_and_plays_from_disk(new_page, app, tmp_path):
    page, offline = new_page(), new_page(offline=True)
    page.goto(f"{app}/?sample=factor-two")
    do.unfold(page, "Share, save and open")
    (tmp_path / "class.html").write_bytes(do.download(page, page.get_by_role("button", name="Page for class")))
    offline.goto((tmp_path / "class.html").as_uri())
    offline.get_by_test_id("player").press("End")
    expect(offline.get_by_test_id("narration")).to_contain_text("a cycle of length 8")


def test_a_saved_file_of_the_largest_size_opens(page, app):
    page.goto(app)
    open_file(page, FILE_V1.ljust(20_971_520))
    expect(page.get_by_test_id("chapter")).to_have_text("Search from seven")


def test_a_download_that_fails_says_why(page, app):
    page.goto(app)
    open_file(page, FILE_V1.replace(b'"Bond"', b'"Bo\\u0001nd"'))
    expect(page.get_by_test_id("chapter")).to_have_text("Search from seven")
    do.visit(page, "Draw")
    do.press(page, "GraphML")
    expect(page.get_by_text(re.compile("could not be made.*cannot be written as graphml"))).to_be_visible()


SLOW_PAGE_FOR_CLASS = """
import pathlib, time
from explorer.engine.events import Progress
from explorer.player import offline

def slow(story, at, title, watch, own_graph):
    try:
        for _ in range(1200):
            watch(Progress("searches", 3, 7))
            time.sleep(0.05)
    finally:
        pathlib.Path("ended").touch()

offline.story_page = slow
"""


def test_a_slow_download_shows_progress_and_can_be_stopped(page, tmp_path):
    files = []
    page.on("download", lambda file: files.append(file.suggested_filename))
    with do.serve(tmp_path, do.from_checkout(SLOW_PAGE_FOR_CLASS)) as address:
        page.goto(f"{address}/?sample=ring")
        do.unfold(page, "Share, save and open")
        sidebar = page.get_by_test_id("stSidebar")
        sidebar.get_by_role("button", name="Page for class").click()
        expect(sidebar.get_by_text("3 of 7")).to_be_visible()
        page.get_by_test_id("step-next").click()  # the page stays in use
        expect(page).to_have_url(re.compile("step=2$"))
        assert not (tmp_path / "ended").exists()
        sidebar.get_by_role("button", name="Stop").click()
        expect(sidebar.get_by_text("Stopped. No file was made.")).to_be_visible()
        do.download(page, sidebar.get_by_role("button", name="Save exploration"))
        assert files == ["exploration.json"] and (tmp_path / "ended").exists()


def test_open_starts_the_app_on_a_file_under_a_base_path(page, tmp_path):
    (tmp_path / "towns.json").write_bytes(FILE_V1)
    with do.serve(tmp_path, [*do.FROM_CHECKOUT, "open", "towns.json", "--base-path", "/cs101/girth"]) as address:
        page.goto(f"{address}/cs101/girth/")
        expect(page.get_by_test_id("chapter")).to_have_text("Search from seven")
        expect(page).to_have_url(re.compile(r"/cs101/girth/\?graph=.*vertex=1&step=4$"))
        do.upload(page, "pair.txt", b"a b\nb a\n")
        page.reload()
        expect(page.get_by_text("2 vertices, 2 arcs")).to_be_visible()
