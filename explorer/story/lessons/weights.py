"""Scales and bands for weights, and the gap between radius and limit that they need."""

from __future__ import annotations

import math
from dataclasses import replace

from explorer.engine.distances import TOLERANCE, tree
from explorer.engine.search.pruned import Search
from explorer.engine.search.scales import Scales
from explorer.story import words
from explorer.story.figures import sketches
from explorer.story.figures.kinds import Pin, Ruler
from explorer.story.figures.rulers import rungs_up_to, search_ruler
from explorer.story.figures.sketches import Leg
from explorer.story.frames import Frame
from explorer.story.lessons.script import Script
from explorer.story.topics import Topic
from explorer.story.tours.chapters.rounds import rounds_of
from explorer.story.words import name, num


def write(s: Script) -> None:
    delta, search = s.settings.delta, s.search
    cycle = s.numbers(s.answers.answer.cycle)
    s.draw(
        "Now each arc has a weight, and the length of a cycle is the sum of its weights. Dijkstra's algorithm takes "
        "the place of BFS.\n"
        "The plan stays the same. But we merge nearby distances, so that scales and bands are few. In return we allow "
        "a little slack, {ε}, and promise a factor of 2 + {ε}.",
        f"A ring of {s.graph.n} vertices, with weights from {num(s.graph.weights.min())} to "
        f"{num(s.graph.weights.max())}.",
    )
    s.dial(
        "Scale {i} now stands for a distance {ρ_i}, and each is 1 + {δ} times the one before. A smaller {ε} means a "
        f"smaller {{δ}}, and more scales. Try it.\nWe take a large {{ε}}, {num(s.settings.eps)}, to see the bands.",
        "{ε} =",
        [(num(eps), _scales(s, eps)) for eps in (0.2, 0.5, s.settings.eps, 4)],
        start=2,
    )
    u, x, r, band = saved_by_the_gap(s, cycle)
    out = tree(s.graph, u, search.depth)
    dots = [(distance, s.stage.number(v)) for v, distance in out.items()]
    low, high = search.bands.low(band), search.bands[band]
    base = [s.stage.vertices("ball", out), s.stage.vertices("source", [u])]
    s.draw(
        "A band is now a range of distances, from one scale to the next. Point at one.\n"
        "The vertices of a band share their witnesses. So a witness {r} can be a little farther from {u} than {x} is, "
        "which never happened without weights. So the {radius} and the {limit}, one number until now, must split.",
        f"The blue band runs from {num(low, 3)} to {num(high, 3)}. It holds {{x}} = {name(x)}, at distance "
        f"{num(out[x])}, and its witness {{r}} = {name(r)}, at distance {num(out[r])}.",
        *base,
        s.stage.vertices("band", [v for v in out if low <= out[v] < high]),
        s.stage.vertices("witness", [r]),
        s.stage.texts("tag", {u: "u", x: "x", r: "r"}),
        figure=search_ruler(search, dots, band),
    )
    s.dial(
        "This {x} is on the shortest cycle, yet it needs that little extra to reach {r}. The {limit} must stay at "
        "the last empty scale, so the {radius} drops one scale below it. That gap is at least a band's width.\n"
        "Take the gap away, and see what would happen.",
        "Test",
        [
            ("with the gap", _test(s, cycle, u, x, r, search.limit)),
            ("without", _test(s, cycle, u, x, r, search.radius)),
        ],
    )
    s.show(
        s.steps(Topic.CYCLE)[-1],
        "Here a search finds the shortest cycle. Had they all failed, the {girth} would be over the {radius}.\n"
        "The first scale with a hit is two steps of 1 + {δ} above the {radius}, and the cycle in hand is at most twice "
        "that.\n"
        f"So it is within 2 × {num(1 + delta, 3)} × {num(1 + delta, 3)} = {num(s.settings.factor)} times the "
        "{girth}.",
        figure=_losses(search, delta),
        question=None,
    )
    s.remember("weights turn distances into bands, and twice losing a band's width turns the 2 into 2 + {ε}.")


def _losses(search: Search, delta: float) -> Ruler:
    hit = search.limit * (1 + delta)
    marked = {"{radius}": search.radius, "{limit}": search.limit, "first hit": hit, "twice that": 2 * hit}
    colours = ("green", "red", "purple", "ink")
    pins = [
        Pin(at, f"{label} {num(at, 3)}", colour) for (label, at), colour in zip(marked.items(), colours, strict=True)
    ]
    return Ruler(2.05 * hit, rungs_up_to(search.bands, 2.05 * hit), pins, title="Where the promise comes from")


def saved_by_the_gap(s: Script, cycle: tuple[int, ...]) -> tuple[int, int, int, int]:
    """(u, x, r, band): x is on the cycle with u, and past the radius from a witness r of its band."""
    search = s.search
    for u in cycle:
        for x in set(cycle) - {u}:
            band, from_x = int(search.bands.band(tree(s.graph, u).distance)[x]), tree(s.graph, x)
            for drawn in rounds_of(search, u, band):
                for r in map(s.stage.number, drawn.picked):
                    if from_x[r] > search.radius:
                        return u, x, r, band
    raise AssertionError("the sample is chosen to have one")


def _scales(s: Script, eps: float) -> Frame:
    delta, top = replace(s.settings, eps=eps).delta, 20
    rungs = rungs_up_to(Scales.geometric(s.graph, delta), top)
    pins = [Pin(0, "0", "grey"), *(Pin(rung, num(rung, 3), "grey") for rung in rungs[-2:])]
    return s.frame(
        f"With {{ε}} = {num(eps)}, {{δ}} is {num(delta, 2)}, and {len(rungs)} scales cover the distances up to {top}. "
        f"Up to a million it takes only {math.ceil(math.log(1e6, 1 + delta)) + 1}.",
        figure=Ruler(top, rungs, pins, title="The scales {ρ_i}, where the shade changes"),
    )


def _test(s: Script, cycle: tuple[int, ...], u: int, x: int, r: int, limit: float) -> Frame:
    (out, depth), (home, rest) = s.way("cycle", u, x), s.way("back", x, u)
    (onward, near), (_, far) = s.way("onward", u, r), s.way("too_long", x, r)
    kept = far <= limit * TOLERANCE
    role, (distance, most) = "on_cycle" if kept else "pruned", words.apart(far, limit, 3)
    if kept:
        verdict = f"within the {{limit}} {most}. So {{x}} is kept, and the cycle is found."
    else:
        verdict = f"past a {{limit}} of {most}. So {{x}} would be pruned, and this search would miss the cycle."
    figure = sketches.triangle(
        sketches.corners(u, x, r, role),
        out=Leg(num(depth), "cycle", out.items),
        home=Leg(num(rest), "back", home.items),
        onward=Leg(num(near), "onward", onward.items),
        across=None,
        title=f"A cycle of {num(depth + rest)}, within the {{radius}} {num(s.search.radius, 3)}",
        note=f"From {{x}} by way of {{u}} to {{r}}: {num(rest)} + {num(near)} = {num(rest + near)}.",
    )
    marks = [s.stage.vertices("on_cycle", cycle), s.stage.vertices("source", [u]), s.stage.vertices(role, [x])]
    marks += [s.stage.vertices("witness", [r]), out, home, onward, s.stage.texts("tag", {u: "u", x: "x", r: "r"})]
    return s.frame(f"From {{x}} to {{r}} is {distance}, {verdict}", *marks, figure=figure, spotlight=True)
