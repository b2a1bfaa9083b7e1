"""Lessons, predictions, the adversary and the theory page."""

import re

from playwright.sync_api import expect

from explorer.story.lessons.course import LESSONS
from tests.browser import driving as do


def test_a_new_visitor_is_offered_lesson_one_and_can_finish_them_all(page, app):
    page.goto(app)
    do.press(page, "Take lesson 1")
    lesson = page.get_by_test_id("onward")
    for number, title in enumerate(each.title for each in LESSONS.values()):
        if number:
            do.press(page, "Next lesson")
        expect(page.get_by_test_id("chapter")).to_contain_text(title)
        while lesson.get_by_role("button").count():
            assert page.locator('abbr[title=""]').count() == 0
            assert page.locator(".side").evaluate("side => side.scrollHeight <= side.clientHeight")
            options = page.get_by_test_id("option")
            (options.first if options.count() else lesson.get_by_role("button")).click()
        expect(lesson).to_contain_text("End of this lesson")
    do.visit(page, "Explore")
    expect(page.get_by_test_id("predict")).to_have_attribute("aria-pressed", "false")
    expect(page.get_by_role("button", name="Take lesson 1")).to_have_count(0)


def test_predict_stops_the_player_and_a_wrong_answer_gets_the_numbers(page, app):
    page.goto(app)
    page.get_by_test_id("jump-pruned").click()
    pruned = do.step_of(page)
    page.get_by_test_id("step-back").click()
    page.get_by_test_id("predict").click()
    page.get_by_test_id("play").click()
    expect(page.get_by_test_id("question")).to_contain_text("is 12. The limit is 5. Will x be pruned?")
    expect(page.get_by_test_id("legend")).not_to_contain_text("pruned")
    page.get_by_role("button", name="Kept").click()
    expect(page.get_by_test_id("verdict")).to_contain_text(re.compile(r"No.*Pruned.*12\s>\s5"))
    assert do.step_of(page) == pruned


def test_the_adversary_chooses_q_by_clicking_and_watches_the_run(page, app):
    page.goto(f"{app}/adversary")
    usual, yours = (page.get_by_test_id("stTable").locator("tbody tr").nth(row).locator("td") for row in (0, 1))
    page.mouse.click(*do.locate(page, page.locator(".view").last, "39"))
    expect(yours.first).to_have_text("3")
    expect(usual.first).to_have_text("12")
    do.press(page, "Watch your run")
    page.get_by_test_id("step-next").click()
    expect(page.get_by_test_id("narration")).to_contain_text("You chose Q: 39")
    expect(page).to_have_url(re.compile("q=39"))


def test_the_adversary_turns_pruning_off_and_finds_the_worst_seed(page, app):
    page.goto(f"{app}/adversary?sample=factor-two&seed=0")
    usual, yours = (page.get_by_test_id("stTable").locator("tbody tr").nth(row).locator("td") for row in (0, 1))
    expect(usual.nth(1)).to_have_text("4")
    do.press(page, "the answer is worst")
    expect(page.get_by_text("take 1: the answer is 8")).to_be_visible()
    expect(yours.nth(3)).to_have_text("2")
    pruned = yours.nth(4).inner_text()
    page.get_by_text("Prune", exact=True).click()
    expect(yours.nth(4)).not_to_have_text(pruned)
    expect(page.get_by_test_id("stVegaLiteChart")).to_contain_text(f"this run: {yours.nth(5).inner_text()}")
    expect(page.get_by_text("for seeing the method, not for speed")).to_be_visible()
    assert int(yours.nth(4).inner_text()) > int(pruned) and yours.nth(1).inner_text() == "8"


def test_the_theory_page_shows_its_three_topics(page, app):
    page.goto(f"{app}/theory")
    expect(page.get_by_test_id("stVegaLiteChart")).to_contain_text("Chechik et al.")
    page.get_by_text("Set reduction", exact=True).click()
    do.press(page, "Open a good sample")
    expect(page.get_by_test_id("narration")).to_contain_text("The premise holds")
    do.choose(page, "Band j", "0")
    expect(page.get_by_test_id("narration")).to_contain_text("The premise fails")
    page.get_by_test_id("stSidebar").get_by_text("Hardness").click()
    do.settle(page)
    expect(page.get_by_test_id("narration")).to_contain_text("exactly k = 3")
    do.press(page, "Open a good sample")
    expect(page.get_by_test_id("stVegaLiteChart")).to_contain_text("1/27")
    page.get_by_test_id("jump-cycle").click()
    expect(page.get_by_test_id("narration")).to_contain_text("The girth, computed exactly, is 6")


def test_the_keys_drive_a_lesson_after_any_click_and_it_keeps_its_place(page, app):
    page.goto(app)
    do.visit(page, "Lessons")
    counter = page.get_by_test_id("step-counter")
    for click, title, key in (
        (lambda: None, "The girth", "PageDown"),
        (page.get_by_role("button", name="Next lesson").click, "Q and the hit set", "ArrowRight"),
        (page.get_by_test_id("stSidebar").get_by_text("Why pruning is safe").click, "Why pruning", "ArrowRight"),
    ):
        click()
        expect(page.get_by_test_id("chapter")).to_contain_text(title)
        page.keyboard.press(key)
        if page.get_by_test_id("question").count():
            page.keyboard.press(key)
        expect(counter).to_have_text(re.compile("^2 /"))
    do.visit(page, "Explore")
    do.visit(page, "Lessons")
    expect(counter).to_have_text("2 / 8")
    expect(page).to_have_url(re.compile("lesson=pruning&step=2"))


def test_the_adversary_keeps_quick_clicks_and_its_baseline(page, app):
    page.goto(f"{app}/adversary")
    for place in [do.locate(page, page.locator(".view").last, name) for name in ("0", "12", "39", "27")]:
        page.mouse.click(*place)
        page.wait_for_timeout(80)
    expect(page.get_by_text("Your Q0123927")).to_be_visible()
    do.settle(page)
    do.press(page, "Watch your run")
    expect(page).to_have_url(re.compile("q=0"))
    do.visit(page, "Adversary")
    usual, yours = (page.get_by_test_id("stTable").locator("tbody tr").nth(row).locator("td").first for row in (0, 1))
    expect(usual).to_have_text("12")
    expect(yours).to_have_text("3")
    do.press(page, "Start over")
    expect(yours).to_have_text("12")
