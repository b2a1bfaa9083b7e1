import csv
import io

import pytest
from playwright.sync_api import expect

import explorer
from tests.browser import driving as do
from tests.oracle import Oracle, check_stretch, stretches


def metric(page, label):
    return page.get_by_test_id("stMetric").filter(has_text=label).get_by_test_id("stMetricValue")


def test_the_figures_and_downloads_are_those_of_the_spanner(page, app, tmp_path):
    page.goto(f"{app}/?sample=dense&method=spanner&seed=1")
    page.get_by_test_id("jump-pruned").click()
    expect(page.get_by_test_id("narration")).to_contain_text("Prune x")
    (tmp_path / "h.graphml").write_bytes(do.download(page, page.get_by_role("button", name="GraphML")))
    G, H = explorer.read_graph("sample:dense"), explorer.read_graph(tmp_path / "h.graphml")
    worst = check_stretch(G, H, 6)
    expect(metric(page, "Arcs kept")).to_have_text(f"{H.size() / G.size():.1%}")
    expect(metric(page, "Maximum stretch")).to_have_text(f"{worst:.4g}")
    expect(metric(page, "Mean")).to_have_text(f"{stretches(G, H).mean():.4g}")
    expect(page.get_by_test_id("stVegaLiteChart")).to_have_count(2)
    table = do.download(page, page.get_by_role("button", name="Stretch table")).decode("utf-8-sig")
    rows = list(csv.DictReader(io.StringIO(table)))
    assert len(rows) == 30 * 29 / 2 and float(rows[0]["stretch"]) == pytest.approx(worst)

    grid = page.get_by_test_id("stDataFrame")
    grid.scroll_into_view_if_needed()
    grid.click(position={"x": 15, "y": 52})
    u, v = rows[0]["u"], rows[0]["v"]
    before, after = (oracle.d(u, v) + oracle.d(v, u) for oracle in map(Oracle, (G, H)))
    expect(
        page.get_by_text(f"between {u} and {v} is {before:g} in the graph and {after:g} in the spanner")
    ).to_be_visible()
    expect(page.get_by_test_id("panels-legend")).to_contain_text("way back")


def test_side_by_side_shares_positions_and_zoom_and_the_overlay_marks_all_arcs(page, app):
    page.goto(f"{app}/spanner?sample=dense")
    views = page.get_by_test_id("panels").locator(".view")

    def place(side):
        x, y = do.locate(page, views.nth(side), "0")
        box = views.nth(side).bounding_box()
        return x - box["x"], y - box["y"]

    fitted = place(1)
    views.first.get_by_role("button", name="Zoom out").click()
    assert place(1) == pytest.approx(place(0), abs=4) != pytest.approx(fitted, abs=10)
    page.get_by_text("Overlay", exact=True).click()
    expect(views).to_have_count(1)
    expect(page.get_by_test_id("panels-legend").get_by_role("listitem")).to_have_text(
        ["dropped arc", "tree arc", "search arc"]
    )
