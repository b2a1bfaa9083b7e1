"""Run the engine many times within a time limit, for the experiments."""

from __future__ import annotations

import math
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


class Clock:
    """Passes progress on to `report`, a few times a second, and ends the experiment when its time is up."""

    def __init__(self, seconds: float = math.inf, report: Callable[[float, str], object] = lambda *_: None) -> None:
        self._seconds, self._report = seconds, report
        self._start = self._next_report = time.monotonic()
        self._share, self._text = 0.0, ""

    def announce(self, share: float, text: str) -> None:
        self._share, self._text = share, text
        self.tick()

    def tick(self, *_: object) -> None:
        now = time.monotonic()
        if now - self._start >= self._seconds:
            raise OutOfTime
        if now >= self._next_report:
            self._next_report = now + REPORT_EVERY
            self._report(max(self._share, (now - self._start) / self._seconds), self._text)

    def run(self, solver: Callable[[Graph, Run], Steps[T]], graph: Graph, settings: Settings) -> Trial[T]:
        start = time.thread_time()
        graph, settings = prepare(replace(graph), settings)  # a copy, so that no run inherits another's caches
        run = Run(settings)
        result = drain(solver(graph, run), self.tick)
        return Trial(result, run.work, time.thread_time() - start)
