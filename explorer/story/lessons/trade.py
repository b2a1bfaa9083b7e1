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
GOAL = (
    Row(("one vertex's budget", "{n^α}", "{m}/{n} × {n^α}")),
    Row(("all {n} budgets: the goal", "{n^(1+α)}", "{m}·{n^α}"), strong=True),
    Row(("a full search", "{n}", "{m}")),
    Row(("{n^α} of those, for the samples", "{n^(1+α)}", "{m}·{n^α}")),
)
LARGE_TURN = (
    Row(("a run on N vertices", "{N^(1+α)}", "assumed, for N below {n}")),
    Row(("the run inside {S^2(u)}", "{n^(1−α²)}", "N = {n^(1−α)}"), strong=True),
    Row(("the budgets that pay for it", "{n^(2α)}", "{n^α} vertices, {n^α} each"), strong=True),
)


def write(s: Script) -> None:
    s.say(
        "If we accept a factor 4, can the time be {m}·{n^α}, with {α} below ½? Ignore {ε} and logarithms, and count "
        "work in visits to vertices, of {m}/{n} arcs each.\n"
        "The goal then gives each vertex a budget of {n^α} visits. Samples of {n^α} vertices just fit.",
        s.frame(figure=Listing(("Work", "In visits", "In arcs"), GOAL, title="What we may spend", place="instead")),
    )
    pins = [
        Pin(0, "0", "grey"),
        Pin(1, "{g'}", "blue"),
        Pin(2, "hit set empty: 2{g'}", "red"),
        Pin(4, "in hand: 4{g'}", "pink"),
    ]
    slack = Ruler(4.2, [1, 2, 3, 4], pins, span=(0, 1), span_label="short", title="Cycle lengths", place="instead")
    s.say(
        "Let the hit set be last empty at 2{g'}. Then {Q} gives a cycle of 4{g'}. That will do, unless there is a "
        "short one, up to {g'}.\n"
        "Yet crowds are small up to 2{g'}, twice as far as we must look. We will spend that slack.",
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
        "Search out of {u} to depth {g'}/2, pruning any detour above {g'}. Call the vertices kept {S^1(u)}. The "
        "same search against the arrows keeps {T^1(u)}.\n"
        "Each vertex of a short cycle through {u} is within {g'}/2 of {u} one way or the other. So these two sets "
        "hold the whole cycle.",
        _sketch(s, "A short cycle, in two halves", ends, halves),
    )
    s.say(
        "The vertices take turns. If both sets have at most {n^α} vertices, the turn is small: Dijkstra inside them "
        "finds any short cycle through {u}, within budget. Switch {u} off: later turns ignore it.\n"
        "Otherwise the turn is large. Say {S^1(u)} is too big. If it is {T^1(u)}, reverse every arrow.",
        _sketch(s, "A small turn searches just these two sets", ends, halves),
        equation="small: |{S^1(u)}|, |{T^1(u)}| ≤ {n^α}",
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
        "A large turn is too expensive for {u} alone, so it deals with all of {S^1(u)} at once. A short cycle "
        "through its vertex {x} adds at most {g'} to {x}'s depth and detour.\n"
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
    s.say(
        "What does a large turn cost? Use induction: assume that the goal is met on smaller graphs, such as "
        "{S^2(u)}.\n"
        "Who pays? The turn switches off more than {n^α} vertices. They will never take a turn of their own, so it "
        "can spend their budgets.",
        s.frame(figure=Listing(("Work", "In visits", "Why"), LARGE_TURN, title="One large turn", place="instead")),
        equation="cost: ({n^(1−α)}){^(1+α)} = {n^(1−α²)}\nbudgets: {n^α} × {n^α} = {n^(2α)}",
    )
    s.dial(
        "A vertex is switched off only once, so no budget is spent twice. If the budgets cover each large turn, the "
        "whole run meets the goal, and the induction holds.\n"
        "Slide to the least {α} at which they do.",
        "{α} =",
        _bill(s),
        start=1,
        slider=True,
        equation="1 − {α}² ≤ 2{α}\n2 ≤ (1 + {α})²\n{α} ≥ √2 − 1",
    )
    rows = [Row((str(k), f"{2 * k} + {{ε}}", f"{alpha_k(k):.3f}", num(round(1e6 ** alpha_k(k))))) for k in range(1, 5)]
    headings = ("{k}", "Factor", "{α}", "{n^α} for a million")
    s.say(
        "A factor 2{k} leaves room for {k} ever wider searches. Balancing cost and budgets then gives this "
        "equation. For {k} = 2 it is the one we just solved.\n"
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
        over=10,
    )
    s.ask(
        "The run inside {S^2(u)} is itself only within a factor 4. Why is the whole not 4 × 4?",
        right=("{S^2(u)} holds the cycle itself", "Passing to {S^2(u)} loses nothing, so the 4 is paid only once."),
        wrong=[
            ("The inner run is exact", "It is the same algorithm, so it may be 4 times off. What does the outer add?"),
            ("Large turns are rare", "One would be enough to spoil it. What is the girth inside {S^2(u)}?"),
        ],
        over=6,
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
        marks = [mark for mark in s.marks_of(step) if mark.role not in ("tree", "inner")]
        held = len(set(shortest) & set(search.vertices))
        reading = f"{{S^{search.level}(u)}} holds {held} of the cycle's {len(shortest)} vertices."
        stops.append((f"{{S^{search.level}(u)}}", s.frame(*marks, s.stage.cycle(shortest), reading=reading)))
    return stops


def _bill(s: Script) -> list[tuple[str, Frame]]:
    best = alpha_k(2)
    alphas = [best + 0.05 * step for step in range(-4, 4)]
    cost = Curve("cost, 1 − {α}²", "blue", [1 - alpha**2 for alpha in alphas])
    budget = Curve("budgets, 2{α}", "ink", [2 * alpha for alpha in alphas])
    labels = [f"{alpha:.3f}" for alpha in alphas]
    stops = []
    for stop, alpha in enumerate(alphas):
        verdict = (
            "Just paid for." if alpha == best else "Paid for, with some to spare." if alpha > best else "Too expensive."
        )
        chart = Chart("{α}", labels, [cost, budget], stop, 1.2, title="Exponent of {n}", place="instead")
        stops.append((labels[stop], s.frame(figure=chart, reading=verdict)))
    return stops
