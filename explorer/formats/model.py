"""What goes into a reading and what comes out of it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING

from explorer.errors import InputError
from explorer.formats.doubts import Alternative, Doubt, advised

if TYPE_CHECKING:
    from explorer.graph import Graph

FORMATS: Mapping[str, str] = {
    "edgelist": "Edge list",
    "adjlist": "Adjacency list",
    "csv": "CSV table",
    "tsv": "TSV table",
    "xlsx": "Excel workbook",
    "matrix": "Adjacency matrix",
    "code": "List or dict",
    "mermaid": "Mermaid diagram",
    "sif": "SIF",
    "graphml": "GraphML",
    "gml": "GML",
    "gexf": "GEXF",
    "pajek": "Pajek",
    "dot": "Graphviz DOT",
    "dimacs": "DIMACS",
    "mtx": "Matrix Market",
    "json": "Node-link JSON",
}
WRITERS: Mapping[str, str] = {"csv": ".csv", "graphml": ".graphml", "dot": ".dot"}


@dataclass(frozen=True)
class ReadOptions:
    """Choices that overrule what is told from the content; None leaves a choice to the reader.

    `source`, `target` and `weight` name a column, or give its number counted from 1. The weight "none" ignores weights.
    `header` says whether a table's first row holds column names or counts rather than an arc. `tidy` says whether
    names are tidied (two spellings merged, remarks dropped, lists split) or stay as they are written.
    """

    format: str | None = None
    weight: str | int | None = None
    source: str | int | None = None
    target: str | int | None = None
    encoding: str | None = None
    header: bool | None = None
    tidy: bool | None = None

    def leave_open(self, alternative: Alternative) -> bool:
        return all(getattr(self, name) is None for name in alternative.options)

    def agree_with(self, alternative: Alternative) -> bool:
        """False if the user has said yes where the alternative says no, or the other way round."""
        switches = {name: value for name, value in alternative.options.items() if isinstance(value, bool)}
        return all(getattr(self, name) in (None, value) for name, value in switches.items())

    def following(self, alternative: Alternative) -> ReadOptions:
        return replace(self, **alternative.options)

    @property
    def chooses_ends(self) -> bool:
        return self.source not in (None, "") or self.target not in (None, "")

    @property
    def ignores_weights(self) -> bool:
        return isinstance(self.weight, str) and self.weight.lower() == "none"


@dataclass
class Preview:
    """How a file was understood, as far as the reading got. Only tables have `columns`, `source` and `target`."""

    format: str | None = None
    columns: tuple[str, ...] = ()
    source: str | None = None
    target: str | None = None
    weight_choices: tuple[str, ...] = ()
    weight: str | None = None
    rows: list[dict[str, str]] = field(default_factory=list)


@dataclass(frozen=True)
class Reading:
    """A graph, the name of its format, and a notice for each thing that was assumed or left out.

    The notices include the `doubts`, in words.
    """

    graph: Graph
    format: str
    notices: tuple[str, ...]
    preview: Preview = field(default_factory=Preview)
    doubts: tuple[Doubt, ...] = ()


class ReadError(InputError):
    """A file that cannot be read. `preview` holds what was understood so far, and `ways_out` what avoids the fault."""

    def __init__(self, message: str, line: int | None = None, unit: str = "line") -> None:
        super().__init__(message if line is None else f"{unit.capitalize()} {line}: {message}")
        self.preview = Preview()
        self.ways_out: tuple[Alternative, ...] = ()

    def __str__(self) -> str:
        return advised(self.args[0], self.ways_out)


class WeightError(ReadError):
    """A fault in the weights, which the weight "none" avoids."""
