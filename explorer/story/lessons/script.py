"""How a lesson is put together: its text is laid over pictures from real runs on samples."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from functools import cache
from typing import Unpack
from zlib import crc32

from explorer.engine.distances import tree
from explorer.engine.events import ScaleChosen
from explorer.engine.search.pruned import Search
from explorer.engine.solve import prepare
from explorer.graph import Graph
from explorer.samples import sample
from explorer.story.facts import GirthAnswers
from explorer.story.frames import Dial, Frame, FrameFields, Mark, Option, Story
from explorer.story.stage import Stage
from explorer.story.topics import Topic
from explorer.story.tours.build import girth_tour


@cache
def tour_of(sample_name: str) -> list[Frame]:
    """The steps of a sample's own run. Many lessons share the river's, so nobody may change them."""
    chosen = sample(sample_name)
    return girth_tour(chosen.graph, chosen.settings)[0].frames


def d(start: str, end: str) -> str:
    """
    >>> d("x", "r")
    '{d}({x},\\xa0{r})'
    """
    return f"{{d}}({{{start}}},\u00a0{{{end}}})"


class Script:
    """One sample's part in a lesson. A newline in a lesson's text starts a paragraph, and in an equation a line."""

    def __init__(self, sample_name: str, title: str, host: Script | None = None) -> None:
        self.sample_name = sample_name
        chosen = sample(sample_name)
        self.stage = Stage(*prepare(chosen.graph, chosen.settings))
        self.stage.chapter, self.stage.bounded = title, False
        self.graph, self.settings = self.stage.graph, self.stage.settings
        self.other_graphs: list[Graph] = []
        self.other_graph: int | None = None
        if host:
            self.stage.frames, self.other_graph = host.stage.frames, len(host.other_graphs)
            host.other_graphs.append(chosen.graph)

    def on(self, sample_name: str) -> Script:
        """Another graph, whose steps join this lesson's."""
        return Script(sample_name, self.stage.chapter, self)

    # What the sample's own run did

    def steps(self, topic: Topic) -> list[Frame]:
        return [frame for frame in tour_of(self.sample_name) if frame.topic == topic]

    def step(self, topic: Topic) -> Frame:
        return self.steps(topic)[0]

    @property
    def search(self) -> Search:
        return self.step(Topic.PLAN).facts_as(ScaleChosen).search

    @property
    def answers(self) -> GirthAnswers:
        return self.step(Topic.RESULT).facts_as(GirthAnswers)

    # Pictures

    def frame(self, *marks: Mark, reading: str = "", **fields: Unpack[FrameFields]) -> Frame:
        """A picture. On a dial, `reading` says in a few words what this stop shows."""
        return replace(self.stage.frame(reading, *marks, **fields), other_graph=self.other_graph)

    def marks_of(self, step: Frame) -> list[Mark]:
        """The picture of a step of the run, without its numbers."""
        shown = [(mark, count) for mark, count in step.picture if mark.role not in ("distance", "note")]
        return [replace(mark, items=mark.items[:count]) for mark, count in shown]

    def way(self, role: str, start: int, end: int) -> tuple[Mark, float]:
        """A shortest path and its length."""
        out = tree(self.graph, start)
        return self.stage.path(role, out.path_to_root(end)[::-1]), float(out.distance[end])

    def tags(self, **vertices: int) -> Mark:
        return self.stage.texts("tag", {vertex: letter for letter, vertex in vertices.items()})

    # Steps

    def say(self, text: str, frame: Frame, equation: str = "") -> None:
        self.stage.frames.append(replace(frame, lesson=text, equation=equation))

    def dial(
        self,
        text: str,
        title: str,
        stops: Iterable[tuple[str, Frame]],
        *,
        start: int = 0,
        slider: bool = False,
        equation: str = "",
    ) -> None:
        """A step with something to try."""
        with_text = tuple((label, replace(frame, lesson=text, equation=equation)) for label, frame in stops)
        self.stage.add_dial(Dial(title, with_text, start % len(with_text), slider))

    def ask(self, prompt: str, *, right: tuple[str, str], wrong: list[tuple[str, str]], over: int | Frame) -> None:
        """A question, over a picture or that of a step (from 1). Each option comes with the reply to it."""
        options = [Option(*right, right=True), *(Option(*each, right=False) for each in wrong)]
        options.sort(key=lambda option: crc32(option.text.encode()))  # so that its place gives nothing away
        behind = self.stage.frames[over - 1] if isinstance(over, int) else over
        self.say(prompt, replace(behind, text="", dial=None, options=tuple(options)))

    def story(self) -> Story:
        return Story(self.stage.scenes, self.stage.labels, self.stage.frames, other_graphs=self.other_graphs)
