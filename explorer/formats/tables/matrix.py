"""Adjacency matrices and cross tables. The cell in row u and column v is the arc u → v."""

import math
import re
from collections.abc import Container, Iterable, Sequence
from itertools import islice

from explorer.formats.doubts import AS_ARCS, Alternative
from explorer.formats.draft import Draft
from explorer.formats.model import ReadError
from explorer.formats.numerals import PLAIN
from explorer.formats.tables.header import note_titles
from explorer.formats.tables.matrix_shape import ONE, Shape, is_blank
from explorer.formats.tables.rows import Row
from explorer.wording import listing, quote

_TOTALS = {"all", "total", "totals", "sum", "grand total", "σ"}
_HUGE = re.compile(r"9{3,}+|2147483647|1e\+?0?9|10{9}")
_WITH_TOTALS = Alternative("read it as a vertex", {"tidy": False})


def read(rows: Iterable[Row], sample: Sequence[Row], shape: Shape, draft: Draft, spaced: bool) -> None:
    draft.preview.format = "matrix"
    if shape.column_names:
        draft.ways_out.clear()
    else:
        draft.ways_out.append(AS_ARCS)
    note_titles(sample[: shape.titles], draft)
    grid = [row.cells[shape.skip :] for row in sample[shape.start :]]
    names = _names(rows, shape)
    if totalled := _has_totals(names, grid, draft):
        names = names[:-1]
    for name in names:
        draft.declare(name)
    if draft.redeclared or "" in names:
        raise ReadError(f"The matrix has a blank or repeated name: {listing(sorted(draft.redeclared) or [''])}.")
    absent = _mark_of_absence(grid, draft)
    unread, extra = dict.fromkeys(names), []
    for line, cells in islice(rows, shape.start, None):
        tail, entries = _row_name(cells[0], unread) if shape.row_names else next(iter(unread), ""), cells[shape.skip :]
        if tail not in draft.index and shape.skip and cells[0].lower() in _TOTALS and draft.options.tidy is not False:
            if not totalled:
                draft.doubt(f"Left out the row {quote(cells[0])} as totals.", _WITH_TOTALS)
            continue
        if not tail or len(entries) > shape.size or (spaced and len(entries) < shape.size):
            raise draft.fault(f"the matrix is not a square of {shape.size} rows and columns.", line)
        if tail not in unread:
            if tail in draft.index:
                raise draft.fault(f"the matrix's row {quote(tail)} is repeated.", line)
            draft.declare(tail)
            extra.append(tail)
        unread.pop(tail, None)
        for head, cell in zip(names, entries, strict=False):
            if cell != "0" and not is_blank(cell) and cell != absent:
                draft.arc(tail, head, line, [("value", cell)])
        draft.report(1 - len(unread) / len(names))
    if unread and not shape.row_names:
        raise ReadError(f"The matrix is not square: it has {len(names)} columns but no row for {listing(unread)}.")
    if unread or extra:
        draft.note(f"Read as a cross table, in which {listing([*extra, *unread])} have only a row or only a column.")
    drop_unit_weights(draft)
    draft.note("Each arc runs from a row of the matrix to a column. A zero, blank or infinite cell is no arc.")


def _row_name(cell: str, names: Container[str]) -> str:
    return cell[:-1] if cell.endswith(":") and cell[:-1] in names and cell not in names else cell


def _names(rows: Iterable[Row], shape: Shape) -> Sequence[str]:
    if shape.column_names:
        return shape.column_names
    if shape.row_names:
        names = [row.cells[0].removesuffix(":") for row in islice(rows, shape.start, shape.start + shape.size)]
        if len(names) == shape.size:
            return names
    return [str(number + 1) for number in range(shape.size)]


def _has_totals(names: Sequence[str], grid: Sequence[Sequence[str]], draft: Draft) -> bool:
    """Whether the last column is called so and holds the sum of each row, give or take rounding."""
    if not names or names[-1].lower() not in _TOTALS or draft.options.tidy is False:
        return False
    numbers = [[float(cell) if PLAIN.fullmatch(cell) else 0 for cell in cells] or [0] for cells in grid[:20]]
    if not all(math.isclose(sum(row[:-1]), row[-1], rel_tol=0.02) for row in numbers):
        return False
    draft.doubt(f"Left out {quote(names[-1])}, which holds totals.", _WITH_TOTALS)
    return True


def _mark_of_absence(grid: Sequence[Sequence[str]], draft: Draft) -> str | None:
    """Programs write -1 for no arc. It can mean nothing else where no other cell is empty or negative."""
    off_diagonal = {cell for i, cells in enumerate(grid[:20]) for j, cell in enumerate(cells) if i != j}
    if not any(map(is_blank, off_diagonal)) and (huge := next(filter(_HUGE.fullmatch, off_diagonal), None)):
        draft.note(f"Read {quote(huge)} as a weight. If it stands for no arc, write “inf” in its place.")
    if {cell for cell in off_diagonal if is_blank(cell) or cell.startswith("-")} != {"-1"}:
        return None
    draft.note("A cell of -1 was read as no arc, since nothing else in the matrix marks one.")
    return "-1"


def drop_unit_weights(draft: Draft) -> None:
    """A matrix of zeros and ones has no weights."""
    values = draft.columns.get("value")
    if values and draft.options.weight is None and all(map(ONE.fullmatch, set(values.cells))):
        del draft.columns["value"]
