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
    def opened(key, step):
        chosen, page = LESSONS[key], new_page(offline=True, reduced_motion="reduce")
        text = story_page(chosen.story(), layout(samples.sample(chosen.sample).graph), chosen.title)
        (tmp_path / "page.html").write_text(text, "utf-8")
        page.goto((tmp_path / "page.html").as_uri())
        do.scrub(page, step)
        page.wait_for_timeout(200)
        return page

    return opened


def test_clicking_columns_shrinks_the_table_to_what_the_hint_promised(lesson):
    page = lesson("witnesses", 3)
    figure = page.get_by_test_id("figure")
    canvas = figure.get_by_role("img")
    box = canvas.bounding_box()
    page.mouse.move(box["x"] + 0.7 * box["width"], box["y"] + box["height"] / 2)
    kept, of = re.search(r"keeps (\d+) of (\d+)", figure.locator(".hint").inner_text()).groups()
    page.mouse.down()
    page.mouse.up()
    assert int(kept) < int(of)
    expect(canvas).to_have_attribute("aria-label", re.compile(f"Left: {of}, then {kept}\\."))
    expect(page.get_by_test_id("legend")).to_contain_text("witness")
    page.get_by_test_id("pick-column").click()
    expect(canvas).to_have_attribute("aria-label", re.compile(f"{kept}, then \\d+\\."))
    page.get_by_test_id("reset-table").click()
    expect(canvas).to_have_attribute("aria-label", re.compile(f"Left: {of}\\."))


def test_pointing_at_the_sketch_lights_the_graph_and_the_reverse(lesson):
    page = lesson("factor-two", 2)
    view, canvas = page.locator(".view"), page.get_by_test_id("figure").get_by_role("img")
    graph_before, sketch_before, box = view.screenshot(), canvas.screenshot(), canvas.bounding_box()
    page.mouse.move(box["x"] + 50, box["y"] + box["height"] / 2)
    q = page.get_by_test_id("figure").locator(".hint").inner_text()
    assert f"q = {q} reaches" in page.get_by_test_id("narration").inner_text()
    assert view.screenshot() != graph_before
    page.mouse.move(*do.locate(page, view, "11"))
    assert canvas.screenshot() == sketch_before
    page.mouse.move(*do.locate(page, view, q))
    assert canvas.screenshot() != sketch_before


def test_a_slider_turns_within_its_step_and_a_saved_frame_has_the_figure(lesson):
    page = lesson("square-root", 2)
    page.get_by_test_id("dial").get_by_role("slider").fill("6")
    expect(page.get_by_test_id("narration")).to_contain_text(re.compile(r"s = 45.*the least of these"))
    assert do.step_of(page) == 2
    page.get_by_test_id("more").click()
    words = "".join(ElementTree.fromstring(do.download(page, page.get_by_test_id("save-svg"))).itertext())
    assert f"the sum: {round(45 * 11807 + 11807 * 2000 / 45):,}" in words.replace("\xa0", " ")


def test_a_symbol_explains_itself_on_a_click_and_is_not_taken_for_another(lesson):
    page = lesson("trade", 1)
    page.get_by_test_id("lesson").locator("abbr", has_text="nα").first.click()
    expect(page.get_by_test_id("meaning")).to_contain_text("counts as small")
