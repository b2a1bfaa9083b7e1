"""Lessons, predictions and the theory page."""

import re

from playwright.sync_api import expect

from explorer.story.lessons.course import LESSONS
from tests.browser import driving as do


def tick_of(page, key):
    return page.locator(f".st-key-lesson-{key} button p").first.evaluate("p => getComputedStyle(p, '::after').content")


def test_a_step_past_the_end_opens_the_last_and_skipping_questions_earns_no_tick(page, app):
    page.goto(f"{app}/lessons?lesson=factor-two&step=4000")
    expect(page.get_by_test_id("step-counter")).to_have_text("5 / 5")
    assert "✓" not in tick_of(page, "factor-two")


def test_a_new_visitor_is_offered_lesson_one_and_can_finish_them_all(page, app):
    page.goto(app)
    do.press(page, "Take lesson 1")
    onward, card = page.get_by_test_id("onward"), page.locator(".lesson")
    for key, lesson in LESSONS.items():
        expect(page.get_by_test_id("chapter")).to_contain_text(lesson.title)
        frames = lesson.story().frames
        for step, frame in enumerate(frames, 1):
            if frame.options:
                page.get_by_test_id("option").nth([option.right for option in frame.options].index(True)).click()
            assert card.evaluate("card => card.scrollHeight <= card.clientHeight"), (key, step)
            if step < len(frames):
                onward.get_by_role("button", name="Continue").click()
        expect(onward).to_contain_text("Lesson done")
        assert "✓" in tick_of(page, key)
        if key != list(LESSONS)[-1]:
            onward.get_by_role("button", name="Next lesson").click()
    expect(page).to_have_url(re.compile("lesson=algorithm&step=3"))
    page.reload()
    expect(page.get_by_test_id("lesson")).to_be_visible()
    assert "✓" in tick_of(page, "girth")
    with page.context.expect_page() as opened:
        page.get_by_role("row", name="skip its arcs").get_by_role("link", name="run").click()
    expect(opened.value.get_by_test_id("narration")).to_contain_text("Prune x")
    do.visit(page, "Explore")
    expect(page.get_by_test_id("player")).to_be_visible()
    expect(page.get_by_role("button", name="Take lesson 1")).to_have_count(0)


def test_predict_stops_the_player_and_a_wrong_answer_gets_the_numbers(page, app):
    page.goto(f"{app}/?sample=ring")
    expect(page.get_by_test_id("step-counter")).to_have_text(re.compile(r"/ \d\d"))
    page.keyboard.press("p")
    pruned = do.step_of(page)
    page.get_by_test_id("step-back").click()
    page.get_by_test_id("predict").click()
    page.get_by_test_id("play").click()
    expect(page.get_by_test_id("question")).to_contain_text("is 12. The limit is 5. Will x be pruned?")
    expect(page.get_by_test_id("legend")).not_to_contain_text("pruned")
    page.get_by_role("button", name="Kept").click()
    expect(page.get_by_test_id("verdict")).to_contain_text(re.compile(r"No.*Pruned.*12\s>\s5"))
    assert do.step_of(page) == pruned


def test_the_theory_page_shows_its_three_topics(page, app):
    page.goto(f"{app}/theory?sample=ring")
    expect(page.get_by_test_id("stVegaLiteChart")).to_contain_text("Chechik et al.")
    expect(page.get_by_text("as of 2020")).to_be_visible()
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
    page.get_by_test_id("more").click()
    page.get_by_test_id("jump-cycle").click()
    expect(page.get_by_test_id("narration")).to_contain_text("The girth, computed exactly, is 6")


def test_a_lesson_opens_if_it_is_clicked_just_as_the_player_reports_its_step(page, app):
    """Streamlit sends the two as one message, which reruns only the player."""
    page.goto(app)
    do.visit(page, "Lessons")
    expect(page.get_by_test_id("chapter")).to_contain_text("The girth")
    do.settle(page)
    page.get_by_test_id("stSidebar").get_by_text("Why pruning is safe").evaluate("""button => {
        const plain = window.setTimeout;
        window.setTimeout = (run, delay, ...rest) =>
            plain(delay === 300 ? () => { run(); button.click(); } : run, delay, ...rest);
    }""")
    page.keyboard.press("ArrowRight")
    expect(page.get_by_test_id("chapter")).to_contain_text("Why pruning", timeout=20_000)


def test_the_keys_drive_a_lesson_after_any_click_and_it_keeps_its_place(page, app):
    page.goto(app)
    do.visit(page, "Lessons")
    counter = page.get_by_test_id("step-counter")
    for click, title, key in (
        (lambda: None, "The girth", "PageDown"),
        (page.get_by_role("button", name="Q and the hit set").click, "Q and the hit set", "ArrowRight"),
        (page.get_by_test_id("stSidebar").get_by_text("Why pruning is safe").click, "Why pruning", "ArrowRight"),
    ):
        click()
        expect(page.get_by_test_id("chapter")).to_contain_text(title)
        page.keyboard.press(key)
        expect(counter).to_have_text(re.compile("^2 /"))
    do.visit(page, "Explore")
    do.visit(page, "Lessons")
    expect(counter).to_have_text("2 / 8")
    expect(page).to_have_url(re.compile("lesson=pruning&step=2"))
