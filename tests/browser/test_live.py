"""The live view: a ball that follows the pointer, by mouse, touch and keys, and its address."""

import html
import json
import re
from xml.etree import ElementTree

import networkx as nx
import pytest
from playwright.sync_api import expect

from explorer import samples
from explorer.player.layout import layout
from explorer.player.offline import story_page
from tests.browser import driving as do
from tests.browser.test_offline import keys, serious_violations, tab_to
from tests.browser.test_picture import drag, pixel, show, told, touch  # noqa: F401 (show is a fixture)
from tests.browser.test_sharing import open_file

RING = samples.sample("ring").graph
DISTANCE = dict(
    nx.all_pairs_shortest_path_length(nx.DiGraph(zip(RING.tails.tolist(), RING.heads.tolist(), strict=True)))
)
RADIUS = 4
BALL = [v for v, distance in DISTANCE[0].items() if distance <= RADIUS]
WITNESS, OTHER = [v for v in BALL if DISTANCE[0][v] == 1][:2]
CONTROLS = "a[href], button, input, select, textarea, summary"
VISIBLE = """(controls) => controls.filter((control) => {
    const { top, bottom, width } = control.getBoundingClientRect();
    const seen = control.checkVisibility({ visibilityProperty: true, opacityProperty: true });
    return width > 1 && bottom > 0 && top < innerHeight && seen;
}).length"""
COVERED = """() => {
    const { x, y, scene } = view.sheet, context = view.canvases.underlay.getContext("2d");
    return [...Array(scene.n).keys()].filter((v) => context.getImageData(x[v], y[v], 1, 1).data[3] > 0);
}"""
HELD_RUN = """
import pathlib, time
import explorer.story.tours.build as module
unheld = module.girth_tour

def held(*arguments):
    while not pathlib.Path("go").exists():
        time.sleep(0.02)
    return unheld(*arguments)

module.girth_tour = held
"""


def counts(u, *witnesses):
    """The line of numbers on the ring, by the rule: r prunes those at least as far out who cannot reach it in time."""
    left = [x for x, distance in DISTANCE[u].items() if distance <= RADIUS]
    sizes = [len(left)]
    for r in witnesses:
        left = [x for x in left if DISTANCE[u][x] < DISTANCE[u][r] or DISTANCE[x][r] <= RADIUS]
        sizes.append(len(left))
    return " → ".join(map(str, sizes))


def count(page):
    return page.get_by_test_id("live-count")


def expect_pins(page, text):
    page.wait_for_function("(text) => players[0].place.live === text", arg=text)


@pytest.fixture
def live(show):  # noqa: F811
    def opened(pins=f"d{RADIUS}", sample="ring", **options):
        page = show(sample, **options)
        page.evaluate("(pins) => players[0].experiment(pins)", pins)
        do.frames(page)
        return page

    return opened


def test_the_bare_address_opens_on_the_river_moving_with_one_sentence_and_few_controls(page, app):
    page.goto(app)
    expect(count(page)).to_have_text(re.compile(r"^\d+$"))
    expect(count(page)).to_have_text(re.compile(r"^\d+ → \d+"))
    expect(page).to_have_url(re.compile("sample=river.*view=live"))
    assert page.get_by_test_id("narration").locator("p").inner_text().count(".") == 1
    do.settle(page)
    assert page.locator(CONTROLS).evaluate_all(VISIBLE) <= 28


def test_with_reduced_motion_it_stands_still_and_pointing_sends_python_nothing(new_page, app):
    page, sent = new_page(reduced_motion="reduce"), []
    page.on("websocket", lambda socket: socket.on("framesent", lambda frame: sent.append(frame)))
    page.goto(app)
    expect(page.get_by_text("The result in full")).to_be_attached()
    do.settle(page)
    first = count(page).inner_text()
    do.frames(page, 60)
    assert "→" in first and count(page).inner_text() == first
    box, before, seen = page.locator(".view").bounding_box(), len(sent), set()
    for step in range(30):
        page.mouse.move(box["x"] + box["width"] * (0.3 + step / 80), box["y"] + box["height"] * 0.15)
        do.frames(page)
        seen.add(count(page).inner_text())
    assert len(seen) > 5 and len(sent) == before > 0


def test_the_mouse_points_pins_drags_and_slides(live):
    page = live()
    page.mouse.move(*pixel(page, 0))
    expect(count(page)).to_have_text(counts(0))
    page.mouse.click(*pixel(page, 0))
    page.mouse.move(*pixel(page, WITNESS))
    expect(count(page)).to_have_text(counts(0, WITNESS))
    page.mouse.click(*pixel(page, WITNESS))
    drag(page, pixel(page, WITNESS), pixel(page, OTHER))
    expect_pins(page, f"u0_r{OTHER}_d{RADIUS}")
    expect(count(page)).to_have_text(counts(0, OTHER))
    page.get_by_test_id("pin").last.dblclick()
    page.get_by_test_id("live-radius").press("ArrowLeft")
    expect(count(page)).to_have_text(str(sum(DISTANCE[0][v] < RADIUS for v in BALL)))
    page.get_by_test_id("live-clear").click()
    expect_pins(page, f"d{RADIUS - 1}")


def test_a_forbidden_witness_prunes_nobody_and_shows_what_it_would_lose(live):
    u = RING.index["35"]  # on the triangle
    far = max(DISTANCE[u], key=DISTANCE[u].get)
    page = live(f"u{u}_r{far}_d3")
    expect(page.get_by_test_id("narration")).to_contain_text(re.compile("forbids.*wrongly lose 2 vertices"))
    expect(count(page)).to_have_text(str(sum(distance <= 3 for distance in DISTANCE[u].values())))


def test_fingers_pin_and_drag(live):
    page = live(has_touch=True)
    page.touchscreen.tap(*pixel(page, 0))
    expect_pins(page, f"u0_d{RADIUS}")
    page.touchscreen.tap(*pixel(page, WITNESS))
    expect(count(page)).to_have_text(counts(0, WITNESS))
    touch(page, (pixel(page, WITNESS), pixel(page, OTHER)))
    expect_pins(page, f"u0_r{OTHER}_d{RADIUS}")
    page.get_by_test_id("place-q").tap()
    page.touchscreen.tap(*pixel(page, 9))
    expect_pins(page, f"u0_r{OTHER}_q9_d{RADIUS}_Q")


def test_the_keyboard_alone_pins_moves_and_takes_away(live):
    page = live()
    tab_to(page, page.get_by_role("application"))
    keys(page, "ArrowRight", "Enter", "ArrowDown", "Enter")
    expect(page.get_by_test_id("pin")).to_have_count(2)
    witness = page.get_by_test_id("pin").last
    before = witness.get_attribute("aria-label")
    tab_to(page, witness)
    keys(page, "ArrowLeft")
    expect(witness).not_to_have_attribute("aria-label", before)
    keys(page, "Delete")
    expect(page.get_by_test_id("pin")).to_have_count(1)
    tab_to(page, page.get_by_test_id("live-clear"))
    keys(page, "Enter")
    expect(page.get_by_role("application")).to_be_focused()  # the button has gone


@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_axe_finds_no_serious_violation(live, scheme):
    page = live(f"u0_r{WITNESS}_q9_d{RADIUS}", color_scheme=scheme)
    page.evaluate("document.title = 'Live'; document.documentElement.lang = 'en'")
    page.add_style_tag(content="body { background: Canvas; color-scheme: light dark }")
    assert not serious_violations(page)
    page.get_by_test_id("place-q").click()
    assert not serious_violations(page)


def test_a_region_covers_its_vertices_after_a_drag_and_in_the_svg(live):
    page = live(f"u0_d{RADIUS}")
    assert page.evaluate(COVERED) == sorted(BALL)
    page.get_by_test_id("more").click()
    drawing = ElementTree.fromstring(do.download(page, page.get_by_test_id("save-svg")))
    blue = page.evaluate("view.palette.blue")
    outlines = [path.get("d") for path in drawing.iter() if path.get("fill") == blue]
    in_path = """(d) => {
        const { x, y } = view.sheet, context = new OffscreenCanvas(1, 1).getContext("2d");
        return [...x.keys()].filter((v) => context.isPointInPath(new Path2D(d), x[v], y[v]));
    }"""
    bands = [sorted(v for v in BALL if DISTANCE[0][v] <= depth) for depth in (RADIUS, *range(1, RADIUS))]
    assert [page.evaluate(in_path, outline) for outline in outlines] == bands

    page.keyboard.press("p")  # into the tour, where vertices can be dragged
    members = sorted(set(page.evaluate("view.regions.flatMap(({ items }) => items)")))
    stranger = min(set(range(RING.n)) - set(members))
    (x0, y0), (x1, y1) = pixel(page, members[0]), pixel(page, members[1])
    drag(page, pixel(page, stranger), ((x0 + x1) / 2, (y0 + y1) / 2))
    assert pixel(page, stranger) == pytest.approx(((x0 + x1) / 2, (y0 + y1) / 2), abs=2)
    assert page.evaluate(COVERED) == members


def test_rings_are_urged_only_where_the_ball_is_scattered(live):
    expect(live("u0", "river").get_by_test_id("suggest-rings")).to_be_hidden()
    page = live("u0_d3", "tangle")
    before = count(page).inner_text()
    page.get_by_test_id("suggest-rings").click()
    page.wait_for_function("view.placement.rings")
    expect(count(page)).to_have_text(before)


def test_pins_survive_a_reload_the_real_search_and_a_saved_file(new_page, app):
    page, other = new_page(), new_page()
    page.goto(f"{app}/?sample=ring&view=live&pins=u0_d{RADIUS}_r999")
    expect(page.get_by_test_id("narration")).to_contain_text("does not fit this graph")
    do.settle(page)
    page.get_by_role("application").press("ArrowRight")
    page.keyboard.press("Enter")
    expect(page).to_have_url(re.compile(rf"pins=u0_r\d+_d{RADIUS}$"))
    pins, numbers = page.url.rpartition("=")[2], count(page).inner_text()
    page.reload()
    expect(count(page)).to_have_text(numbers)
    page.get_by_test_id("live-search").click()
    expect(page.get_by_test_id("chapter")).to_have_text(f"Search from {RING.label(0)}")
    page.get_by_role("button", name="Back to your experiment").click()
    expect(page).to_have_url(re.compile(f"pins={pins}$"))
    do.settle(page)
    do.unfold(page, "Share, save and open")
    saved = do.download(page, page.get_by_role("button", name="Save exploration"))
    assert pins in json.dumps(json.loads(saved))
    other.goto(f"{app}/?sample=city")
    open_file(other, saved)
    expect(other).to_have_url(re.compile(f"pins={pins}$"))
    expect(count(other)).to_have_text(numbers)


def test_a_run_can_start_with_the_visitors_q(page, app):
    page.goto(f"{app}/?sample=ring&view=live&pins=q5.9_Q")
    do.settle(page)
    page.get_by_test_id("live-run").click()
    expect(page).to_have_url(re.compile(f"q={RING.ids[5]}(,|%2C){RING.ids[9]}"))
    expect(page.get_by_test_id("timeline")).to_be_visible()


def test_the_adversarys_address_opens_the_live_view(page, app):
    page.goto(f"{app}/adversary?sample=ring")
    expect(page.get_by_test_id("place-q")).to_have_attribute("aria-pressed", "true")


def test_play_waits_for_the_run_to_arrive(page, tmp_path):
    with do.serve(tmp_path, do.from_checkout(HELD_RUN)) as address:
        page.goto(address)
        page.get_by_test_id("live-play").click()
        expect(page.get_by_test_id("narration")).to_contain_text("being prepared")
        (tmp_path / "go").touch()
        expect(page.get_by_test_id("step-counter")).to_have_text(re.compile(r"^[3-9] /"))


def test_a_dialog_opened_before_the_run_has_arrived_stays_open(page, tmp_path):
    with do.serve(tmp_path, do.from_checkout(HELD_RUN)) as address:
        page.goto(address)
        expect(count(page)).to_be_visible()
        page.get_by_role("button", name="Upload or paste a graph").click()
        expect(page.get_by_role("dialog")).to_be_visible()
        (tmp_path / "go").touch()
        expect(page.get_by_text("The result in full")).to_be_attached()
        do.settle(page)
        assert page.get_by_role("dialog").count() == 1


def test_a_static_page_opens_the_live_view_by_its_address_and_in_a_frame(page, tmp_path):
    text, file = story_page(told("ring")[1], layout(RING), "Ring"), tmp_path / "page.html"
    file.write_text(text, "utf-8")
    page.goto(f"{file.as_uri()}#view=live&pins=u0_r{WITNESS}_d{RADIUS}")
    expect(count(page)).to_have_text(counts(0, WITNESS))
    page.get_by_test_id("live-clear").click()
    expect(page).to_have_url(re.compile(f"#view=live&pins=d{RADIUS}$"))
    page.set_content(f'<iframe width="1200" height="700" srcdoc="{html.escape(text)}"></iframe>')  # as in a notebook
    frame = page.frame_locator("iframe")
    frame.get_by_test_id("live").click()
    frame.get_by_role("application").press("Enter")
    expect(frame.get_by_test_id("pin")).to_have_count(1)
