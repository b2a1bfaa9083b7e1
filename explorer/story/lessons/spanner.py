"""The roundtrip spanner: why its stretch is 5, and why it is sparse."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from explorer import families
from explorer.analysis.stretch import measure_stretch
from explorer.engine.algorithms.spanner import DROPPED, SEARCH, TREE
from explorer.engine.distances import distances, tree
from explorer.engine.run import Run, drain
from explorer.engine.search.scales import Scales
from explorer.engine.solve import solve_spanner
from explorer.graph import Graph
from explorer.story.figures.kinds import Ledger, Part, Point, Sketch, Stack, Way
from explorer.story.figures.pair_routes import PairRoutes
from explorer.story.frames import Frame, Mark
from explorer.story.lessons.script import Script
from explorer.story.tours.build import spanner_tour
from explorer.story.tours.spanner import origin_marks
from explorer.story.words import num

SEED = 49  # its trees alone would break the promise, and its worst pair comes close to 5
WIDTHS = (20, 60, 160)


def write(s: Script) -> None:
    stage, graph = s.stage, s.graph
    _, built = spanner_tour(graph, replace(s.settings, seed=SEED))
    kept, trees_only = graph.with_arcs(built.origins != DROPPED), graph.with_arcs(built.origins == TREE)
    _, trees, searched = origin_marks(built.origins)
    sample = stage.vertices("q", built.q)

    def worst_pair(spanner: Graph) -> PairRoutes:
        worst = measure_stretch(graph, spanner).table(1).iloc[0]
        return PairRoutes(graph, spanner, built.q, int(worst.u), int(worst.v))

    def trip(routes: PairRoutes, *marks: Mark) -> Frame:
        return s.frame(
            *marks,
            *(Mark(role, way.kept) for role, way in zip(("there", "back"), routes.ways, strict=True)),
            sample,
            stage.vertices("pair", [routes.u, routes.v]),
            s.tags(u=routes.u, v=routes.v),
            reading=f"{num(routes.before)} becomes {num(routes.after)}: stretch {routes.after / routes.before:.1f}.",
            spotlight=True,
            alone=True,
        )

    s.dial(
        "The same tools can thin out a road map. There and back is a roundtrip. A spanner keeps few arcs, yet "
        "lengthens no roundtrip by more than a factor, its stretch.\n"
        "In time {m}{√n}, the best stretch was 8 + {ε}. The paper gets 5 + {ε}. Here {ε} = 1.",
        "Show",
        [
            ("all roads", s.frame(reading=f"{graph.m} arcs.")),
            ("the spanner", s.frame(trees, searched, sample, alone=True, reading=f"{kept.m} of the {graph.m} arcs.")),
        ],
        start=1,
    )
    s.dial(
        "First keep the shortest paths out of and into each {q} of {Q}: two trees.\n"
        "Now any place can reach any other by way of a {q}. When is that way short enough?",
        "Tree",
        [_tree(s, root, inward) for root in built.q for inward in (False, True)],
    )
    worst = worst_pair(kept)
    s.say(
        "For each roundtrip, look at the hit set of a scale {ρ_i} just above its length.\n"
        "If a path passes a hit vertex, here {u} itself, it could step aside to that vertex's {q} and return, for at "
        "most 2{ρ_i} extra. The trees of {q} are at least that good.",
        s.frame(figure=_side_trip(s, worst)),
        equation="new path ≤ old path + 2{ρ_i}",
    )
    broken = worst_pair(trees_only)
    mended = trip(PairRoutes(graph, kept, built.q, broken.u, broken.v), trees, searched)
    direct = Mark("dropped_way", [arc for way in broken.ways for arc in way.direct])
    hit = stage.vertices("hit", hit_set(graph, built.q, scale_for(s, broken.before)))
    s.dial(
        "This pair's direct roads pass no hit vertex, so the trees promise nothing: it breaks 5 + {ε} = "
        f"{num(s.settings.factor)}.\n"
        "So at every scale, run a pruned search from each vertex outside the hit set, staying outside it. Keep the "
        "paths it finds: those roundtrips are never pruned.",
        "Use",
        [("trees alone", trip(broken, hit, trees, direct)), ("searches too", mended)],
    )
    extras = [worst.length(way.kept) - worst.length(way.direct) for way in worst.ways]
    shares = [extra / worst.before for extra in extras]
    s.say(
        "Now count, for a roundtrip of about {ρ_i}. The roundtrip itself: 1. A side trip on the way there: up to 2 "
        "more. Another on the way back: 2 more.\n"
        "That makes 5. Rounding up to a scale can make each 2 a 2.5: the {ε}.",
        replace(trip(worst, trees, searched), text=""),
        equation=f"stretch ≤ 1 + 2 + 2 + {{ε}}\n"
        f"here: {num(worst.before)} + {num(extras[0])} + {num(extras[1])} = {num(worst.after)}\n"
        f"÷ {num(worst.before)}: 1 + {shares[0]:.2f} + {shares[1]:.2f} = {1 + sum(shares):.2f}",
    )
    s.say(
        "Why is it sparse? {Q} has {√n} vertices, each with two trees of under {n} arcs.\n"
        "Outside the hit set, crowds are small, so each search keeps about {√n} vertices, and one arc for each. Scales "
        "and bands add only logarithms. These larger graphs bear it out.",
        s.frame(figure=_growing(s)),
        equation="trees: 2{√n} × {n}\nsearches: {n} × {√n}",
    )
    s.ask(
        "A roundtrip of about {ρ_i} passes hit vertices on the way there, and none on the way back. About how much "
        "can it grow?",
        right=("To 3 times its length", "One side trip adds 2. A search keeps the way back exactly."),
        wrong=[
            ("To 5 times its length", "That needs a side trip each way. What happens to a path with no hit vertex?"),
            ("Not at all", "The searches never enter the hit set, so the way there relies on the trees."),
        ],
        over=3,
    )
    s.ask(
        "At large scales the hit set is far from empty. Why do the searches still stay small?",
        right=("They meet no large crowd", "A vertex with a large crowd is very likely hit, and they avoid those."),
        wrong=[
            ("Large scales are skipped", "They are searched until every vertex is hit. Where may a search go?"),
            ("They follow only the trees", "Then they could add no arc. Which vertices have large crowds?"),
        ],
        over=4,
    )


def scale_for(s: Script, roundtrip: float) -> float:
    """The distance of the hit set that deals with a roundtrip of this length."""
    rho = Scales.geometric(s.graph, s.settings.delta)
    return rho[rho.first_reaching(roundtrip) + 1]


def hit_set(graph: Graph, q: list[int], within: float) -> list[int]:
    both_ways = np.maximum(distances(graph, np.array(q)), distances(graph.reverse, np.array(q)))
    return np.flatnonzero((both_ways <= within).any(axis=0)).tolist()


def _tree(s: Script, q: int, inward: bool) -> tuple[str, Frame]:
    mark = s.stage.tree("span_tree", tree(s.graph.reverse if inward else s.graph, q), inward)
    label = f"{'into' if inward else 'out of'} {s.stage.name(q)}"
    return label, s.frame(mark, s.stage.vertices("q", [q]), alone=True)


def _side_trip(s: Script, routes: PairRoutes) -> Sketch:
    """The way of this pair whose start is closest to its q."""

    def both_ways(v: int, q: int | None) -> list[tuple[Mark, float]]:
        assert q is not None
        return [s.way("side_trip", v, q), s.way("side_trip", q, v)]

    trip = min(routes.ways, key=lambda trip: max(length for _, length in both_ways(trip.start, trip.q)))
    u, v, q = trip.start, trip.end, trip.q
    assert q is not None
    (inward, to_q), (outward, from_q) = both_ways(u, q)
    onward, shortcut = s.way("span_tree", q, v)
    direct = routes.length(trip.direct)
    return Sketch(
        [Point("u", 0.1, 0.9, "hit", u), Point("v", 1, 0.9, "pair", v), Point("q", 0.3, 0.1, "q", q)],
        [
            Way(0, 1, f"{num(direct)}, dropped", "dropped_way", 0, trip.direct),
            Way(0, 2, f"{num(to_q)} ≤ {{ρ_i}}", "side_trip", 0.25, inward.items),
            Way(2, 0, f"{num(from_q)} ≤ {{ρ_i}}", "side_trip", 0.25, outward.items),
            Way(2, 1, f"{num(shortcut)} ≤ {num(from_q)} + {num(direct)}", "span_tree", 0.1, onward.items),
        ],
        title=f"One way of a roundtrip of {num(routes.before)}, with {{ρ_i}} = {num(scale_for(s, routes.before), 3)}",
        place="instead",
    )


def _growing(s: Script) -> Ledger:
    stacks = []
    for width in WIDTHS:
        graph = families.dense_ring(8, width, 0)
        origins = drain(solve_spanner(graph, Run(s.settings, result_only=True)))
        counts = np.bincount(origins, minlength=3)[[TREE, SEARCH, DROPPED]].tolist()
        name = f"{{n}} = {graph.n:,}, {{n}}{{√n}} = {round(graph.n**1.5):,}"
        stacks.append(Stack(name, counts, f"{sum(counts[:2]):,} of {graph.m:,} kept"))
    parts = [Part("trees of Q", "orange"), Part("searches", "blue"), Part("dropped", "line")]
    return Ledger(parts, stacks, title="The arcs of three dense rings", place="instead")
