"""The spanner."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from explorer.analysis.stretch import measure_stretch, roundtrip
from explorer.engine.algorithms.spanner import DROPPED
from explorer.engine.distances import distances, tree
from explorer.story.lessons.script import Script
from explorer.story.words import name, num


def write(s: Script) -> None:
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
