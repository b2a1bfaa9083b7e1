"""What a story is made of. docs/architecture.md describes how the player reads it."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

from explorer.engine.algorithms.spanner import Origins
from explorer.engine.run import Work
from explorer.graph import Graph, Ints
from explorer.story.figures.kinds import Figure


@dataclass(eq=False)
class Mark:
    """Vertices or arcs in one role (see roles.py), by their numbers in the scene.

    A mark may grow as the story goes on. Frames share it, and each remembers how long it was.
    """

    role: str
    items: list[int] = field(default_factory=list)
    texts: list[str] | None = None


Picture = tuple[tuple[Mark, int], ...]
Rows = tuple[tuple[str, str], ...]


def picture(*marks: Mark) -> Picture:
    return tuple((mark, len(mark.items)) for mark in marks if mark.items)


@dataclass(frozen=True)
class Question:
    """Asked before its frame is shown, over a picture that does not give the answer away."""

    prompt: str
    options: tuple[str, ...]
    answer: int
    reason: str
    picture: Picture


@dataclass(frozen=True, eq=False)
class Rings:
    """The second layout: each vertex's ring around the centre, and its parent. Ring len(captions) is the rest."""

    ring: Ints
    parent: Ints
    captions: tuple[str, ...]


@dataclass(frozen=True)
class Bars:
    title: str
    rows: tuple[tuple[str, int], ...]


@dataclass(frozen=True)
class Dial:
    """Something to try within one step. Each stop has a label and a frame that stands in for the step's own."""

    title: str
    stops: tuple[tuple[str, Frame], ...]
    start: int = 0
    slider: bool = False


@dataclass(frozen=True)
class Frame:
    """One step. `topic` says what kind of step it is; the player can jump to "pruned" and "cycle".

    `facts` holds the step's numbers and vertices for the lessons, and is not sent to the player. `guest` is
    a place in the story's guests, if the step is on one of them. `offer` is a button's words and the sample it opens.
    """

    chapter: str
    text: str
    picture: Picture
    topic: str = ""
    line: str = ""
    variables: Rows = ()
    bounds: tuple[float, float] | None = None
    bars: Bars | None = None
    cycle: str = ""
    scene: int = 0
    trail: str = ""
    spotlight: bool = False
    alone: bool = False  # whether the unmarked arcs are left out
    rings: Rings | None = None
    ring: int | None = None
    question: Question | None = None
    figure: Figure | None = None
    dial: Dial | None = None
    sample_button: tuple[str, str] | None = None
    other_graph: int | None = None
    lesson: str = ""
    remember: str = ""
    facts: dict[str, Any] = field(default_factory=dict)


@dataclass(frozen=True)
class Advice:
    """Why this run shows little, and a sample that shows more."""

    text: str
    sample: str


@dataclass(frozen=True)
class Headline:
    """The answer in one line, with its vertices and arcs in the first scene."""

    text: str
    vertices: list[int]
    arcs: list[int]


@dataclass(frozen=True, eq=False)
class BuiltSpanner:
    """A finished spanner. `q` are the numbers of the user's vertices in any component's Q."""

    origins: Origins
    q: list[int]
    factor: float
    work: Work


@dataclass
class Story:
    """Every scene's vertices are a prefix of `labels`. `detour(v)` tells the search from vertex v.

    `guests` are other graphs that some steps are shown on.
    """

    scenes: list[Graph]
    labels: list[str]
    frames: list[Frame]
    code: tuple[str, ...] = ()
    girth: float | None = None
    search_from: Callable[[int], list[Frame]] | None = None
    advice: Advice | None = None
    answer: Headline | None = None
    spanner: BuiltSpanner | None = None
    other_graphs: list[Graph] = field(default_factory=list)
