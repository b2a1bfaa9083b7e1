"""Run the engine many times within a time limit, for the experiments."""

from __future__ import annotations

import gc
import math
import threading
import time
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from typing import Generic, TypeVar

import pandas as pd

from explorer.engine.run import Run, Steps, Work, drain
from explorer.engine.settings import Settings
from explorer.engine.solve import prepare
from explorer.graph import Graph

T = TypeVar("T")
Row = dict[str, object]
REPORT_EVERY = 0.2  # seconds

# The approximations, under the names that the experiments give them.
APPROXIMATIONS = {
    "2 (unweighted)": Settings("unweighted"),
    "2+ε": Settings("weighted"),
    "4+ε": Settings("general", k=2),
    "6+ε": Settings("general", k=3),
}


class OutOfTime(Exception):
    """The time limit passed. `collect` catches this."""


@dataclass(frozen=True)
class Results:
    """An experiment's rows. It is not `complete` if the time limit cut it short."""

    runs: pd.DataFrame
    complete: bool


def collect(batches: Iterator[list[Row]]) -> Results:
    """Gather the rows until the time is up. A batch is taken whole or not at all."""
    rows: list[Row] = []
    try:
        for batch in batches:
            rows += batch
    except OutOfTime:
        return Results(pd.DataFrame(rows), complete=False)
    return Results(pd.DataFrame(rows), complete=True)


@dataclass(frozen=True)
class Trial(Generic[T]):
    """`seconds` is this thread's CPU time, so other users of the machine do not count."""

    result: T
    work: Work
    seconds: float


class Stopwatch:
    """This thread's CPU time, less the garbage collector's: one pass over a server's objects outlasts a small run."""

    def __init__(self) -> None:
        self.seconds = 0.0
        self._thread = threading.get_ident()
        self._collecting_since: float | None = None

    def __enter__(self) -> Stopwatch:
        self.seconds -= time.thread_time()
        gc.callbacks.append(self._collecting)
        return self

    def __exit__(self, *_: object) -> None:
        gc.callbacks.remove(self._collecting)
        self.seconds += time.thread_time()

    def _collecting(self, phase: str, info: object) -> None:
        if threading.get_ident() != self._thread:
            return
        if phase == "start":
            self._collecting_since = time.thread_time()
        elif self._collecting_since is not None:
            self.seconds -= time.thread_time() - self._collecting_since
            self._collecting_since = None


class Clock:
    """Passes progress on to `report`, a few times a second, and ends the experiment when its time is up.

    Time spent inside `report` does not count, since the experiment may wait there for its turn.
    """

    def __init__(self, seconds: float = math.inf, report: Callable[[float, str], object] = lambda *_: None) -> None:
        self._seconds, self._report = seconds, report
        self._start = self._next_report = time.monotonic()
        self._share, self._text = 0.0, ""

    def announce(self, share: float, text: str) -> None:
        """Set what the next reports say: the share that is done, and what is being done."""
        self._share, self._text = share, text
        self.tick()

    def tick(self, *_: object) -> None:
        """Raise OutOfTime if the time is up, and report if a report is due. Any watcher can be this method."""
        now = time.monotonic()
        if now - self._start >= self._seconds:
            raise OutOfTime
        if now >= self._next_report:
            self._report(max(self._share, (now - self._start) / self._seconds), self._text)
            after = time.monotonic()
            self._start += after - now
            self._next_report = after + REPORT_EVERY

    def run(self, solver: Callable[[Graph, Run], Steps[T]], graph: Graph, settings: Settings) -> Trial[T]:
        """Make one timed run."""
        with Stopwatch() as stopwatch:
            graph, settings = prepare(replace(graph), settings)  # a copy, so that no run inherits another's caches
            run = Run(settings)
            result = drain(solver(graph, run), self.tick)
        return Trial(result=result, work=run.work, seconds=stopwatch.seconds)
