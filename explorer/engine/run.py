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
PROGRESS_INTERVAL = 5_000_000  # the effort between two reports, in arcs scanned by SciPy: about a tenth of a second
PYTHON_STEP = 50  # the effort of an arc or a vertex that is handled in Python


@dataclass
class Work:
    """What a run has cost so far."""

    sample_arcs: int = 0  # scanned by ordinary searches
    search_arcs: int = 0  # scanned by pruned searches
    lookups: int = 0  # distances read to pick witnesses and to test vertices

    @property
    def arcs_scanned(self) -> int:
        return self.sample_arcs + self.search_arcs

    @property
    def total(self) -> int:
        return self.arcs_scanned + self.lookups


class Run:
    """The settings, the random draws, the work and the progress of one run.

    With `detail`, every search reports each vertex. The result and the work are the same without.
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
        self._progress = Progress(stage="searches", done=0, total=1)
        self._effort_since_report = 0

    def progress(self, stage: str, done: int, total: int) -> Progress:
        """Note where the run is. The caller may yield the event; `progress_if_due` repeats it."""
        self._progress = Progress(stage, done, total)
        return self._progress

    def progress_if_due(self, effort: int) -> tuple[Progress, ...]:
        """Add up effort, and return the latest progress event whenever enough has been spent, or else nothing.

        Every long loop yields from this, since a caller can stop the run only at an event. It counts effort and never
        time, so that a seed always gives the same events.
        """
        self._effort_since_report += effort
        if self._effort_since_report < PROGRESS_INTERVAL:
            return ()
        self._effort_since_report = 0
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
        """Refuse sample sizes that would not fit, before any search starts. `tables` counts the sets of pools."""
        sizes = self.settings.sizes(n)
        pool_vertices = min(n, sizes.pool * sizes.rounds) if self.settings.prune else 0
        if max(sizes.q, pool_vertices) > MAX_SAMPLE or tables * pool_vertices * n > MAX_TABLE_CELLS:
            advice = "Use smaller sizes."
            if self.settings.preset == "paper":
                advice = "Use the practical preset or smaller sizes."
            if self.settings.reduce_degree:
                advice += " Degree reduction adds vertices, so the graph may fit without it."
            raise InputError(
                f"The samples are too large for this graph: with the {self.settings.preset} preset and these sizes, "
                f"Q has {sizes.q:,} and the pools have {pool_vertices:,} of the {n:,} vertices on cycles. "
                f"The limit is {MAX_SAMPLE:,} each, and {MAX_TABLE_CELLS:,} stored distances. {advice}"
            )


@dataclass
class Answer:
    """The best cycle so far and the best proven lower bound."""

    cycle: Vertices = ()
    length: float = math.inf
    lower: float = 0.0
    miss_chance: float = 0.0  # that the factor fails, which only the unweighted algorithm's cap allows

    @property
    def is_exact(self) -> bool:
        """Whether the lower bound has met the best cycle."""
        return self.lower >= self.length

    def beaten_by(self, graph: Graph, length: float) -> bool:
        """Whether a length added up in this graph is shorter than the best cycle by more than rounding."""
        return length * graph.rounding < self.length

    def record_cycle(self, graph: Graph, cycle: Sequence[int] | Ints) -> Events:
        """Measure a cycle of the graph, keep it if it is the shortest so far, and report it."""
        found = CycleFound(vertices=graph.names(cycle), length=graph.cycle_length(cycle))
        self.keep_if_shorter(found.vertices, found.length)
        yield found

    def keep_if_shorter(self, cycle: Vertices, length: float) -> None:
        """Make this the best cycle if it is shorter, and report nothing."""
        if length < self.length:
            self.cycle = cycle
            self.length = length

    def prove(self, lower: float) -> Events:
        """Record that the girth is at least `lower`, or else is the best cycle. Report the bound if it is new."""
        bound = min(lower, self.length)
        if bound > self.lower:
            self.lower = bound
            yield BoundProved(lower=bound)

    def prove_exact(self) -> Events:
        """Record that no cycle is shorter than the best one, or that there is none."""
        return self.prove(math.inf)


def lower_bound_past(graph: Graph, radius: float) -> float:
    """The lower bound on the girth that follows if no cycle is within the radius."""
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
