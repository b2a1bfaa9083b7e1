"""Figures and dials, on lessons as offline pages."""

import re
from xml.etree import ElementTree

import pytest
from playwright.sync_api import expect

from explorer import samples
from explorer.player.layout import layout
from explorer.player.offline import story_page
from explorer.story.lessons.course import LESSONS
from tests.browser import driving as do


@pytest.fixture
def lesson(new_page, tmp_path):
    def opened(key, step, **options):
        chosen, page = LESSONS[key], new_page(offline=True, reduced_motion="reduce", **options)
        text = story_page(chosen.story(), layout(samples.sample(chosen.sample).graph), chosen.title)
        (tmp_path / "page.html").write_text(text, "utf-8")
        page.goto((tmp_path / "page.html").as_uri())
        do.scrub(page, step)
        do.frames(page, count=3)
        return page

    return opened


def test_clicking_columns_shrinks_the_table_to_what_the_hint_promised(lesson):
    page = lesson("witnesses", 5)
    figure = page.get_by_test_id("figure")
    canvas = figure.get_by_role("img")
    box = canvas.bounding_box()
    page.mouse.move(box["x"] + 0.6 * box["width"], box["y"] + box["height"] / 2)
    kept, of = re.search(r"keeps (\d+) of (\d+)", figure.locator(".hint").inner_text()).groups()
    page.mouse.down()
    page.mouse.up()
    assert int(kept) < int(of)
    expect(canvas).to_have_attribute("aria-label", re.compile(f"Left: {of}, then {kept}\\."))
    page.get_by_test_id("pick-column").click()
    expect(canvas).to_have_attribute("aria-label", re.compile(f"{kept}, then \\d+\\."))
    page.get_by_test_id("reset-table").click()
    expect(canvas).to_have_attribute("aria-label", re.compile(f"Left: {of}\\."))


def test_pointing_at_the_ruler_lights_the_graph_and_the_reverse(lesson):
    page = lesson("weights", 2)
    view, canvas = page.locator(".view"), page.get_by_test_id("figure").get_by_role("img")
    graph_before, ruler_before, box = view.screenshot(), canvas.screenshot(), canvas.bounding_box()
    page.mouse.move(box["x"] + 0.47 * box["width"], box["y"] + box["height"] / 2)
    assert view.screenshot() != graph_before
    page.mouse.move(*do.locate(page, view, "17"))  # outside the ball
    assert canvas.screenshot() == ruler_before
    page.mouse.move(*do.locate(page, view, "8"))
    assert canvas.screenshot() != ruler_before


def test_an_arrow_key_moves_a_focused_slider_and_a_saved_frame_has_the_chart(lesson):
    page = lesson("square-root", 3)
    page.get_by_test_id("dial").get_by_role("slider").press("ArrowRight")
    expect(page.get_by_test_id("narration")).to_have_text(f"The sum is {round(98 * 6614 + 6614 * 2370 / 98):,}.")
    assert do.step_of(page) == 3
    page.get_by_test_id("more").click()
    words = "".join(ElementTree.fromstring(do.download(page, page.get_by_test_id("save-svg"))).itertext())
    assert all(part in words for part in ("searches", "500K", "two costs"))


def test_an_arrow_key_moves_the_live_views_slider_and_not_the_lesson(lesson):
    page = lesson("pruning", 4)
    count = page.get_by_test_id("live-count")
    before = count.inner_text()
    page.get_by_test_id("live-radius").press("ArrowLeft")
    expect(count).not_to_have_text(before)
    assert do.step_of(page) == 4


@pytest.mark.parametrize(
    ("step", "shown", "meaning"), [(1, "nα", "counts as small"), (2, "crowds", "reach v within it too")]
)
def test_a_symbol_or_a_word_explains_itself_on_a_click(lesson, step, shown, meaning):
    page = lesson("trade", step)
    page.get_by_test_id("lesson").locator("abbr", has_text=shown).first.click()
    expect(page.get_by_test_id("meaning")).to_contain_text(meaning)


def test_a_wrong_option_gets_its_own_reply_and_another_try(lesson):
    page = lesson("factor-two", 4)
    options = LESSONS["factor-two"].story().frames[3].options
    for key, option in sorted(enumerate(options, 1), key=lambda each: each[1].right):
        expect(page.get_by_test_id("onward")).to_have_text("Skip")
        page.keyboard.press(str(key))
        expect(page.get_by_test_id("verdict")).to_contain_text(option.reply[:16])
    expect(page.get_by_test_id("onward")).to_have_text("Continue")


def test_the_algorithm_can_be_played_to_its_end_by_keyboard(lesson):
    page = lesson("practice", 1)
    moves, task = page.get_by_test_id("move"), page.get_by_test_id("task")
    while "radius" in task.inner_text():
        moves.last.press("Enter")
    tried = 0
    while moves.count():
        assert page.locator("[data-testid=move]:focus").count() == 1
        moves.nth(tried).press("Enter")
        tried = 0 if "Yes" in page.get_by_test_id("verdict").inner_text() else tried + 1
    expect(page.get_by_test_id("verdict")).to_contain_text("You found the girth, 4")
    page.get_by_role("button", name="New graph").click()
    expect(task).to_contain_text("choose the radius")
    expect(page.locator(".view:visible")).to_have_count(1)


def test_a_tap_on_a_vertex_is_a_move(lesson):
    page = lesson("practice", 2, has_touch=True)
    box = page.locator(".view:visible").bounding_box()
    for share in (0.1, 0.2, 0.3):  # the ring crosses this line, and a tap takes the nearest vertex
        page.touchscreen.tap(box["x"] + share * box["width"], box["y"] + box["height"] / 2)
    expect(page.get_by_test_id("verdict")).to_contain_text(re.compile("legal|outside|Broken"))
