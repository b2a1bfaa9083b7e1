"""The factor 4+ε, and why its exponent is √2 − 1. It leaves out ε and logarithms, and counts work in vertices."""

from __future__ import annotations

from explorer.engine.alpha import alpha_k
from explorer.story.facts import LevelTested
from explorer.story.figures.kinds import Chart, Curve, Listing, Pin, Point, Row, Ruler, Sketch, Way
from explorer.story.frames import Frame
from explorer.story.lessons.script import Script, d
from explorer.story.topics import Topic
from explorer.story.words import num

U, R = Point("u", 0.2, 0.75, "source"), Point("r", 1, 0.75, "witness")
ROAD = Way(0, 1, "the direct road", "to_witness")


def write(s: Script) -> None:
    pins = [
        Pin(0, "0", "grey"),
        Pin(1, "{g'}", "blue"),
        Pin(2, "hit set empty: 2{g'}", "red"),
        Pin(4, "in hand: 4{g'}", "pink"),
    ]
    slack = Ruler(4.2, [1, 2, 3, 4], pins, span=(0, 1), span_label="short", title="Cycle lengths", place="instead")
    s.say(
        "A factor 4 allows smaller samples: {n^α}, with {α} below ½. We ignore {ε} and logarithms.\n"
        "Let the hit set be last empty at 2{g'}. {Q}'s cycle of 4{g'} will do, unless there is a short one, up to "
        "{g'}. Yet crowds are small up to 2{g'}. We will spend that slack.",
        s.frame(figure=slack),
    )
    loop = [Way(0, 2, "", "cycle", 0.35), Way(2, 0, "a short cycle: ≤ {g'}", "cycle", 0.35)]
    s.say(
        "We need a new test. The detour of {x} is how much longer the road from {u} to a witness gets by passing {x}. "
        "Take the worst witness, from any band.\n"
        "On a short cycle through {u} it is at most {g'}: go once round, then on to {r}.",
        _sketch(s, "One loop on the road", [U, R, Point("x", 0.2, 0.1, "on_cycle")], [ROAD, *loop]),
        equation=f"detour = {d('u', 'x')} + {d('x', 'r')} − {d('u', 'r')}",
    )
    halves = [
        Way(0, 1, "≤ {g'}/2\nin {S^1(u)}", "tree", 0.25),
        Way(1, 2, "one arc", "scanned", 0.1),
        Way(2, 0, "≤ {g'}/2\nin {T^1(u)}", "in_tree", 0.25),
    ]
    ends = [Point("u", 0, 0.5, "source"), Point("", 0.9, 0.2, "kept"), Point("", 0.9, 0.8, "kept_inward")]
    s.say(
        "Vertices take turns, with a budget of {n^α} each. Search {g'}/2 out of {u}, keeping detours up to {g'}: "
        "call that {S^1(u)}. Searching backwards gives {T^1(u)}.\n"
        "Together they hold every short cycle through {u}. If both fit the budget, search them plainly, and switch {u} "
        "off for good.",
        _sketch(s, "A short cycle, in two halves", ends, halves),
    )
    two_loops = [
        Way(0, 1, "the direct road", "to_witness"),
        Way(0, 2, "≤ {g'}/2", "tree"),
        Way(2, 1, "detour ≤ {g'}", "tree"),
        Way(2, 3, "", "cycle", 0.4),
        Way(3, 2, "a short cycle: ≤ {g'}", "cycle", 0.4),
    ]
    corners = [Point("u", 0, 0.95, "source"), Point("r", 1, 0.95, "witness"), Point("x", 0.4, 0.55, "kept")]
    s.say(
        "If {S^1(u)} is over budget, settle all its vertices at once. A short cycle through one of them, {x}, adds at "
        "most {g'} to its depth and to its detour.\n"
        "So a second, wider search, {S^2(u)}, holds all those cycles whole.",
        _sketch(s, "A second loop, hung on {x}", [*corners, Point("y", 0.4, 0, "on_cycle")], two_loops),
        equation="{S^1(u)}: depth ≤ {g'}/2, detour ≤ {g'}\n{S^2(u)}: depth ≤ 3{g'}/2, detour ≤ 2{g'}",
    )
    s.dial(
        "Run the whole algorithm again inside {S^2(u)}, then switch all of {S^1(u)} off.\n"
        "This is safe. The shortest cycle stays whole until a turn first switches off one of its vertices. That turn's "
        "set contains it, so has the same girth. The factor stays 4.",
        "A real turn",
        _large_turn(s),
        start=1,
    )
    same_band = [
        Way(0, 1, "the same depth", "to_witness"),
        Way(0, 2, "the same depth", "tree"),
        Way(2, 1, "≤ 2{g'}", "scanned"),
    ]
    triangle = [Point("u", 0, 0.5, "source"), Point("r", 0.9, 0.9, "witness"), Point("y", 0.9, 0.1, "kept")]
    s.say(
        "Why is {S^2(u)} small? For a witness in {y}'s own band the two depths cancel, so the detour is just the "
        "distance to it.\n"
        "That is the old test, with limit 2{g'}, where crowds are small. So the halving works, and leaves about "
        "{n}/{n^α} vertices. The slack is spent here.",
        _sketch(s, "A witness in the band of {y}", triangle, same_band),
        equation=f"detour = {d('y', 'r')} ≤ 2{{g'}}\n|{{S^2(u)}}| ≤ {{n^(1−α)}}",
    )
    s.dial(
        "Now the bill for such a turn. A run on N vertices costs {N^(1+α)}, and {S^2(u)} has {n^(1−α)} vertices.\n"
        "The turn switches off over {n^α} vertices, so it can spend all their budgets, of {n^α} each. Slide to the "
        "least {α} at which that covers the cost.",
        "{α} =",
        _bill(s),
        start=4,
        slider=True,
        equation="cost: ({n^(1−α)}){^(1+α)} = {n^(1−α²)}\n"
        "budget: {n^α} × {n^α} = {n^(2α)}\n"
        "1 − {α}² = 2{α}   ⇒   {α} = √2 − 1",
    )
    rows = [Row((str(k), f"{2 * k} + {{ε}}", f"{alpha_k(k):.3f}", num(round(1e6 ** alpha_k(k))))) for k in range(1, 5)]
    headings = ("{k}", "Factor", "{α}", "{n^α} for a million")
    s.say(
        "More slack leaves room for {k} ever wider searches, and a smaller {α} will do. The time is about {m}·{n^α}.\n"
        "It is the proven bound that falls, not every run. We know no graph small enough to draw on which the "
        "recursion wins.",
        s.frame(figure=Listing(headings, rows, title="A worse factor buys a smaller exponent", place="instead")),
        equation="{α} (1 + {α}){^(k−1)} = 1 − {α}",
    )
    s.ask(
        "Why would {α} = 0.3 not do for a factor 4?",
        right=(
            "A turn could exceed its budget",
            "Smaller samples prune less and give smaller budgets: a cost of {n^0.91} against {n^0.6}.",
        ),
        wrong=[
            ("Short cycles could be pruned", "The test is safe with any samples. Only the time is at stake."),
            ("{Q} would cost too much", "{Q} gets cheaper as {α} falls. What gets larger?"),
        ],
        over=7,
    )
    s.ask(
        "The run inside {S^2(u)} is itself only within a factor 4. Why is the whole not 4 × 4?",
        right=("{S^2(u)} holds the cycle itself", "Passing to {S^2(u)} loses nothing, so the 4 is paid only once."),
        wrong=[
            ("The inner run is exact", "It is the same algorithm, so it may be 4 times off. What does the outer add?"),
            ("Large turns are rare", "One would be enough to spoil it. What is the girth inside {S^2(u)}?"),
        ],
        over=4,
    )


def _sketch(s: Script, title: str, points: list[Point], ways: list[Way]) -> Frame:
    return s.frame(figure=Sketch(points, ways, title=title, place="instead"))


def _large_turn(s: Script) -> list[tuple[str, Frame]]:
    """The first turn that needs level 2, with the shortest cycle."""
    tests = s.steps(Topic.SIZE_TEST)
    place = next(place for place, step in enumerate(tests) if step.facts_as(LevelTested).test.level == 2)
    shortest = s.answers.exact.cycle
    stops = []
    for step in tests[place - 1 : place + 1]:
        search = step.facts_as(LevelTested).search
        marks = [mark for mark in s.marks_of(step) if mark.role != "tree"]
        reading = f"It holds {len(set(shortest) & set(search.vertices))} of the cycle's {len(shortest)} vertices."
        stops.append((f"{{S^{search.level}(u)}}", s.frame(*marks, s.stage.cycle(shortest), reading=reading)))
    return stops


def _bill(s: Script) -> list[tuple[str, Frame]]:
    best = alpha_k(2)
    alphas = [best + 0.05 * step for step in range(-4, 4)]
    cost = Curve("cost, 1 − {α}²", "blue", [1 - alpha**2 for alpha in alphas])
    budget = Curve("budget, 2{α}", "ink", [2 * alpha for alpha in alphas])
    labels = [f"{alpha:.3f}" for alpha in alphas]
    stops = []
    for stop, alpha in enumerate(alphas):
        verdict = (
            "Just paid for." if alpha == best else "Paid for, with some to spare." if alpha > best else "Too expensive."
        )
        chart = Chart("{α}", labels, [cost, budget], stop, 1.2, title="Exponent of {n}", place="instead")
        stops.append((labels[stop], s.frame(figure=chart, reading=verdict)))
    return stops
