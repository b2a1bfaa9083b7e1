"""Graphs and tables as files. Reading a written graph gives the same arcs."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain
from typing import TYPE_CHECKING, TypeVar

import numpy as np

from explorer.errors import InputError
from explorer.formats.draft import PROGRESS_STEP, Progress
from explorer.formats.formulas import guard
from explorer.formats.model import WRITERS
from explorer.graph import Graph
from explorer.wording import quote

if TYPE_CHECKING:
    import pandas as pd

T = TypeVar("T")

CSV_OPENINGS = tuple(f"source,target{end}".encode("utf-8-sig") for end in ("\n", ",weight\n"))

_NOT_TEXT = r"[\x00\ud800-\udfff]"
_UNFIT = {
    "csv": re.compile(rf"{_NOT_TEXT}|\A\Z|\A(?s:.){{100000}}"),
    "graphml": re.compile(rf"{_NOT_TEXT}|[\x01-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]"),
    "dot": re.compile(_NOT_TEXT),
}
_XML_ESCAPES = str.maketrans(
    {"&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "\t": "&#9;", "\n": "&#10;", "\r": "&#13;"}
)


def write_graph(graph: Graph, format: str, progress: Progress | None = None) -> bytes:
    """The graph as a file in one of the WRITERS' formats. `progress` is as for `read`."""
    if format not in WRITERS:
        raise InputError(f"Graphs are written as {', '.join(WRITERS)}, not as {quote(format)}.")
    names = [str(vertex) for vertex in graph.ids]
    if len(set(names)) < len(names):
        raise InputError("Two vertices have the same name when written as text, and would become one.")
    for name in (*names, *(graph.labels or () if format != "csv" else ())):
        if _UNFIT[format].search(name):
            raise InputError(f"The name {quote(name)} cannot be written as {format}.")
    lines = {"csv": _csv_lines, "graphml": _graphml_lines, "dot": _dot_lines}[format](graph, names)
    lines = _reported(lines, graph.m if format == "csv" else graph.n + graph.m, progress)
    # Excel takes a CSV file for UTF-8 only if it begins with a byte-order mark.
    return "".join(f"{line}\n" for line in lines).encode("utf-8-sig" if format == "csv" else "utf-8")


def write_table(table: pd.DataFrame, progress: Progress | None = None) -> bytes:
    """The table, without its index, as CSV in which no text runs as a formula."""
    stream = io.StringIO()
    cells = table.astype(object).where(table.notna(), "")
    rows = chain([tuple(table.columns)], cells.itertuples(index=False, name=None))
    csv.writer(stream).writerows(
        [cell if isinstance(cell, int | float | np.number) else guard(str(cell)) for cell in row]
        for row in _reported(rows, len(table), progress)
    )
    return stream.getvalue().encode("utf-8-sig", "backslashreplace")


def _reported(items: Iterable[T], total: int, progress: Progress | None) -> Iterator[T]:
    for done, item in enumerate(items, 1):
        if progress is not None and done % PROGRESS_STEP == 0:
            progress(min(1.0, done / total))
        yield item


def _arcs(graph: Graph, names: Sequence[str]) -> Iterator[tuple[str, str, str]]:
    for tail, head, weight in zip(graph.tails.tolist(), graph.heads.tolist(), graph.weights.tolist(), strict=True):
        yield names[tail], names[head], repr(weight).removesuffix(".0")


def _csv_cell(name: str) -> str:
    cell = guard(name)
    return cell if re.fullmatch(r"-?\w(?:[\w .-]*\w)?", cell) else '"' + cell.replace('"', '""') + '"'


def _csv_lines(graph: Graph, names: Sequence[str]) -> Iterator[str]:
    """Arcs only: other programs take a row with one name for an arc to nowhere."""
    cells, width = [_csv_cell(name) for name in names], 3 if graph.weighted else 2
    yield ",".join(("source", "target", "weight")[:width])
    for arc in _arcs(graph, cells):
        yield ",".join(arc[:width])


def _graphml_lines(graph: Graph, names: Sequence[str]) -> Iterator[str]:
    names = [name.translate(_XML_ESCAPES) for name in names]
    data: dict[str, list[str]] = {}
    if graph.labels is not None:
        data["label"] = [label.translate(_XML_ESCAPES) for label in graph.labels]
    if graph.positions is not None:
        data["x"], data["y"] = (list(map(repr, axis)) for axis in graph.positions.T.tolist())
    yield '<?xml version="1.0" encoding="UTF-8"?>'
    yield '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">'
    for key in data:
        yield f'  <key id="{key}" for="node" attr.name="{key}" attr.type="{"string" if key == "label" else "double"}"/>'
    if graph.weighted:
        yield '  <key id="weight" for="edge" attr.name="weight" attr.type="double"/>'
    yield '  <graph edgedefault="directed">'
    for vertex, name in enumerate(names):
        values = "".join(f'<data key="{key}">{cells[vertex]}</data>' for key, cells in data.items())
        yield f'    <node id="{name}">{values}</node>' if values else f'    <node id="{name}"/>'
    for tail, head, weight in _arcs(graph, names):
        rest = f'><data key="weight">{weight}</data></edge>' if graph.weighted else "/>"
        yield f'    <edge source="{tail}" target="{head}"{rest}'
    yield "  </graph>"
    yield "</graphml>"


def _dot_string(text: str) -> str:
    return '"' + text.replace("\\", "\\\\").replace('"', '\\"') + '"'


def _dot_lines(graph: Graph, names: Sequence[str]) -> Iterator[str]:
    names = [_dot_string(name) for name in names]
    yield "digraph {"
    if graph.weighted and not graph.m:
        yield "  edge [weight=1];"
    for vertex, name in enumerate(names):
        yield f"  {name} [label={_dot_string(graph.labels[vertex])}];" if graph.labels else f"  {name};"
    for tail, head, weight in _arcs(graph, names):
        yield f'  {tail} -> {head} [weight="{weight}"];' if graph.weighted else f"  {tail} -> {head};"
    yield "}"
