"""The chapters on Q, its searches and the hit sets."""

from __future__ import annotations

import math

import numpy as np

from explorer.engine.distances import Tree, tree
from explorer.engine.events import CycleFound, HitSet, SampleDrawn, SampleSearched, Vertex, Vertices
from explorer.graph import Graph
from explorer.story import questions, words
from explorer.story.figures import sketches
from explorer.story.figures.kinds import Sketch
from explorer.story.figures.sketches import Leg
from explorer.story.frames import Dial, Frame, Mark, Question
from explorer.story.stage import Stage
from explorer.story.topics import Topic
from explorer.story.words import num

Q_ON_THE_DIAL = 4


class Sampling:
    """Follows one Q. Only the first `shown` of its searches get frames of their own."""

    def __init__(self, stage: Stage, graph: Graph, sample: SampleDrawn, shown: int) -> None:
        self.stage = stage
        self.graph = graph
        self.sample = sample
        self.q = sample.vertices
        self.shown = shown
        self.mark = stage.vertices("q", self.q)
        self.from_q, self.to_q = np.full((2, graph.n), math.inf)
        self.searched = 0
        self.summed_up = False
        self._trees: dict[Vertex, tuple[Tree, Tree]] = {}

    def drawn(self, purpose: str) -> None:
        stage, n = self.stage, self.graph.n
        if set(self.q) <= set(stage.settings.q or ()):
            lead = f"You chose {{Q}}: {stage.names(self.q)}."
        elif len(self.q) == n:
            lead = f"{{Q}} is meant to be a small sample, but at this size it takes all {n:,} vertices."
        else:
            lead = f"Draw a random sample {{Q}} of {len(self.q):,} of the {n:,} vertices: {stage.names(self.q)}."
        stage.say(
            f"{lead} {purpose}", self.mark, topic=Topic.Q, line="q", variables=self.variables(), facts=self.sample
        )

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
        for found, inward in ((event.outward, False), (event.inward, True)):
            others = words.vertices(len(found) - 1)
            stage.say(
                f"Search into {{q}} = {q}, against the arrows. That gives the distance to {{q}} from {others}."
                if inward
                else f"Search out of {{q}} = {q}, along the arrows. That gives the distance from {{q}} to "
                f"{others}.{stop}",
                stage.tree("in_tree" if inward else "out_tree", found, inward),
                stage.nearest_first("to_q" if inward else "from_q", found),
                self.mark,
                stage.texts("tag", {event.root: "q"}),
                stage.texts("distance", {v: num(d, 3) for v, d in found.items() if v != event.root}),
                topic=Topic.IN_SEARCH if inward else Topic.OUT_SEARCH,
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
        units = " in your graph" if stage.other_units else ""
        text = f"{lead}{best} has length {num(stage.upper)}{units}. {tail}"
        stage.say(text, self.mark, stage.cycle(stage.best), topic=Topic.Q_DONE, line="q", variables=self.variables())

    def hit_set(self, hit: HitSet, first: bool) -> None:
        """For the girth: the two balls of each q grow until those of one q meet. They are shown one q at a time."""
        meeting = [q for q, _, _ in hit.certificates[:1]]
        by_preference = list(dict.fromkeys([*meeting, *self.q]))[:Q_ON_THE_DIAL]
        on_dial = sorted(by_preference, key=self.q.index)
        stops = tuple((self.stage.name(q), self.seen_from(q, hit, first)) for q in on_dial)
        start = on_dial.index(by_preference[0])
        question = self.question(hit) if hit.vertices or first else None
        self.stage.add_dial(Dial("Look from {q} =", stops, start), question=question)

    def seen_from(self, q: Vertex, hit: HitSet, first: bool = False) -> Frame:
        """The two balls of one q at the hit set's radius. The `first` such step also defines the hit set."""
        stage, name, radius = self.stage, f"{{V'_{hit.scale}}}", num(hit.radius)
        if q not in self._trees:
            self._trees[q] = tree(self.graph, self.graph.index[q]), tree(self.graph.reverse, self.graph.index[q])
        outward, inward = self._trees[q]
        near_from, near_to = (np.flatnonzero(side.distance <= hit.radius) for side in (outward, inward))
        both = [v for v in self.graph.names(np.intersect1d(near_from, near_to)) if v != q]
        counts = (
            f"Within {radius}, {{q}} = {stage.name(q)} reaches {words.vertices(len(near_from) - 1)} and is reached "
            f"from {words.vertices(len(near_to) - 1)}"
        )
        notes = {v: f"q = {stage.name(q)}: {num(inward[v])} there, {num(outward[v])} back" for v in both}
        tags: dict[Vertex, str] = {q: "q"}
        if both:
            text = f"{counts}, and the two searches meet in {words.vertices(len(both))}. With every {{q}}, {name} has "
            text += f"{words.vertices(len(hit.vertices))}."
            tags[both[0]] = f"{num(inward[both[0]])} to q, {num(outward[both[0]])} back"
        elif hit.vertices:
            text = f"{counts}, but no vertex is in both groups. The searches of another {{q}} do meet, so {name} has "
            text += f"{words.vertices(len(hit.vertices))}."
        else:
            text = f"{counts}, but no vertex is in both groups. That is so for every {{q}}: {name} is empty."
        if first:
            text = f"The hit set {{V'_i}} holds each vertex that is near one and the same {{q}} both ways. {text}"
        return stage.frame(
            text,
            stage.nearest_first("from_q", outward, within=hit.radius),
            stage.nearest_first("to_q", inward, within=hit.radius),
            stage.vertices("hit", both),
            stage.vertices("q", [q]),
            stage.texts("note", notes),
            stage.texts("tag", tags),
            topic=Topic.HIT if hit.vertices else Topic.NO_HIT,
            line="hit",
            variables=self.variables(("{i}", num(hit.scale)), ("within", radius), ("|{V'_i}|", num(len(hit.vertices)))),
            figure=self._meeting(q, both[0], hit.radius) if both else None,
            facts=hit,
        )

    def _meeting(self, q: Vertex, v: Vertex, radius: float) -> Sketch:
        stage, (outward, inward), place = self.stage, self._trees[q], self.graph.index[v]
        there = stage.path("out_tree", self.graph.names(outward.path_to_root(place)[::-1]))
        back = stage.path("in_tree", self.graph.names(inward.path_to_root(place)))
        return sketches.there_and_back(
            stage.number(q),
            stage.number(v),
            Leg(f"{num(outward[v])} ≤ {num(radius)}", there.role, there.items),
            Leg(f"{num(inward[v])} ≤ {num(radius)}", back.role, back.items),
            title="Where the 2 comes from",
            note=f"So {{q}} is on a cycle of at most 2 × {num(radius)}.",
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

    def certify(self, hit: HitSet, v: Vertex) -> str:
        """The sentence that shows why v is hit."""
        place = hit.vertices.index(v)
        q, to_q, from_q = hit.certificates[place]
        vertex = self.stage.name(hit.vertices[place])
        return f"From {vertex} it is {num(to_q)} to {{q}} = {self.stage.name(q)}, and {num(from_q)} back."

    def question(self, hit: HitSet) -> Question | None:
        """Which vertex is hit? The wrong options are close to Q in one direction, so that they tempt."""
        taken = {*hit.vertices, *self.q}
        order = self.graph.names(np.argsort(np.minimum(self.from_q, self.to_q), kind="stable"))
        outside = [v for v in order if v not in taken]
        misses = tuple(outside[: 6 : 2 if len(outside) > 5 else 1])
        return questions.which_is_hit(self.stage, self.graph, self.q, hit, misses, [self.mark])
