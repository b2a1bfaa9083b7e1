"""A visitor's graph, drawing and place outlive a reload, a lost session and the tab itself."""

import json
import random
import re
from urllib.parse import urlencode

from playwright.sync_api import expect

from explorer import families
from explorer.formats import write_graph
from explorer.graph import Graph
from explorer.sharing import link
from explorer.sharing.exploration import Exploration
from tests.browser import driving as do

SQUARE = b"north east\neast south\nsouth west\nwest north\n"
PAIR = b"left right\nright left\n"
TOO_LONG_FOR_A_LINK = write_graph(families.random_graph(400, 4, 0, heaviest=99), "csv")
STORED = "JSON.stringify([Object.entries(localStorage), Object.entries(sessionStorage)])"


def shows(page, caption):
    expect(page.get_by_test_id("stSidebar").get_by_text(caption)).to_be_visible()
    do.settle(page)


def at_step(page, step):
    expect(page.get_by_test_id("step-counter")).to_have_text(re.compile(rf"^{step} /"))


def go_to_step(page, step):
    do.scrub(page, step)
    expect(page).to_have_url(re.compile(f"step={step}$"))


def another_tab(page, address):
    tab = page.context.new_page()
    tab.goto(address)
    return tab


def test_a_reload_and_a_later_visit_bring_back_graph_settings_and_step(page, app):
    page.goto(app)
    do.upload(page, "mine.csv", TOO_LONG_FOR_A_LINK)
    do.enter(page, "Seed", 7)
    go_to_step(page, 3)
    page.reload()
    for tab in (page, another_tab(page, app)):
        shows(tab, "400 vertices")
        at_step(tab, 3)
        expect(tab.locator("input[aria-label=Seed]")).to_have_value("7")
    do.visit(page, "Theory")
    page.reload()
    shows(page, "400 vertices")
    do.visit(page, "Explore")
    at_step(page, 3)


def test_an_open_tab_outlives_a_restart_of_the_server(page, tmp_path):
    port = do.free_port()
    with do.serve(tmp_path, port=port) as address:
        page.goto(f"{address}/?sample=weighted-ring&seed=4")
        do.upload(page, "mine.csv", TOO_LONG_FOR_A_LINK)
        do.enter(page, "Seed", 7)
        go_to_step(page, 3)
        page.get_by_test_id("player").evaluate("(player) => player.classList.add('of-the-old-session')")
    with do.serve(tmp_path, port=port):
        expect(page.locator(".player:not(.of-the-old-session)")).to_be_visible()
        at_step(page, 3)
        do.enter(page, "ε", 1)
        shows(page, "400 vertices")
        expect(page).to_have_url(re.compile("own=.*eps=1.*seed=7"))


def test_two_tabs_keep_their_own_graphs_and_a_link_replaces_neither(page, app):
    page.goto(app)
    do.upload(page, "mine.csv", TOO_LONG_FOR_A_LINK)
    second = another_tab(page, app)
    shows(second, "400 vertices")
    do.upload(second, "square.txt", SQUARE)
    for tab, caption in ((page, "400 vertices"), (second, "4 vertices, 4 arcs")):
        tab.reload()
        shows(tab, caption)
    third = another_tab(page, f"{app}/?sample=weighted-ring&step=5")
    at_step(third, 5)
    expect(third).to_have_url(re.compile("sample=weighted-ring"))
    do.choose(third, "Graph", "Yours: mine.csv")
    shows(third, "400 vertices")
    do.choose(third, "Graph", "Yours: square.txt")
    shows(third, "4 vertices, 4 arcs")


def test_a_small_graph_travels_in_its_link_and_a_large_one_is_said_not_to(new_page, app):
    page, other = new_page(), new_page()
    page.goto(app)
    do.upload(page, "square.txt", SQUARE)
    go_to_step(page, 3)
    address = page.url
    other.goto(address)
    expect(other.get_by_test_id("narration")).to_have_text(page.get_by_test_id("narration").inner_text())
    shows(other, "4 vertices, 4 arcs")
    other.goto(address[:90])
    expect(other.get_by_text("Its graph has been cut short")).to_be_visible()
    do.upload(page, "mine.csv", TOO_LONG_FOR_A_LINK)
    expect(page).to_have_url(re.compile("own="))
    other.goto(page.url)
    expect(other.get_by_text("this browser does not keep it")).to_be_visible()


def test_opening_many_links_leaves_an_upload_in_place(page, app):
    page.goto(app)
    do.upload(page, "square.txt", SQUARE)
    page.wait_for_function(f"{STORED}.includes('square.txt')")
    for weight in range(1, 7):
        sent = Exploration.of_graph(Graph.build(["a", "b"], [0, 1], [1, 0], [weight, 1]), f"link {weight}")
        page.goto(f"{app}/?{urlencode(link.graph_parameters(sent))}")
        page.wait_for_function(f"{STORED}.includes('link {weight}')")
    assert "link 1" not in page.evaluate(STORED)
    do.choose(page, "Graph", "Yours: square.txt")
    shows(page, "4 vertices, 4 arcs")


def test_an_app_under_a_base_path_stores_under_that_path(page, tmp_path):
    """Two apps take the same port in turn, so the browser sees one origin, as it does behind a proxy."""
    port = do.free_port()
    with do.serve(tmp_path, [*do.FROM_CHECKOUT, "--base-path", "one"], port=port) as origin:
        page.goto(f"{origin}/one/")
        do.upload(page, "square.txt", SQUARE)
        go_to_step(page, 3)
        later = another_tab(page, f"{origin}/one/")
        shows(later, "4 vertices, 4 arcs")
        at_step(later, 3)
        later.close()
        page.goto("about:blank")
    with do.serve(tmp_path, [*do.FROM_CHECKOUT, "--base-path", "two"], port=port):
        page.goto(f"{origin}/two/")
        expect(page).to_have_url(re.compile("sample=river"))
        do.unfold(page, "Share, save and open")
        do.press(page, "Forget my graphs")
        do.press(page, "Forget them")
        assert "square.txt" in page.evaluate(STORED)


def test_one_graph_can_be_forgotten(page, app):
    page.goto(app)
    do.upload(page, "square.txt", SQUARE)
    do.upload(page, "secret.txt", PAIR)
    page.wait_for_function(f"{STORED}.includes('secret')")
    do.unfold(page, "Share, save and open")
    do.press(page, "Forget my graphs")
    do.press(page, "Forget only “secret.txt”")
    shows(page, "48 vertices")
    page.wait_for_function(f"!{STORED}.includes('secret')")
    page.reload()
    do.choose(page, "Graph", "Yours: square.txt")
    shows(page, "4 vertices, 4 arcs")


def test_a_drawing_comes_back(page, app):
    page.goto(f"{app}/draw")
    do.press(page, "Start blank")
    for x in (300, 400, 500):
        page.locator(".editor .view").click(position={"x": x, "y": 200})
    expect(page.get_by_test_id("editor-status")).to_contain_text("Vertices: 3.")
    do.settle(page)
    do.press(page, "Generate")
    generated = page.get_by_test_id("editor-status").inner_text()
    page.reload()
    expect(page.get_by_test_id("editor-status")).to_have_text(generated)
    do.press(page, "Bring back my last drawing")
    later = another_tab(page, f"{app}/draw")
    expect(later.get_by_test_id("editor-status")).to_contain_text("Vertices: 3.")


def test_forgetting_leaves_nothing_of_the_graph(page, app):
    page.goto(app)
    do.upload(page, "secret.txt", PAIR)
    page.wait_for_function(f"{STORED}.includes('secret')")
    do.unfold(page, "Share, save and open")
    do.press(page, "Forget my graphs")
    do.press(page, "Forget them")
    shows(page, "2,370 vertices")  # the river, as on a first visit
    expect(page).to_have_url(re.compile("sample=river"))
    page.wait_for_function(f"!{STORED}.includes('secret')")
    page.reload()
    shows(page, "2,370 vertices")
    page.get_by_role("combobox", name="Graph").click()
    expect(page.get_by_role("option").first).not_to_contain_text("Yours")


def test_a_graph_that_cannot_be_kept_is_said_to_be_and_can_be_saved(page, app):
    rng = random.Random(0)
    names = [rng.randbytes(5000).hex() for _ in range(400)]
    page.goto(app)
    do.upload(page, "long.csv", "".join(f"{names[i - 1]},{names[i]}\n" for i in range(400)).encode())
    expect(page.get_by_text("too large for your browser to keep")).to_be_visible()
    saved = json.loads(do.download(page, page.get_by_role("button", name="Save it now")))
    assert set(saved["graph"]["ids"]) == set(names)


def test_storage_that_refuses_is_reported(page, app):
    page.add_init_script(
        """const store = Storage.prototype.setItem;
        Storage.prototype.setItem = function (name, value) {
            if (name.startsWith("girth-explorer")) throw new DOMException("full", "QuotaExceededError");
            store.call(this, name, value);
        };"""
    )
    page.goto(app)
    do.upload(page, "pair.txt", PAIR)
    expect(page.get_by_text("storage is full or turned off")).to_be_visible()


def test_damaged_storage_gets_a_message(page, app):
    page.goto(app)
    do.upload(page, "mine.csv", TOO_LONG_FOR_A_LINK)
    page.evaluate(
        """() => {
            const name = Object.keys(localStorage).find((name) => name.includes(":graph:"));
            const graph = JSON.parse(localStorage[name]);
            localStorage[name] = JSON.stringify({ ...graph, packed: graph.packed.slice(0, 500) });
        }"""
    )
    later = another_tab(page, app)
    expect(later.get_by_text("copy of “mine.csv” is damaged")).to_be_visible()
    expect(later).to_have_url(re.compile("sample=river"))


def test_until_a_graph_is_chosen_the_spanner_has_its_own_sample(page, app):
    page.goto(app)
    page.get_by_test_id("player").press("Home")
    go_to_step(page, 5)
    page.reload()
    at_step(page, 5)
    do.visit(page, "Spanner")
    expect(page).to_have_url(re.compile("sample=town"))
    do.visit(page, "Explore")
    expect(page).to_have_url(re.compile("sample=river.*step=5$"))
    do.choose(page, "Graph", "Weighted ring")
    do.visit(page, "Spanner")
    expect(page).to_have_url(re.compile("sample=weighted-ring"))
