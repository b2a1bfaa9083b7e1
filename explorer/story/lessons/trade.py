"""The (2k+ε) algorithm: turns, levels, and a recursion that many vertices pay for together."""

from __future__ import annotations

from explorer.engine.alpha import alpha_k
from explorer.engine.events import CycleFound, GuessChosen, HitSet
from explorer.story.facts import LevelTested
from explorer.story.figures.kinds import Chart, Curve, Ledger, Part, Pin, Point, Ruler, Sketch, Stack, Way
from explorer.story.figures.rulers import ROOM
from explorer.story.frames import Frame, picture
from explorer.story.lessons.script import Script
from explorer.story.topics import Topic
from explorer.story.words import name, num

MILLION = 1_000_000


def write(s: Script) -> None:
    guess, result = s.step(Topic.GUESS).facts_as(GuessChosen).guess, s.step(Topic.RESULT)
    answer, girth = s.answers.answer, s.answers.exact
    s.dial(
        "A worse answer can be had faster. For any whole number {k}, a factor of 2{k} + {ε} takes about {m}·{n^α} "
        "steps, where the exponent {α} falls as {k} grows. Slide {k}.\n"
        f"We follow {{k}} = {s.settings.k}. The samples shrink to {{n^α}}, and each vertex may spend only about "
        "{n^α} on its searches. This lesson sketches how.",
        "{k} =",
        [(str(k), _bargain(s, k)) for k in range(1, 7)],
        start=s.settings.k - 1,
        slider=True,
    )
    _guess(s, guess)
    s.show(
        s.step(Topic.SMALL_CASE),
        "The vertices take turns. Search half of {g'} out of {u}, pruning as before, for the set {S^1(u)}; and half "
        "into {u}, for {T^1(u)}. (This S is not a pool.)\n"
        "Usually both are small, and a plain search inside them finds any short cycle through {u}. Then {u} is "
        "settled, and is switched off for good.",
        figure=_halves(guess),
    )
    _levels(s, s.numbers(answer.cycle))
    s.dial(
        "Run the whole algorithm again on just {S^2(u)}. That settles every vertex of {S^1(u)}, so they can join their "
        "budgets to pay for it.\n"
        "The size test asks whether that is enough. It is if the set has hardly grown. For a failing test, see "
        "another graph.",
        "The set grew",
        [("a little", _size_test(s)), ("a lot", _size_test(s.on("levels")))],
    )
    s.show(
        s.steps(Topic.OFF_MANY)[-1],
        "On our two rings the test passed. Back from the recursion, all of {S^1(u)} goes off together.\n"
        "The others take their turns, and the run ends.",
    )
    s.show(
        result,
        "The recursion found a cycle that {Q} had missed. It only approximates too, but here it is exact.\n"
        "One question is left: what if the set keeps growing, and the size test fails at every level?",
        figure=None,
        text=f"The answer is {num(answer.length)}, and the exact {{girth}} is {num(girth.length)}. "
        f"The promise was a factor of {num(s.settings.factor)}.",
    )
    _why_alpha(s)
    s.remember("a looser promise buys smaller samples, because many vertices can share one search.")


def _bargain(s: Script, k: int) -> Frame:
    searches = {each: round(MILLION ** alpha_k(each)) for each in sorted({1, k})}
    stacks = [Stack(f"factor {2 * each} + {{ε}}", [count], num(count)) for each, count in searches.items()]
    figure = Ledger([Part("searches", "blue")], stacks, title="{n^α} for a million vertices")
    caption = (
        f"With {{k}} = {k}, {{α}} is {num(alpha_k(k), 2)}: the work of about {num(searches[k])} full searches on a "
    )
    return s.frame(f"{caption}million vertices, logarithms aside.", figure=figure)


def _guess(s: Script, guess: float) -> None:
    empty, cycle = s.steps(Topic.NO_HIT)[-1].facts_as(HitSet).radius, s.step(Topic.CYCLE).facts_as(CycleFound)
    pins = [
        Pin(0, "0", "grey"),
        Pin(guess, "{g'}", "blue"),
        Pin(empty, "empty to here", "purple"),
        Pin(cycle.length, "in hand", "green", s.numbers(cycle.vertices)),
    ]
    s.show(
        s.step(Topic.GUESS),
        "As before, the cycle from {Q} is at most about twice the distance up to which the hit set is empty.\n"
        "Now take a guess {g'} that is about {k} times shorter than that distance. If the {girth} is above {g'}, the "
        "cycle in hand is within the factor 2{k} + {ε}.\n"
        "So we need only look for cycles up to {g'}. The {limit} for pruning can then be as large as {k} times {g'}.",
        text=f"The hit set is empty up to {num(empty)}, which gives {{g'}} = {num(guess)}. The cycle in hand has "
        f"length {num(cycle.length)}, which is {num(cycle.length / guess, 2)} times {{g'}}.",
        picture=s.step(Topic.Q_DONE).picture,
        figure=Ruler(cycle.length * ROOM, [], pins, span=(0, guess), title="Lengths", note="Blue: left to search."),
    )


def _halves(guess: float) -> Sketch:
    half = f"≤ {num(guess / 2)}"
    return Sketch(
        [Point("u", 0, 0.5, "source"), Point("x", 0.85, 0, "kept"), Point("y", 0.85, 1, "kept_inward")],
        [
            Way(0, 1, f"{half}\nin {{S^1(u)}}", "tree", 0.2),
            Way(1, 2, "one arc", "scanned", 0.1),
            Way(2, 0, f"{half}\nin {{T^1(u)}}", "in_tree", 0.2),
        ],
        title="Any cycle within {g'} through {u}",
    )


def _second_level(s: Script) -> tuple[Frame, Frame]:
    """The size tests of levels 1 and 2, in the first turn that needs both."""
    tests = s.steps(Topic.SIZE_TEST)
    place = next(place for place, step in enumerate(tests) if step.facts_as(LevelTested).test.level == 2)
    return tests[place - 1], tests[place]


def _levels(s: Script, cycle: tuple[int, ...]) -> None:
    inner, outer = _second_level(s)
    first = inner.facts_as(LevelTested).search
    x = next(v for v in s.numbers(first.vertices) if v in cycle)
    y = next(v for v in cycle if v not in first.vertices)
    u = s.stage.number(first.source)
    (out, reach), (onward, along), (back, rest) = s.way("tree", u, x), s.way("cycle", x, y), s.way("cycle", y, x)
    sketch = Sketch(
        [Point("u", 0, 0, "source", u), Point("x", 0.3, 0.7, "kept", x), Point("y", 1, 0.7, "ball", y)],
        [
            Way(0, 1, f"{num(reach)} ≤ ½{{g'}}", "tree", 0, out.items),
            Way(1, 2, f"{num(along)} ≤ {{g'}}", "cycle", 0.3, onward.items),
            Way(2, 1, num(rest), "cycle", 0.3, back.items),
        ],
        title="A short cycle through {x} in {S^1(u)}",
        note="Any {y} on it is within 1½{g'} of {u}.",
    )

    def level(step: Frame) -> tuple[str, Frame]:
        search = step.facts_as(LevelTested).search
        caption = (
            f"{{S^{search.level}(u)}} reaches as far as {num(search.radius)} and has {len(search.vertices)} vertices. "
            f"It {'holds' if y in search.vertices else 'misses'} {{y}} = {name(y)}, which is on the green cycle "
            f"through {{x}} = {name(x)}."
        )
        marks = picture(onward, back, s.stage.texts("tag", {x: "x", y: "y"}))
        return str(search.level), s.borrowed(step, text=caption, picture=step.picture + marks, figure=sketch)

    s.dial(
        "On the light ring {S^1(u)} is large: over {n^α}. That is too expensive for one vertex, so this turn must "
        "settle all its vertices.\n"
        "But their short cycles may leave it. So add about {g'} to the depth and the {limit}: the next level, "
        "{S^2(u)}, holds them whole. Switch levels to see it grow.",
        "Level {l}",
        [level(inner), level(outer)],
    )


def _size_test(s: Script) -> Frame:
    inner, outer = _second_level(s)
    before, small, size = (
        inner.facts_as(LevelTested).test.size,
        inner.facts_as(LevelTested).test.bound,
        outer.facts_as(LevelTested).test.size,
    )
    cost, budget = size ** (1 + s.settings.alpha), before * small
    stacks = [
        Stack(f"a recursion on {size} vertices costs", [round(cost), 0], num(cost, 3)),
        Stack(f"{before} vertices may spend {{n^α}} = {num(small, 2)} each", [0, round(budget)], num(budget, 3)),
    ]
    title = f"The size test, in a run with {{k}} = {s.settings.k}"
    return s.borrowed(outer, figure=Ledger([Part("cost", "red"), Part("budget", "green")], stacks, False, title=title))


def _why_alpha(s: Script) -> None:
    """For k = 2. A large S¹ has over n^α vertices, so its budget is over n^2α."""
    best = alpha_k(2)
    alphas = [round(best, 2) + 0.02 * step if step else best for step in range(-4, 5)]
    left = Curve("the most that pruning leaves", "red", [MILLION ** (1 - alpha) for alpha in alphas])
    paid = Curve("what any large {S^1(u)} pays for", "green", [MILLION ** (2 * a / (1 + a)) for a in alphas])
    labels = [f"{alpha:.2f}" for alpha in alphas]

    def at(stop: int) -> Frame:
        if alphas[stop] < best:
            verdict = "{S^2(u)} can be too large to pay for."
        elif alphas[stop] > best:
            verdict = "{S^2(u)} is affordable, with budget to spare."
        else:
            verdict = "{S^2(u)} is just affordable: this is the least {α} that works."
        title = "Vertices in {S^2(u)}, out of a million"
        chart = Chart("the exponent {α}", labels, [left, paid], stop, left.values[0], title=title, place="instead")
        caption = f"With {{α}} = {num(alphas[stop], 4)}, {{n^α}} is {num(round(MILLION ** alphas[stop]))}. {verdict}"
        return s.frame(f"{caption} Constants and logarithms are left out.", figure=chart)

    s.dial(
        "The set cannot grow for ever. With the proof's samples, of about {n^α}, pruning very likely leaves at most "
        "about {n}/{n^α} vertices.\n"
        "A large {S^1(u)} has a budget of at least {n^α} times {n^α}, and a recursion costs its size to the power "
        "1 + {α}. Slide {α} to the least value at which the budget is always enough.\n"
        "A larger {k} leaves room for more levels, so a smaller {α} will do.",
        "{α} =",
        [(label, at(stop)) for stop, label in enumerate(labels)],
        start=1,
        slider=True,
    )
