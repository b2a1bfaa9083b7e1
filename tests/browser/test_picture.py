"""The picture: its camera, close-up and finder, by mouse, keys and touch. The page holds players and nothing else."""

import math
from dataclasses import replace
from functools import cache

import networkx as nx
import numpy as np
import pytest
from playwright.sync_api import expect

from explorer import families, samples
from explorer.engine.settings import Settings
from explorer.graph import Graph
from explorer.player.assets import script, style
from explorer.player.layout import layout
from explorer.player.payload import dumps, story_payload
from explorer.story.tours.build import girth_tour
from tests.browser import driving as do

PHONE = {"width": 390, "height": 700}
MOUNT = """
const { Player, defaultPreferences } = modules["player.js"];
window.chosen = [];
window.players = stories.map((story) => new Player(document.querySelector("main"), story, {
    fillsPage: stories.length === 1, preferences: defaultPreferences(), fetchSearch: (vertex) => chosen.push(vertex),
}));
window.view = players[0].view;
"""


def town():
    """A large grid with no cycle but one of two vertices that almost touch."""
    grid = nx.DiGraph(list(nx.grid_2d_graph(60, 45).edges))
    grid.add_edges_from([((5, 5), "Łódź East"), ("Łódź East", (5, 5))])
    graph = Graph.from_networkx(grid)
    return replace(graph, positions=np.array([(5.01, 5) if v == "Łódź East" else v for v in graph.ids]))


@cache
def told(name):
    made = {
        "town": town,
        "long": lambda: families.long_cycle(900, 0),
        "tangle": lambda: families.random_graph(600, 4, 0),
    }
    graph = made[name]() if name in made else samples.sample(name).graph
    story = girth_tour(graph, Settings() if name in made else samples.sample(name).settings)[0]
    return graph, story, dumps(story_payload(story, layout(graph)))


@pytest.fixture
def show(new_page, tmp_path):
    def opened(*names, viewport=do.SCREEN, reduced_motion="reduce", **options):
        code = f"{script('player.js')}\nconst stories = [{','.join(told(name)[2] for name in names)}];{MOUNT}"
        (tmp_path / "players.js").write_text(code, "utf-8")
        (tmp_path / "page.html").write_text(
            f'<!doctype html><meta charset="utf-8"><meta name="viewport" content="width=device-width">'
            f'<style>{style()}</style><main></main><p style="height: 900px"></p><script src="players.js"></script>',
            "utf-8",
        )
        page = new_page(reduced_motion=reduced_motion, **options)
        page.set_viewport_size(viewport)
        page.goto((tmp_path / "page.html").as_uri())
        page.wait_for_function("view.sheet")
        return page

    return opened


def camera(page):
    """Once it has come to rest and the picture is sharp."""
    page.wait_for_function("!view.cameraControl.flyingTo && view.canvases.backdrop.matches(view.camera)")
    return page.evaluate("view.camera")


def pixel(page, vertex):
    camera(page)
    box = page.locator(".view").first.bounding_box()
    x, y = page.evaluate("(v) => [view.sheet.x[v], view.sheet.y[v]]", vertex)
    return box["x"] + x, box["y"] + y


def in_view(page):
    camera(page)
    return set(
        page.evaluate(
            "(({x, y, width, height} = view.sheet) => [...x.keys()].filter("
            "(v) => x[v] > 0 && x[v] < width && y[v] > 0 && y[v] < height))()"
        )
    )


def go_to(page, name, topic):
    do.scrub(page, 1 + [frame.topic for frame in told(name)[1].frames].index(topic))


def drag(page, start, end):
    page.mouse.move(*start)
    page.mouse.down()
    page.mouse.move(*end, steps=6)
    page.mouse.up()


def touch(page, *strokes):
    """One finger for each stroke, which is a start and an end."""
    browser = page.context.new_cdp_session(page)
    for share in range(11):
        points = [{"x": a + (c - a) * share / 10, "y": b + (d - b) * share / 10} for (a, b), (c, d) in strokes]
        browser.send(
            "Input.dispatchTouchEvent", {"type": "touchMove" if share else "touchStart", "touchPoints": points}
        )
    do.frames(page, 8)  # the fingers rest, or it is a fling
    browser.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})
    page.locator(".view").evaluate(do.AT_REST)


@pytest.mark.parametrize("viewport", [do.SCREEN, PHONE])
def test_the_camera_never_moves_in_on_a_small_graph(show, viewport):
    page = show("ring", viewport=viewport)
    for topic in ("kept", "pruned", "cycle", "result"):
        go_to(page, "ring", topic)
        assert len(in_view(page)) == told("ring")[0].n
        expect(page.get_by_test_id("close-up")).to_be_hidden()


def test_the_camera_flies_to_the_action_and_back_until_the_viewer_takes_it(show):
    page, graph = show("town", reduced_motion="no-preference"), told("town")[0]
    answer = set(graph.numbers([(5, 5), "Łódź East"]).tolist())
    go_to(page, "town", "result")
    assert answer < in_view(page) and len(in_view(page)) < graph.n / 4
    go_to(page, "town", "q")
    assert len(in_view(page)) == graph.n

    before = pixel(page, 0)
    drag(page, (20, 200), (120, 230))
    taken = camera(page)
    assert pixel(page, 0) == pytest.approx((before[0] + 100, before[1] + 30), abs=1)
    go_to(page, "town", "result")
    assert camera(page) == taken
    page.get_by_role("button", name="Follow the action").click()
    assert answer < in_view(page) and len(in_view(page)) < graph.n / 4
    page.keyboard.press("0")
    assert len(in_view(page)) == graph.n


def test_a_close_up_parts_two_vertices_that_touch_and_hides_none_of_the_picture(show):
    page = show("town")
    close_up = page.get_by_test_id("close-up")
    expect(close_up).to_be_hidden()
    go_to(page, "town", "result")
    for name in ("(5, 5)", "Łódź East"):
        assert name in close_up.get_by_role("img").get_attribute("aria-label")
    picture = page.locator(".view").bounding_box()
    assert close_up.bounding_box()["x"] >= picture["x"] + picture["width"]


def test_an_excerpt_of_a_long_path_leaves_no_vertex_uncounted_and_makes_up_no_arc(show):
    page, (graph, story, _) = show("long"), told("long")
    go_to(page, "long", "pruned")
    expect(page.get_by_role("img", name="Why x is pruned")).to_be_visible()
    expect(page.get_by_test_id("close-up")).to_be_hidden()  # the sketch is one already
    excerpt = page.evaluate("modules['drawing/excerpt.js'].excerptOf(view.marks, view.scene)")
    groups, scene = excerpt["groups"], excerpt["scene"]
    frame = next(frame for frame in story.frames if frame.topic == "pruned")
    detour = next(mark.items for mark, _ in frame.picture if mark.role == "too_long")
    members = [v for group in groups for v in group]
    assert len(members) == len(set(members)) > 100 and len(groups) < 15
    assert {*graph.tails[detour], *graph.heads[detour]} <= set(members)
    real = nx.DiGraph(zip(graph.tails.tolist(), graph.heads.tolist(), strict=True))
    for tail, head in zip(scene["tails"], scene["heads"], strict=True):
        assert list(nx.edge_boundary(real, groups[tail], groups[head]))


def test_a_vertex_is_found_by_a_part_of_its_name(show):
    page, graph = show("town"), told("town")[0]
    page.keyboard.press("/")
    page.keyboard.type("nowhere")
    expect(page.get_by_test_id("find-count")).to_have_text("No name has that in it.")
    page.get_by_test_id("find").fill("(3, 1")
    expect(page.get_by_role("listbox").get_by_role("option").first).to_have_text("(3, 1)")
    expect(page.get_by_test_id("find-count")).to_have_text("and 6 more")
    page.get_by_test_id("find").fill("dz ea")
    page.keyboard.press("Enter")
    box = page.locator(".view").bounding_box()
    middle = (box["x"] + box["width"] / 2, box["y"] + box["height"] / 2)
    assert math.dist(pixel(page, graph.index["Łódź East"]), middle) < 20 and len(in_view(page)) < graph.n / 2
    assert do.step_of(page) == 1


def test_only_what_lies_on_cycles_can_be_shown(show):
    page, graph = show("components"), told("components")[0]
    on_cycles = {v for part in nx.strongly_connected_components(graph.to_networkx()) if len(part) > 1 for v in part}
    page.get_by_test_id("more").click()
    page.get_by_test_id("only-cycles").click()
    assert set(graph.names(list(in_view(page)))) == on_cycles != set(graph.ids)
    page.get_by_test_id("show-all").click()
    assert len(in_view(page)) == graph.n
    expect(page.get_by_test_id("show-all")).to_be_hidden()


def test_a_dragged_vertex_moves_alone_in_a_large_graph_too(show):
    page = show("town")
    page.evaluate("view.flyTo([300])")  # from far off the vertices are dots, and a drag pans
    (x, y), other = pixel(page, 300), pixel(page, 301)
    drag(page, (x, y), (x + 40, y + 25))
    assert pixel(page, 300) == pytest.approx((x + 40, y + 25), abs=1) and pixel(page, 301) == pytest.approx(other)


def test_many_lines_are_counted_onto_the_pixels_that_a_canvas_would_draw(show):
    """Some start or end off the picture, and the second painting has only to add to the first."""
    page = show("ring")
    difference, ink = page.evaluate(
        """() => {
            const { paintHairlines } = modules["drawing/hairlines.js"];
            const { CanvasSurface } = modules["drawing/surface.js"];
            const [width, height, n] = [600, 400, 800], all = [...Array(n).keys()], owner = {};
            const [x, y] = [0.618034, 0.414214].map((turn) => all.map((v) => ((v * v * turn) % 1) * 1400 - 400));
            const scene = { n, tails: all, heads: all.map((v) => (v + 1) % n) }, sheet = { x, y, width, height, scene };
            const painted = (lists) => {
                const context = new OffscreenCanvas(width, height).getContext("2d");
                for (const arcs of lists) {
                    if (arcs.length > 1) context.clearRect(0, 0, width, height);
                    paintHairlines(new CanvasSurface(context), sheet, arcs, { stroke: "#000000", alpha: 0.2 }, owner);
                }
                return context.getImageData(0, 0, width, height).data;
            };
            const [counted, drawn] = [painted([all.slice(0, 400), all]), painted(all.map((arc) => [arc]))];
            const total = (measure) => drawn.reduce((sum, value, i) => sum + measure(value, i), 0);
            return [total((value, i) => Math.abs(value - counted[i])), total((value) => value)];
        }"""
    )
    assert difference < 0.25 * ink


def test_on_a_phone_fingers_tap_pan_and_pinch_and_the_page_still_scrolls(show):
    page = show("ring", viewport=PHONE, has_touch=True, is_mobile=True)
    page.touchscreen.tap(*pixel(page, 7))
    expect(page.locator(".hint b")).to_have_text("7")
    assert page.evaluate("chosen") == []
    do.frames(page, 21)  # or the two are a double tap
    page.touchscreen.tap(*pixel(page, 7))
    assert page.evaluate("chosen") == [7]

    fitted, (x, y) = camera(page), pixel(page, 28)
    touch(page, ((x, y), (x, y - 80)))
    assert page.evaluate("scrollY") > 30 and camera(page) == pytest.approx(fitted)
    assert page.evaluate("view.chosenCamera") is None
    page.evaluate("scrollTo(0, 0)")
    touch(page, ((x, y), (x + 70, y)))
    assert pixel(page, 28) == pytest.approx((x + 70, y), abs=2)
    touch(page, ((160, y - 40), (110, y - 40)), ((210, y - 40), (260, y - 40)))
    assert camera(page)["scale"] > 2 * fitted["scale"] and page.evaluate("visualViewport.scale") == 1
    before = pixel(page, 28)
    touch(page, ((x, y), (x, y - 60)))
    assert pixel(page, 28) == pytest.approx((before[0], before[1] - 60), abs=2) and page.evaluate("scrollY") == 0


def test_on_a_phone_the_menu_fits_and_the_legend_grows(show):
    page = show("ring", viewport=PHONE, has_touch=True, is_mobile=True)
    go_to(page, "ring", "pruned")
    last, narration = page.locator(".legend li").last.bounding_box(), page.get_by_test_id("narration").bounding_box()
    assert last["y"] + last["height"] <= narration["y"]
    page.get_by_test_id("more").tap()
    page.get_by_test_id("find").tap()
    menu = page.locator(".menu").bounding_box()
    assert menu["x"] >= 0 and menu["x"] + menu["width"] <= PHONE["width"] and menu["height"] < PHONE["height"]
    assert page.evaluate("document.documentElement.scrollWidth") == PHONE["width"]


def test_a_key_goes_to_one_player_of_several(show):
    page = show("ring", "city", viewport={"width": 1366, "height": 1400})
    page.add_style_tag(content=".player { height: 600px !important }")

    def steps():
        return page.evaluate("players.map((player) => player.playback.place)")

    page.keyboard.press("ArrowRight")
    assert steps() == [1, 0]
    page.get_by_test_id("narration").last.click()
    page.keyboard.press("ArrowRight")
    page.keyboard.press("ArrowRight")
    assert steps() == [1, 2]


def test_a_dialog_over_the_player_keeps_its_keys(show):
    page = show("ring")
    page.evaluate("document.body.insertAdjacentHTML('afterbegin', '<div role=dialog tabindex=-1>Upload</div>')")
    page.get_by_role("dialog").focus()
    page.keyboard.press("ArrowRight")
    assert do.step_of(page) == 1
