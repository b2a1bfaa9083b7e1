"""Why pruning never loses a short cycle, and how balls, pools and witnesses are related."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from explorer.engine.distances import Tree, tree
from explorer.graph import Floats
from explorer.story import words
from explorer.story.facts import Round
from explorer.story.figures import sketches
from explorer.story.figures.kinds import Ledger, Part, Sketch, Stack
from explorer.story.figures.sketches import Leg
from explorer.story.frames import Frame, picture
from explorer.story.lessons.script import Script
from explorer.story.topics import Topic
from explorer.story.tours.chapters.rounds import rounds_of
from explorer.story.words import name, num


def write(s: Script) -> None:
    cycle, radius = s.numbers(s.answers.answer.cycle), num(s.search.radius)
    _bands(s, cycle[0])
    _key_figure(s, cycle)
    s.show(
        _with_its_ball_so_far(s, s.step(Topic.PRUNED)),
        "Turn that around, for another search in the whole ring. Any {y} that is no farther from {u} than {x} is can "
        "be a witness, {r}.\n"
        f"If the way from {{x}} to {{r}} is over the {{limit}}, which here is just the {{radius}} {radius}, then {{x}} "
        "is on no short cycle through {u}. So prune {x}: do not scan its arcs.",
        question=None,
    )
    s.show(
        s.step(Topic.POOLS),
        "The test needs the distance from {x} to {r}, and a search for it would ruin the saving.\n"
        "So before any search starts, we draw a few random pools {S_k}, search into each of their vertices, and store "
        "the distances. Witnesses come only from the pools, so a test is one look-up.\nOn this tiny graph the pools "
        "are far too large a share, so that there is something to see.",
    )
    _witnesses(s, cycle)
    s.show(
        s.steps(Topic.CYCLE)[-1],
        "Here is the search from a vertex of the short cycle. Whichever witnesses it drew, they could not prune that "
        "cycle's vertices, so the cycle is found.\n"
        "Luck decides only how much work is saved.",
        question=None,
    )
    s.remember(
        "on a short cycle through {u}, you are close to the whole ball behind you. So one far witness rules {x} out."
    )


def _with_its_ball_so_far(s: Script, pruning: Frame) -> Frame:
    """The tour ghosts the whole ball, but only the part up to x's band may hold a witness."""
    assert isinstance(pruning.figure, Sketch)
    u, x, _ = (point.vertex for point in pruning.figure.points)
    assert u is not None
    ball = s.stage.vertices("ball", tree(s.graph, u, tree(s.graph, u)[x]))
    return replace(
        pruning, picture=picture(ball) + tuple(each for each in pruning.picture if each[0].role != "whole_ball")
    )


def _bands(s: Script, u: int) -> None:
    stage, out = s.stage, tree(s.graph, u)

    def up_to(j: int) -> Frame:
        band, ball = (np.flatnonzero(chosen).tolist() for chosen in (out.distance == j, out.distance <= j))
        return s.frame(
            f"The band {{B^{j}(u)}} has {words.vertices(len(band))}, and the ball up to it has {len(ball)}.",
            stage.tree("tree", tree(s.graph, u, j)),
            stage.vertices("kept", ball),
            stage.vertices("band", band),
            stage.vertices("source", [u]),
        )

    s.dial(
        f"{{Q}} has left us a {{radius}} of {num(s.search.radius)}. To find any cycle that short, we run a BFS from "
        "every vertex {u} and stop one short of that: one more arc would close the cycle.\n"
        "The vertices at distance {j} form the band {B^j(u)}. All the bands so far form a {ball}. Slide {j}.\n"
        "Which of these vertices could we skip without losing a cycle?",
        "Band {j}",
        [(str(j), up_to(j)) for j in range(1, int(s.search.depth) + 1)],
        start=1,
        slider=True,
    )


def _cycle_on_top(ball: Tree, cycle: tuple[int, ...]) -> Floats:
    """A column for each band. The cycle arches over the top, so that its arc back to u runs clear of it."""
    members = np.sort(ball.reached())
    depth = ball.distance[members]
    at = np.column_stack([2 * depth, 0.8 * np.sin(np.pi * depth / depth.max())])
    for band in np.unique(depth):
        off_cycle = (depth == band) & ~np.isin(members, cycle)
        at[off_cycle, 1] = -0.9 - 0.9 * np.arange(np.count_nonzero(off_cycle))
    return at


def _key_figure(whole: Script, cycle: tuple[int, ...]) -> None:
    u, x, j = cycle[0], cycle[-1], len(cycle) - 1
    ball = tree(whole.graph, u, j)
    s = whole.close_up(np.sort(ball.reached()), _cycle_on_top(ball, cycle))
    stage, others = s.stage, [v for v in ball.reached().tolist() if v not in cycle][-3:]
    base = [stage.vertices("ball", ball), stage.vertices("on_cycle", cycle), stage.vertices("source", [u])]
    out, (home, left) = stage.path("cycle", cycle), s.way("back", x, u)
    s.draw(
        f"Here is the ball up to band {j} on its own. "
        "Look first at a vertex {x} that we must not skip: it lies on a short cycle through {u}, in band {j}.\n"
        "Take any other vertex {y} of the ball up to that band. It need not be on the cycle. How far can it be from "
        "{x} to {y}?",
        f"{{x}} = {stage.name(x)} is {j} steps along a cycle of length {len(cycle)} from {{u}} = "
        f"{stage.name(u)}. Any dashed vertex can be {{y}}.",
        *base,
        stage.cycle(cycle),
        stage.texts("tag", {u: "u", x: "x"}),
    )

    def through_u(y: int) -> Frame:
        onward, reach = s.way("onward", u, y)
        figure = sketches.triangle(
            sketches.corners(stage.number(u), stage.number(x), stage.number(y), "on_cycle", "y", "source"),
            out=Leg(f"{{j}} = {j}", "cycle", out.items),
            home=Leg(f"the rest: {num(left)}", "back", home.items),
            onward=Leg(f"{num(reach)} ≤ {{j}}", "onward", onward.items),
            across=None,
            title="From {x} to {y}, by way of {u}",
            note="the rest + at most {j} ≤ the cycle ≤ the {radius}",
        )
        return s.frame(
            f"From {{x}} to {{u}} is {num(left)}, and on to {{y}} = {stage.name(y)} is {num(reach)}. In all "
            f"{num(left + reach)}, which is no more than the cycle's {len(cycle)}.",
            *base,
            stage.vertices("source", [y]),
            out,
            onward,
            home,
            stage.texts("tag", {u: "u", x: "x", y: "y"}),
            figure=figure,
        )

    s.dial(
        "{x} can finish the cycle to get to {u}, then go on to {y}. That second part is at most {j}, just what {x} had "
        "used of the cycle.\n"
        "So {x} reaches every such {y} within the {radius}. Try another {y}.",
        "{y} =",
        [(stage.name(y), through_u(y)) for y in others],
        start=-1,
    )
    s.ask_first(
        f"{{x}} is {j} steps along a cycle of {len(cycle)} from {{u}}, and {{y}} is at most {j} from {{u}}. What can "
        "we be sure of about the distance from {x} to {y}?",
        (f"At most {j}", f"At most {len(cycle)}", "Nothing"),
        1,
        f"Finish the cycle in {num(left)}, then go from {{u}} to {{y}} in at most {j}.",
    )


def _witnesses(s: Script, cycle: tuple[int, ...]) -> None:
    """In a ball that keeps clear of the short cycle, and that several rounds shrink."""
    stage, search, band = s.stage, s.search, int(s.search.depth)
    every = {u: [each for each in rounds_of(search, u, band) if each.fresh] for u in range(s.graph.n)}
    clear = [u for u in every if every[u] and not set(every[u][0].before) & set(cycle)]
    u = max(clear, key=lambda u: (sum(len(each.after) < len(each.before) for each in every[u]), len(every[u][0].after)))
    first, depth = every[u][0], tree(s.graph, u)
    ball, source = stage.vertices("ball", first.before), stage.vertices("source", [u])
    last_band = [v for v in first.before if depth[v] == band]
    views = {
        "ball": s.frame(
            f"A new search, from {{u}} = {name(u)}, enters the band {{B^{band}(u)}}. The ball up to that band has "
            f"{words.vertices(len(first.before))}.",
            ball,
            stage.vertices("band", last_band),
            source,
        ),
        "pool": s.frame(
            f"Of the {len(first.pool)} vertices in the pool {{S_1}}, {len(first.in_pool)} are in the ball.",
            ball,
            stage.vertices("pool", first.pool),
            source,
        ),
        "witnesses": s.frame(
            f"Of those, {stage.names(first.picked)} are picked at random to start {{R^{band}(u)}}. They can prune the "
            f"vertices of band {band}, and no others.",
            ball,
            stage.vertices("band", last_band),
            stage.vertices("witness", first.picked),
            source,
        ),
    }
    s.dial(
        "Each band {B^j(u)} gets its own witnesses, {R^j(u)}: a few vertices that are both in a pool and in the ball "
        "up to that band. Go through the three views.\n"
        "The stored distances include those from {u}, so the search can tell which pool vertices are in the ball "
        "without going there.",
        "Show the",
        views.items(),
    )

    def after(drawn: Round) -> Frame:
        sets = {"candidates before": drawn.before, f"of them in {{S_{drawn.number}}}": drawn.in_pool}
        sets |= {"picked": drawn.picked, "candidates after": drawn.after}
        colours = ("line", "line", "green", "blue")
        parts = [
            Part(title, colour, list(map(stage.number, sets[title])))
            for title, colour in zip(sets, colours, strict=True)
        ]
        sizes = np.diag([len(some) for some in sets.values()]).tolist()
        stacks = [Stack(title, row, str(sum(row))) for title, row in zip(sets, sizes, strict=True)]
        return s.frame(
            f"Round {drawn.number} picks {stage.names(drawn.fresh)}. Of {len(drawn.before)} candidates, "
            f"{len(drawn.after)} can reach every witness within {num(search.limit)}.",
            ball,
            stage.vertices("left", drawn.after),
            stage.vertices("witness", drawn.witnesses),
            stage.texts("tag", {u: "u"}),
            figure=Ledger(parts, stacks, title="", keyed=False),
        )

    s.dial(
        "A candidate is a vertex of the ball that would pass every witness so far. More witnesses are picked in "
        "rounds: each among the candidates, from a new pool.\n"
        "We colour all the candidates, but the search tests just the pool's vertices here, and only to choose "
        "witnesses. Lesson 6 shows why rounds work so well.",
        "Round",
        [(str(drawn.number), after(drawn)) for drawn in every[u]],
    )
