"""Check every event of a run against true distances. There is one method for each kind of event."""

import math
from collections import Counter

import networkx as nx

from tests.oracle import SLACK, Oracle, close, cycle_length

LOOSE = 1 + 1e-8  # the engine stretches its radii a little


class Audit:
    def __init__(self, G, settings):
        self.user = self.plain = Oracle(G)  # the second has the user's arcs, with weights that are not negative
        self.settings = settings
        self.frames = [self.user]  # the graph that the run is on: reduced, rescaled or a recursion's subgraph
        self.offs = [set()]
        self.guesses = [None]
        self.handed_over = []  # for each open recursion, the vertices whose short cycles it holds
        self.previous = None
        self.seen = Counter()
        self.lower = 0
        self.samples = {}
        self.arcs = set()
        self.hit = set()

    def check(self, event):
        self.seen[event.kind] += 1
        getattr(self, event.kind)(event)
        self.previous = event.kind

    @property
    def truth(self):
        return self.frames[-1]

    def d(self, u, v):
        return self.truth.d(u, v)

    def enter(self, G):
        self.frames.append(Oracle(G))
        self.offs.append(set())
        self.guesses.append(None)

    def leave(self, event):
        for stack in (self.frames, self.offs, self.guesses):
            stack.pop()

    restored = recursion_left = leave

    def weight(self, u, v):
        return self.truth.G[u][v].get("weight", 1)

    def core_found(self, event):
        parts = [part for part in nx.strongly_connected_components(self.truth.G) if len(part) > 1]
        assert (set(event.vertices), event.components) == (set().union(*parts), len(parts))

    def component_started(self, event):
        assert set(event.vertices) in list(nx.strongly_connected_components(self.truth.G))

    def sample_drawn(self, event):
        assert len(set(event.vertices)) == len(event.vertices) > 0
        assert all(self.truth.cycle_through[vertex] < math.inf for vertex in event.vertices)
        self.samples[event.name] = event.vertices

    def together(self, u, v):
        return self.d(u, v) + self.d(v, u) < math.inf

    def sample_searched(self, event):
        q = event.root
        assert q in self.samples["Q"]
        for v in filter(lambda v: self.together(q, v), self.truth.G):
            for tree, true in ((event.outward, self.d(q, v)), (event.inward, self.d(v, q))):
                assert close(tree[v], true) if v in tree else true > event.radius

    def hit_set(self, event):
        for v, (q, to_q, from_q) in zip(event.vertices, event.certificates, strict=True):
            assert q in self.samples["Q"]
            assert close(to_q, self.d(v, q)) and close(from_q, self.d(q, v))
            assert max(to_q, from_q) <= event.radius
        for v in set(self.truth.G) - set(event.vertices):
            others = [q for q in self.samples["Q"] if q != v or self.settings["method"] == "spanner"]
            assert all(max(self.d(v, q), self.d(q, v)) * SLACK > event.radius for q in others)
        self.hit = set(event.vertices) if self.settings["method"] == "spanner" else set()

    def depth_capped(self, event):
        assert event.depth > event.cap and 0 <= event.miss_chance <= 1

    def scale_chosen(self, event):
        assert event.radius <= event.limit
        self.scale = event

    def search_started(self, event):
        assert event.source not in self.hit and event.radius == self.scale.radius
        self.depths, self.band = {}, None

    def band_entered(self, event):
        assert self.band is None or event.band > self.band.band
        self.band, self.witnesses = event, []

    def witnesses_drawn(self, event):
        """T_k is exactly the pool's part of the ball that passes the witnesses so far."""
        pool = set(self.samples[f"S{event.round}"]) - self.hit
        for s in filter(lambda s: self.together(s, event.source), pool):
            distance, farthest = self.d(event.source, s), max((self.d(s, r) for r in self.witnesses), default=0)
            if s in event.candidates:
                assert distance < self.band.high * SLACK and farthest <= self.scale.limit * LOOSE
            else:
                assert distance * SLACK >= self.band.high or farthest > self.scale.limit
        assert set(event.witnesses) <= set(event.candidates) <= pool
        self.witnesses += event.witnesses

    def reached(self, event):
        assert event.vertex not in self.depths and event.vertex not in self.hit
        assert self.band.low <= event.depth < self.band.high
        if event.parent is None:
            assert (event.vertex, event.depth) == (event.source, 0)
        else:
            assert event.depth == self.depths[event.parent] + self.weight(event.parent, event.vertex)

    def vertex_kept(self, event):
        self.reached(event)
        assert all(self.d(event.vertex, r) <= self.scale.limit * LOOSE for r in self.witnesses)
        self.depths[event.vertex] = event.depth

    def vertex_pruned(self, event):
        assert close(event.distance, self.d(event.vertex, event.witness)) and event.distance > event.limit
        radius = self.guesses[-1]
        if radius is None:
            self.reached(event)
            assert event.witness in self.witnesses
            radius = self.scale.radius
        assert event.depth + self.d(event.vertex, event.source) > radius  # it really cannot get back in time

    def vertex_pruned_inward(self, event):
        assert close(event.distance, self.d(event.witness, event.vertex)) and event.distance > event.limit
        assert event.depth + self.d(event.source, event.vertex) > self.guesses[-1]

    def searches_done(self, event):
        (source,), (found,) = event.sources, event.outcome.cycle_length
        assert event.outcome.kept[0] == len(self.depths)
        assert event.outcome.arcs[0] <= sum(self.truth.G.out_degree(v) for v in self.depths)
        if self.settings["method"] in ("spanner", "probe"):
            self.kept_every_path_that_avoids_the_hit_set(source)
        elif self.truth.cycle_through[source] <= self.scale.radius:
            assert close(found, self.truth.cycle_through[source])

    def kept_every_path_that_avoids_the_hit_set(self, u):
        """Lemma 4.3."""
        for v, length in nx.single_source_dijkstra_path_length(
            nx.restricted_view(self.truth.G, self.hit, []), u
        ).items():
            if length + self.d(v, u) <= self.scale.radius:
                assert close(self.depths[v], length)

    def cycle_found(self, event):
        assert event.length == cycle_length(self.user.G, event.vertices)

    def bound_proved(self, event):
        assert self.lower < event.lower <= self.user.girth * SLACK
        self.lower = event.lower

    def progress(self, event):
        assert 0 <= event.done <= event.total

    def arcs_added(self, event):
        assert all(self.truth.G.has_edge(*arc) for arc in event.arcs)
        if self.truth is self.plain:
            assert self.arcs.isdisjoint(event.arcs)
            self.arcs.update(event.arcs)

    def guess_chosen(self, event):
        self.guesses[-1] = event.guess

    def level_searched(self, event):
        """Lemma 4.4: a short cycle of on vertices through the level below lies within this level."""
        on = self.truth.G.subgraph(set(self.truth.G) - self.offs[-1])
        facing = on.reverse(copy=False) if event.inward else on
        assert all(facing.has_edge(*arc) for arc in zip(event.parents[1:], event.vertices[1:], strict=True))
        assert event.radius == (2 * event.level - 1) * self.guesses[-1] / 2
        below = self.level if event.level > 1 else (event.source,)
        assert set(below) <= set(event.vertices)
        for v in below:
            there = nx.single_source_dijkstra_path_length(facing, v, self.guesses[-1] / (1 + (event.level == 1)))
            back = nx.single_source_dijkstra_path_length(nx.reverse_view(facing), v, self.guesses[-1])
            assert {w for w in there if there[w] + back.get(w, math.inf) <= self.guesses[-1]} <= set(event.vertices)
        self.below, self.level = below, event.vertices

    def size_tested(self, event):
        assert event.size == len(self.level)

    def recursion_entered(self, event):
        assert set(event.vertices) == set(self.level)
        self.handed_over.append(set(self.below))
        self.enter(self.truth.G.subgraph(event.vertices).copy())

    def switched_off(self, event):
        assert set(event.vertices) == (self.handed_over.pop() if self.previous == "recursion_left" else {event.source})
        assert self.offs[-1].isdisjoint(event.vertices)
        self.offs[-1].update(event.vertices)

    def reweighted(self, event):
        h, before = dict(zip(self.truth.G, event.potentials, strict=True)), self.truth.G
        self.enter(event.graph.to_networkx())
        assert set(self.truth.G.edges) == set(before.edges)
        assert all(0 <= self.weight(u, v) == w + h[u] - h[v] for u, v, w in before.edges(data="weight"))
        self.plain = self.truth

    def degree_reduced(self, event):
        before = self.truth
        self.enter(event.graph.to_networkx())
        assert max((degree for _, degree in self.truth.G.out_degree), default=0) <= event.degree
        assert close(self.truth.girth, event.factor * before.girth)

    def threshold_tried(self, event):
        light = nx.DiGraph([(u, v) for u, v in self.truth.G.edges if self.weight(u, v) <= event.weight])
        assert event.cyclic != nx.is_directed_acyclic_graph(light)

    def weights_rescaled(self, event):
        assert event.threshold <= self.user.girth <= len(self.user.G) * event.threshold * SLACK
        self.enter(event.graph.to_networkx())
        assert self.truth.girth * event.unit <= self.user.girth * SLACK
