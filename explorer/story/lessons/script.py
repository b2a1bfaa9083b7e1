"""How a lesson is put together: its text is laid over steps of a real run on a sample."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from explorer.engine.distances import tree
from explorer.engine.events import Vertex
from explorer.engine.solve import prepare
from explorer.samples import sample
from explorer.story.frames import Frame, Mark, Question, Story
from explorer.story.stage import Stage
from explorer.story.tours.hardness import hardness_tour
from explorer.story.tours.spanner import SpannerTour
from explorer.story.tours.tell import girth_tour

COLOURINGS = 400


class Script:
    """A newline in a lesson's text starts a paragraph."""

    def __init__(self, sample_name: str, title: str, colouring: bool = False) -> None:
        chosen = sample(sample_name)
        graph, self.settings = prepare(chosen.graph, chosen.settings)
        if colouring:
            story = hardness_tour(graph, self.settings.k, COLOURINGS, self.settings.seed)[0]
        elif self.settings.method == "spanner":
            story = SpannerTour(graph, self.settings, lambda event: None).tell()[0]
        else:
            story = girth_tour(graph, self.settings)[0]
        self.run = story.frames
        self.stage = Stage(graph, self.settings)
        self.stage.chapter, self.stage.bounded = title, False
        self.graph = self.stage.graph

    def steps(self, topic: str, after: Frame | None = None) -> list[Frame]:
        start = 0 if after is None else self.run.index(after) + 1
        return [frame for frame in self.run[start:] if frame.topic == topic]

    def step(self, topic: str, after: Frame | None = None) -> Frame:
        return self.steps(topic, after)[0]

    def show(self, frame: Frame, text: str, **changes: Any) -> None:
        """A step of the run. Its question, if it has one, is asked before the text is shown."""
        self.stage.frames.append(replace(frame, lesson=text, chapter=self.stage.chapter, **changes))

    def draw(self, text: str, caption: str, *marks: Mark, **fields: Any) -> None:
        """A picture of the lesson's own, on the same graph."""
        self.stage.say(caption, *marks, lesson=text, **fields)

    def ask_first(self, prompt: str, options: tuple[str, ...], answer: int, reason: str) -> None:
        """Put a question before the step just added, over the picture of the one before it."""
        *_, before, last = self.stage.frames
        self.stage.frames[-1] = replace(last, question=Question(prompt, options, answer, reason, before.picture))

    def way(self, role: str, start: Vertex, end: Vertex) -> tuple[Mark, float]:
        """A shortest path and its length."""
        out, last = tree(self.graph, self.graph.index[start]), self.graph.index[end]
        return self.stage.path(role, out.climb(last)[::-1]), float(out.distance[last])

    def story(self) -> Story:
        exact = self.run[-1].facts.get("exact")
        return self.stage.story(girth=exact.length if exact else None)
