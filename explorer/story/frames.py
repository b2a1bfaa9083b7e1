"""What a story is made of. docs/architecture.md describes how the player reads it."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import TypedDict, TypeVar

from explorer.graph import Graph, Ints
from explorer.story.facts import BuiltSpanner, Facts
from explorer.story.figures.kinds import Figure
from explorer.story.topics import Topic

F = TypeVar("F", bound=Facts)


@dataclass(eq=False)
class Mark:
    """Vertices or arcs in one role (see player/looks.py), by their numbers in the scene.

    A mark may grow as the story goes on. Frames share it, and each remembers how long it was.
    """

    role: str
    items: list[int] = field(default_factory=list)
    texts: list[str] | None = None
    band_ends: list[int] | None = None  # for a ball, listed nearest first: how many items lie up to each band's end


Picture = tuple[tuple[Mark, int], ...]  # each mark, and how many of its items are shown
Rows = tuple[tuple[str, str], ...]  # names and values


def picture(*marks: Mark) -> Picture:
    """The marks as long as they are now, without the empty ones."""
    return tuple((mark, len(mark.items)) for mark in marks if mark.items)


@dataclass(frozen=True)
class Question:
    """Asked before its frame is shown, over a picture that does not give the answer away."""

    prompt: str
    options: tuple[str, ...]
    answer: int
    reason: str
    picture: Picture


@dataclass(frozen=True)
class Option:
    """One answer to a lesson's question, and what the reader is told on choosing it."""

    text: str
    reply: str
    right: bool


@dataclass(frozen=True, eq=False)
class Rings:
    """The second layout: each vertex's ring around the centre, and its parent. Ring len(captions) is the rest."""

    ring: Ints
    parent: Ints
    captions: tuple[str, ...]


@dataclass(frozen=True)
class Bars:
    """A small bar chart in the side panel."""

    title: str
    rows: tuple[tuple[str, int], ...]


@dataclass(frozen=True)
class Dial:
    """Something to try within one step. Each stop has a label and a frame that stands in for the step's own."""

    title: str
    stops: tuple[tuple[str, Frame], ...]
    start: int = 0
    slider: bool = False


@dataclass(frozen=True, kw_only=True)
class Live:
    """How a live view starts. The browser works out everything else, from plain distances on the first scene."""

    delta: float  # the width of a band, if the graph has weights
    radius: float | None = None  # None leaves it to the browser
    source: int | None = None
    witnesses: tuple[int, ...] = ()
    q: tuple[int, ...] = ()
    placing_q: bool = False  # whether a click adds to Q, rather than placing u and then witnesses


@dataclass(frozen=True)
class Frame:
    """One step: everything that the player shows for it."""

    chapter: str
    text: str
    picture: Picture
    topic: Topic = Topic.OTHER
    line: str = ""  # of the pseudocode, as "procedure.key"
    variables: Rows = ()
    bounds: tuple[float, float] | None = None  # what the run has proved about the girth so far
    bars: Bars | None = None
    cycle: str = ""  # an entry for the list of cycles found
    scene: int = 0  # an index into the story's scenes
    trail: str = ""  # which component or recursion the step is in
    spotlight: bool = False  # whether everything unmarked is faded
    alone: bool = False  # whether the unmarked arcs are left out
    rings: Rings | None = None
    ring: int | None = None  # the ring that the search has reached
    question: Question | None = None
    figure: Figure | None = None
    dial: Dial | None = None
    live: Live | None = None  # a live view in place of the picture. `text` stands until the reader acts
    sample_button: tuple[str, str] | None = None  # its label, and the sample that it opens
    other_graph: int | None = None  # an index into the story's other graphs, if the step is on one of them
    lesson: str = ""  # a lesson's text. Its `text` is then only the reading of a dial
    equation: str = ""  # set below a lesson's text
    options: tuple[Option, ...] = ()  # if the lesson's text is a question
    exercise: str = ""  # a game of web/exercises/, in place of the picture
    facts: Facts | None = None  # not sent to the player. topics.py says which steps have which

    def facts_as(self, kind: type[F]) -> F:
        """The step's facts, which must be of this type."""
        if not isinstance(self.facts, kind):
            raise TypeError(f"The facts of this {self.topic.name} step are not {kind.__name__}: {self.text}")
        return self.facts


class FrameFields(TypedDict, total=False):
    """The optional fields of a Frame, for the functions that pass them on as keywords."""

    topic: Topic
    line: str
    variables: Rows
    bounds: tuple[float, float] | None
    bars: Bars | None
    cycle: str
    scene: int
    trail: str
    spotlight: bool
    alone: bool
    rings: Rings | None
    ring: int | None
    question: Question | None
    figure: Figure | None
    dial: Dial | None
    live: Live | None
    sample_button: tuple[str, str] | None
    other_graph: int | None
    lesson: str
    equation: str
    options: tuple[Option, ...]
    exercise: str
    facts: Facts | None


class FrameChanges(FrameFields, total=False):
    """Any fields of a Frame, for the functions that change a copy of one."""

    chapter: str
    text: str
    picture: Picture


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


@dataclass(frozen=True)
class InCourse:
    """The address of a lesson, and of the one after it."""

    lesson: str
    next: str | None


@dataclass
class Story:
    """A tour or a lesson: its steps, and the graphs that they are shown on."""

    scenes: list[Graph]  # the user's graph, then the result of each reduction
    labels: list[str]  # every scene's vertices are a prefix of these
    frames: list[Frame]
    code: tuple[str, ...] = ()  # the procedures of pseudocode.py that stand beside it
    girth: float | None = None  # the exact one, for display
    search_from: Callable[[int], list[Frame]] | None = None  # makes the steps of one vertex's own search
    advice: Advice | None = None
    answer: Headline | None = None
    spanner: BuiltSpanner | None = None
    other_graphs: list[Graph] = field(default_factory=list)  # further samples that a lesson shows
    course: InCourse | None = None  # if this is a lesson
    live: Live | None = None  # the live view that can be opened at any step
    takes_q: bool = False  # whether a Q from the live view can be run
    pending: bool = False  # whether this is only the graph, shown while its run is computed
