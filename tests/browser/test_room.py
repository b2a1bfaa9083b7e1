"""Two visitors ask one server for the same shared result."""

from playwright.sync_api import expect

from tests.browser import driving as do

# The server's opening experiment waits until a file called "go" exists.
HELD_EXPERIMENT = """
import pathlib, time
import explorer.analysis.scaling as module
unheld = module.scaling

def held(*arguments, **options):
    while not pathlib.Path("go").exists():
        time.sleep(0.02)
    return unheld(*arguments, **options)

module.scaling = held
"""


def test_a_click_while_waiting_does_not_blank_the_page(new_page, tmp_path):
    with do.serve(tmp_path, do.from_checkout(HELD_EXPERIMENT)) as address:
        first, second = new_page(), new_page()
        for page in (first, second):
            page.goto(f"{address}/experiments")
            expect(page.get_by_test_id("stMain").get_by_role("button", name="Stop")).to_be_visible()
        second.get_by_role("button", name="Upload or paste a graph").click()
        expect(second.get_by_role("dialog")).to_be_visible()
        (tmp_path / "go").touch()
        for page in (first, second):
            expect(page.get_by_test_id("stVegaLiteChart")).to_have_count(2)
