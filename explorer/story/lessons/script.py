"""How a lesson is put together: its text is laid over steps of real runs on samples."""

from __future__ import annotations

from collections.abc import Iterable
from copy import copy
from dataclasses import replace
from functools import cached_property
from typing import Unpack

from explorer.engine.distances import tree
from explorer.engine.events import ScaleChosen, Vertex
from explorer.engine.search.pruned import Search
from explorer.engine.solve import prepare
from explorer.graph import Floats, Graph, Ints
from explorer.samples import sample
from explorer.story.facts import GirthAnswers
from explorer.story.frames import Dial, Frame, FrameChanges, FrameFields, Mark, Question, Story
from explorer.story.stage import Stage
from explorer.story.topics import Topic
from explorer.story.tours.build import girth_tour, spanner_tour


class Script:
    """One sample's part in a lesson. A newline in a lesson's text starts a paragraph."""

    def __init__(self, sample_name: str, title: str, host: Script | None = None) -> None:
        chosen = sample(sample_name)
        self.sample_graph, self.settings = prepare(chosen.graph, chosen.settings)
        self.stage = Stage(self.sample_graph, self.settings)
        self.stage.chapter, self.stage.bounded = title, False
        self.graph = self.stage.graph
        self.other_graphs: list[Graph] = []
        self.other_graph: int | None = None
        if host:
            self.stage.frames, self.other_graph = host.stage.frames, len(host.other_graphs)
            host.other_graphs.append(chosen.graph)

    def on(self, sample_name: str) -> Script:
        """Another graph, whose steps join this lesson's."""
        return Script(sample_name, self.stage.chapter, self)

    def close_up(self, vertices: Ints, positions: Floats) -> Script:
        """Only these vertices, in increasing order, as another graph with a layout of its own."""
        near = copy(self)
        near.stage, near.other_graph = copy(self.stage), len(self.other_graphs)
        near.stage.scenes = [self.graph.induced(vertices)]
        self.other_graphs.append(replace(self.sample_graph.induced(vertices), positions=positions))
        return near

    @cached_property
    def run(self) -> list[Frame]:
        """The steps of the sample's own tour."""
        tour = spanner_tour if self.settings.spec.result == "spanner" else girth_tour
        story, _ = tour(self.sample_graph, self.settings)
        assert story
        return story.frames

    @property
    def search(self) -> Search:
        return self.step(Topic.PLAN).facts_as(ScaleChosen).search

    @property
    def answers(self) -> GirthAnswers:
        return self.step(Topic.RESULT).facts_as(GirthAnswers)

    def numbers(self, vertices: Iterable[Vertex]) -> tuple[int, ...]:
        """Vertices that the engine has reported, by their numbers in the scene."""
        return tuple(map(self.stage.number, vertices))

    def steps(self, topic: Topic, after: Frame | None = None) -> list[Frame]:
        start = 0 if after is None else self.run.index(after) + 1
        return [frame for frame in self.run[start:] if frame.topic == topic]

    def step(self, topic: Topic, after: Frame | None = None) -> Frame:
        return self.steps(topic, after)[0]

    def frame(self, caption: str, *marks: Mark, **fields: Unpack[FrameFields]) -> Frame:
        """A picture of the lesson's own."""
        return replace(self.stage.frame(caption, *marks, **fields), other_graph=self.other_graph)

    def borrowed(self, frame: Frame, **changes: Unpack[FrameChanges]) -> Frame:
        """A step of the run, without the panels that a lesson has no room for."""
        bare = replace(
            frame, other_graph=self.other_graph, bounds=None, bars=None, rings=None, sample_button=None, trail=""
        )
        return replace(bare, **changes)

    def draw(self, text: str, caption: str, *marks: Mark, **fields: Unpack[FrameFields]) -> None:
        self.stage.frames.append(replace(self.frame(caption, *marks, **fields), lesson=text))

    def show(self, frame: Frame, text: str, /, **changes: Unpack[FrameChanges]) -> None:
        """A step of the run. Its question, if it has one, is asked before the text is shown."""
        frame = replace(self.borrowed(frame, **changes), lesson=text, chapter=self.stage.chapter)
        if dial := frame.dial:
            stops = [(label, self.borrowed(stop, **changes)) for label, stop in dial.stops]
            self.dial(text, dial.title, stops, dial.start, question=frame.question)
        else:
            self.stage.frames.append(frame)

    def dial(
        self,
        text: str,
        title: str,
        stops: Iterable[tuple[str, Frame]],
        start: int = 0,
        slider: bool = False,
        question: Question | None = None,
    ) -> None:
        """One step with something to try."""
        same: FrameChanges = {"lesson": text, "chapter": self.stage.chapter, "dial": None, "question": None}
        with_text = tuple((label, replace(frame, **same)) for label, frame in stops)
        self.stage.add_dial(Dial(title, with_text, start % len(with_text), slider), question=question)

    def ask_first(self, prompt: str, options: tuple[str, ...], answer: int, reason: str) -> None:
        """Put a question before the step just added, over the picture of the one before it."""
        *_, before, last = self.stage.frames
        self.stage.frames[-1] = replace(last, question=Question(prompt, options, answer, reason, before.picture))

    def remember(self, line: str) -> None:
        """End the lesson on its last step."""
        last = self.stage.frames[-1]
        if dial := last.dial:
            dial = replace(dial, stops=tuple((label, replace(stop, remember=line)) for label, stop in dial.stops))
        self.stage.frames[-1] = replace(last, remember=line, dial=dial)

    def way(self, role: str, start: Vertex, end: Vertex) -> tuple[Mark, float]:
        """A shortest path and its length."""
        out, last = tree(self.graph, self.graph.index[start]), self.graph.index[end]
        return self.stage.path(role, out.climb(last)[::-1]), float(out.distance[last])

    def story(self) -> Story:
        return Story(self.stage.scenes, self.stage.labels, self.stage.frames, other_graphs=self.other_graphs)
