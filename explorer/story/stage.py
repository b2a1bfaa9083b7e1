"""Collects the frames of a story, and makes marks from the engine's vertex ids."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from copy import copy
from dataclasses import replace
from itertools import pairwise
from typing import Unpack

import numpy as np

from explorer.analysis.true_girth import self_loop_clause
from explorer.engine.distances import Tree
from explorer.engine.events import Arc, CycleFound, Vertex, Vertices
from explorer.engine.reductions.degree import Auxiliary
from explorer.engine.settings import Settings
from explorer.graph import Graph
from explorer.story import words
from explorer.story.frames import Bars, Dial, Frame, FrameFields, Live, Mark, Question, picture
from explorer.story.topics import Topic


class Stage:
    """The algorithm runs on `graph`, whose ids are the vertex numbers, so that no user's text enters a sentence."""

    def __init__(self, graph: Graph, settings: Settings) -> None:
        self.labels = [graph.label(vertex) for vertex in range(graph.n)]
        # A close-up of a large graph holds only the self-loops that get named, which come first.
        loops = tuple(graph.index.get(vertex) for vertex in graph.self_loops)
        self.graph = replace(graph, ids=tuple(range(graph.n)), self_loops=loops)
        self.settings = settings.renamed(graph.index.__getitem__)
        self.scenes = [self.graph]
        self.scene = 0
        self.frames: list[Frame] = []
        self.chapter = "Start"
        self.trail = ""
        self.backdrop: list[Mark] = []  # drawn under every frame
        self.bars: Bars | None = None
        self.bounded = settings.spec.result == "girth" and not settings.restricted  # frames show the bounds
        self.lower = 0.0
        self.upper = math.inf
        self.best: Vertices = ()  # the cycle of length `upper`
        self.other_units = False  # whether a reduction has changed what a length means

    @property
    def shown(self) -> Graph:
        """The graph of the current scene."""
        return self.scenes[self.scene]

    @property
    def girth(self) -> str:
        """What to call the girth beside a length that the run itself works with."""
        return "{girth} in the reduced graph's units" if self.other_units else "{girth}"

    def loops_aside(self, vertex: int | None = None) -> str:
        """The end of a sentence that says "no cycle" of the graph, or of this vertex. It names the self-loops."""
        if vertex is None:
            return self_loop_clause(self.graph, words.name)
        return "; its self-loop is not counted as one" if vertex in self.graph.self_loops else ""

    def add_scene(self, graph: Graph) -> None:
        """Go on in a reduced graph. A vertex that the reduction added is labelled after its owner."""
        self.scenes.append(graph)
        self.scene = len(self.scenes) - 1
        self.labels += [f"{self.labels[v.owner]}·{v.number}" for v in graph.ids[len(self.labels) :]]  # type: ignore[attr-defined]

    def branch(self) -> Stage:
        """The stage as it is now, with no frames: the start of a vertex's own search or of a probe."""
        other = copy(self)
        other.frames = []
        return other

    def frame(self, text: str, *marks: Mark, **fields: Unpack[FrameFields]) -> Frame:
        """A frame in the current chapter and scene. A bare `line` key is a line of the method's own procedure."""
        line = fields.get("line")
        if line and "." not in line:
            fields["line"] = f"{self.settings.method}.{line}"
        fields.setdefault("bounds", (self.lower, self.upper) if self.bounded else None)
        fields.setdefault("bars", self.bars)
        fields.setdefault("scene", self.scene)
        fields.setdefault("trail", self.trail)
        return Frame(self.chapter, text, picture(*self.backdrop, *marks), **fields)

    def say(self, text: str, *marks: Mark, **fields: Unpack[FrameFields]) -> None:
        """Add a step."""
        self.frames.append(self.frame(text, *marks, **fields))

    def add_dial(self, dial: Dial, question: Question | None = None) -> None:
        """Add a step that shows the stop where the dial starts. With nothing to choose from, the dial is left out."""
        _, first = dial.stops[dial.start]
        self.frames.append(replace(first, dial=dial if len(dial.stops) > 1 else None, question=question))

    def number(self, vertex: Vertex) -> int:
        return self.shown.index[vertex]

    def name(self, vertex: Vertex) -> str:
        return words.name(self.number(vertex))

    def names(self, vertices: Sequence[Vertex], most: int = 6) -> str:
        return words.names(self.shown.numbers(vertices).tolist(), most)

    def vertices(self, role: str, vertices: Iterable[Vertex]) -> Mark:
        return Mark(role, [self.number(vertex) for vertex in vertices])

    def nearest_first(self, role: str, tree: Tree, within: float = math.inf) -> Mark:
        """What a search reaches within a distance, in the order in which it spreads."""
        near = np.flatnonzero((tree.distance <= within) & (tree.distance < math.inf))
        return self.vertices(role, tree.graph.names(near[np.argsort(tree.distance[near], kind="stable")]))

    def live(self, radius: float | None = None) -> Live:
        """The live view with this run's bands, or with those of the weighted method if the run has none."""
        settings = self.settings if self.settings.spec.delta else replace(self.settings, method="weighted")
        return Live(delta=settings.delta, radius=radius)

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
        """The path that stands for the arc tail → head, without its head. It runs through added vertices only."""
        paths = [[tail]]
        while True:
            path = paths.pop()
            onward = self.shown.names(self.shown.heads[self.shown.arcs_out(self.shown.numbers(path[-1:]))])
            if head in onward:
                return path
            paths += [[*path, vertex] for vertex in onward if isinstance(vertex, Auxiliary)]

    def say_cycle(self, found: CycleFound, lead: str, *marks: Mark, **fields: Unpack[FrameFields]) -> None:
        """Trace a cycle that the run has reported, list it, and let it narrow the interval."""
        if self.upper == math.inf:
            verdict = f"So the {{girth}} is at most {words.num(found.length)}."
        elif found.length < self.upper:
            verdict = f"That beats {words.num(self.upper)}, the best so far."
        else:
            verdict = f"The best so far stays {words.num(self.upper)}."
        if found.length < self.upper:
            self.upper, self.best = found.length, found.vertices
        numbers = self.shown.numbers(found.vertices).tolist()
        length = words.num(found.length)
        arcs = self.cycle(found.vertices)
        working = self.shown.weights[arcs.items].sum()
        aside = f" in your graph and {words.num(working)} in the reduced one" if self.other_units else ""
        fields["topic"] = Topic.CYCLE
        fields["cycle"] = f"{length}: {words.route(numbers, most=5)}"
        fields["facts"] = found
        text = f"{lead} {words.route(numbers)}, of length {length}{aside}. {verdict}"
        self.say(text, self.vertices("on_cycle", found.vertices), *marks, arcs, **fields)
