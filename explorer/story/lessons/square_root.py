"""The cost of the samples against the cost of the searches, by formula and as measured."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from explorer import families
from explorer.analysis.costs import Account, Costs, account_for
from explorer.engine.distances import tree
from explorer.engine.events import Event, SearchesDone
from explorer.engine.settings import Settings
from explorer.engine.solve import prepare
from explorer.story.figures.kinds import Chart, Curve, Ledger, Part, Stack
from explorer.story.figures.ledger import ledger, stacks
from explorer.story.frames import Frame
from explorer.story.lessons.script import Script
from explorer.story.words import num

SIZES = (6, 8, 11, 16, 22, 32, 45, 63, 89, 126, 179, 253)  # each √2 times the last, so that √n is among them
MILLION = 1_000_000
WIDTHS = (8, 32, 125)


@dataclass(frozen=True)
class Trial:
    size: int
    account: Account
    kept: float  # by an average search


def write(s: Script) -> None:
    n, m = s.graph.n, s.graph.m
    trials = [_trial(s, size) for size in SIZES]
    root = min(range(len(SIZES)), key=lambda stop: abs(SIZES[stop] - math.sqrt(n)))

    ball = len(tree(s.graph, 0, s.search.depth))

    def pooled(trial: Trial) -> Frame:
        sizes = {"a whole ball": ball, "{n}/{s}": round(n / trial.size), "kept, on average": round(trial.kept)}
        bars = [Stack(name, [size], num(size)) for name, size in sizes.items()]
        return s.frame(
            f"With {{s}} = {trial.size}, a pool holds one vertex in {{n}}/{{s}} = {num(n / trial.size, 2)}. In the "
            f"real run an average search then keeps {num(trial.kept, 2)}.",
            s.stage.vertices("pool", trial.account.drawn["pools"][: trial.size]),
            figure=Ledger([Part("vertices", "blue")], bars, title="Vertices in one search"),
        )

    s.dial(
        "Why does the halving ever stop? A witness must come from a pool. Let {Q} and each pool have {s} vertices: one "
        "in every {n}/{s}.\n"
        "Once fewer than about {n}/{s} candidates are left, the pool is likely to miss them all. {Q} rules out only "
        "crowds above that size, too.\n"
        "So a search keeps up to about {n}/{s} vertices in a band. For now we count one band. Slide {s}.",
        "Sample size {s}",
        [(str(trial.size), pooled(trial)) for trial in trials],
        start=2,
        slider=True,
    )
    by_formula: dict[str, list[float]] = {
        "samples, {s}·{m}": [size * m for size in SIZES],
        "searches, {m}·{n}/{s}": [m * n / size for size in SIZES],
    }
    s.dial(
        "So there are two costs. Each sampled vertex needs up to a full search: {s}·{m}.\n"
        "Each of the {n} pruned searches keeps {n}/{s} vertices, with {m}/{n} arcs each on average. In all that is "
        "{m}·{n}/{s}.\n"
        "One rises as the other falls. Slide {s} to make the sum least.",
        "Sample size {s}",
        _charts(s, "The two costs, by formula", by_formula),
        start=2,
        slider=True,
    )
    s.ask_first(
        "Make {s} four times as large. What happens to the work of the pruned searches?",
        ("Four times as much", "No change", "About a quarter"),
        2,
        "Each keeps about {n}/{s} vertices. But the samples now cost four times as much.",
    )
    s.show(
        _charts(s, "The two costs, by formula", by_formula)[root][1],
        "The sum is least where the two costs cross: {s}·{m} = {m}·{n}/{s}, which means {s} = {√n}.\n"
        f"Here {{√n}} is about {SIZES[root]}. Both costs are then {{m}}{{√n}}, which is the work of {{√n}} full "
        "searches.\n"
        "For a million vertices, that is a thousand searches for each band, in place of a million.",
    )
    costs: list[Costs] = [trial.account.costs for trial in trials]
    measured = {"samples and tests": [c.total - c.searches for c in costs], "searches": [c.searches for c in costs]}
    best = min(range(len(SIZES)), key=lambda stop: costs[stop].total)
    s.dial(
        "Now the same chart from real runs, one for each {s}.\n"
        f"It has much the same shape, and the sum is least near the crossing. The best size is {SIZES[best]}, not "
        f"{SIZES[root]}, because the formula leaves out constants: the samples also include three pools and their "
        "tests, and a pruned search keeps fewer than {n}/{s}.",
        "Sample size {s}",
        _charts(s, "The two costs, as counted", measured),
        start=best,
        slider=True,
    )
    s.dial(
        "With {s} = {√n}, the samples still cost several times {√n} searches. So the method needs a large graph: try "
        "these three rings.",
        "Vertices:",
        [_ring_ledger(s, width) for width in WIDTHS],
        start=-1,
    )
    _bands(s)
    s.remember("samples cost {s}·{m} and searches {m}·{n}/{s}. They balance at {s} = {√n}.")


def _bands(s: Script) -> None:
    depths = [round(MILLION**0.25 * 1.5**step) for step in range(-4, 5)]
    short = Curve("short cycles, L·{√n}", "blue", [depth * MILLION**0.5 for depth in depths])
    long = Curve("long cycles, {n}/L", "green", [MILLION / depth for depth in depths])
    curves = [long, short, Curve("the sum", "ink", [a + b for a, b in zip(short.values, long.values, strict=True)])]

    def at(stop: int) -> Frame:
        title, top = "Full searches, for a million vertices", 2.5 * min(curves[-1].values)
        chart = Chart("L, the number of bands", list(map(str, depths)), curves, stop, top, title=title, place="instead")
        caption = f"With L = {depths[stop]}, the work is that of {num(round(curves[-1].values[stop]))} full searches."
        return s.frame(f"{caption} Constants and logarithms are left out.", figure=chart)

    s.dial(
        "Now the bands. Each distance is a band, so searching to depth L costs L times {√n}.\n"
        "The paper therefore stops at some L. A longer cycle has over L vertices, so a sample of about {n}/L is likely "
        "to touch it, and plain searches from those find it. That sample could miss, so the app takes this risk "
        "only if asked.\n"
        "The same balance again: L = {n^¼}, and each part is {n^¾} searches.",
        "Depth L",
        [(str(depth), at(stop)) for stop, depth in enumerate(depths)],
        start=len(depths) // 2,
        slider=True,
    )
    searches = {"exact: {n}": MILLION, "factor 2: {n^¾}": MILLION**0.75, "factor 2 and a little: {√n}": MILLION**0.5}
    bars = [Stack(name, [round(count)], num(round(count))) for name, count in searches.items()]
    s.draw(
        "That is the price of a factor of exactly 2.\n"
        "The next lesson merges nearby distances, so that there are only about log {n} bands. That costs a little "
        "accuracy, and brings the work back down to {√n} searches.",
        "What the paper proves for a million vertices, leaving out constants and logarithms.",
        figure=Ledger([Part("searches", "blue")], bars, title="The work, in full searches", place="instead"),
    )


def _trial(s: Script, size: int) -> Trial:
    kept = []

    def count(event: Event) -> None:
        if isinstance(event, SearchesDone):
            kept.append(int(event.outcome.kept.sum()))

    account = account_for(s.graph, replace(s.settings, q_size=size, pool_size=size), count)
    return Trial(size, account, sum(kept) / s.graph.n)


def _charts(s: Script, title: str, costs: Mapping[str, Sequence[float]]) -> list[tuple[str, Frame]]:
    (rising, up), (falling, down) = costs.items()
    total = [a + b for a, b in zip(up, down, strict=True)]
    curves = [Curve(rising, "green", up), Curve(falling, "blue", down), Curve("the sum", "ink", total)]
    labels, stops = list(map(str, SIZES)), []
    for stop, size in enumerate(SIZES):
        excess = total[stop] / min(total)
        verdict = "the least of these sizes" if excess == 1 else f"{num(excess, 3)} times the least"
        chart = Chart("the sample size {s}", labels, curves, stop, 3 * min(total), title=title, place="instead")
        stops.append(
            (str(size), s.frame(f"With {{s}} = {size}, the sum is {num(round(total[stop]))}: {verdict}.", figure=chart))
        )
    return stops


def _ring_ledger(s: Script, width: int) -> tuple[str, Frame]:
    graph, settings = prepare(families.ring(16, width, 6, 0), s.settings)
    own, exact = (account_for(graph, each, lambda event: None) for each in (settings, Settings("exact")))
    figure = replace(ledger(stacks(graph, own, None, exact.costs.total)), place="instead")
    ratio = num(exact.costs.total / own.costs.total, 2)
    caption = f"On a ring of {graph.n:,} vertices, the exact algorithm does {ratio} times the work of this run."
    return num(graph.n), s.frame(caption, figure=figure)
