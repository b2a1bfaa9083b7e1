"""Where the chapters put their frames. It turns the engine's ids into the scene's numbers."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from copy import copy
from dataclasses import replace
from itertools import pairwise
from typing import Any

import numpy as np

from explorer.engine.distances import Tree
from explorer.engine.events import Arc, CycleFound, Vertex, Vertices
from explorer.engine.reductions.degree import Auxiliary
from explorer.engine.settings import Settings
from explorer.graph import Graph
from explorer.story import words
from explorer.story.frames import Bars, Dial, Frame, Mark, Story, picture


class Stage:
    """The algorithm runs on `graph`, whose ids are the vertex numbers, so that no user's text enters a sentence."""

    def __init__(self, graph: Graph, settings: Settings) -> None:
        self.labels = [graph.label(vertex) for vertex in range(graph.n)]
        self.graph = replace(graph, ids=tuple(range(graph.n)))
        self.settings = settings.renamed(graph.index.__getitem__)
        self.scenes = [self.graph]
        self.scene = 0
        self.frames: list[Frame] = []
        self.chapter = "Start"
        self.trail = ""
        self.backdrop: list[Mark] = []
        self.bars: Bars | None = None
        self.bounded = settings.method not in ("spanner", "probe") and not settings.restricted
        self.lower, self.upper = 0.0, math.inf
        self.best: Vertices = ()
        self.other_units = False  # whether a reduction has changed what a length means

    @property
    def shown(self) -> Graph:
        return self.scenes[self.scene]

    @property
    def girth(self) -> str:
        """What to call the girth beside a length that the run itself works with."""
        return "{girth} in the reduced graph's units" if self.other_units else "{girth}"

    def add_scene(self, graph: Graph) -> None:
        self.scenes.append(graph)
        self.scene = len(self.scenes) - 1
        self.labels += [f"{self.labels[v.owner]}·{v.number}" for v in graph.ids[len(self.labels) :]]  # type: ignore[attr-defined]

    def branch(self) -> Stage:
        """The stage as it is now, with no frames: the start of a detour or a lesson."""
        other = copy(self)
        other.frames = []
        return other

    def story(self, **fields: Any) -> Story:
        return Story(self.scenes, self.labels, self.frames, **fields)

    def frame(self, text: str, *marks: Mark, **fields: Any) -> Frame:
        """A bare `line` key is a line of the method's own procedure."""
        if fields.get("line") and "." not in fields["line"]:
            fields["line"] = f"{self.settings.method}.{fields['line']}"
        bounds = (self.lower, self.upper) if self.bounded else None
        fields = {"bounds": bounds, "bars": self.bars, "scene": self.scene, "trail": self.trail, **fields}
        return Frame(self.chapter, text, picture(*self.backdrop, *marks), **fields)

    def say(self, text: str, *marks: Mark, **fields: Any) -> None:
        self.frames.append(self.frame(text, *marks, **fields))

    def add_dial(self, dial: Dial, **fields: Any) -> None:
        """Add a step that shows the stop where the dial starts. With nothing to choose from, the dial is left out."""
        self.frames.append(replace(dial.stops[dial.start][1], dial=dial if len(dial.stops) > 1 else None, **fields))

    def number(self, vertex: Vertex) -> int:
        return self.shown.index[vertex]

    def name(self, vertex: Vertex) -> str:
        return words.name(self.number(vertex))

    def names(self, vertices: Sequence[Vertex], most: int = 6) -> str:
        return words.names(self.shown.numbers(vertices).tolist(), most)

    def vertices(self, role: str, vertices: Iterable[Vertex]) -> Mark:
        return Mark(role, [self.number(vertex) for vertex in vertices])

    def texts(self, role: str, texts: dict[Vertex, str]) -> Mark:
        return Mark(role, [self.number(vertex) for vertex in texts], list(texts.values()))

    def all_aside_but(self, part: Graph) -> list[Mark]:
        """Fades every vertex and arc that is not in this part of the scene."""
        place = self.shown.numbers(part.ids)
        arcs = self.shown.arcs_between(place[part.tails], place[part.heads])
        return [
            Mark("aside_arc", np.setdiff1d(np.arange(self.shown.m), arcs).tolist()),
            Mark("aside", np.setdiff1d(np.arange(self.shown.n), place).tolist()),
        ]

    def arcs(self, role: str, arcs: Iterable[Arc]) -> Mark:
        ends = self.shown.numbers([end for arc in arcs for end in arc])
        return Mark(role, self.shown.arcs_between(ends[::2], ends[1::2]).tolist())

    def path(self, role: str, vertices: Sequence[Vertex]) -> Mark:
        return self.arcs(role, pairwise(vertices))

    def tree(self, role: str, tree: Tree, inward: bool = False) -> Mark:
        parents, children = map(tree.graph.names, tree.arcs())
        return self.arcs(role, zip(*((children, parents) if inward else (parents, children)), strict=True))

    def cycle(self, cycle: Vertices, role: str = "cycle") -> Mark:
        """After a degree reduction the engine reports only the user's vertices; put the added ones back."""
        walk: list[Vertex] = []
        for tail, head in zip(cycle, (*cycle[1:], *cycle[:1]), strict=True):
            walk += self._through_added(tail, head) if self.shown.n > self.graph.n else [tail]
        return self.path(role, [*walk, *cycle[:1]])

    def _through_added(self, tail: Vertex, head: Vertex) -> list[Vertex]:
        paths = [[tail]]
        while True:
            path = paths.pop()
            onward = self.shown.names(self.shown.heads[self.shown.arcs_out(self.shown.numbers(path[-1:]))])
            if head in onward:
                return path
            paths += [[*path, vertex] for vertex in onward if isinstance(vertex, Auxiliary)]

    def say_cycle(self, found: CycleFound, lead: str, *marks: Mark, **fields: Any) -> None:
        """Trace a cycle that the run has reported, list it, and let it narrow the interval."""
        if self.upper == math.inf:
            verdict = f"So the {{girth}} is at most {words.num(found.length)}."
        elif found.length < self.upper:
            verdict = f"That beats {words.num(self.upper)}, the best so far."
        else:
            verdict = f"The best so far stays {words.num(self.upper)}."
        if found.length < self.upper:
            self.upper, self.best = found.length, found.vertices
        numbers, length = self.shown.numbers(found.vertices).tolist(), words.num(found.length)
        arcs = self.cycle(found.vertices)
        working = self.shown.weights[arcs.items].sum()
        aside = f" in your graph and {words.num(working)} in the reduced one" if self.other_units else ""
        self.say(
            f"{lead} {words.route(numbers)}, of length {length}{aside}. {verdict}",
            self.vertices("on_cycle", found.vertices),
            *marks,
            arcs,
            topic="cycle",
            cycle=f"{length}: {words.route(numbers, 5)}",
            facts={"length": found.length, "vertices": found.vertices},
            **fields,
        )
