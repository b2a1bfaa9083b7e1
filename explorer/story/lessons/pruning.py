"""Why pruning is safe."""

from __future__ import annotations

from explorer.engine.distances import tree
from explorer.story.lessons.script import Script
from explorer.story.words import name, num


def write(s: Script) -> None:
    stage, graph, plan = s.stage, s.graph, s.step("plan")
    cycle, radius = s.step("result").facts["answer"].cycle, num(plan.facts["radius"])
    u, x, j = cycle[0], cycle[-1], len(cycle) - 1
    ball = tree(graph, u, j)
    y = next(v for v in ball.reached().tolist() if ball[v] == j and v not in cycle)
    base = [stage.vertices("on_cycle", cycle), stage.vertices("source", [u])]
    (home, left), (onward, reach) = s.way("back", x, u), s.way("approach", u, y)
    tags = stage.texts("tag", {u: "u", x: "x", y: "y"})
    s.draw(
        "To prune a vertex is to reach it and not scan its arcs. That is safe if we never prune a vertex on a short "
        "cycle through {u}. So what do those vertices have in common?\nTake one of them, {x}, in band {j}.",
        f"{{x}} = {name(x)} is {j} steps along a cycle of length {len(cycle)} from {{u}} = {name(u)}.",
        stage.cycle(cycle),
        *base,
        stage.texts("tag", {u: "u", x: "x"}),
        spotlight=True,
    )
    s.draw(
        "Now take any vertex {y} that is no farther from {u} than {x} is. It need not be on the cycle.\n"
        "How far can it be from {x} to {y}?",
        f"{{y}} = {name(y)} is {num(reach)} from {{u}}. Any ghosted vertex would do.",
        stage.vertices("ghost", ball),
        onward,
        *base,
        tags,
        spotlight=True,
    )
    s.draw(
        "{x} can finish the cycle to get to {u}, then go on to {y}. The second part is at most {j}, and {j} is just "
        "what {x} had used of the cycle.\n"
        "So the trip is no longer than the cycle, which is within the {radius}.",
        f"From {{x}} to {{u}} is {len(cycle)} − {j} = {num(left)}, and on to {{y}} is {num(reach)}. "
        f"In all {num(left + reach)}, within the {{radius}} {radius}. This is the key figure of the paper.",
        stage.vertices("ghost", ball),
        onward,
        home,
        *base,
        tags,
        spotlight=True,
    )
    s.ask_first(
        f"{{x}} is {j} steps along a cycle of {len(cycle)} from {{u}}, and {{y}} is {num(reach)} from {{u}}. "
        "What can we be sure of about the distance from {x} to {y}?",
        (f"At most {num(reach)}", f"At most {num(left + reach)}", "Nothing"),
        1,
        f"Finish the cycle in {num(left)}, then go from {{u}} to {{y}} in {num(reach)}.",
    )
    s.show(
        s.step("pools"),
        "Turn that around. If even one such {y} is too far from {x}, then {x} is on no short cycle through {u}.\n"
        "To test it in one step, we need distances that are already known. So we draw random pools {S_k} and search "
        "into each of their vertices, once for all sources.",
    )
    start = s.step("search")
    s.show(
        start,
        "Watch it in a real search.\n"
        "A pool vertex inside the ball can play the part of {y}. We call it a witness, {r}. The witnesses for band "
        f"{{j}} are {{R^j(u)}}, and the distance that counts as too far is the {{limit}}: {radius}.",
    )
    pruned = s.step("pruned", start)
    drawn = [step for step in s.steps("round", start) if s.run.index(step) < s.run.index(pruned)]
    s.show(
        drawn[-1],
        "The candidates are the vertices of the ball that every witness so far would let through. Picking the next "
        "witnesses among them shrinks the set fast.\nNext the search tests a vertex {x}. Compare its distance to each "
        "witness {r} with the {limit}.",
    )
    s.show(
        pruned,
        "Follow the dashed path: it is the shortest way from {x} to {r}, and it is long. Had {x} been able to get "
        "back to {u} in time, going through {u} would have been shorter still, which is impossible.",
    )
    s.show(
        s.step("search-done", pruned),
        "Nothing in that argument depended on which witnesses were drawn. Any vertex up to the band of {x} is a safe "
        "one.\n"
        "So luck decides only how much work is saved, and never whether the cycle is found.",
    )
    s.show(
        s.steps("cycle")[-1],
        "Here is the search from a vertex of the triangle. By the argument you just saw, no witness could have pruned "
        "the triangle's vertices, so the cycle is found.",
        question=None,
    )
