import json
import re
from dataclasses import replace

import networkx as nx
import numpy as np
import pytest
from playwright.sync_api import expect

from explorer import families, samples
from explorer.formats import write_graph
from explorer.story.tours.build import girth_tour
from tests.browser import driving as do

RING = "/?sample=ring"
HOSTILE = ["</script><b>href</b>", "=1+1", "*w* :smile: $x$ {Q} ⟦0⟧"]
HOSTILE_CSV = (
    "source,target\n" + "".join(f"{a},{b}\n" for a, b in zip(HOSTILE, HOSTILE[1:] + HOSTILE[:1], strict=True))
).encode()


def picture(page):
    return page.locator(".player .overlay").evaluate("canvas => canvas.toDataURL()")


@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_it_opens_on_a_sample_with_everything_on_the_first_screen(new_page, app, scheme):
    page = new_page(color_scheme=scheme)
    page.goto(app + RING)
    expect(page.get_by_text("the length of its shortest cycle, to within")).to_be_visible()
    for part in ("pseudocode", "narration", "play", "timeline", "interval"):
        expect(page.get_by_test_id(part)).to_be_in_viewport(ratio=1)
    do.settle(page)
    assert page.locator(".view").bounding_box()["height"] > 380
    expect(page.get_by_test_id("player")).to_have_css("color-scheme", scheme)


def test_step_scrub_jump_and_play(page, app):
    page.goto(app + RING)
    narration, counter = page.get_by_test_id("narration"), page.get_by_test_id("step-counter")
    page.get_by_test_id("step-next").click()
    expect(narration).to_contain_text("Draw a random sample Q of 3 of the 48")
    expect(page.get_by_test_id("pseudocode").locator("[aria-current=true]")).to_contain_text("draw Q")
    second = picture(page)
    do.scrub(page, 16)
    expect(page.get_by_test_id("legend")).to_contain_text("the hit set V′i")
    assert picture(page) != second
    page.keyboard.press("Shift+ArrowLeft")
    page.keyboard.press("Shift+ArrowLeft")
    assert do.step_of(page) == 2 and picture(page) == second
    page.get_by_test_id("step-back").click()
    expect(counter).to_have_text(re.compile(r"^1 /"))
    do.more(page, "jump-pruned")
    expect(narration).to_contain_text(re.compile(r"Prune x = \d+, for the witness r"))
    expect(page.get_by_role("img", name="Why x is pruned")).to_be_visible()
    do.more(page, "jump-cycle")
    expect(page.get_by_test_id("work")).to_contain_text("without pruning")
    page.get_by_test_id("more").click()
    page.get_by_role("combobox", name="Speed").select_option("8")
    page.keyboard.press("Escape")
    page.get_by_test_id("play").click()
    expect(narration).to_contain_text("The answer is a cycle of length 3")
    expect(page.get_by_test_id("interval")).to_contain_text("3 ≤ girth ≤ 3")
    page.get_by_test_id("step-back").click()  # the list gives way to a search and to a figure
    expect(page.get_by_test_id("cycles").get_by_role("listitem")).to_have_count(2)


def test_keys_work_at_once_but_are_left_to_a_focused_input(page, app):
    page.goto(app + RING)
    expect(page.get_by_test_id("player")).to_be_visible()
    page.keyboard.press("c")
    expect(page.get_by_test_id("narration")).to_contain_text("close the cycle")
    expect(page.get_by_role("dialog")).to_have_count(0)
    before = do.step_of(page)
    do.unfold(page, "Seed and settings")
    page.get_by_role("spinbutton", name="Seed").press("ArrowRight")
    assert do.step_of(page) == before


def test_vertices_move_only_when_asked(new_page, app):
    page = new_page(reduced_motion="reduce")
    page.goto(app + RING)
    view = page.locator(".view")
    home = do.locate(page, view, "30")
    do.more(page, "jump-pruned")
    do.enter(page, "Seed", 2)
    expect(page).to_have_url(re.compile("seed=2"))
    do.more(page, "jump-pruned")
    assert do.locate(page, view, "30") == home
    page.get_by_test_id("rings").click()
    assert do.locate(page, view, "30") != home
    page.get_by_test_id("rings").click()
    assert do.locate(page, view, "30") == home


def test_a_click_plays_that_vertexs_search_and_the_tour_keeps_its_place(page, app):
    page.goto(f"{app}/?step=9")
    for _ in range(2):
        page.mouse.click(*do.locate(page, page.locator(".view"), "30"))
        expect(page.get_by_test_id("chapter")).to_have_text("Search from 30")
        page.get_by_test_id("leave-search").click()
        assert do.step_of(page) == 9


def test_the_paper_preset_says_why_it_is_dull_and_goes_on_to_a_probe(page, app):
    page.goto(f"{app}/?sample=ring&preset=paper")
    expect(page.get_by_test_id("play")).to_be_in_viewport(ratio=1)
    page.locator(".timeline .chapter", has_text="Probe from").click(position={"x": 5, "y": 5})
    expect(page.get_by_test_id("narration")).to_contain_text("the paper's constants make Q all of the vertices")


def test_the_answer_waits_while_predicting_and_the_ledger_leads_to_the_big_ring(page, app):
    page.goto(app + RING)
    answer, interval = page.get_by_test_id("answer"), page.get_by_test_id("interval")
    expect(answer).to_contain_text("35 → 39 → 43 → 35, of length 3")
    expect(page.get_by_test_id("pseudocode")).not_to_contain_text("HighGirth")
    page.get_by_test_id("predict").click()
    expect(answer).not_to_contain_text("3")
    expect(interval).not_to_contain_text("3")
    page.keyboard.press("End")
    expect(interval).to_contain_text("exact: 3")
    page.get_by_test_id("open-sample").click()
    expect(page).to_have_url(re.compile("sample=big-ring"))


def test_a_two_way_street_offers_a_longer_cycle_and_one_through_a_vertex(page, app):
    page.goto(app + RING)
    petersen = "".join(f"{a} {b}\n" for a, b in nx.DiGraph(nx.petersen_graph()).edges)
    do.upload(page, "petersen.txt", petersen.encode())
    answer = page.get_by_test_id("answer")
    expect(answer).to_contain_text("of length 2")
    expect(page.get_by_text("Leave out two-way links")).to_be_visible()
    do.choose(page, "Method", "Exact")
    page.get_by_text("At least 3 vertices").click()
    expect(answer).to_contain_text("of length 5. This is exact, and not from the paper")
    do.choose(page, "Through the vertex", "7")
    expect(answer).to_contain_text(re.compile("through 7 found: 7 → .* → 7, of length 5"))
    do.choose(page, "Method", "Automatic")
    expect(answer).to_contain_text("of length 2")


def test_a_probe_is_set_up_in_the_sidebar_and_comes_back_from_its_link(page, app):
    page.goto(f"{app}/?sample=city")
    do.choose(page, "Method", "Probe one vertex")
    do.choose(page, "Vertex u", "3")
    narration = page.get_by_test_id("narration")
    expect(narration).to_contain_text("Probe u = 3")
    before = narration.inner_text()
    page.get_by_role("slider", name="Radius").press("ArrowRight")
    expect(narration).not_to_have_text(before)
    do.settle(page)
    after = narration.inner_text()
    expect(page).to_have_url(re.compile("method=probe.*source=3.*radius="))
    page.goto(page.url)
    expect(narration).to_have_text(after)


def test_an_upload_is_played_and_its_names_stay_text(page, app):
    page.goto(app + RING)
    do.upload(page, "*odd* names.csv", HOSTILE_CSV)
    expect(page.get_by_test_id("narration")).to_contain_text("3 vertices and 3 arcs")
    do.more(page, "jump-cycle")
    for name in HOSTILE:
        expect(page.get_by_test_id("narration")).to_contain_text(name)
    assert page.get_by_test_id("narration").locator("b").count() == 0
    do.unfold(page, "The result in full")
    result = json.loads(do.download(page, page.get_by_role("button", name="Result (JSON)")))
    assert sorted(result["cycle"]) == sorted(HOSTILE)
    trace = json.loads(do.download(page, page.get_by_role("button", name="Trace (JSON)")))
    assert trace["complete"] and "cycle_found" in {event["kind"] for event in trace["events"]}


def test_bad_input_names_line_and_cause_and_the_graph_stays(page, app):
    page.goto(app + RING)
    do.offer_file(page, "bad.csv", b"source,target,weight\np,q,1\nq,p,heavy\n")
    expect(page.get_by_role("dialog")).to_contain_text(re.compile("Line 3.*heavy"))
    page.keyboard.press("Escape")
    expect(page.get_by_test_id("narration")).to_contain_text("48 vertices")


def test_two_visitors_never_see_each_others_graphs(new_page, app):
    first, second = new_page(), new_page()
    first.goto(app + RING)
    do.upload(first, "secret.txt", b"a b\nb a\n")
    second.goto(app)
    expect(second.get_by_test_id("stSidebar")).to_contain_text(f"{samples.sample(samples.FRONT).graph.n:,} vertices")
    second.get_by_role("combobox", name="Graph").click()
    expect(second.get_by_role("option").first).to_have_text(samples.sample(samples.FRONT).group)
    do.choose(first, "Graph", "Tournament")
    do.choose(first, "Graph", "Yours: secret.txt")
    expect(first.get_by_test_id("narration")).to_contain_text("2 vertices")


def test_a_large_graph_gets_its_cycle_a_refusal_and_work_that_can_be_stopped(page, app):
    page.goto(app + RING)
    city = families.city(12_000, 0)
    do.upload(page, "city.csv", write_graph(replace(city, weights=2.0 ** (np.arange(city.m) * 7 % 10)), "csv"))
    expect(page.get_by_test_id("narration")).to_contain_text("This is the cycle found")
    do.unfold(page, "Seed and settings")
    do.choose(page, "Preset", "paper")
    expect(page.get_by_text("The samples are too large for this graph")).to_be_visible()
    page.get_by_test_id("stHeader").get_by_role("link", name="Spanner").click()
    expect(page.get_by_text("Arcs kept")).to_be_visible()
    do.unfold(page, "Seed and settings")
    page.get_by_role("spinbutton", name="ε").fill("0.005")  # thousands of scales, and many seconds of work
    page.keyboard.press("Enter")
    page.get_by_test_id("stMain").get_by_role("button", name="Stop").click()
    expect(page.get_by_text("Stopped.")).to_be_visible()


def test_a_small_pruning_is_magnified_and_long_names_stay_distinct(page, app):
    graph = families.long_cycle(900, 0)
    named = replace(graph, ids=tuple(f"Department of Very Long Names, office {v}" for v in graph.ids))
    page.goto(app + RING)
    do.upload(page, "offices.graphml", write_graph(named, "graphml"))
    expect(page.get_by_role("img", name="Why x is pruned")).to_be_hidden()
    do.more(page, "jump-pruned")
    expect(page.get_by_role("img", name="Why x is pruned")).to_be_visible()
    assert len(set(page.get_by_test_id("narration").locator(".name").all_inner_texts())) == 2


def test_the_app_names_itself_and_its_paper_and_groups_its_samples(page, app):
    page.goto(app + RING)
    expect(page).to_have_title("Girth Explorer")
    expect(page.get_by_text("Girth Explorer")).to_be_in_viewport()
    expect(page.get_by_role("link", name="arXiv:2004.11445")).to_have_count(1)
    do.choose(page, "Graph", "Reductions")  # a heading, which stands for its first sample
    first = next(name for name, sample in samples.catalogue().items() if sample.group == "Reductions")
    expect(page).to_have_url(re.compile(f"sample={first}&"))


def test_a_step_that_offers_a_sample_opens_it(page, app):
    ring = samples.sample("ring")
    frames = girth_tour(ring.graph, ring.settings)[0].frames
    step, offer = next((step, frame.sample_button) for step, frame in enumerate(frames, 1) if frame.sample_button)
    page.goto(f"{app}/?step={step}")
    page.get_by_test_id("open-sample").click()
    expect(page).to_have_url(re.compile(f"sample={offer[1]}&.*step=1$"))


def test_with_predict_on_a_probe_gives_its_answer_at_its_last_step(page, app):
    page.goto(f"{app}/?sample=ring&method=probe&source=15&radius=5")
    page.get_by_role("button", name="Predict").click()
    expect(page.get_by_test_id("answer")).to_contain_text("the answer waits")
    page.keyboard.press("End")
    expect(page.get_by_test_id("answer")).to_contain_text("of length 3")
