"""Lessons 1 to 5: from BFS to the factor 2."""

from __future__ import annotations

import numpy as np

from explorer.engine.distances import arcs_scanned, distances, tree
from explorer.story import words
from explorer.story.frames import Bars
from explorer.story.lesson_script import Script
from explorer.story.words import name, num


def girth(s: Script) -> None:
    stage, graph = s.stage, s.graph
    long, short = s.step("cycle").facts["vertices"], s.step("result").facts["exact"].cycle
    u = long[0]
    s.draw(
        f"This graph is directed: every arc is a one-way street. It has {{n}} = {graph.n} vertices and {{m}} = "
        f"{graph.m} arcs.\n"
        "Hover over any underlined word to see what it means.\n"
        "Press Continue, or the → key, to go on.",
        f"{graph.n} vertices in a ring of layers. Most arcs point clockwise, from one layer to the next.",
    )
    s.draw(
        "A cycle follows the arrows and ends where it began. Its length is the number of its arcs.\n"
        "This one goes the whole way round. Can you spot a shorter one?",
        f"The cycle {words.route(long)} has length {len(long)}.",
        stage.vertices("on_cycle", long),
        stage.cycle(long),
    )
    s.draw(
        f"One arc points backwards, and it closes a cycle of length {len(short)}.\nThe length of the shortest cycle is "
        "called the {girth}. Finding it is the whole problem, and a short cycle can hide anywhere.",
        f"The {{girth}} of this graph is {len(short)}: {words.route(short)}.",
        stage.vertices("on_cycle", short),
        stage.cycle(short),
    )
    out, every = tree(graph, u), arcs_scanned(graph, distances(graph, np.arange(graph.n)))
    one = arcs_scanned(graph, out.distance)
    s.draw(
        "You know one tool already. A BFS from a vertex {u} visits the others in order of distance. The first arc "
        "that leads back to {u} closes the shortest cycle through {u}.\nBut it says nothing of cycles that avoid {u}.",
        f"A BFS from {{u}} = {name(u)} scans {one} arcs and finds the cycle of length {len(long)}. It misses the one "
        f"of length {len(short)}.",
        stage.tree("tree", out),
        stage.cycle(long),
        stage.vertices("source", [u]),
        stage.texts("distance", {v: num(d) for v, d in out.items() if v != u}),
    )
    s.draw(
        "To be sure, search from every vertex. That is {n} searches of {m} arcs each.\nFor a million vertices and ten "
        "million arcs it is ten trillion steps, and nobody knows an exact method that is much faster on such a graph.",
        f"{graph.n} full searches scan {every:,} arcs in all.",
        stage.vertices("done", graph.ids),
        bars=Bars("Arcs scanned", (("one search", one), ("all searches", every))),
    )
    s.draw(
        "So we strike a bargain. We accept any cycle that is at most twice as long as the {girth}, and in return do "
        "the work of far fewer than {n} full searches.\nThe next four lessons show how.",
        f"Here the bargain allows any cycle of length up to {2 * len(short)}. The one of length {len(long)} will not "
        "do.",
        stage.cycle(long),
        stage.cycle(short, "exact_cycle"),
    )


def hit_set(s: Script) -> None:
    s.show(
        s.step("q"),
        "Full searches are dear, so we buy only a few. Pick some vertices at random and call them {Q}.\n"
        "The bar below tracks what we know about the {girth}. The algorithm never sees the exact value.",
    )
    s.show(
        s.step("out-search"),
        "Take one vertex {q} of {Q}. A BFS along the arrows tells us how far each vertex is from {q}.",
    )
    s.show(
        s.step("in-search"),
        "A second BFS, against the arrows, tells us how far each vertex is to {q}.\nOn one-way streets the two differ.",
    )
    s.show(
        s.step("cycle"),
        "Going from {q} to some vertex and back again makes a cycle. Any cycle is an upper bound on the {girth}, so "
        "the bar shrinks from the right.",
    )
    s.show(
        s.step("q-done"),
        "{Q} missed the triangle. Still, its searches tell us more than one cycle.\n"
        "Fix a distance {i}, called the scale. A vertex is hit if it can get to some other vertex {q} of {Q} within "
        "{i}, and also back from that same {q} within {i}. The hit vertices form the hit set, {V'_i}.",
    )
    empty = s.steps("no-hit")
    s.show(
        empty[0],
        "Blue halves are within {i} from {Q}, and orange halves within {i} to {Q}. A vertex needs both, with one "
        "{q}.\n"
        "Now let {i} grow.",
    )
    last = empty[-1].facts["hit"].scale
    s.show(
        empty[-1],
        f"At {{i}} = {last}, almost every vertex is near {{Q}} one way or the other. But the way to a {{q}} and the "
        "way back from it are never both short.",
    )
    s.show(
        s.step("hit"),
        f"At {{i}} = {last + 1} the hit set is no longer empty. A hit vertex and its {{q}} lie on a round trip of at "
        f"most {last + 1} + {last + 1} arcs, so {{Q}} has a cycle of length at most {2 * last + 2}.",
    )
    s.show(
        s.step("plan"),
        f"That cycle is good enough, unless the {{girth}} is {last} or less.\n"
        f"So the last empty scale, {last}, becomes the {{radius}}: the greatest length of cycle that we still have to "
        "look for.",
    )


def balls(s: Script) -> None:
    stage, graph, start = s.stage, s.graph, s.step("search")
    search, u = start.facts["search"], start.facts["u"]
    out, depth, radius = tree(graph, u, search.depth), int(search.depth), num(search.radius)
    source = [stage.vertices("source", [u]), stage.texts("tag", {u: "u"})]
    s.draw(
        f"In this wider ring, {{Q}} has left us a {{radius}} of {radius}. We must find any cycle that short, wherever "
        "it is.\n"
        "The obvious way: from every vertex {u}, run a BFS that stops early. Is that cheap?",
        f"Start a BFS from {{u}} = {name(u)}.",
        *source,
    )
    texts = {
        1: "The vertices at distance {j} from {u} form band {j}, written {B^j(u)}. All the bands so far form a ball.",
        2: "Each band can be several times the size of the one before, because each vertex has several arcs.",
        depth: f"A cycle of length {radius} can pass through band {depth}, so the BFS must come this far.\n"
        "Here the layers are narrow and the growth stops. With wide layers, a few bands swallow a large share of "
        "the graph.",
    }
    for j, text in texts.items():
        band, ball = (np.flatnonzero(chosen).tolist() for chosen in (out.distance == j, out.distance <= j))
        s.draw(
            text,
            f"{{B^{j}(u)}} has {words.vertices(len(band))}, and the ball has {len(ball)} of the graph's {graph.n}.",
            stage.tree("tree", tree(graph, u, j)),
            stage.vertices("kept", ball),
            stage.vertices("band", band),
            *source,
        )
    back = tree(graph.reverse, u)
    useful = [v for v in out if v != u and out[v] + back[v] <= search.radius]
    s.draw(
        "If every ball is a large share of the graph, {n} stopped searches cost nearly as much as {n} full ones.\n"
        "Yet the work is wasted. Only a vertex that can get back to {u} in time matters.",
        f"Of the {len(out) - 1} other vertices in this ball, {len(useful) or 'none'} can be on a cycle of length at "
        f"most {radius} through {{u}}.",
        stage.vertices("ghost", out),
        stage.vertices("kept", useful),
        *source,
    )
    s.show(
        s.step("searches-done"),
        "It has to be so. If many vertices of a ball were near each other both ways, one of them would probably be in "
        "{Q}, and the hit set would not have been empty.\n"
        "So we want a quick test that throws such vertices out. That is pruning, and the bars show what it saves.",
        bounds=None,
    )


def pruning(s: Script) -> None:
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


def factor_two(s: Script) -> None:
    stage, hit, result = s.stage, s.step("hit").facts["hit"], s.step("result")
    first, v, q = hit.scale, hit.vertices[0], hit.certificates[0][0]
    i, answer, exact = first - 1, result.facts["answer"], result.facts["exact"]
    s.show(
        s.steps("no-hit")[-1],
        "Now put the parts together, on a graph built to be unlucky.\n"
        f"The hit set {{V'_i}} is still empty at {{i}} = {i}.",
    )
    (there, out), (back, home) = s.way("there", q, v), s.way("back", v, q)
    s.draw(
        f"At {first} it is not empty. So some vertex {{v}} is at most {first} from a {{q}}, and at most {first} back.\n"
        f"Two trips of up to {first}: this is where the 2 comes from. We hold a cycle of length at most 2 × {first}.",
        f"From {{q}} = {name(q)} to {{v}} = {name(v)} is {num(out)}, and back is {num(home)}: a cycle of length "
        f"{num(out + home)}.",
        there,
        back,
        stage.vertices("hit", [v]),
        stage.vertices("q", [q]),
        stage.texts("tag", {q: "q", v: "v"}),
    )
    s.show(
        s.step("plan"),
        "There are two cases.\n"
        f"If the {{girth}} is {i} or less, the pruned searches find it exactly, because pruning is safe.\n"
        f"Otherwise it is at least {first}, and a cycle of 2 × {first} is at most twice that.",
    )
    s.ask_first(
        f"We hold a cycle of length {2 * first}. For which values of the {{girth}} is that more than twice too long?",
        (f"{i} or less", f"{first} or less", f"Anything below {2 * first}"),
        0,
        f"Twice {first} is {2 * first}, so a {{girth}} of {first} or more is already served.",
    )
    s.show(
        s.step("searches-done"),
        "The searches find nothing, so we are in the second case. The bar now closes in from the left: the {girth} is "
        f"at least {first}.",
    )
    s.show(
        result,
        f"The {{girth}} is {num(exact.length)}, just out of the searches' reach, and {{Q}} missed that cycle. The "
        f"answer is {num(answer.length)}, exactly twice as long.\n"
        f"Why not search farther? From {{i}} = {first} on, vertices can be near each other both ways, witnesses may "
        "stop pruning, and the searches get slow.",
        bars=None,
    )
