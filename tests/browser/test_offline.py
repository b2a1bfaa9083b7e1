"""The exported page, from disk and with the network off."""

import re
from xml.etree import ElementTree

import pytest
from playwright.sync_api import expect

from explorer.cli import main
from tests.browser import driving as do
from tests.browser.conftest import missing
from tests.browser.test_explore import HOSTILE, HOSTILE_CSV

AXE = do.ROOT / "node_modules/axe-core/axe.min.js"


@pytest.fixture
def export(new_page, tmp_path):
    def opened(source="sample:ring", **options):
        assert main(["export", str(source), "-o", str(tmp_path / "page.html")]) == 0
        page = new_page(offline=True, **options)
        page.goto((tmp_path / "page.html").as_uri())
        expect(page.get_by_test_id("player")).to_be_visible()
        return page

    return opened


def keys(page, *names):
    for name in names:
        page.keyboard.press(name)


def tab_to(page, control):
    for _ in range(60):
        if control.evaluate("(control) => control.matches(':focus')"):
            return
        keys(page, "Tab")
    pytest.fail(f"Tab does not reach {control}")


def serious_violations(page):
    if not AXE.exists():
        missing("axe-core is not installed: run `npm ci`")
    page.evaluate(AXE.read_text("utf-8"))
    violations = page.evaluate("axe.run()")["violations"]
    return [(v["id"], v["nodes"][0]["html"]) for v in violations if v["impact"] in ("serious", "critical")]


def test_all_of_it_works_from_the_keyboard(export):
    page = export()
    narration = page.get_by_test_id("narration")
    expect(narration).to_have_attribute("aria-live", "polite")
    keys(page, "Shift+ArrowRight", "t")
    expect(page.get_by_role("row", name="in Q")).to_contain_text("11, 3, 20")
    keys(page, "Escape", "p", "ArrowLeft", "q", "ArrowRight", "1")
    expect(page.get_by_test_id("verdict")).to_contain_text("Right")
    tab_to(page, page.get_by_test_id("more"))
    keys(page, "Enter")
    tab_to(page, page.get_by_test_id("find"))
    keys(page, "ArrowDown", "Tab", "Enter")
    expect(page.get_by_test_id("chapter")).to_have_text("Search from 1")
    keys(page, "Escape")
    expect(narration).to_contain_text("Prune x")


def test_a_presentation_is_full_screen_large_and_driven_by_a_clicker(export):
    page = export()

    def type_size():
        return page.get_by_test_id("narration").evaluate("e => parseFloat(getComputedStyle(e).fontSize)")

    usual = type_size()
    keys(page, "f", "PageDown", "PageDown", "PageDown", "PageUp")
    page.wait_for_function("document.fullscreenElement?.dataset.testid === 'player'")
    assert do.step_of(page) == 3 and type_size() > 1.2 * usual
    keys(page, "f")
    assert type_size() == usual


@pytest.mark.parametrize("motion, moves", [("no-preference", True), ("reduce", False)])
def test_reduced_motion_is_respected(export, motion, moves):
    page = export(reduced_motion=motion)
    page.wait_for_function("document.querySelector('.overlay').width > 300")
    running = page.get_by_test_id("jump-cycle").evaluate("jump => (jump.click(), document.getAnimations().length)")
    assert bool(running) == moves


def test_a_frame_is_saved_with_its_legend_and_names_stay_text(export, tmp_path):
    (tmp_path / "odd.csv").write_bytes(HOSTILE_CSV)
    page = export(tmp_path / "odd.csv")
    keys(page, "c")
    files = {}
    for format in ("svg", "png"):
        page.get_by_test_id("more").click()
        files[format] = do.download(page, page.get_by_test_id(f"save-{format}"))
    drawing = ElementTree.fromstring(files["svg"])
    assert {re.sub("{.*}", "", element.tag) for element in drawing.iter()} == {"svg", "path", "text"}
    assert {"cycle", "in Q", *HOSTILE[:2]} <= set(drawing.itertext())
    assert files["png"][:4] == b"\x89PNG" and int.from_bytes(files["png"][16:20]) == 2 * int(drawing.get("width"))


@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_axe_finds_no_serious_violation(export, scheme):
    page = export(color_scheme=scheme)
    for state in ([], ["p"], ["ArrowLeft", "q", "ArrowRight"], ["2", "t"], ["t", "/"]):
        keys(page, *state)
        assert not serious_violations(page), state
