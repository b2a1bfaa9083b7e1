"""Each sample does what its line in the catalogue says."""

import math
from concurrent.futures import ThreadPoolExecutor
from dataclasses import asdict
from functools import cached_property
from itertools import islice, pairwise

import networkx as nx
import pytest

import explorer
from explorer import samples
from explorer.engine.reductions.colouring import colourings
from explorer.engine.search import set_reduction
from explorer.engine.settings import Settings
from sample_graphs import make
from tests.engine.graphs import of_kind
from tests.oracle import Oracle, check_stretch


class Shown:
    """A sample's run under its own settings."""

    def __init__(self, name):
        self.sample = samples.sample(name)
        self.G = explorer.read_graph(f"sample:{name}")

    @cached_property
    def oracle(self):
        return Oracle(self.G)

    @cached_property
    def events(self):
        return list(explorer.steps(self.G, **asdict(self.sample.settings)))

    def all(self, kind):
        return of_kind(self.events, kind)

    def before(self, kind):
        return self.events[: self.events.index(self.all(kind)[0])]

    @property
    def length(self):
        return shortest(self.events)


def shortest(events):
    return min(event.length for event in of_kind(events, "cycle_found"))


def hidden_triangle(run):
    assert run.oracle.missed_by(run.all("sample_drawn")[0].vertices)
    assert shortest(run.before("scale_chosen")) > run.length == run.oracle.girth
    assert len(run.all("cycle_found")[-1].vertices) == 3
    assert run.all("vertex_pruned")


def weighted_triangle(run):
    hidden_triangle(run)
    assert nx.is_weighted(run.G) and len({event.band for event in run.all("band_entered")}) > 3


def factor_two(run):
    assert (run.length, run.oracle.girth) == (8, 4)


def city(run):
    assert shortest(run.before("hit_set")) == run.oracle.girth
    assert run.sample.graph.positions is not None and nx.reciprocity(run.G) == 0


def sparse_spanner(run):
    H = nx.create_empty_copy(run.G)
    H.add_edges_from((u, v, run.G[u][v]) for event in run.all("arcs_added") for u, v in event.arcs)
    check_stretch(run.G, H, run.sample.settings.factor)
    assert H.number_of_edges() < 0.4 * run.G.number_of_edges()


def tournament(run):
    assert nx.is_tournament(run.G)
    sparse_spanner(run)


def dense(run):
    sparse_spanner(run)
    assert any(event.origin == "search" for event in run.all("arcs_added"))


def long_cycle(run):
    assert run.oracle.girth > 5 * run.all("depth_capped")[0].cap
    high, q = run.all("sample_drawn")[:2]
    assert (high.name, q.name) == ("H", "Q")
    assert shortest(run.events[: run.events.index(q)]) == run.oracle.girth


def components(run):
    (core,) = run.all("core_found")
    assert core.components > 2 and len(core.vertices) < len(run.G)


def nested(run):
    recursions = run.all("recursion_entered")
    assert max(event.depth for event in recursions) >= 2
    assert len(run.all("switched_off")) > 2 * len(recursions)


def levels(run):
    tests = pairwise(run.all("size_tested"))
    assert any(two.level == 2 and two.size > two.bound and three.level == 3 for two, three in tests)
    assert any(
        a.kind == "size_tested" and a.level == 3 and b.kind == "recursion_entered" for a, b in pairwise(run.events)
    )


def reduced_hub(run):
    (event,) = run.all("degree_reduced")
    after = Oracle(event.graph.to_networkx())
    assert run.G.out_degree("0") > event.degree >= event.graph.out_degree.max()
    assert all(after.d(u, v) == event.factor * run.oracle.d(u, v) for u in run.G for v in run.G)
    return event


def hub(run):
    assert reduced_hub(run).factor > 1


def weighted_hub(run):
    event = reduced_hub(run)
    assert event.factor == 1 and event.graph.weights.min() == 0


def wide_weights(run):
    (event,), weights = run.all("weights_rescaled"), run.sample.graph.weights
    assert (weights.min(), weights.max()) == (1, 1e12)
    assert event.graph.m < len(weights)
    assert 0.35 < event.scales_after / event.scales_before < 0.65
    assert run.length <= 2.5 * run.oracle.girth


def wide_ring(run):
    search = run.all("scale_chosen")[0].search
    graph, rounds, shrinking = search.graph, {}, 0
    for event in run.all("witnesses_drawn"):
        rounds.setdefault((graph.index[event.source], event.band), []).append(graph.numbers(event.witnesses))
    for (source, band), picks in rounds.items():
        sets = [set_reduction.ball(search, source, band)]
        for witnesses in picks:
            sets.append(set_reduction.survivors(search, sets[-1], witnesses))
        if sum(len(after) < len(before) for before, after in pairwise(sets)) >= 2:
            shrinking += set_reduction.most_neighbours(search, sets[0]) <= set_reduction.CROWDED * len(sets[0])
    assert shrinking >= 10


def triangles(run):
    settings = run.sample.settings
    tried = islice(colourings(run.sample.graph, settings.k, settings.seed), 100)
    assert {colouring.answer.length for colouring in tried} == {3, 6, math.inf}


def river(run):
    """Every cycle winds round the island, and the method pays: with the sample's seed, and with the default one."""
    at = {v: complex(place["x"], place["y"]) for v, place in run.G.nodes(data=True)}
    three_quarters = nx.subgraph_view(run.G, filter_node=lambda v: at[v].imag > 0 or at[v].real > 0)
    assert nx.is_strongly_connected(run.G) and nx.is_directed_acyclic_graph(three_quarters)
    exact = explorer.girth(run.G, method="exact")
    for seed in (0, run.sample.settings.seed):
        assert exact.work.total >= 2 * explorer.girth(run.G, seed=seed).work.total


def river_eddy(run):
    assert shortest(run.before("scale_chosen")) > 10 * run.length
    assert run.length == explorer.girth(run.G, method="exact").length
    assert len(run.all("cycle_found")[-1].vertices) == 6


def big_ring(run):
    own, unpruned, exact = (explorer.girth(run.G, **options) for options in ({}, {"prune": False}, {"method": "exact"}))
    assert run.sample.settings == Settings() and own.length == exact.length
    assert min(unpruned.work.total, exact.work.total) >= 2 * own.work.total


def dense_ring(run):
    pruned, whole = (explorer.roundtrip_spanner(run.G, preset="teaching", prune=on).graph for on in (True, False))
    check_stretch(run.G, pruned, 6)
    assert 2 * pruned.size() < whole.size() == run.G.size()


def town(run):
    assert nx.density(run.G) == 1
    assert 5 < explorer.stretch(run.G, explorer.roundtrip_spanner(run.G, seed=1, preset="teaching").graph).max <= 6


def deadlock(run):
    assert sorted(map(len, nx.simple_cycles(run.G)))[:2] == [3, 4]


def narrow_gap(run):
    scale, cycle = run.all("scale_chosen")[0], run.all("cycle_found")[-1].vertices
    witnesses = {r for event in run.all("witnesses_drawn") if event.source == cycle[0] for r in event.witnesses}
    assert run.length == run.oracle.girth <= scale.radius
    assert any(scale.radius < run.oracle.d(x, r) <= scale.limit for x in cycle for r in witnesses)


def two_rings(run):
    one, two = next((a, b) for a, b in pairwise(run.all("size_tested")) if b.level == 2)
    assert one.size < two.size <= two.bound and max(len(event.vertices) for event in run.all("switched_off")) > 5


def negative(run):
    (event,) = run.all("reweighted")
    assert run.sample.graph.weights.min() < 0 <= event.graph.weights.min()
    assert run.length == min(nx.path_weight(run.G, [*c, c[0]], "weight") for c in nx.simple_cycles(run.G, 8))


CLAIMS = {
    "river": river,
    "river-eddy": river_eddy,
    "big-ring": big_ring,
    "dense-ring": dense_ring,
    "town": town,
    "deadlock": deadlock,
    "narrow-gap": narrow_gap,
    "two-rings": two_rings,
    "negative": negative,
    "ring": hidden_triangle,
    "weighted-ring": weighted_triangle,
    "factor-two": factor_two,
    "city": city,
    "tournament": tournament,
    "dense": dense,
    "long-cycle": long_cycle,
    "components": components,
    "nested": nested,
    "levels": levels,
    "hub": hub,
    "weighted-hub": weighted_hub,
    "wide-weights": wide_weights,
    "wide-ring": wide_ring,
    "triangles": triangles,
}


@pytest.mark.parametrize("name", samples.catalogue())
def test_the_sample_shows_what_it_claims(name):
    CLAIMS[name](Shown(name))


def test_the_files_are_what_the_script_writes(tmp_path):
    make.write(tmp_path)
    shipped = [path for path in samples.FOLDER.iterdir() if path.suffix in (".graphml", ".json")]
    assert {path.name: path.read_bytes() for path in shipped} == {p.name: p.read_bytes() for p in tmp_path.iterdir()}


def test_visitors_who_arrive_together_share_one_reading_of_a_sample(monkeypatch):
    monkeypatch.setattr(samples, "_graphs", {})
    with ThreadPoolExecutor(8) as threads:
        graphs = list(threads.map(lambda _: samples.sample("river").graph, range(8)))
    assert len({id(graph) for graph in graphs}) == 1
