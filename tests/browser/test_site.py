"""The course site, from disk and under a path of a static host, on a desktop and a phone; and the notebook's frames."""

import re
import threading
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer

import pytest
from playwright.sync_api import expect

import explorer
from explorer import samples
from explorer.cli import main
from explorer.story.lessons.course import LESSONS
from tests.browser import driving as do
from tests.released.observe import record

OWN = "<i>&.csv"
RELEASED = record("site")


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    root = tmp_path_factory.mktemp("host")
    (root / OWN).write_text("source,target\na,b\nb,c\nc,a\na,c\n")
    assert main(["site", "-o", str(root / "some" / "course"), str(root / OWN)]) == 0
    return root / "some" / "course"


@pytest.fixture(params=["disk", "host"])
def site(request, folder):
    if request.param == "disk":
        yield folder.as_uri()
        return
    with ThreadingHTTPServer(
        ("127.0.0.1", 0), partial(SimpleHTTPRequestHandler, directory=folder.parents[1])
    ) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/some/course"
        server.shutdown()


def test_every_link_leads_to_a_page_and_there_is_one_copy_of_the_player(folder):
    pages = {path.name: path.read_text("utf-8") for path in folder.glob("*.html")}
    assert len(pages) == 1 + len(LESSONS) + len(samples.catalogue()) + 2
    targets = {target for text in pages.values() for target in re.findall(r'(?:href|src)="([^"#]+)', text)}
    local = {target for target in targets if not target.startswith(("data:", "https://arxiv.org/"))}
    assert local == {path.name for path in folder.glob("[!.]*")}
    assert not any("class Player" in text for text in pages.values())


def test_a_student_takes_a_lesson_and_the_index_remembers(page, site):
    page.goto(f"{site}/index.html")
    expect(page.get_by_role("link", name=OWN)).to_be_visible()
    expect(page.get_by_text("Done")).to_have_count(0)
    page.get_by_role("link", name=f"1. {LESSONS['girth'].title}").click()
    expect(page.get_by_test_id("lesson")).to_be_visible()
    for step, frame in enumerate(LESSONS["girth"].story().frames, 1):
        if frame.options:
            do.scrub(page, step)
            page.get_by_test_id("option").nth([option.right for option in frame.options].index(True)).click()
    expect(page).to_have_url(re.compile(r"#step=7$"))
    page.get_by_role("button", name="Next lesson").click()
    expect(page.get_by_test_id("chapter")).to_contain_text(LESSONS["hit-set"].title)
    page.get_by_role("link", name="Contents").click()
    expect(page.get_by_role("listitem").filter(has_text="Done")).to_have_text([re.compile(r"^1\. ")])


def test_each_step_has_an_address_and_the_ledger_leads_to_the_big_ring(page, site):
    page.goto(f"{site}/ring-girth.html#vertex=7&step=6")
    expect(page.get_by_test_id("narration")).to_contain_text("Prune x = 8")
    page.evaluate("location.hash = 'step=74'")
    page.get_by_test_id("open-sample").click()
    expect(page.get_by_test_id("narration")).to_contain_text("2,000 vertices")


@pytest.mark.parametrize("address", RELEASED["addresses"])
def test_a_released_address_opens_its_step(page, folder, address):
    page.goto(f"{folder.as_uri()}/{address}")
    step = RELEASED["addresses"][address]
    expect(page.get_by_test_id("step-counter")).to_have_text(re.compile(rf"^{step} /"))
    page.get_by_test_id("step-back").click()
    expect(page).to_have_url(f"{folder.as_uri()}/{address.removesuffix(str(step))}{step - 1}")


@pytest.mark.parametrize("site", ["host"], indirect=True)
def test_progress_that_the_released_site_kept_is_shown(page, site):
    page.goto(f"{site}/index.html")
    page.evaluate("(kept) => Object.assign(localStorage, kept)", RELEASED["progress"])
    page.reload()
    done = page.locator("[data-lesson]", has_text="Done")
    expect(done).to_have_count(2)
    assert {note.get_attribute("data-lesson") for note in done.all()} == {"girth", "pruning"}


def test_a_spanner_has_its_statistics_and_its_worst_pairs(page, folder):
    G = explorer.read_graph("sample:town")
    stretch = explorer.stretch(G, explorer.roundtrip_spanner(G, seed=1, preset="teaching").graph)
    page.goto(f"{folder.as_uri()}/town-spanner.html#result")
    expect(page.locator(".statistics")).to_contain_text(f"Maximum stretch{stretch.max:.4g}")
    second = stretch.table().iloc[1]
    page.locator(".pairs").get_by_text(f"{second.u}, {second.v}:").click()
    expect(page.get_by_test_id("notes")).to_contain_text(
        f"is {second.roundtrip:g} in the graph and {second.in_spanner:g}"
    )


def test_every_lesson_fits_a_phone_and_works_by_touch(new_page, folder):
    page = new_page(has_touch=True, is_mobile=True)
    page.set_viewport_size({"width": 390, "height": 844})
    for key in LESSONS:
        page.goto(f"{folder.as_uri()}/lesson-{key}.html")
        onward = page.get_by_test_id("onward").get_by_role("button", name=re.compile("Continue|Skip"))
        page.get_by_test_id("lesson").wait_for()
        while True:
            assert page.evaluate("document.documentElement.scrollWidth") <= 390, key
            picture, card = (page.locator(part).bounding_box() for part in (".picture", ".lesson"))
            assert picture["y"] + picture["height"] <= card["y"], key
            if not onward.count():
                break
            onward.tap()
    page.get_by_test_id("lesson").locator("abbr").first.tap()
    expect(page.get_by_test_id("meaning")).to_contain_text("number of vertices")


@pytest.mark.parametrize(("link", "part", "text"), [("why", "lesson", "We prune x"), ("run", "narration", "Prune x")])
def test_a_line_of_the_whole_algorithm_leads_to_its_lesson_and_to_the_run(page, folder, link, part, text):
    page.goto(f"{folder.as_uri()}/lesson-algorithm.html#step=99")
    with page.context.expect_page() as opened:
        page.get_by_role("row", name="skip its arcs").get_by_role("link", name=link).click()
    expect(opened.value.get_by_test_id(part)).to_contain_text(text)


def test_two_players_in_one_notebook_keep_to_themselves(page, tmp_path):
    cells = [explorer.show(explorer.read_graph(f"sample:{name}"))._repr_html_() for name in ("deadlock", "hub")]
    (tmp_path / "notebook.html").write_text(f'<meta charset="utf-8">{"".join(cells)}', "utf-8")
    page.goto((tmp_path / "notebook.html").as_uri())
    first, second = (page.frame_locator("iframe").nth(place) for place in (0, 1))
    second.get_by_test_id("step-next").click()
    page.keyboard.press("ArrowRight")
    assert (do.step_of(first), do.step_of(second)) == (1, 3)
    expect(first.get_by_test_id("answer")).to_contain_text("stock → mail → ship")


def test_the_link_to_the_spanner_stays_inside_a_notebooks_frame(page, tmp_path):
    cell = explorer.show(explorer.read_graph("sample:town"), method="spanner")._repr_html_()
    (tmp_path / "notebook.html").write_text(f'<meta charset="utf-8">{cell}', "utf-8")
    page.goto((tmp_path / "notebook.html").as_uri())
    frame = page.frame_locator("iframe")
    expect(frame.locator("#result")).not_to_be_in_viewport(ratio=0.2)
    frame.get_by_role("link", name="The spanner against its graph").click()
    expect(frame.locator("#result")).to_be_in_viewport(ratio=0.2)
