"""Each sentence that makes a claim about the run, checked against true distances on many graphs and seeds."""

import re
from collections import Counter
from dataclasses import asdict
from functools import cache, cached_property
from itertools import pairwise

import networkx as nx
import pytest

import explorer
from explorer import families, samples
from explorer.analysis.stretch import measure_stretch
from explorer.story.comparison import compare
from explorer.story.glossary import GLOSSARY
from tests.engine.graphs import clusters, hidden_cycle, scattered
from tests.oracle import Oracle
from tests.story.reading import marked, number, walk, with_stops
from tests.story.tours.test_tours import by_number, tell

N, V = r"([\d.,e+-]*\d)", r"⟦(\d+)⟧"
CLAIMS = {}


def claim(pattern):
    return lambda check: CLAIMS.setdefault(pattern, check)


class Told:
    def __init__(self, G, **settings):
        self.G, self.settings = by_number(G), {"preset": "teaching", "eps": 0.5, **settings}
        self.story = tell(self.G, **self.settings)[0]
        self.component = {v: part for part in nx.strongly_connected_components(self.G) for v in part}

    @cached_property
    def oracle(self):
        return Oracle(self.G)

    def first(self, topic):
        return next(frame for frame in self.story.frames if frame.topic == topic)

    def work(self, **changes):
        return explorer.girth(self.G, **self.settings | changes).work


def of_sample(name, **changes):
    sample = samples.sample(name)
    return Told(sample.graph.to_networkx(), **asdict(sample.settings) | changes)


@cache
def runs():
    told = []
    for seed in range(10):
        weights = "whole" if seed % 2 else None
        for G in (hidden_cycle(seed, weights), scattered(seed, weights), clusters(seed, "whole")):
            told += [Told(G, method=method, seed=seed) for method in ("auto", "general", "spanner")]
    told += [Told(samples.sample("levels").graph.to_networkx(), method="general", seed=seed) for seed in range(4)]
    told.append(Told(families.dense_ring(6, 12, 0).to_networkx(), method="spanner", prune=False))
    told.append(Told(nx.cycle_graph(500, nx.DiGraph)))
    told.append(Told(families.ring(16, 48, 6, 0).to_networkx(), preset="practical"))
    told += [of_sample("ring", cap=True, seed=seed) for seed in range(14)]
    told += [Told(scattered(seed, None), cap=True, seed=seed) for seed in range(6)]
    return told


def top_level(frame):
    return "›" not in frame.trail


@claim(
    rf"{{q}} = {V} reaches {N} vert\w+ and is reached from {N} vert\w+, "
    r"(but no vertex is in both|and the two searches meet)"
)
def one_q_at_a_time(run, frame, q, out, back, verdict):
    if top_level(frame):
        radius, others = frame.facts.radius, run.component[q] - {q}
        reached = {v for v in others if run.oracle.d(q, v) <= radius}
        reaching = {v for v in others if run.oracle.d(v, q) <= radius}
        assert (out, back, bool(reached & reaching)) == (len(reached), len(reaching), "meet" in verdict)
        assert set(marked(frame.picture, "from_q")) & set(marked(frame.picture, "to_q")) == reached & reaching | {q}


@claim(r"That is so for every {q}")
def no_q_hits(run, frame):
    d, radius = run.oracle.d, frame.facts.radius
    assert all(max(d(q, v), d(v, q)) > radius for q in run.first("q").facts.vertices for v in run.G if v != q)


@claim(rf"Prune {{x}} = {V}, for the witness {{r}} = {V}")
def a_pruning_has_its_sketch(run, frame, x, r):
    sketch = frame.figure
    assert {point.vertex for point in sketch.points} == {x, r, *marked(frame.picture, "source")}
    for way in (way for way in sketch.ways if way.arcs):
        path, length = walk(run.story.scenes[0], list(way.arcs))
        assert (path[0], path[-1]) == (sketch.points[way.start].vertex, sketch.points[way.end].vertex)
        assert length == number(way.label)
    if bound := re.search(rf"≥ {N}, past the {{radius}} {N}", sketch.note):
        assert number(bound[1]) > number(bound[2])


@claim(rf"pool {{S_\d}} holds {N} of the {N} .* which leaves {N} of")
def a_round(run, frame, offered, before, after):
    drawn, limit = frame.facts, number(dict(frame.variables)["{limit}"])
    assert (offered, before) == (len(set(drawn.pool) & set(drawn.before)), len(drawn.before))
    farthest = [max(run.oracle.d(v, r) for r in drawn.witnesses) for v in drawn.before]
    assert sum(d < limit * 0.999 for d in farthest) <= after <= sum(d <= limit * 1.001 for d in farthest)
    assert set(marked(frame.picture, "pool")) == set(drawn.pool) - set(drawn.witnesses)


@claim(r"No vertex of the first pool( outside {V'_i}|) is this near")
def no_witness(run, frame, outside):
    earlier = run.story.frames[: run.story.frames.index(frame)]
    pool = marked([f for f in earlier if f.line.endswith(".pools")][-1].picture, "pool")
    (u,), hit = marked(frame.picture, "source"), marked(frame.picture, "hit") if outside else []
    assert {v for v in run.component[u].intersection(pool) if run.oracle.d(u, v) < frame.facts.high} <= set(hit)


@claim(r"No cycle within the {radius} passes through {u}")
def no_cycle_through_u(run, frame):
    (u,), d = marked(frame.picture, "source"), run.oracle.d
    assert all(d(u, v) + d(v, u) > number(dict(frame.variables)["{radius}"]) * 0.999 for v in run.G if v != u)


@claim(r"Among the vertices still on, any cycle through {u} within {g'} lies inside")
def the_small_case(run, frame):
    if top_level(frame):
        guess = next(number(dict(f.variables)["{g'}"]) for f in run.story.frames if f.topic == "guess")
        on = run.G.subgraph(set(run.G) - set(marked(frame.picture, "off")))
        (u,), d = marked(frame.picture, "source"), Oracle(on).d
        inside = marked(frame.picture, "kept") + marked(frame.picture, "kept_inward")
        assert {v for v in on if d(u, v) + d(v, u) <= guess * 0.999} <= set(inside)


@claim(rf"or {N}\. It would settle .*: {N} in all\. That is (affordable|too expensive)")
def the_size_test(run, frame, cost, budget, verdict):
    assert (cost <= budget) == (verdict == "affordable")


@claim(r"all go off at once, (and share its cost|though they are too few)")
def who_pays(run, frame, verdict):
    earlier = run.story.frames[: run.story.frames.index(frame)]
    test = [f for f in earlier if f.topic == "size-test" and f.trail.count("›") == frame.trail.count("›")][
        -1
    ].facts.test
    assert (test.size <= test.bound) == ("share" in verdict)


@claim(rf"look up the distances to and from {N} pools {{S_k}} of {N} ")
def the_general_method_has_pools(run, frame, pools, size):
    if top_level(frame):
        drawn = [e for e in explorer.steps(run.G, **run.settings) if e.kind == "sample_drawn"][1:7]
        assert [e.name for e in drawn] == ["S1", "S2", "S3"] * 2
        assert (pools, size, marked(frame.picture, "pool")) == (6, len(drawn[0].vertices), list(drawn[0].vertices))


@claim(r"so no cycle was missed")
def q_is_everything(run, frame):
    if top_level(frame):
        assert frame.bounds[1] == run.oracle.girth


@claim(rf"every cycle of length at most {N}, so the best one is the {{girth}} itself")
def the_searches_find_the_girth(run, frame, radius):
    assert frame.bounds[1] == run.oracle.girth <= radius * 1.001


@claim(rf"any cycle of length at most {N}, so the {{girth}} is above that")
def the_searches_find_nothing(run, frame, radius):
    assert run.oracle.girth > radius * 0.999


@claim(rf"It scanned {N} arcs?, against {N} without pruning")
def pruning_saves_arcs(run, frame, scanned, unpruned):
    (u,) = marked(frame.picture, "source")
    assert scanned <= unpruned <= run.G.subgraph(run.component[u]).size()


@claim(rf"At distance {N}, {{V'_\d+}} holds every vertex")
def every_vertex_is_hit(run, frame, radius):
    q, d = run.story.spanner.q, run.oracle.d
    part = run.component[marked(frame.picture, "q")[0]]
    assert all(any(max(d(s, v), d(v, s)) <= radius * 1.001 for s in part.intersection(q)) for v in part)


@claim(r"needed no pruning: ({Q}|HighGirth) found the {girth} at once")
def who_found_the_girth(run, frame, finder):
    found = next(f for f in run.story.frames if f.cycle and f.facts.length == run.oracle.girth)
    assert found.line.endswith(".q" if finder == "{Q}" else ".high")


@claim(r"HighGirth found the {girth}")
def high_girth_is_credited(run, frame):
    d = run.oracle.d
    sample = next(marked(f.picture, "high") for f in run.story.frames if f.line.endswith(".high"))
    assert min(d(s, v) + d(v, s) for s in sample for v in run.G if v != s) == run.oracle.girth


@claim(rf"a ratio of {N}, against the promised {N}\.( The cap|)")
def a_broken_promise_has_its_reason(run, frame, ratio, promised, reason):
    assert bool(reason) == (ratio > promised)


@claim(r"it stopped the searches short of the {girth}, and HighGirth's random sample missed every shortest cycle")
def a_capped_miss(run, frame):
    d, girth = run.oracle.d, run.oracle.girth
    sample = next(marked(f.picture, "high") for f in run.story.frames if f.line.endswith(".high"))
    assert run.first("plan").facts.radius < girth
    assert all(d(s, v) + d(v, s) > girth for s in sample for v in run.G if v != s)
    assert explorer.girth(run.G, **run.settings | {"cap": False}).length <= 2 * girth


@claim(rf"and no other vertex does\.(?: That leaves {N}, kept because no witness ruled|$)")
def the_probe_says_why_it_kept_others(run, frame, extra):
    (u,), d = marked(frame.picture, "source"), run.oracle.d
    radius = [f for f in run.story.frames if f.topic == "search"][-1].facts.radius
    too_far = {v for v in marked(frame.picture, "kept") if d(u, v) + d(v, u) > radius * (1 + 1e-9)}
    assert len(too_far) == (extra or 0)
    witnesses = []
    for event in explorer.steps(run.G, **run.settings | {"method": "probe", "source": u, "radius": radius}):
        if event.kind == "scale_chosen":
            limit = event.limit
        elif event.kind == "band_entered":
            witnesses = []
        elif event.kind == "witnesses_drawn":
            witnesses += event.witnesses
        elif event.kind == "vertex_kept" and event.vertex in too_far:
            assert all(d(event.vertex, r) <= limit * (1 + 1e-9) for r in witnesses)


def whole_ledger(run, frame):
    own, *others, exact, textbook = frame.figure.stacks
    work, (q, pools, tests, searches, plain) = run.work(), own.amounts
    assert (q + pools + plain, tests, searches) == (work.sample_arcs, work.lookups, work.search_arcs)
    assert [sum(stack.amounts) for stack in others] == [run.work(prune=False).total] * bool(pools)
    assert (sum(exact.amounts), sum(textbook.amounts)) == (run.work(method="exact").total, len(run.G) * run.G.size())
    if run.settings.get("method") != "general":
        assert q + plain == run.work(prune=False).sample_arcs
    return work.total, sum(exact.amounts)


@claim(r"does less work here: a graph this small")
def small_graphs_lose(run, frame):
    own, exact = whole_ledger(run, frame)
    assert exact < own and len(run.G) < 500 and frame.sample_button[1] == "big-ring"


@claim(r"does less work here\. Besides many vertices")
def large_graphs_can_lose(run, frame):
    own, exact = whole_ledger(run, frame)
    assert exact < own


@claim(rf"The exact algorithm does {N} times the work")
def some_graphs_win(run, frame, ratio):
    own, exact = whole_ledger(run, frame)
    assert own <= exact and ratio == pytest.approx(exact / own, rel=0.05) and frame.sample_button is None


@pytest.mark.parametrize("pattern", CLAIMS, ids=[check.__name__ for check in CLAIMS.values()])
def test_the_claim_is_true_wherever_it_is_made(pattern):
    made = 0
    for run in runs():
        for frame in with_stops(run.story.frames):
            if found := re.search(pattern, frame.text):
                CLAIMS[pattern](run, frame, *(number(g) if g[:1].isdigit() else g for g in found.groups("")))
                made += 1
    assert made


def test_the_spanners_advice_names_only_causes_that_hold():
    causes = Counter()
    for run in (run for run in runs() if run.story.advice and "Few arcs" in run.story.advice.text):
        text, settings = run.story.advice.text, {k: v for k, v in run.settings.items() if k != "method"}
        origins = Counter(
            origin for *_, origin in explorer.roundtrip_spanner(run.G, **settings).graph.edges(data="origin")
        )
        parts = [run.G.subgraph(part) for part in nx.strongly_connected_components(run.G) if len(part) > 1]
        n, m = sum(map(len, parts)), sum(part.size() for part in parts)
        assert (
            f"Of the {m:,} on cycles, Q's trees use {origins['tree']:,} and the searches {origins['search']:,}" in text
        )
        assert ("sparser" in text, "Pruning is off" in text) == (m <= n**1.5, settings.get("prune") is False)
        causes.update(cause for cause in ("sparser", "Pruning is off") if cause in text)
    assert len(causes) == 2


def test_a_vertex_without_a_search_names_the_cycle_that_made_it_needless():
    run = of_sample("components")
    assert run.first("cycle").facts.length > 2 * run.oracle.girth  # so the first cycle was not short enough
    vertex = run.story.answer.vertices[0]
    length = re.search(rf"best cycle found, of length {N}, was already within", run.story.search_from(vertex)[0].text)
    assert number(length[1]) == run.first("result").facts.answer.length <= 2 * run.oracle.girth


def test_the_glossary_promises_only_a_better_bound_for_a_larger_k():
    run = of_sample("two-rings")
    work = [run.work(k=k) for k in range(1, 7)]
    assert any(earlier.total < later.total for earlier, later in pairwise(work))
    assert "bound" in GLOSSARY["k"] and "can take longer" in GLOSSARY["k"]


def test_reweighting_says_that_one_way_distances_change():
    run = of_sample("negative")
    frame = run.first("reweighted")
    assert "One-way distances do change, by the same two heights" in frame.text
    before = dict(nx.all_pairs_bellman_ford_path_length(run.G))
    height = {v: min(row.get(v, 0) for row in before.values()) for v in run.G}
    after = Oracle(run.story.scenes[frame.scene].to_networkx())
    assert any(height.values())
    for a, row in before.items():
        assert all(after.d(a, b) == distance + height[a] - height[b] for b, distance in row.items())


def test_the_comparison_sets_each_ways_growth_against_its_allowance():
    run = of_sample("town")
    graph, built = run.story.scenes[0], run.story.spanner
    spanner = graph.with_arcs(built.origins > 0)
    worst = measure_stretch(graph, spanner).table(1).iloc[0]
    u, v = int(worst.u), int(worst.v)
    note = compare(graph, built, (u, v)).notes[1]
    said = re.search(rf"grow by {N} and {N}\. .* within {N} times .* here {N}\. .* 1 \+ \3 \+ \3 = {N}\.", note)
    there, back, share, allowance, bound = map(number, said.groups())
    d, in_spanner = run.oracle.d, Oracle(spanner.to_networkx()).d
    assert (there, back) == (in_spanner(u, v) - d(u, v), in_spanner(v, u) - d(v, u))
    assert max(there, back) <= allowance == share * (d(u, v) + d(v, u))
    assert 1 + 2 * share == bound == 5 + run.settings["eps"]
