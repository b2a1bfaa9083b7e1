"""The state that the parts of one run share: its settings, its random draws, its work and its best answer."""

from __future__ import annotations

import math
from collections.abc import Callable, Generator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TypeVar

import numpy as np

from explorer.engine.events import BoundProved, CycleFound, Event, Events, Progress, Vertices
from explorer.engine.settings import Settings
from explorer.errors import InputError
from explorer.graph import Graph, Ints

T = TypeVar("T")
Steps = Generator[Event, None, T]  # yields events, then returns a T

MAX_SAMPLE = 5_000
MAX_TABLE_CELLS = 200_000_000
PULSE = 5_000_000  # the effort between two signs of life, in arcs scanned by SciPy: about a tenth of a second
PYTHON_STEP = 50  # the effort of an arc or a vertex that is handled in Python


@dataclass
class Work:
    """Arcs scanned by whole-graph searches and by pruned searches, and distances looked up to sample and prune."""

    sample_arcs: int = 0
    search_arcs: int = 0
    lookups: int = 0

    @property
    def arcs_scanned(self) -> int:
        return self.sample_arcs + self.search_arcs

    @property
    def total(self) -> int:
        return self.arcs_scanned + self.lookups


class Run:
    """With `detail`, every search reports each vertex. The result and the work are the same without.

    `result_only` says that nobody follows the steps, so those that cannot change the result may be left out.
    """

    def __init__(
        self, settings: Settings, detail: bool = False, work: Work | None = None, result_only: bool = False
    ) -> None:
        self.settings = settings
        self.detail = detail
        self.result_only = result_only
        self.work = work or Work()
        self._bits = np.random.PCG64(settings.seed)
        self._progress, self._effort = Progress("searches", 0, 1), 0

    def progress(self, stage: str, done: int, total: int) -> Progress:
        """Note where the run is. The caller may yield the event; `pulse` repeats it."""
        self._progress = Progress(stage, done, total)
        return self._progress

    def pulse(self, effort: int) -> tuple[Progress, ...]:
        """Yield from this in every long loop, so that a watcher can stop the run. It counts effort, never time."""
        self._effort += effort
        if self._effort < PULSE:
            return ()
        self._effort = 0
        return (self._progress,)

    def sample(self, n: int, size: int) -> Ints:
        """A uniform sample of range(n), in random order.

        NumPy keeps the raw stream the same in every release, so a shared seed always means the same run.
        Every draw uses n numbers, so changing one size leaves the other samples as they were.
        """
        return np.argsort(self._bits.random_raw(n))[:size]

    def side_sample(self, n: int, size: int) -> Ints:
        """The same from a second stream, which leaves the draws of `sample` as they are."""
        return np.argsort(self._side_bits.random_raw(n))[:size]

    @cached_property
    def _side_bits(self) -> np.random.PCG64:
        return np.random.PCG64(self.settings.seed).jumped()

    def check_fit(self, n: int, tables: int = 1) -> None:
        """Refuse sample sizes that would not fit, before any search starts."""
        sizes = self.settings.sizes(n)
        pooled = min(n, sizes.pool * sizes.rounds) if self.settings.prune else 0
        if max(sizes.q, pooled) > MAX_SAMPLE or tables * pooled * n > MAX_TABLE_CELLS:
            advice = (
                "Use the practical preset or smaller sizes."
                if self.settings.preset == "paper"
                else "Use smaller sizes."
            )
            if self.settings.reduce_degree:
                advice += " Degree reduction adds vertices, so the graph may fit without it."
            raise InputError(
                f"The samples are too large for this graph: with the {self.settings.preset} preset and these sizes, "
                f"Q has {sizes.q:,} and the pools have {pooled:,} of the {n:,} vertices on cycles. The limit is "
                f"{MAX_SAMPLE:,} each, and {MAX_TABLE_CELLS:,} stored distances. {advice}"
            )


@dataclass
class Answer:
    """The best cycle so far and the best proven lower bound."""

    cycle: Vertices = ()
    length: float = math.inf
    lower: float = 0.0
    miss_chance: float = 0.0

    def offer(self, graph: Graph, cycle: Sequence[int] | Ints) -> Events:
        found = CycleFound(graph.names(cycle), graph.cycle_length(cycle))
        self.take(found.vertices, found.length)
        yield found

    def beaten_by(self, graph: Graph, length: float) -> bool:
        """Whether a length added up in this graph is shorter than the best cycle by more than rounding."""
        return length * graph.rounding < self.length

    def take(self, cycle: Vertices, length: float) -> None:
        if length < self.length:
            self.cycle, self.length = cycle, length

    def prove(self, lower: float) -> Events:
        """Record that the girth is at least `lower`, or else is the best cycle."""
        if min(lower, self.length) > self.lower:
            self.lower = min(lower, self.length)
            yield BoundProved(self.lower)


def above(graph: Graph, radius: float) -> float:
    """The lower bound that follows from "no cycle within radius"."""
    if graph.whole_weights:
        return float(math.floor(radius) + 1)
    return radius + math.ulp(0.0)  # every float is a multiple of this, which matters among the very smallest


def filtered(steps: Steps[T], keep: Callable[[Event], bool]) -> Steps[T]:
    """The same run with only some of its events."""
    while True:
        try:
            event = next(steps)
        except StopIteration as end:
            result: T = end.value
            return result
        if keep(event):
            yield event


def drain(steps: Steps[T], watch: Callable[[Event], object] = lambda event: None) -> T:
    """Run to the end, show each event to `watch`, and return the result."""
    while True:
        try:
            event = next(steps)
        except StopIteration as end:
            result: T = end.value
            return result
        watch(event)
