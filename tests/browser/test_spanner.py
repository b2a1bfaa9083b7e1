import csv
import io
import re

import pytest
from playwright.sync_api import expect

import explorer
from tests.browser import driving as do
from tests.oracle import Oracle, check_stretch, stretches


def metric(page, label):
    return page.get_by_test_id("stMetric").filter(has_text=label).get_by_test_id("stMetricValue")


def test_the_figures_and_downloads_are_those_of_the_spanner(page, app, tmp_path):
    page.goto(f"{app}/?sample=dense&method=spanner&seed=1")
    (tmp_path / "h.graphml").write_bytes(do.download(page, page.get_by_role("button", name="GraphML")))
    G, H = explorer.read_graph("sample:dense"), explorer.read_graph(tmp_path / "h.graphml")
    worst = check_stretch(G, H, 6)
    expect(metric(page, "Arcs kept")).to_contain_text(f"{H.size() / G.size():.1%}")
    expect(metric(page, "Maximum stretch")).to_have_text(f"{worst:.4g} bound 5 + ε = 6")
    expect(metric(page, "Mean")).to_have_text(f"{stretches(G, H).mean():.4g}")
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
    said = f"between {u} and {v} is {before:g} in the graph and {after:g} in the spanner"
    expect(page.get_by_test_id("notes")).to_contain_text(said)


def test_a_new_visitor_gets_the_small_map_and_picks_pairs_with_the_picture_in_view(page, app):
    page.goto(app)
    do.visit(page, "Spanner")
    G = explorer.read_graph("sample:town")
    H = explorer.roundtrip_spanner(G, seed=1, preset="teaching").graph
    worst = explorer.stretch(G, H).table()
    expect_pair(page, G, H, worst.u[0], worst.v[0])
    views, charts = page.get_by_test_id("panels").locator(".view"), page.get_by_test_id("stVegaLiteChart")
    page.mouse.click(*do.locate(page, views.first, "G"))
    expect(page.get_by_test_id("notes")).to_contain_text("Now click a second vertex")
    page.mouse.click(*do.locate(page, views.last, "K"))
    expect_pair(page, G, H, "G", "K")
    charts.first.locator(".mark-rect path").nth(-2).click()
    expect_pair(page, G, H, worst.u[1], worst.v[1])
    do.settle(page)
    page.mouse.click(*do.locate(page, views.first, "G"))
    expect(page.get_by_test_id("notes")).to_contain_text("Now click a second vertex")
    do.settle(page)
    charts.first.locator(".mark-rect path").nth(-2).click()  # the same bar again
    expect_pair(page, G, H, worst.u[1], worst.v[1])
    for part in (views.last, charts.last):
        expect(part).to_be_in_viewport(ratio=1)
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

    fitted = place(1)
    views.first.get_by_role("button", name="Zoom out").click()
    assert place(1) == pytest.approx(place(0), abs=4)
    assert place(1) != pytest.approx(fitted, abs=10)
    page.get_by_text("Overlay", exact=True).click()
    expect(views).to_have_count(1)
    expect(page.get_by_test_id("panels-legend").get_by_role("listitem")).to_have_text(
        ["dropped arc", "tree arc", "search arc", "way there", "way back", "in Q", "the pair"]
    )
