"""The roundtrip spanner: why its stretch is 5, and why it is sparse."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from explorer import families
from explorer.analysis.stretch import measure_stretch
from explorer.engine.algorithms.spanner import DROPPED, SEARCH, TREE
from explorer.engine.distances import tree
from explorer.engine.run import Run, drain
from explorer.engine.search.scales import Scales
from explorer.engine.solve import solve_spanner
from explorer.graph import Graph
from explorer.story.facts import BuiltSpanner, ScaleAdded
from explorer.story.figures.kinds import Ledger, Part, Point, Sketch, Stack, Way
from explorer.story.figures.pair_routes import PairRoutes
from explorer.story.frames import Frame, Mark
from explorer.story.lessons.script import Script
from explorer.story.topics import Topic
from explorer.story.tours.spanner import origin_marks
from explorer.story.words import name, num

WIDTHS = (20, 60, 160)


def write(s: Script) -> None:
    stage, graph, facts = s.stage, s.graph, s.step(Topic.RESULT).facts_as(BuiltSpanner)
    origins, q = facts.origins, facts.q
    kept = graph.with_arcs(origins != DROPPED)
    worst = measure_stretch(graph, kept).table(1).iloc[0]
    routes = PairRoutes(graph, kept, q, int(worst.u), int(worst.v))
    _, trees, searched = origin_marks(origins)
    s.dial(
        "Back to the planner's question. This map has a road each way between every two places. A spanner {H} keeps "
        "few of them, and yet no {roundtrip} grows by much. The factor by which one grows is its {stretch}.\n"
        "The paper promises at most 5 + {ε}; we take {ε} = 1. Compare the two maps.",
        "Show",
        [
            ("all roads", s.frame(f"{graph.n} places and {graph.m} arcs.")),
            (
                "the spanner",
                s.frame(f"The spanner {{H}} keeps {kept.m} of the {graph.m}.", trees, searched, alone=True),
            ),
        ],
    )
    s.dial(
        "Start with the shortest paths out of and into each {q} of {Q}. Each of these trees has fewer than {n} arcs.\n"
        "Now any place can reach any other by way of a {q}. That is fine for a long {roundtrip}, but may be a large "
        "detour for a short one.",
        "Tree",
        [_tree(s, root, inward) for root in q for inward in (False, True)],
    )
    rho = Scales.geometric(graph, s.settings.delta)
    reach = rho[rho.first_reaching(routes.before) + 1]
    _one_detour(s, routes, reach)
    caption = f"Over all scales, the searches add {len(searched.items)} arcs to the {len(trees.items)} of the trees."
    s.dial(
        "A path that passes no hit vertex is promised no such detour, so we keep the path itself. Pruned searches "
        "find those paths, scale by scale, and never enter {V'_i}, which now includes {Q}.\n"
        "Longer roundtrips wait for a later scale, where more vertices are hit.\n"
        "The searches are as safe as before. They are as small, too: a vertex with a large crowd would very likely be "
        "hit, so outside {V'_i} the crowds are small.",
        "Show",
        [
            ("one road", _one_road(s, graph.with_arcs(origins == TREE), trees)),
            ("all scales", s.frame(caption, trees, Mark("span_new", searched.items), spotlight=True, alone=True)),
        ],
    )
    s.draw(
        "Now count, for a {roundtrip} of about {ρ_i}. The {roundtrip} itself: 1. A detour on the way there: 2 more. A "
        "detour on the way back: 2 more.\n"
        "That makes 5, and the steps between scales add the {ε}. This pair is the map's worst.",
        f"The {{roundtrip}} between {name(routes.u)} and {name(routes.v)} grows from {num(routes.before)} to "
        f"{num(routes.after)}: a {{stretch}} of {num(worst.stretch, 3)}, against the promised "
        f"{num(s.settings.factor)}.",
        trees,
        searched,
        *(Mark(role, trip.kept) for role, trip in zip(("there", "back"), routes.ways, strict=True)),
        stage.vertices("pair", [routes.u, routes.v]),
        stage.vertices("q", q),
        stage.texts("tag", {routes.u: "u", routes.v: "v"}),
        figure=routes.sketch("Two detours", _sum(routes)),
        spotlight=True,
        alone=True,
    )
    s.ask_first(
        "A {roundtrip} has length about {ρ_i}, and each of its two ways may need a detour of 2{ρ_i}. How long can it "
        "get?",
        ("3{ρ_i}", "4{ρ_i}", "5{ρ_i}"),
        2,
        "The {roundtrip} and two detours make 1 + 2 + 2.",
    )
    dense = s.on("dense-ring")
    _sparse(dense)
    _growing(dense)
    s.remember("{√n} trees and {n} small searches keep it sparse; 1 + 2 + 2 is the 5.")


def _sum(routes: PairRoutes) -> str:
    (there, kept), (back, again) = ([routes.length(way) for way in (t.direct, t.kept)] for t in routes.ways)
    extras = f"Extra: {num(kept)} − {num(there)} there, {num(again)} − {num(back)} back."
    shares = " + ".join(num(part / routes.before, 3) for part in (routes.before, kept - there, again - back))
    return f"{extras}\nIn units of {num(routes.before)}: {shares}."


def _tree(s: Script, q: int, inward: bool) -> tuple[str, Frame]:
    mark = s.stage.tree("span_tree", tree(s.graph.reverse if inward else s.graph, q), inward)
    label = f"{'into' if inward else 'out of'} {name(q)}"
    return label, s.frame(f"The tree {label} has {len(mark.items)} arcs.", mark, s.stage.vertices("q", [q]), alone=True)


def _one_detour(s: Script, routes: PairRoutes, reach: float) -> None:
    """The way of the worst pair that starts at a hit vertex."""

    def both_ways(v: int, q: int | None) -> list[tuple[Mark, float]]:
        return [s.way("side_trip", v, q), s.way("side_trip", q, v)]

    trip = min(routes.ways, key=lambda trip: max(length for _, length in both_ways(trip.start, trip.q)))
    u, v, q = trip.start, trip.end, trip.q
    assert q is not None
    ((inward, to_q), (outward, from_q)), (onward, shortcut) = both_ways(u, q), s.way("there", q, v)
    direct = routes.length(trip.direct)
    sketch = Sketch(
        [Point("u", 0.1, 1, "hit", u), Point("v", 1, 1, "pair", v), Point("q", 0.3, 0, "q", q)],
        [
            Way(0, 1, num(direct), "scanned", 0, trip.direct),
            Way(0, 2, num(to_q), "side_trip", 0.25, inward.items),
            Way(2, 0, num(from_q), "side_trip", 0.25, outward.items),
            Way(2, 1, f"{num(shortcut)} ≤ {num(from_q)} + {num(direct)}", "there", 0.1, onward.items),
        ],
        title=f"{{u}} is hit: {num(to_q)} and {num(from_q)} are within {{ρ_i}} = {num(reach, 3)}",
    )
    s.draw(
        "For a given {roundtrip}, look at the hit set of a scale {ρ_i} a little above its length.\n"
        "If a path has a hit vertex anywhere, here at its start, it could step aside to its {q} and return, for at "
        "most 2{ρ_i} extra. The trees of {q}, which are in {H}, are at least that good.",
        f"The {{roundtrip}} of {name(u)} and {name(v)} is {num(routes.before)}, so {{ρ_i}} is {num(reach, 3)}. "
        f"The road from {name(u)} to {name(v)}, of length {num(direct)}, is dropped. That way alone, through {{q}} = "
        f"{name(q)}, is {num(to_q + shortcut)}, within {num(direct)} + 2 × {num(reach, 3)}.",
        Mark("dropped_way", trip.direct),
        inward,
        outward,
        onward,
        s.stage.vertices("hit", [u]),
        s.stage.vertices("pair", [v]),
        s.stage.vertices("q", [q]),
        s.stage.texts("tag", {u: "u", v: "v", q: "q"}),
        figure=sketch,
        alone=True,
    )


def _one_road(s: Script, trees_only: Graph, trees: Mark) -> Frame:
    """The first arc that a search adds, beside the way round that it saves."""
    facts = s.step(Topic.ADDED).facts_as(ScaleAdded)
    hit, arc = facts.hit, facts.arcs[0]
    u, v = int(s.graph.tails[arc]), int(s.graph.heads[arc])
    along_trees = tree(trees_only, u)
    return s.frame(
        f"At the scale {{ρ_i}} = {num(hit.radius, 3)}, neither {name(u)} nor {name(v)} is hit. Along the trees, the "
        f"way from {name(u)} to {name(v)} is {num(along_trees[v])}. A search takes the road of "
        f"{num(s.graph.weights[arc])} and does not prune {name(v)}, so that road joins {{H}}.",
        trees,
        s.stage.path("there", along_trees.climb(v)[::-1]),
        Mark("span_new", [arc]),
        s.stage.vertices("hit", hit.vertices),
        s.stage.vertices("pair", [u, v]),
        spotlight=True,
        alone=True,
    )


def _sparse(s: Script) -> None:
    runs = {
        title: drain(solve_spanner(s.graph, Run(replace(s.settings, prune=prune))))
        for title, prune in (("with pruning", True), ("without", False))
    }
    counts = {title: np.bincount(origins, minlength=3)[[TREE, SEARCH]].tolist() for title, origins in runs.items()}
    stacks = [Stack(title, amounts, f"{sum(amounts):,} of {s.graph.m:,}") for title, amounts in counts.items()]
    figure = Ledger([Part("trees of Q", "blue"), Part("searches", "orange")], stacks, title="Arcs kept")

    q = len(s.step(Topic.RESULT).facts_as(BuiltSpanner).q)

    def shown(title: str) -> Frame:
        trees, searches = counts[title]
        _, blue, orange = origin_marks(runs[title])
        caption = (
            f"On a dense ring of {s.graph.n} vertices, the trees of {q} sampled vertices keep {trees:,} arcs, and "
            f"searches add {searches:,}."
        )
        return s.frame(caption, blue, Mark("span_many", orange.items), figure=figure, alone=True)

    s.dial(
        "Why is {H} sparse? {Q} needs at most about {√n} vertices, each with two trees of {n} arcs. A pruned search "
        "adds one arc for each vertex it keeps: about {√n}, at each scale.\n"
        "Both come to about {n}{√n}, however dense the graph.",
        "Searches",
        [(title, shown(title)) for title in runs],
    )


def _growing(s: Script) -> None:
    stacks = []
    for width in WIDTHS:
        graph = families.dense_ring(8, width, 0)
        origins = drain(solve_spanner(graph, Run(s.settings, result_only=True)))
        counts = np.bincount(origins, minlength=3)[[TREE, SEARCH, DROPPED]].tolist()
        name = f"{{n}} = {graph.n:,}, {{n}}{{√n}} = {round(graph.n**1.5):,}"
        stacks.append(Stack(name, counts, f"{sum(counts[:2]):,} of {graph.m:,} kept"))
    parts = [Part("trees of Q", "blue"), Part("searches", "orange"), Part("dropped", "line")]
    s.draw(
        "That ring is too small for the bound to say much. Here are larger ones.\n"
        "Their arcs grow like {n}², but the spanner's only like {n}{√n}. The proof's bound has further factors for the "
        "scales and the bands, but there are only logarithmically many of each.",
        "The same kind of ring, with more vertices in each layer.",
        figure=Ledger(parts, stacks, title="Arcs kept and dropped", place="instead"),
    )
