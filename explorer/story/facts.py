"""The data behind a step, for lessons and tests: an engine event where one fits, or else one of these records."""

from __future__ import annotations

from dataclasses import dataclass

from explorer.engine.algorithms.spanner import Origins
from explorer.engine.events import Event, HitSet, LevelSearched, SizeTested, Vertices
from explorer.engine.reductions.colouring import Colouring
from explorer.engine.run import Answer, Work
from explorer.engine.search.pruned import Search


@dataclass(frozen=True)
class GirthAnswers:
    """The run's answer, and the exact one that is computed beside it."""

    answer: Answer
    exact: Answer


@dataclass(frozen=True, eq=False)
class BuiltSpanner:
    """A finished spanner. `q` are the numbers of the user's vertices in any component's Q."""

    origins: Origins
    q: list[int]
    factor: float
    work: Work


@dataclass(frozen=True)
class ScaleAdded:
    """The arcs that the searches of one scale added to the spanner, and the hit set that they avoided."""

    hit: HitSet
    arcs: list[int]


@dataclass(frozen=True)
class LevelTested:
    """One level of a turn in the (2k+ε) algorithm: its search, and the test of the size of what it kept."""

    search: LevelSearched
    test: SizeTested


@dataclass(frozen=True, kw_only=True)
class Round:
    """One round of drawing a band's witnesses. A candidate is a vertex that passes every witness so far."""

    number: int
    pool: Vertices
    before: Vertices  # the candidates at the start of the round
    in_pool: Vertices  # those of them that are in the pool
    picked: Vertices
    fresh: Vertices  # the picks that were not witnesses already
    witnesses: Vertices  # of all rounds so far
    after: Vertices  # the candidates that are left


Facts = Event | Search | Colouring | GirthAnswers | BuiltSpanner | ScaleAdded | LevelTested | Round
