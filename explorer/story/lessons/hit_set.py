"""The sample Q, the hit set, and the two things that an empty hit set tells us."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from explorer.engine.distances import distances
from explorer.engine.events import HitSet, SampleDrawn, Vertices
from explorer.engine.run import Run, drain
from explorer.engine.search.hitting import Reach
from explorer.story import words
from explorer.story.frames import Frame
from explorer.story.lessons.script import Script
from explorer.story.topics import Topic
from explorer.story.tours.chapters.sampling import Sampling
from explorer.story.words import name, num


def write(s: Script) -> None:
    first = s.step(Topic.HIT)
    hit = first.facts_as(HitSet)
    q, _, _ = hit.certificates[0]
    sampling = Sampling(s.stage, s.graph, s.step(Topic.Q).facts_as(SampleDrawn), shown=0)
    last = hit.scale - 1
    s.show(
        s.step(Topic.Q),
        "Full searches are expensive, so we buy only a few. Pick some vertices at random and call them {Q}.",
    )
    s.dial(
        "Take one vertex {q} of {Q}. A BFS along the arrows gives the distance from {q} to each vertex. A second BFS, "
        "against the arrows, gives the distance from each vertex to {q}.\n"
        "Switch between them: on one-way streets the two differ.",
        "Search",
        [("out of {q}", s.borrowed(s.step(Topic.OUT_SEARCH))), ("into {q}", s.borrowed(s.step(Topic.IN_SEARCH)))],
    )
    s.show(
        s.step(Topic.Q_DONE),
        "Out of {q} and back again makes a cycle, so we already hold an answer. But a shorter cycle may avoid "
        "{Q}.\nThe same searches can tell us two things: how far we must still look, and why that looking will be "
        "cheap.",
    )
    reach = Reach(s.graph, count_q_itself=False)
    drain(reach.search(s.graph.numbers(sampling.q), Run(s.settings)))

    def at_scale(i: int) -> tuple[str, Frame]:
        found: HitSet = reach.hit_set(i, i)
        return str(i), s.borrowed(sampling.seen_from(q, found), figure=None)

    s.dial(
        "Fix a distance {i}, the scale. Blue vertices are within {i} from this {q}, and orange ones within {i} to it.\n"
        "If a vertex other than {q} is both blue and orange, we call it hit. The vertices that are hit by any {q} form "
        "the hit set, {V'_i}.\n"
        "Slide {i} up until the two colours meet.",
        "Scale {i}",
        [at_scale(i) for i in range(1, hit.scale + 1)],
        start=1,
        slider=True,
    )
    s.show(
        s.steps(Topic.NO_HIT)[-1],
        f"At {{i}} = {last} the colours have not met for any {{q}}. Check each one.\n"
        "Both ways must be short for one and the same {q}. Being near from one {q} and near to another makes no cycle.",
    )
    s.show(
        replace(first, question=None),
        f"At {{i}} = {hit.scale} they meet, so {{Q}} has a cycle of at most {2 * hit.scale} arcs. That is within a "
        f"factor 2, unless the {{girth}} is {last} or less.\n"
        f"So the last empty scale, {last}, becomes the {{radius}}: we need only look for cycles that short.",
    )
    _crowds(s, sampling.q, last)
    s.remember("an empty {V'_i} tells us how far to search, and that crowds are very likely small.")


def _crowds(s: Script, q: Vertices, last: int) -> None:
    graph, stage = s.graph, s.stage
    d = distances(graph, np.arange(graph.n))
    both_ways = np.maximum(d, d.T) + np.diag(np.full(graph.n, np.inf))

    def largest_crowd(i: int) -> Frame:
        v = int((both_ways <= i).sum(axis=1).argmax())
        crowd = np.flatnonzero(both_ways[v] <= i).tolist()
        caught = [each for each in crowd if each in q]
        verdict = f"It holds {words.names(caught)} of {{Q}}, so {name(v)} is hit." if caught else "{Q} has missed it."
        return s.frame(
            f"Within {i} both ways, the largest crowd is that of {name(v)}: {words.vertices(len(crowd))}. {verdict}",
            stage.vertices("crowd", crowd),
            stage.vertices("source", [v]),
            stage.texts("tag", {v: "v"}),
            stage.vertices("q", q),
        )

    s.dial(
        "The empty hit set tells us a second thing. The crowd of a vertex {v} is all those that {v} reaches within {i} "
        "and that reach {v} within {i}.\n"
        f"{{Q}} is random and holds one vertex in {num(graph.n / len(q), 2)}. So a crowd of many more than "
        f"{num(graph.n / len(q), 2)} "
        "would very likely contain a {q}, and then {V'_i} would not be empty. Slide {i} to see it happen.",
        "Scale {i}",
        [(str(i), largest_crowd(i)) for i in range(last, last + 6)],
        slider=True,
    )
