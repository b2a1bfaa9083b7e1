"""Pajek networks (.net), and projects (.paj) that hold one network."""

import html
import re
from collections.abc import Callable
from itertools import product

from explorer.formats.draft import Draft
from explorer.formats.limits import check_size, count_lines
from explorer.formats.model import ReadError
from explorer.formats.numerals import to_whole
from explorer.formats.tables.matrix import ZERO
from explorer.formats.tables.rows import split_words
from explorer.formats.vertices import place
from explorer.wording import quote

_DRAWING = {"w", "c", "p", "s", "a", "ap", "l", "lp", "lr", "lphi", "lc", "la", "fos", "font"}
_DRAWING |= {"h1", "h2", "a1", "a2", "k1", "k2"}
_ARCS = re.compile(r"\*(?:arcs|edges)\b[^*]*+", re.I)
_CHARACTER = re.compile(r"&#(?:\d{1,7}|x[\da-fA-F]{1,6});")
_OTHER_OBJECTS = {"partition", "vector", "permutation", "cluster", "hierarchy"}


def read(text: str, draft: Draft) -> None:
    draft.default_weight = "1"
    if arcs := _ARCS.search(text):
        check_size(arcs=count_lines(arcs[0]))
    reader = _Reader(draft)
    for number, line in draft.numbered_lines(text):
        cells = split_words(line)
        if not cells or cells[0].startswith(("%", "#")):
            continue
        if cells[0].startswith("*"):
            reader.begin(cells, number)
        elif not reader.skipping:
            reader.handle(cells, number)
    reader.end_matrix()
    if len(set(draft.positions.values())) == 1:
        draft.positions.clear()  # networkx puts every vertex at the origin


class _Reader:
    def __init__(self, draft: Draft) -> None:
        self.draft = draft
        self.handle: Callable[[list[str], int], None] = self.outside
        self.directed = True
        self.skipping = False
        self.first_mode = 0  # in a two-mode network, the number of vertices of the first kind
        self.matrix_cells: product[tuple[int, int]] | None = None

    def begin(self, cells: list[str], line: int) -> None:
        self.end_matrix()
        section = cells[0][1:].lower()
        if section == "network" or section in _OTHER_OBJECTS:
            self.skipping, self.handle = section != "network", self.outside
        elif self.skipping:
            return
        elif section == "vertices":
            self.begin_vertices(cells, line)
        elif section in ("arcs", "edges", "arcslist", "edgeslist"):
            self.directed = section.startswith("arcs")
            self.handle = self.neighbours if section.endswith("list") else self.arc
        elif section == "matrix":
            self.begin_matrix()
        else:
            raise ReadError(f"{quote(cells[0])} is not a section of a Pajek network.", line)
        if "".join(cells[1:2]).startswith(":"):
            self.draft.note("All the file's relations were read into one graph.")

    def begin_vertices(self, cells: list[str], line: int) -> None:
        if self.draft.index:
            raise ReadError("a second network begins here; save each network in a file of its own.", line)
        self.draft.declare_range(to_whole("".join(cells[1:2]), line))
        self.first_mode = to_whole(cells[2], line) if cells[2:] and cells[2].isdigit() else 0
        self.handle = self.vertex

    def begin_matrix(self) -> None:
        vertices = range(1, len(self.draft.index) + 1)
        self.matrix_cells = product(vertices[: self.first_mode or None], vertices[self.first_mode :])
        self.directed, self.handle = not self.first_mode, self.matrix_row

    def end_matrix(self) -> None:
        if self.matrix_cells is not None and next(self.matrix_cells, None):
            raise ReadError("The *Matrix has too few cells; the file may have been cut short.")
        self.matrix_cells = None

    def outside(self, cells: list[str], line: int) -> None:
        raise ReadError(f"expected *Vertices, not {quote(cells[0])}.", line)

    def vertex(self, cells: list[str], line: int) -> None:
        name = self.draft.numbered_vertex(cells[0], line)
        if len(cells) > 1:
            self.draft.labels[name] = _CHARACTER.sub(lambda code: html.unescape(code[0]), cells[1])
        if len(cells) > 3:
            place(self.draft, name, cells[2], cells[3], downwards=True)

    def arc(self, cells: list[str], line: int) -> None:
        if cells[0].endswith(":"):  # the number of a relation
            cells = cells[1:]
        if len(cells) < 2:
            raise ReadError("expected two vertex numbers.", line)
        tail, head = (self.draft.numbered_vertex(cell, line) for cell in cells[:2])
        weight = "".join(cells[2:3])
        stated = weight.lower() not in _DRAWING and not weight.startswith("[")
        self.draft.arc(tail, head, line, [("weight", weight)] if stated else (), self.directed)

    def neighbours(self, cells: list[str], line: int) -> None:
        """A minus sign before a vertex is dropped, as igraph does."""
        tail, *heads = (self.draft.numbered_vertex(cell.removeprefix("-"), line) for cell in cells)
        if any(cell.startswith("-") for cell in cells):
            self.draft.note("Minus signs before the vertices in a list were ignored.")
        for head in heads:
            self.draft.arc(tail, head, line, (), self.directed)

    def matrix_row(self, cells: list[str], line: int) -> None:
        for cell in cells:
            ends = next(self.matrix_cells, None) if self.matrix_cells else None
            if ends is None:
                raise ReadError("the *Matrix has too many cells.", line)
            if not ZERO.fullmatch(cell):
                self.draft.arc(str(ends[0]), str(ends[1]), line, [("weight", cell)], self.directed)
