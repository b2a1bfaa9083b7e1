"""Lessons 6 to 9: weights, the spanner, the trade with time, and the lower bound."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from explorer.analysis.stretch import measure_stretch, roundtrip
from explorer.engine.alpha import alpha_k
from explorer.engine.distances import distances, tree
from explorer.engine.spanner import DROPPED
from explorer.story import words
from explorer.story.lesson_script import Script
from explorer.story.words import name, num


def weights(s: Script) -> None:
    delta, plan = s.settings.delta, s.step("plan")
    s.show(
        s.step("start"),
        "Now each arc has a weight, and the length of a cycle is the sum of its weights. Dijkstra's algorithm takes "
        "the place of BFS.\n"
        f"We allow a little slack, {{ε}} = {num(s.settings.eps)}, and promise a factor of 2 + {{ε}}.",
    )
    s.show(
        s.steps("no-hit")[-1],
        "There are too many possible distances to try them all. So scale {i} stands for a distance {ρ_i}, and each is "
        f"1 + {{δ}} times the one before, with {{δ}} = {num(delta, 3)}.\n"
        "As before, find the last scale whose hit set is empty.",
    )
    s.show(
        plan,
        f"This time the {{radius}}, {num(plan.facts['radius'])}, is one scale below the {{limit}}, "
        f"{num(plan.facts['limit'])}. The next two steps show why pruning needs that gap.",
    )
    pruned = s.step("pruned")
    band = [step for step in s.steps("band") if s.run.index(step) < s.run.index(pruned)][-1]
    low, high = band.facts["band"].low, band.facts["band"].high
    s.show(
        band,
        "A band is now a range of distances, from one scale to the next.\n"
        "The vertices of a band share their witnesses. So a witness can be a little farther from {u} than {x} is: "
        f"here by up to {num(high - low, 3)}.",
    )
    s.show(
        pruned,
        "A vertex on a short cycle may need that little extra to reach a witness. The gap between {radius} and {limit} "
        "allows for it, so pruning is as safe as before.",
    )
    s.show(
        s.step("result"),
        "We lose a factor 1 + {δ} twice: once in the gap, and once between the last empty scale and the next.\n"
        f"The promise is 2 × {num(1 + delta)} × {num(1 + delta)} = {num(s.settings.factor)}. That is how {{δ}} was "
        "chosen from {ε}.",
        bars=None,
    )


def spanner(s: Script) -> None:
    stage, graph, result = s.stage, s.graph, s.step("result")
    kept = graph.with_arcs(result.facts["origins"] != DROPPED)
    worst = measure_stretch(graph, kept).table(1).iloc[0]
    pair = [stage.vertices("pair", [worst.u, worst.v])]
    there, back, length = roundtrip(graph, worst.u, worst.v)
    s.draw(
        "The {roundtrip} between two vertices is the shortest way there plus the shortest way back.\n"
        "A spanner {H} keeps few of the arcs, and yet every {roundtrip} stays nearly as short. The factor by which "
        "one grows is its {stretch}.",
        f"In the whole graph, with its {graph.m} arcs, the {{roundtrip}} between {name(worst.u)} and {name(worst.v)} "
        f"is {num(length)}.",
        stage.path("there", there),
        stage.path("back", back),
        *pair,
        spotlight=True,
    )
    s.show(
        s.step("trees-done"),
        "Start with the shortest paths out of and into each {q} of {Q}. These trees have few arcs, and they connect "
        "everything.",
    )
    step = next(step for step in s.steps("hit") if step.facts["fresh"])
    hit, v = step.facts["hit"], step.facts["fresh"][0]
    s.show(
        step,
        "Treat roundtrips scale by scale, the short ones first. This time a hit set {V'_i} that is not empty is "
        "welcome. Its distance {ρ_i} is a little more than the roundtrips that the scale serves.",
        question=None,
    )
    q, to_q, from_q = hit.certificates[hit.vertices.index(v)]
    d = distances(graph, np.arange(graph.n))
    through_v = [(a, b) for a in range(graph.n) for b in np.flatnonzero(tree(graph, a).parent == v).tolist() if a != v]
    a, b = max(through_v, key=lambda pair: (d[pair[0], q] + d[q, pair[1]]) / d[pair])
    (direct, short), (inward, first), (outward, second) = (
        s.way("there", a, b),
        s.way("in_tree", a, q),
        s.way("out_tree", q, b),
    )
    s.draw(
        "Suppose a shortest path passes a hit vertex {v}. It could step aside from {v} to its {q} and return, at an "
        "extra cost of at most 2{ρ_i}.\n"
        "The trees of {q} are at least that good, and they are in {H} already.",
        f"From {name(a)} to {name(b)} is {num(short)}, through {{v}} = {name(v)}. By the trees of {{q}} = {name(q)} "
        f"it is {num(first + second)}, within {num(short)} + {num(to_q)} + {num(from_q)}.",
        direct,
        inward,
        outward,
        stage.vertices("pair", [a, b]),
        stage.vertices("hit", [v]),
        stage.vertices("q", [q]),
        stage.texts("tag", {v: "v", q: "q"}),
        spotlight=True,
    )
    detour = s.stage.frames[-1]
    s.show(
        s.step("added"),
        "A path that passes no hit vertex must be kept as it is. The pruned searches find those paths, and pruning is "
        "safe for the same reason as before: each vertex on a short {roundtrip} gets back to {u} in time.",
    )
    extra = f"This detour cost {num(first + second - short)} extra, within 2{{ρ_i}} = {num(2 * hit.radius)}."
    s.show(
        replace(detour, text=f"{extra} A {{roundtrip}} can need one detour each way."),
        "Now count, for a {roundtrip} of length about {ρ_i}.\n"
        "The {roundtrip} itself: 1.\n"
        "A detour on the way there: 2 more.\n"
        "A detour on the way back: 2 more.\n"
        "That makes 5, and the gaps between scales add the {ε}.",
    )
    s.ask_first(
        "A {roundtrip} has length about {ρ_i}, and each of its two ways may need a detour of 2{ρ_i}. How long can it "
        "get?",
        ("3{ρ_i}", "4{ρ_i}", "5{ρ_i}"),
        2,
        "The {roundtrip} and two detours make 1 + 2 + 2.",
    )
    there, back, longer = roundtrip(kept, worst.u, worst.v)
    s.draw(
        f"The promise here is {num(s.settings.factor)}, but it assumes the worst detour both ways. Real graphs seldom "
        "come close.\n"
        "This is the pair from the first step, and no pair does worse.",
        f"In {{H}} the {{roundtrip}} between {name(worst.u)} and {name(worst.v)} is {num(longer)} in place of "
        f"{num(length)}: a {{stretch}} of {num(worst.stretch, 3)}.",
        stage.path("there", there),
        stage.path("back", back),
        *pair,
        spotlight=True,
    )


def trade(s: Script) -> None:
    guess = s.step("guess")
    s.show(
        s.step("q"),
        "A worse answer can be had faster. For any whole number {k}, a factor of 2{k} + {ε} takes about {m} × {n^α} "
        f"steps, where the exponent {{α}} falls as {{k}} grows: {words.joined(num(alpha_k(k), 2) for k in (1, 2, 3))} "
        "for {k} = 1, 2 and 3.\n"
        f"Here {{k}} = {s.settings.k}. {{Q}} is smaller, so the searches must be smaller too.",
    )
    s.show(
        guess,
        "Since the promise is weaker, we need only look for cycles up to a guess {g'} that is about {k} times shorter "
        "than the distance at which the hit set is last empty.\n"
        "And the vertices now take turns. One that has had its turn is switched off for good.",
    )
    s.show(
        s.step("level"),
        "Meet in the middle. A short cycle through {u} has one half near {u} going out, in the set {S^1(u)}, and the "
        "other half near {u} coming in, in {T^1(u)}. Both are pruned searches of only half the length.",
    )
    s.show(
        s.step("small-case"),
        "Usually both sets are small. Then a plain search inside them settles {u}, and {u} goes off.",
    )
    recursion = s.step("recursion")
    tests = [step for step in s.steps("size-test") if s.run.index(step) < s.run.index(recursion)]
    s.show(
        tests[-2],
        "Many small turns later, the heavy ring is all off, and {u} is a vertex of the lighter one.\n"
        "Here {S^1(u)} is large. Spending that much on every vertex would be too slow, so this turn has to settle all "
        "of {S^1(u)} at once.",
    )
    s.show(
        tests[-1],
        "Search one {g'} farther, for the next level {S^2(u)}. It holds every short cycle that touches {S^1(u)}, and "
        "pruning keeps it from being the whole graph.\n"
        "The size test below asks whether a recursion on it, shared among the vertices of {S^1(u)}, costs no more "
        "than a small turn each.",
    )
    s.show(
        recursion, "So run the whole algorithm again on just that part. The line above the picture says where we are."
    )
    s.show(s.steps("off-many")[-1], "Back from the recursion, many vertices go off together, and they share its cost.")
    s.show(
        s.step("result"),
        "Each level reaches farther, so pruning needs a hit set that is empty to about {k} times {g'}. The cycle from "
        "{Q} is twice that: the factor 2{k}.\n"
        "The Theory page charts the whole trade.",
        bars=None,
    )


def hardness(s: Script) -> None:
    k = s.settings.k
    s.show(
        s.step("start"),
        "Could a cleverer algorithm be just as fast, with a factor of 1.9? Very likely not, because it would also "
        "solve a problem that is believed to be hard: finding a cycle of exactly {k} arcs.",
    )
    won = next(step for step in s.steps("cycle") if step.facts["length"] == k)
    lost = next(step for step in s.steps("cycle") if step.facts["length"] > k)
    place = s.run.index(won)
    s.show(s.run[place - 2], f"Here is how. Colour the vertices at random with {{k}} = {k} colours.")
    s.show(
        s.run[place - 1],
        f"Throw away every arc that does not lead to the next colour. What is left can have cycles of length {k}, "
        f"{2 * k}, {3 * k} and so on, and nothing in between.",
    )
    s.show(
        won,
        f"If a cycle of {k} arcs was coloured in order, the {{girth}} is {k}. An algorithm with factor 1.9 must then "
        f"return a cycle no longer than {num(1.9 * k)}, and that can only be one of length {k}.",
    )
    s.ask_first(
        f"The {{girth}} of what is left is {k}. Which lengths can an algorithm with factor 1.9 return?",
        (f"Only {k}", f"{k} or {k + 1}", f"{k} or {2 * k}"),
        0,
        f"1.9 × {k} = {num(1.9 * k)} is below {2 * k}, and every cycle's length is a multiple of {k}.",
    )
    s.show(
        lost,
        f"With another colouring no such cycle survives, and every answer is {2 * k} or more.\n"
        f"A factor below 2 tells the two cases apart. A factor of exactly 2 may answer {2 * k} in both.",
    )
    s.show(
        s.step("result"),
        "One colouring is lucky with a chance that depends only on {k}, so a fixed number of tries will do, however "
        "large the graph.\n"
        "Unless cycles of {k} arcs are easier to find than anyone believes, 2 is the best factor that a fast "
        "algorithm can have.",
    )
