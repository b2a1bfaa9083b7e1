"""Adjacency matrices and cross tables. The cell in row u and column v is the arc u → v."""

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from explorer.formats.doubts import AS_MATRIX, Alternative
from explorer.formats.draft import Draft
from explorer.formats.evidence import share
from explorer.formats.model import ReadError
from explorer.formats.names import NOTHING, TOTAL
from explorer.formats.numerals import PLAIN, is_number
from explorer.formats.tables.header import note_titles
from explorer.formats.tables.rows import Row, Table, column
from explorer.wording import listing, quote

ZERO = re.compile(r"[-+]?(?:0++[.,]?0*+|[.,]0++)(?:[eE][-+]?\d++)?")
ONE = re.compile(r"1(?:[.,]0*)?(?:e\+?0+)?|true|x", re.I)
_NO_ARC = NOTHING | {"", "0", ".", "∞", "inf", "+inf", "infinity", "na", "n/a", "nan", "false"}
_MINUS_ONE = re.compile(f"-(?:{ONE.pattern})")
_HUGE = re.compile(r"9{3,}+|2147483647|1e\+?0?9|10{9}")
_WITH_TOTALS = Alternative("read it as a vertex", {"tidy": False})
_ROWS_LOOKED_AT = 20


def is_blank(cell: str) -> bool:
    return cell.lower() in _NO_ARC or bool(ZERO.fullmatch(cell))


def is_entry(cell: str) -> bool:
    return is_number(cell) or cell.lower() in _NO_ARC or cell.lower() in ("true", "x")


@dataclass(frozen=True)
class MatrixReader:
    """The numbers begin at row `start`, after `skip` cells. The first `titles` rows are no part of the matrix.

    `names` are those of the columns; if there are none, the rows' names serve. Without row names, rows are matched
    with columns by their places. `misnamed` holds column names that match no row.
    """

    table: Table
    titles: int
    start: int
    names: Sequence[str]
    skip: int
    has_row_names: bool
    misnamed: Sequence[str] = ()

    @property
    def body(self) -> Sequence[Row]:
        return self.table.sample[self.start :]

    @property
    def grid(self) -> list[list[str]]:
        return [row.cells[self.skip :] for row in self.body]

    @property
    def is_square(self) -> bool:
        size = len(self.names) or max(map(len, self.grid))
        return size > 1 and (len(self.body) == size or (self.table.is_cut_short and len(self.body) < size))

    def read(self, draft: Draft) -> None:
        draft.preview.format = "matrix"
        if draft.is_trial:  # a matrix has the same names on both sides whatever it holds, so its arcs are no evidence
            return
        draft.expects_decimal_comma = self.table.separator == ";"
        note_titles(self.table.sample[: self.titles], draft)
        grid = self.grid[:_ROWS_LOOKED_AT]
        names = self._column_names(draft)
        size = len(names)
        if _has_totals(names, grid, draft):
            names = names[:-1]
        _declare(names, draft)
        absent = _marks_of_absence(grid, draft)
        for line, tail, entries in self._rows(names, size, draft):
            for head, cell in zip(names, entries, strict=False):
                if cell != "0" and cell not in absent and not is_blank(cell):
                    draft.arc(tail, head, line, [("value", cell)])
        drop_unit_weights(draft)
        draft.note("Each arc runs from a row of the matrix to a column. A zero, blank or infinite cell is no arc.")

    def _column_names(self, draft: Draft) -> Sequence[str]:
        if self.misnamed and draft.options.format != "matrix":
            draft.ways_out.insert(0, AS_MATRIX)
            side = listing(column(self.body, 0))
            raise ReadError(f"The table's rows, {side}, are not named like its columns, {listing(self.misnamed)}.")
        return self.names or [row.cells[0].removesuffix(":") for row in self.table.rows(draft, self.start)]

    def _rows(self, names: Sequence[str], size: int, draft: Draft) -> Iterator[tuple[int, str, Sequence[str]]]:
        """The line, the vertex and the entries of each row."""
        unread, extra = dict.fromkeys(names), []
        for line, cells in self.table.rows(draft, self.start):
            tail, entries = next(iter(unread), ""), cells[self.skip :]
            if self.has_row_names:
                tail = cells[0] if cells[0] in draft.index else cells[0].removesuffix(":")
            if tail not in draft.index and _is_total(cells[0], draft):
                draft.doubt(f"Left out the row {quote(cells[0])} as totals.", _WITH_TOTALS)
                continue
            if not tail or len(entries) > size or (self.table.is_spaced and len(entries) < size):
                raise draft.fault(f"the matrix is not a square of {size} rows and columns.", line)
            if tail not in draft.index:
                draft.declare(tail)
                extra.append(tail)
            elif unread.pop(tail, "read") == "read":
                raise draft.fault(f"the matrix's row {quote(tail)} is repeated.", line)
            yield line, tail, entries
            draft.report(1 - len(unread) / max(1, len(names)))
        self._note_unmatched(extra, list(unread), draft)

    def _note_unmatched(self, rows: Sequence[str], columns: Sequence[str], draft: Draft) -> None:
        if columns and not self.has_row_names:
            raise ReadError(f"The matrix is not square: it has no row for {listing(columns)}.")
        if rows or columns:
            draft.note(
                f"Read as a cross table, in which {listing([*rows, *columns])} have only a row or only a column."
            )


def _declare(names: Sequence[str], draft: Draft) -> None:
    for name in names:
        draft.declare(name)
    if draft.redeclared or "" in names:
        raise ReadError(f"The matrix has a blank or repeated name: {listing(sorted(draft.redeclared) or [''])}.")


def _is_total(name: str, draft: Draft) -> bool:
    return bool(TOTAL.fullmatch(name)) and draft.options.tidy is not False


def _has_totals(names: Sequence[str], grid: Sequence[Sequence[str]], draft: Draft) -> bool:
    """Whether the last column is called so and holds the sum of each row, give or take rounding."""
    if not _is_total("".join(names[-1:]), draft):
        return False
    numbers = [[float(cell) if PLAIN.fullmatch(cell) else 0 for cell in cells] or [0] for cells in grid]
    if not all(math.isclose(sum(row[:-1]), row[-1], rel_tol=0.02) for row in numbers):
        return False
    draft.doubt(f"Left out {quote(names[-1])}, which holds totals.", _WITH_TOTALS)
    return True


def _marks_of_absence(grid: Sequence[Sequence[str]], draft: Draft) -> set[str]:
    """Programs write -1 for no arc. It can mean nothing else where no other cell is empty or negative."""
    off_diagonal = {cell for i, cells in enumerate(grid) for j, cell in enumerate(cells) if i != j}
    if not any(map(is_blank, off_diagonal)) and (huge := next(filter(_HUGE.fullmatch, off_diagonal), None)):
        draft.note(f"Read {quote(huge)} as a weight. If it stands for no arc, write “inf” in its place.")
    marks = {cell for cell in off_diagonal if is_blank(cell) or cell.startswith("-")}
    if share(map(_MINUS_ONE.fullmatch, marks)) < 1:
        return set()
    draft.note("A cell of -1 was read as no arc, since nothing else in the matrix marks one.")
    return marks


def drop_unit_weights(draft: Draft) -> None:
    """A matrix of zeros and ones has no weights."""
    values = draft.columns.get("value")
    if values and draft.options.weight is None and all(map(ONE.fullmatch, set(values.cells))):
        del draft.columns["value"]
