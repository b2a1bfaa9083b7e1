"""The Experiments page, driven in a browser."""

import io
import re

import pandas as pd
import pytest
from playwright.sync_api import expect

from tests.browser.driving import choose, download, press, unfold, upload, visit

RUN = re.compile("Run$")


def open_tab(page, app, sample, tab):
    page.goto(f"{app}/experiments?sample={sample}")
    page.get_by_role("tab", name=tab).click()
    expect(page.get_by_role("tabpanel", name=tab).get_by_role("button", name=RUN)).to_be_visible()
    expect(page.get_by_test_id("stApp")).to_have_attribute("data-test-script-state", "notRunning")


def run(page):
    """Press Run and return the CSV."""
    press(page, RUN)
    csv = page.get_by_role("button", name="CSV").first
    expect(csv).to_be_visible()
    return pd.read_csv(io.BytesIO(download(page, csv)))


def test_scaling_shows_the_exponents_of_the_family_that_ran(page, app):
    open_tab(page, app, "ring", "Scaling")
    choose(page, "Family", "Random graphs")
    choose(page, "Largest n", "1,024")
    expect(page.get_by_text("exact wins")).to_be_visible()
    runs = run(page)
    assert runs[runs.n == 1024].groupby("method").work.mean().idxmin() == "Exact"
    expect(page.get_by_test_id("stVegaLiteChart")).to_have_count(2)
    unfold(page, "The fitted exponents")
    expect(page.get_by_role("row", name="Paper's exponent")).to_contain_text("1.41")
    choose(page, "Largest n", "4,096")
    choose(page, "Family", "Rings of layers")  # too slow to start unasked, and the last results are not about it
    expect(page.get_by_test_id("stVegaLiteChart")).to_have_count(0)


def test_it_opens_with_the_charts_of_a_run(page, app):
    page.goto(f"{app}/experiments")
    expect(page.get_by_test_id("stVegaLiteChart")).to_have_count(2)
    runs = pd.read_csv(io.BytesIO(download(page, page.get_by_role("button", name="CSV"))))
    work = runs[runs.n == 1024].set_index("method").work
    expect(page.get_by_text(f"needs {work['2+ε'] / work['Exact']:.0%} of the work")).to_be_visible()


def test_a_long_experiment_can_be_stopped(page, app):
    open_tab(page, app, "ring", "Scaling")
    choose(page, "Largest n", "16,384")
    page.get_by_role("button", name=RUN).click()
    page.get_by_test_id("stMain").get_by_role("button", name="Stop").click()
    expect(page.get_by_text("Stopped. Press Run")).to_be_visible()


def test_a_click_on_a_run_opens_it_in_the_player(page, app):
    open_tab(page, app, "weighted-ring", "Accuracy")
    choose(page, "Seeds", "10")
    runs = run(page)
    assert len(runs) == 40 and (runs.ratio <= runs.bound).all()
    page.get_by_test_id("stVegaLiteChart").nth(3).locator(".mark-symbol path").nth(7).click()
    expect(page.get_by_test_id("player")).to_be_visible()
    page.wait_for_url(lambda url: all(part in url for part in ("method=general", "k=3", "seed=7")))
    visit(page, "Experiments")  # the results are still there, and the old click does not fire again
    expect(page.get_by_test_id("stVegaLiteChart")).to_have_count(4)
    press(page, "Watch the worst run")
    expect(page.get_by_test_id("player")).to_be_visible()


def test_the_tradeoff_sets_the_spanner_beside_the_trees(page, app):
    open_tab(page, app, "dense", "Spanner trade-off")
    runs = run(page)
    worst = runs[runs.construction == "Spanner"].stretch.max()
    expect(page.get_by_text(f"Its worst stretch is {worst:.3g}")).to_be_visible()
    expect(page.get_by_test_id("stVegaLiteChart")).to_contain_text("Q's trees alone")
    choose(page, "Run on", "Random, 600 vertices")  # these results are not about that graph
    expect(page.get_by_test_id("stVegaLiteChart")).to_have_count(0)


@pytest.mark.parametrize("tab", ["Accuracy", "Spanner trade-off"])
def test_a_graph_without_a_cycle_gets_a_message(page, app, tab):
    open_tab(page, app, "ring", tab)
    upload(page, "*path*.csv", b"source,target\na,b\nb,c\n")
    expect(page.get_by_role("tabpanel").get_by_text("*path*.csv")).to_be_visible()
    press(page, RUN)
    expect(page.get_by_text("The graph has no cycle.")).to_be_visible()
