"""Scales and bands for weights, and the gap between radius and limit that they need."""

from __future__ import annotations

import math
from dataclasses import replace

from explorer.engine.distances import TOLERANCE, tree
from explorer.engine.search.scales import Scales
from explorer.story import words
from explorer.story.figures import sketches
from explorer.story.figures.kinds import Pin, Ruler
from explorer.story.figures.rulers import rungs_up_to, search_ruler
from explorer.story.figures.sketches import Leg
from explorer.story.frames import Frame
from explorer.story.lessons.script import Script, d
from explorer.story.topics import Topic
from explorer.story.tours.chapters.rounds import rounds_of
from explorer.story.words import num


def write(s: Script) -> None:
    stage, search, delta = s.stage, s.search, s.settings.delta
    cycle = tuple(map(stage.number, s.answers.answer.cycle))
    s.dial(
        "Where does the {ε} come from? With weights there are too many distances to give each a band. So the scales "
        "start at the lightest positive weight, and each is 1 + {δ} times the last.\n"
        "A smaller {ε} needs a smaller {δ}, and more scales.",
        "{ε} =",
        [(num(eps), _scales(s, eps)) for eps in (0.2, 0.5, s.settings.eps)],
        start=2,
        equation="{ρ_i} = {ρ_0} × (1 + {δ}){^i}",
    )
    u, x, r, band = saved_by_the_gap(s, cycle)
    out = tree(s.graph, u, search.depth)
    low, high = search.bands.low(band), search.bands[band]
    ruler = search_ruler(search, [(distance, stage.number(v)) for v, distance in out.items()], band)
    assert ruler
    s.say(
        f"A band runs from one scale to the next: this one from {num(low, 3)} to {num(high, 3)}. Its vertices share "
        "their witnesses.\n"
        "So a witness {r} can be a little farther from {u} than {x} is. The way from {x} by {u} to {r} can then "
        "exceed the cycle, by up to a band's width.",
        s.frame(
            stage.vertices("band", [v for v in out if low <= out[v] < high]),
            stage.vertices("witness", [r]),
            stage.vertices("source", [u]),
            s.tags(u=u, x=x, r=r),
            figure=replace(ruler, place="beside"),
        ),
        equation=f"{d('u', 'x')} = {num(out[x])},   {d('u', 'r')} = {num(out[r])}",
    )
    s.dial(
        "That is why the limit is one scale above the radius: the gap is at least a band's width.\n"
        "This {x} is on the shortest cycle, and needs the gap to reach {r}. Take the gap away, and see what happens.",
        "Test against the",
        [("limit", _test(s, u, x, r, search.limit)), ("radius", _test(s, u, x, r, search.radius))],
    )
    hit = search.bands[search.scale + 1]
    pins = [
        Pin(0, "0", "grey"),
        Pin(search.radius, f"radius {num(search.radius, 3)}", "blue"),
        Pin(search.limit, f"limit {num(search.limit, 3)}", "red"),
        Pin(hit, f"first hit {num(hit, 3)}", "purple"),
        Pin(2 * hit, f"twice that {num(2 * hit, 3)}", "pink"),
    ]
    top = 2.05 * hit
    losses = Ruler(
        top,
        rungs_up_to(search.bands, top),
        pins,
        span=(0, search.radius),
        span_label="found exactly",
        title="Cycle lengths",
        place="beside",
    )
    s.say(
        "If the searches find nothing, the girth is above the radius. The limit is one scale higher, and the first hit "
        "one more. The cycle in hand is at most twice that.\n"
        "So we lose 1 + {δ} twice. We choose {δ} to make the whole factor 2 + {ε}.",
        s.frame(*s.marks_of(s.step(Topic.Q_DONE)), figure=losses),
        equation=f"2 × (1 + {{δ}})² = 2 + {{ε}}\n2 × {num(1 + delta, 3)}² = {num(s.settings.factor)}",
    )
    s.ask(
        "Why not keep the gap by raising the limit one scale, and leaving the radius at the last empty scale?",
        right=("Crowds may be large at that limit", "The hit set is not empty there, so nothing promises speed."),
        wrong=[
            (
                "Short cycles could be pruned",
                "A higher limit prunes fewer vertices. What did the empty hit set promise?",
            ),
            ("The factor would get worse", "It would get better, since the searches reach farther. What is the price?"),
        ],
        over=4,
    )
    s.ask(
        "Without weights, the radius equals the limit. Why is no gap needed there?",
        right=("A band is a single distance", "So no witness is farther from {u} than the {x} that it tests."),
        wrong=[
            ("Cycles are shorter there", "They can be very long. What was the gap making up for?"),
            ("There are fewer bands", "There are more: one for each distance. How wide is each?"),
        ],
        over=2,
    )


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
    pins = [Pin(rung, num(rung, 3), "grey") for rung in (0, rungs[0], *rungs[-3:])]
    return s.frame(
        figure=Ruler(top, rungs, pins, title="The scales {ρ_i}, where the shade changes", place="beside"),
        reading=f"{{δ}} = {num(delta, 2)}: {math.ceil(math.log(1e6, 1 + delta))} scales reach a million.",
    )


def _test(s: Script, u: int, x: int, r: int, limit: float) -> Frame:
    (out, depth), (home, rest) = s.way("behind", u, x), s.way("cycle", x, u)
    onward, near = s.way("to_witness", u, r)
    far = tree(s.graph, x)[r]
    kept = far <= limit * TOLERANCE
    role, (distance, most) = "on_cycle" if kept else "pruned", words.apart(far, limit, 3)
    figure = sketches.triangle(
        sketches.corners(u, x, r, role),
        out=Leg(num(depth), out.role, out.items),
        home=Leg(num(rest), home.role, home.items),
        onward=Leg(num(near), onward.role, onward.items),
        across=None,
        title=f"A cycle of {num(depth + rest)}, within the radius {num(s.search.radius, 3)}",
        note=f"From {{x}} by way of {{u}} to {{r}}: {num(rest)} + {num(near)} = {num(rest + near)}",
    )
    verdict = f"{distance} ≤ {most}: {{x}} is kept." if kept else f"{distance} > {most}: {{x}} is wrongly pruned."
    return s.frame(figure=replace(figure, place="instead"), reading=verdict)
