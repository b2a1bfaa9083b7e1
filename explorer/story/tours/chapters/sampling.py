"""The chapters on Q, its searches and the hit sets."""

from __future__ import annotations

import math

import numpy as np

from explorer.engine.events import CycleFound, HitSet, SampleSearched, Vertices
from explorer.graph import Graph
from explorer.story import questions, words
from explorer.story.frames import Mark, Question
from explorer.story.stage import Stage
from explorer.story.words import num


class Sampling:
    """Follows one Q. Only the first `shown` of its searches get frames of their own."""

    def __init__(self, stage: Stage, graph: Graph, q: Vertices, shown: int) -> None:
        self.stage, self.graph, self.q, self.shown = stage, graph, q, shown
        self.mark = stage.vertices("q", q)
        self.from_q, self.to_q = np.full((2, graph.n), math.inf)
        self.searched = 0
        self.summed_up = False

    def drawn(self, purpose: str) -> None:
        stage, n = self.stage, self.graph.n
        if set(self.q) <= set(stage.settings.q or ()):
            lead = f"You chose {{Q}}: {stage.names(self.q)}."
        elif len(self.q) == n:
            lead = f"{{Q}} is meant to be a small sample, but at this size it takes all {n:,} vertices."
        else:
            lead = f"Draw a random sample {{Q}} of {len(self.q):,} of the {n:,} vertices: {stage.names(self.q)}."
        stage.say(f"{lead} {purpose}", self.mark, topic="q", line="q", variables=self.variables())

    def variables(self, *more: tuple[str, str]) -> tuple[tuple[str, str], ...]:
        return (("{n}", num(self.graph.n)), ("{m}", num(self.graph.m)), ("|{Q}|", num(len(self.q))), *more)

    def search(self, event: SampleSearched) -> None:
        np.minimum(self.from_q, event.outward.distance, out=self.from_q)
        np.minimum(self.to_q, event.inward.distance, out=self.to_q)
        self.searched += 1
        if self.searched > self.shown:
            return
        stage, q = self.stage, self.stage.name(event.root)
        stop = (
            ""
            if event.radius == math.inf
            else f" It stops at {num(event.radius)}: farther cannot improve on what {{Q}} has."
        )
        for tree, inward in ((event.outward, False), (event.inward, True)):
            others = words.vertices(len(tree) - 1)
            stage.say(
                f"Search into {{q}} = {q}, against the arrows. That gives the distance to {{q}} from {others}."
                if inward
                else f"Search out of {{q}} = {q}, along the arrows. That gives the distance from {{q}} to "
                f"{others}.{stop}",
                stage.tree("in_tree" if inward else "out_tree", tree, inward),
                stage.vertices("to_q" if inward else "from_q", tree),
                self.mark,
                stage.texts("tag", {event.root: "q"}),
                stage.texts("distance", {v: num(d, 3) for v, d in tree.items() if v != event.root}),
                topic="in-search" if inward else "out-search",
                line="q",
                variables=self.variables(("{q}", q)),
            )

    def cycle(self, found: CycleFound) -> None:
        lead = "A way out of {q} and a way back close the cycle"
        self.stage.say_cycle(found, lead, self.mark, line="q", variables=self.variables())

    def sum_up(self) -> None:
        if self.summed_up:
            return
        stage, self.summed_up = self.stage, True
        rest = self.searched - self.shown
        lead = f"The other {words.vertices(rest)} of {{Q}} went the same way. " if rest > 0 else ""
        tail = (
            "Every vertex is in {Q}, so no cycle was missed."
            if len(self.q) == self.graph.n
            else "A shorter one may still avoid {Q} altogether."
        )
        best = (
            "The best cycle so far"
            if stage.settings.capped or stage.settings.rescale_weights
            else "The best cycle through {Q}"
        )
        text = f"{lead}{best} has length {num(stage.upper)}{' in your graph' * stage.other_units}. {tail}"
        stage.say(text, self.mark, stage.cycle(stage.best), topic="q-done", line="q", variables=self.variables())

    def hit_set(self, hit: HitSet, first: bool) -> None:
        """For the girth: the balls around Q grow until the two of one q meet."""
        stage, name, radius = self.stage, f"{{V'_{hit.scale}}}", num(hit.radius)
        near_from, near_to = (self._within(role, hit.radius) for role in ("from_q", "to_q"))
        if hit.vertices:
            text = (
                f"At distance {radius} the two searches of one {{q}} meet: {name} has "
                f"{words.vertices(len(hit.vertices))}. {self.certify(hit)}"
            )
        elif first:
            text = (
                f"The hit set {{V'_i}} holds each vertex that is near another vertex {{q}} of {{Q}} in both "
                f"directions. Within {radius}, no vertex is: {name} is empty."
            )
        else:
            both = set(near_from.items) & set(near_to.items) - set(self.mark.items)
            note = " Some vertices are near {Q} both ways, but not near one and the same {q}." if both else ""
            text = (
                f"Within {radius}, more vertices are near {{Q}} one way or the other, but {name} is still empty.{note}"
            )
        stage.say(
            text,
            near_from,
            near_to,
            *self.hit_marks(hit),
            topic="hit" if hit.vertices else "no-hit",
            line="hit",
            variables=self.variables(("{i}", num(hit.scale)), ("within", radius), ("|{V'_i}|", num(len(hit.vertices)))),
            question=self.question(hit) if hit.vertices or first else None,
            facts={"hit": hit},
        )

    def hit_marks(self, hit: HitSet, tagged: Vertices | None = None) -> list[Mark]:
        stage = self.stage
        notes = {
            v: f"q = {stage.name(q)}: {num(to_q)} there, {num(from_q)} back"
            for v, (q, to_q, from_q) in zip(hit.vertices, hit.certificates, strict=True)
            if v != q
        }
        tags = {v: notes[v] for v in [v for v in tagged or notes if v in notes][:1]}
        return [stage.vertices("hit", hit.vertices), self.mark, stage.texts("note", notes), stage.texts("tag", tags)]

    def certify(self, hit: HitSet, v: object = None) -> str:
        place = 0 if v is None else hit.vertices.index(v)
        q, to_q, from_q = hit.certificates[place]
        vertex = self.stage.name(hit.vertices[place])
        return f"From {vertex} it is {num(to_q)} to {{q}} = {self.stage.name(q)}, and {num(from_q)} back."

    def question(self, hit: HitSet) -> Question | None:
        taken = {*hit.vertices, *self.q}
        order = self.graph.names(np.argsort(np.minimum(self.from_q, self.to_q), kind="stable"))
        outside = [v for v in order if v not in taken]
        misses = tuple(outside[: 6 : 2 if len(outside) > 5 else 1])
        return questions.which_is_hit(self.stage, self.graph, self.q, hit, misses, [self.mark])

    def _within(self, role: str, radius: float) -> Mark:
        distance = self.from_q if role == "from_q" else self.to_q
        return self.stage.vertices(role, self.graph.names(np.flatnonzero(distance <= radius)))
