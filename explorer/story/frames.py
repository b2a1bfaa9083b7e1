"""What a story is made of. docs/architecture.md describes how the player reads it."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

from explorer.graph import Graph, Ints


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
class Frame:
    """One step. `topic` says what kind of step it is; the player can jump to "pruned" and "cycle".

    `facts` holds the step's numbers and vertices for the lessons, and is not sent to the player.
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
    rings: Rings | None = None
    ring: int | None = None
    question: Question | None = None
    lesson: str = ""
    facts: dict[str, Any] = field(default_factory=dict)


@dataclass(frozen=True)
class Advice:
    """Why this run shows little, and a sample that shows more."""

    text: str
    sample: str


@dataclass
class Story:
    """Every scene's vertices are a prefix of `labels`. `detour(v)` tells the search from vertex v."""

    scenes: list[Graph]
    labels: list[str]
    frames: list[Frame]
    code: tuple[str, ...] = ()
    girth: float | None = None
    detour: Callable[[int], list[Frame]] | None = None
    advice: Advice | None = None
