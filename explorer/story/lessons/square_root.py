"""The cost of the samples against the cost of the searches, by formula and as measured."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from explorer.analysis.costs import Account, account_for
from explorer.engine.events import Event, SearchesDone
from explorer.story.figures.kinds import Chart, Curve, Listing, Point, Row, Sketch, Way
from explorer.story.frames import Frame
from explorer.story.lessons.script import Script
from explorer.story.words import num

SIZES = (12, 24, 49, 98, 196)  # each twice the last, with the river's √n in the middle
BILLS = (
    Row(("exact", "", "", "{n}·{m}")),
    Row(("factor 2 + {ε}", "about log({n}{M}) / {ε}", "{m}{√n}", "{m}{√n} × logarithms, for a fixed {ε}")),
    Row(("factor 2, no weights", "{n^¼}", "{m}{√n}", "{m}·{n^¾} × logarithms")),
)


@dataclass(frozen=True)
class Trial:
    size: int
    account: Account
    kept: float  # by an average search


def write(s: Script) -> None:
    n, m = s.graph.n, s.graph.m
    trials = [_trial(s, size) for size in SIZES]

    def pooled(trial: Trial) -> Frame:
        return s.frame(
            s.stage.vertices("pool", trial.account.drawn["pools"][: trial.size]),
            reading=f"{{n}}/{{s}} = {round(n / trial.size)}. An average search keeps {round(trial.kept)}.",
        )

    s.dial(
        "When does the halving stop? Let {Q} and each pool have {s} vertices: one in every {n}/{s}. With fewer than "
        "{n}/{s} candidates, a pool likely holds none. And {Q} only rules out crowds above {n}/{s}.\n"
        "So a search keeps about {n}/{s} vertices in each band.",
        "Sample size {s}",
        [(str(trial.size), pooled(trial)) for trial in trials],
        start=1,
        slider=True,
    )
    s.say(
        "Each kept vertex costs its arcs: {m}/{n} on average. But a hub with far more could be kept by every search.\n"
        "So the paper first replaces each hub by a tree of new vertices, joined by arcs of length 0. Distances stay "
        "the same, and every vertex has about {m}/{n} arcs.",
        s.frame(figure=_hub()),
        equation="one search: ({n}/{s}) × ({m}/{n}) = {m}/{s}",
    )
    s.dial(
        "So there are two costs. Each sampled vertex needs a full search of {m} arcs. And there are {n} pruned "
        "searches, of {m}/{s} arcs each.\n"
        f"One rises as the other falls. The sum is least where they cross, at {{√n}}: here {round(math.sqrt(n))}.",
        "Sample size {s}",
        _charts(s, "Work, by formula", [size * m for size in SIZES], [m * n / size for size in SIZES]),
        start=2,
        slider=True,
        equation="{s}·{m} = {n}·{m}/{s}   ⇒   {s} = {√n}\nboth costs are {m}{√n}",
    )
    costs = [trial.account.costs for trial in trials]
    best = min(range(len(SIZES)), key=lambda stop: costs[stop].total)
    s.dial(
        "Here is the same chart from five real runs on the river.\n"
        f"It has the same shape. The best size is {SIZES[best]}, below {{√n}}, because the formula leaves out "
        "constants. The grey curve counts {Q}, three pools, and the look-ups for the tests.",
        "Sample size {s}",
        _charts(s, "Work, as counted", [c.total - c.searches for c in costs], [c.searches for c in costs]),
        start=best,
        slider=True,
    )
    headings = ("Answer", "Bands", "Work for each", "In all")
    s.say(
        "The proof pays that once for each band. Each scale is a fixed ratio above the last, so bands are few: for "
        "a fixed {ε}, a logarithm.\n"
        "Their number depends on {M}, the heaviest weight over the lightest. The paper removes even that, by first "
        "rounding the weights. So the time is about {m}{√n}.",
        s.frame(figure=Listing(headings, BILLS[:2], title="The proven bounds", place="instead")),
    )
    s.say(
        "A factor of exactly 2 needs a band for every distance, which is too many. So that version searches only to "
        "depth {n^¼}.\n"
        "A longer cycle has over {n^¼} vertices. So a sample of {n^¾} very likely touches it, and full searches from "
        "those find it.",
        s.frame(figure=Listing(headings, BILLS, title="The proven bounds", place="instead")),
        equation="{n^¼} bands × {m}{√n} = {m}·{n^¾}",
    )
    s.ask(
        "You make the samples ten times larger than {√n}. What happens to the total work?",
        right=("It grows about fivefold", "The two equal halves become 10 and 0.1: about 10 in place of 2."),
        wrong=[
            ("It falls to a tenth", "The pruned searches do. What about the full search for each sampled vertex?"),
            ("It stays the same", "The product of the two costs does. We pay their sum."),
        ],
        over=3,
    )
    s.ask(
        "Why can a search not prune its way down to a handful of vertices, with more rounds?",
        right=(
            "The pools run out of candidates",
            "Below about {n}/{s} candidates a pool holds none, so no witness is left.",
        ),
        wrong=[
            ("It would lose short cycles", "A legal witness never does, however many there are."),
            ("Rounds are too expensive", "A logarithmic number is cheap. Where must each new witness come from?"),
        ],
        over=1,
    )


def _hub() -> Sketch:
    """A vertex with four arcs, and the tree that takes its place."""
    rows = (0.1, 0.37, 0.63, 0.9)
    points = [Point("v", 0, 0.5, "source"), *(Point("", 0.3, y, "selected") for y in rows)]
    points += [Point("v", 0.5, 0.5, "source"), Point("", 0.72, 0.235, "added"), Point("", 0.72, 0.765, "added")]
    points += [Point("", 1, y, "selected") for y in rows]
    ways = [Way(0, 1 + place, weight, "hub_arc") for place, weight in enumerate("3527")]
    ways += [Way(5, 6, "0", "scanned"), Way(5, 7, "0", "scanned")]
    ways += [Way(6 + place // 2, 8 + place, weight, "hub_arc") for place, weight in enumerate("3527")]
    return Sketch(points, ways, title="A hub, and the tree that replaces it", place="instead")


def _trial(s: Script, size: int) -> Trial:
    kept = []

    def count(event: Event) -> None:
        if isinstance(event, SearchesDone):
            kept.append(int(event.outcome.kept.sum()))

    account = account_for(s.graph, replace(s.settings, q_size=size, pool_size=size), count)
    return Trial(size, account, sum(kept) / s.graph.n)


def _charts(s: Script, title: str, samples: Sequence[float], searches: Sequence[float]) -> list[tuple[str, Frame]]:
    total = [a + b for a, b in zip(samples, searches, strict=True)]
    curves = [Curve("samples", "grey", samples), Curve("searches", "blue", searches), Curve("sum", "ink", total)]
    labels = list(map(str, SIZES))
    charts = (
        Chart("sample size {s}", labels, curves, stop, max(total), title=title, place="instead")
        for stop in range(len(SIZES))
    )
    return [
        (label, s.frame(figure=chart, reading=f"The sum is {num(round(work))}."))
        for label, chart, work in zip(labels, charts, total, strict=True)
    ]
