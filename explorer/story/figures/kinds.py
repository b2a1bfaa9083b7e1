"""Figures that carry an argument beside the graph. web/figures/ draws them, and knows nothing of what they mean.

Texts are markup (words.py). `vertices` and `arcs` are numbers in the scene: pointing at a part lights them up.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import ClassVar, Literal

Place = Literal["side", "beside", "instead"]


@dataclass(frozen=True, kw_only=True)
class Figure:
    """It stands in the "side" column, "beside" the graph, or "instead" of it. `note` is printed below it."""

    kind: ClassVar[str]
    title: str
    note: str = ""
    place: Place = "side"


@dataclass(frozen=True)
class Point:
    """x and y run from 0 to 1, y downwards. The point looks like a vertex in that role."""

    label: str
    x: float
    y: float
    role: str
    vertex: int | None = None


@dataclass(frozen=True)
class Way:
    """A path between two points, by their places in the sketch. It bows to its left by `bend` times its length."""

    start: int
    end: int
    label: str
    role: str
    bend: float = 0.0
    arcs: Sequence[int] = ()


@dataclass(frozen=True)
class Sketch(Figure):
    kind = "sketch"
    points: Sequence[Point]
    ways: Sequence[Way]


@dataclass(frozen=True)
class Table(Figure):
    """Who is near whom. Each row is a string of bits in hexadecimal. `picked` are the columns chosen at the start."""

    kind = "table"
    vertices: Sequence[int]
    rows: Sequence[str]
    picked: Sequence[int] = ()


@dataclass(frozen=True)
class Pin:
    value: float
    label: str
    colour: str
    vertices: Sequence[int] = ()


@dataclass(frozen=True)
class Ruler(Figure):
    """Distances from 0 to `top`. `rungs` cut it into bands, `dots` are (distance, vertex), and `span` is shaded."""

    kind = "ruler"
    top: float
    rungs: Sequence[float]
    pins: Sequence[Pin]
    dots: Sequence[tuple[float, int]] = ()
    span: tuple[float, float] | None = None
    span_label: str = ""
    span_colour: str = "blue"


@dataclass(frozen=True)
class Part:
    name: str
    colour: str
    vertices: Sequence[int] = ()


@dataclass(frozen=True)
class Stack:
    """One amount for each part of the ledger, and their sum in words."""

    name: str
    amounts: Sequence[int]
    total: str


@dataclass(frozen=True)
class Ledger(Figure):
    """`keyed` says whether the colours are explained above the bars."""

    kind = "ledger"
    parts: Sequence[Part]
    stacks: Sequence[Stack]
    keyed: bool = True


@dataclass(frozen=True)
class Curve:
    name: str
    colour: str
    values: Sequence[float]


@dataclass(frozen=True)
class Chart(Figure):
    """Curves over evenly spaced `stops`, cut off at `top`, with their values read off at the stop `now`.

    `axis` names the stops, and `title` the values.
    """

    kind = "chart"
    axis: str
    stops: Sequence[str]
    curves: Sequence[Curve]
    now: int
    top: float


@dataclass(frozen=True)
class Link:
    """To a lesson by its address, or to a sample's run by the sample's name. `step` counts from 1."""

    label: str
    to: Literal["lesson", "sample"]
    name: str
    step: int = 1


@dataclass(frozen=True)
class Row:
    cells: Sequence[str]
    links: Sequence[Link] = ()
    indent: int = 0
    strong: bool = False


@dataclass(frozen=True)
class Listing(Figure):
    """A table of text, or else a program. Unlike the other figures it is not painted, so it can be read and copied."""

    kind = "listing"
    headings: Sequence[str] = ()
    rows: Sequence[Row] = ()
    program: str = ""
