import csv
import io
import json
import re

import networkx as nx
import pytest
from playwright.sync_api import expect

import explorer
from tests.browser import driving as do
from tests.oracle import Oracle, check_stretch, stretches


def figure(page, name, method="The paper's"):
    """A cell of the statistics."""
    table = page.locator(".spanner-statistics")
    expect(table).to_contain_text(name)
    column = table.locator("thead th").all_inner_texts().index(name)
    return (
        table.locator("tbody tr", has=page.locator("th", has_text=re.compile(f"^{method}"))).locator("td").nth(column)
    )


def wait_for_the_runs_end(page):
    """The charts are drawn after the notes, and anew for each pair."""
    expect(page.get_by_test_id("stApp")).to_have_attribute("data-test-script-state", "notRunning")


def captions(page):
    return page.get_by_test_id("panels").locator("figcaption")


def test_the_figures_and_downloads_are_those_of_the_spanner(page, app, tmp_path):
    page.goto(f"{app}/?sample=dense&method=spanner&seed=1")
    (tmp_path / "h.graphml").write_bytes(do.download(page, page.get_by_role("button", name="GraphML")))
    G, H = explorer.read_graph("sample:dense"), explorer.read_graph(tmp_path / "h.graphml")
    worst = check_stretch(G, H, 6)
    expect(figure(page, "Arcs kept")).to_contain_text(f"{H.size() / G.size():.1%}")
    expect(figure(page, "Maximum stretch")).to_have_text(f"{worst:.4g} bound 6")
    expect(figure(page, "Mean")).to_have_text(f"{stretches(G, H).mean():.4g}")
    expect(page.get_by_test_id("stVegaLiteChart")).to_have_count(2)
    table = do.download(page, page.get_by_role("button", name="Stretch table")).decode("utf-8-sig")
    rows = list(csv.DictReader(io.StringIO(table)))
    assert len(rows) == 30 * 29 / 2 and float(rows[0]["stretch"]) == pytest.approx(worst)

    expect_pair(page, G, H, rows[0]["u"], rows[0]["v"])
    do.unfold(page, "The worst pairs, or a pair by name")
    page.get_by_test_id("stDataFrame").click(position={"x": 15, "y": 87})
    expect_pair(page, G, H, rows[1]["u"], rows[1]["v"])


def expect_pair(page, G, H, u, v):
    before, after = (oracle.d(u, v) + oracle.d(v, u) for oracle in map(Oracle, (G, H)))
    said = f"between {u} and {v} is {before:g} in the graph and {after:g} in the paper's spanner"
    expect(page.get_by_test_id("notes")).to_contain_text(said)


def test_a_new_visitor_gets_the_small_map_and_picks_pairs_with_the_picture_in_view(page, app):
    page.goto(app)
    do.visit(page, "Spanner")
    G = explorer.read_graph("sample:town")
    H = explorer.roundtrip_spanner(G, seed=1, preset="teaching").graph
    worst = explorer.stretch(G, H).table()
    expect_pair(page, G, H, worst.u[0], worst.v[0])
    views, charts = page.get_by_test_id("panels").locator(".view"), page.get_by_test_id("stVegaLiteChart")
    expect(views).to_have_count(3)
    page.mouse.click(*do.locate(page, views.first, "G"))
    expect(page.get_by_test_id("notes")).to_contain_text("Now click a second vertex")
    page.mouse.click(*do.locate(page, views.last, "K"))
    expect_pair(page, G, H, "G", "K")
    charts.first.locator(".mark-rect path").nth(-2).click()
    expect_pair(page, G, H, worst.u[1], worst.v[1])
    wait_for_the_runs_end(page)
    page.mouse.click(*do.locate(page, views.first, "G"))
    expect(page.get_by_test_id("notes")).to_contain_text("Now click a second vertex")
    wait_for_the_runs_end(page)
    charts.first.locator(".mark-rect path").nth(-2).click()  # the same bar again
    expect_pair(page, G, H, worst.u[1], worst.v[1])
    charts.last.evaluate("chart => chart.scrollIntoView({block: 'end'})")
    for part in (views.last, charts.last):
        expect(part).to_be_in_viewport(ratio=0.99)  # scrolling stops at a whole pixel
    page.get_by_text("How it is built").click()
    page.get_by_test_id("step-next").click()
    expect(page).to_have_url(re.compile("step=2"))


@pytest.mark.parametrize("step", [1, 33])
def test_a_link_with_a_step_opens_the_construction(page, app, step):
    page.goto(f"{app}/?sample=dense&method=spanner&step={step}")
    expect(page.get_by_test_id("step-counter")).to_have_text(re.compile(f"^{step} /"))


def test_side_by_side_shares_positions_and_zoom_and_the_overlay_marks_all_arcs(page, app):
    page.goto(f"{app}/spanner?sample=dense")
    views = page.get_by_test_id("panels").locator(".view")

    def place(side):
        x, y = do.locate(page, views.nth(side), "0")
        box = views.nth(side).bounding_box()
        return x - box["x"], y - box["y"]

    expect(views).to_have_count(3)
    fitted = place(1)
    views.first.get_by_role("button", name="Zoom out").click()
    assert place(1) == pytest.approx(place(0), abs=4)
    assert place(1) != pytest.approx(fitted, abs=10)
    page.get_by_text("Overlay", exact=True).click()
    expect(views).to_have_count(2)
    expect(page.get_by_test_id("panels-legend").get_by_role("listitem")).to_have_text(
        ["dropped arc", "arc of Q's trees", "arc of a search", "way there", "way back", "in Q"]
    )


def test_everything_follows_the_slider_while_it_is_held(page, app, tmp_path):
    page.goto(f"{app}/spanner?sample=town")
    G = explorer.read_graph("sample:town")
    loose, tight = (explorer.greedy_spanner(G, bound).graph for bound in (6, 1.5))
    expect(captions(page).last).to_have_text(f"Greedy at stretch 6: {loose.size()} arcs")
    for part in (page.get_by_text("not from the paper"), page.get_by_test_id("notes")):
        expect(part).to_be_in_viewport(ratio=0.99)  # scrolling stops at a whole pixel

    box = page.get_by_role("slider", name="Stretch allowed to greedy").bounding_box()
    page.mouse.move(box["x"] + box["width"] - 5, box["y"] + box["height"] / 2)
    page.mouse.down()
    page.mouse.move(box["x"] + box["width"] / 4, box["y"] + box["height"] / 2, steps=10)
    expect(captions(page).last).to_have_text(f"Greedy at stretch 1.5: {tight.size()} arcs")
    page.mouse.up()
    worst = check_stretch(G, tight, 1.5)
    expect(figure(page, "Maximum stretch", "Greedy")).to_have_text(f"{worst:.4g} bound 1.5")
    expect(page.get_by_test_id("notes")).to_contain_text(re.compile(f"^Greedy's worst pair.*stretch of {worst:.4g}"))
    expect(page.get_by_text("the greedy spanner of stretch 1.5")).to_be_visible()
    (tmp_path / "h.graphml").write_bytes(do.download(page, page.get_by_role("button", name="GraphML")))
    assert set(explorer.read_graph(tmp_path / "h.graphml").edges) == set(tight.edges)
    result = json.loads(do.download(page, page.get_by_role("button", name="Result (JSON)")))
    assert (result["method"], result["factor"]) == ("greedy", 1.5)

    page.get_by_role("radio", name="The paper's").click()
    expect(page.get_by_test_id("notes")).to_contain_text("The paper's worst pair")


def two_way_ring(n):
    arcs = nx.cycle_graph(n).to_directed().edges
    return "".join(f"{u},{v}\n" for u, v in [("source", "target"), *arcs]).encode()


def test_a_slow_greedy_waits_to_be_asked_can_be_stopped_and_holds_nothing_up(page, app):
    page.goto(f"{app}/spanner?sample=town")
    do.upload(page, "ring.csv", two_way_ring(3000))
    run = page.get_by_role("button", name="Run greedy with stretch 6")
    stop = page.get_by_test_id("stMain").get_by_role("button", name="Stop")
    expect(figure(page, "Arcs kept")).to_contain_text("of 6,000")
    page.get_by_role("button", name="The pair, close up").click()
    expect(page.get_by_test_id("panels-legend")).to_contain_text("way there")
    run.click()
    expect(stop).to_be_visible()
    assert do.download(page, page.get_by_role("button", name="GraphML")).count(b"<node") == 3000
    stop.click()
    expect(run).to_be_visible()
    expect(captions(page)).to_have_count(2)


def test_a_graph_too_large_for_greedy_gets_the_reason_and_the_papers_spanner(page, app):
    page.goto(f"{app}/spanner?sample=town")
    do.upload(page, "ring.csv", two_way_ring(5001))
    expect(page.get_by_text("at most 5,000 vertices. This graph has one of 5,001.")).to_be_visible()
    expect(figure(page, "Arcs kept")).to_contain_text("of 10,002")
    expect(page.get_by_role("slider")).to_have_count(0)
