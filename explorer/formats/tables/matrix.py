"""Adjacency matrices, with or without names. The cell in row u and column v is the arc u → v."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import islice

from explorer.formats.draft import Draft
from explorer.formats.model import ReadError
from explorer.formats.names import find_ends
from explorer.formats.numerals import is_number, is_whole
from explorer.formats.tables.header import count_titles, note_titles
from explorer.formats.tables.rows import SAMPLE_ROWS, Row
from explorer.wording import listing, quote

ZERO = re.compile(r"[-+]?(?:0++[.,]?0*+|[.,]0++)(?:[eE][-+]?\d++)?")
_NO_ARC = {"", "0", "-", "–", ".", "∞", "inf", "+inf", "infinity", "na", "n/a", "nan", "null", "none", "false"}
_ONE = re.compile(r"1(?:[.,]0*)?(?:e\+?0+)?|true", re.I)
_MOSTLY = 0.85  # a matrix with a bad cell must be refused, and not be read as an edge list
_SMALL = 4  # a square of numbers up to this size could as well be an edge list


@dataclass(frozen=True)
class Shape:
    """`start` counts the rows above the numbers, of which `titles` say nothing."""

    titles: int
    start: int
    size: int
    column_names: Sequence[str] = ()
    row_names: bool = False


def _is_blank(cell: str) -> bool:
    return cell.lower() in _NO_ARC or bool(ZERO.fullmatch(cell))


def _is_entry(cell: str) -> bool:
    return is_number(cell) or cell.lower() in _NO_ARC or cell.lower() in ("true", "x")


def _share_of_entries(rows: Sequence[Row], skip: int) -> float:
    entries = [_is_entry(cell) for row in rows[:20] for cell in row.cells[skip:]]
    return sum(entries) / len(entries) if entries else 1


def find_shape(sample: Sequence[Row], draft: Draft, spaced: bool) -> Shape | None:
    """The layout of the matrix, or None where the rows are better read as arcs."""
    forced = draft.options.format == "matrix"
    titles = count_titles(sample, spaced)
    top, below = sample[titles].cells, sample[titles + 1 :]
    if draft.options.header is not False and (shape := _named_both_ways(titles, top, below, forced)):
        return shape
    if not forced and any((ends := find_ends(row.cells)) and ends.certain for row in sample[:30]):
        return None
    headed = draft.options.header or (draft.options.header is None and _share_of_entries([sample[titles]], 1) < 1)
    body = below if headed else sample[titles:]
    row_names = not headed and not any(_is_entry(row.cells[0]) for row in body)
    size = len(top) if headed else max(len(row.cells) for row in body) - row_names
    shape = Shape(titles, titles + headed, size, top if headed else (), row_names)
    numeric = bool(body) and _share_of_entries(body, row_names) > _MOSTLY
    return shape if forced or (numeric and _is_likely(shape, body, draft)) else None


def _named_both_ways(titles: int, top: list[str], below: Sequence[Row], forced: bool) -> Shape | None:
    firsts = {row.cells[0] for row in below}
    names = top if top[0] in firsts and any(len(row.cells) > len(top) for row in below) else top[1:]
    if len(names) < 2 or not below or not (forced or _share_of_entries(below, 1) > 0.5):
        return None
    whole = len(below) == len(names) or titles + 1 + len(below) == SAMPLE_ROWS
    matching = firsts <= set(names) and len(firsts) == len(below)
    matching &= whole or (len(firsts) > 1 and not any(map(is_number, firsts)))
    cornered = not top[0] and not (find_ends(top) or all(map(is_whole, firsts))) and not all(map(_is_entry, top))
    if cornered or (matching and not (is_number(top[0]) and names is not top)):
        return Shape(titles, titles + 1, len(names), names, row_names=True)
    return None


def _is_likely(shape: Shape, body: Sequence[Row], draft: Draft) -> bool:
    square = len(body) == shape.size or (shape.start + len(body) == SAMPLE_ROWS and len(body) < shape.size)
    if shape.size > _SMALL:
        return square or not (shape.column_names or shape.row_names)
    if not square or shape.size < 2 or (shape.row_names and shape.size == 2):
        return False
    grid = [row.cells[shape.row_names :] for row in body]
    hollow = all(_is_blank("".join(cells[i : i + 1])) for i, cells in enumerate(grid))
    binary = shape.size > 2 and all(_is_blank(cell) or _ONE.fullmatch(cell) for cells in grid for cell in cells)
    fractional = any(is_number(cell) and not is_whole(cell) for cells in grid for cell in cells[:2])
    likely = hollow or binary or fractional
    if shape.size > 2:
        other = "edgelist or csv" if likely else "matrix"
        draft.note(f"This square of numbers could be a matrix or an edge list; --format {other} reads it as the other.")
    return likely


def read(rows: Iterable[Row], sample: Sequence[Row], shape: Shape, draft: Draft, spaced: bool) -> None:
    note_titles(sample[: shape.titles], draft)
    names = _names(rows, shape)
    for name in names:
        draft.declare(name)
    if draft.redeclared or "" in names:
        raise ReadError(f"The matrix has a blank or repeated name: {listing(sorted(draft.redeclared) or [''])}.")
    unread = dict.fromkeys(names)
    for line, cells in islice(rows, shape.start, None):
        tail, entries = (cells[0], cells[1:]) if shape.row_names else (next(iter(unread), ""), cells)
        if not unread or len(entries) > shape.size or (spaced and len(entries) < shape.size):
            hint = "If this is an edge list, choose its columns with --source and --target."
            raise draft.fault(f"the matrix is not a square of {shape.size} rows and columns. {hint}", line)
        if tail not in unread:
            raise draft.fault(f"the matrix's row {quote(tail)} is repeated or has no column of that name.", line)
        del unread[tail]
        for head, cell in zip(names, entries, strict=False):
            if cell != "0" and not _is_blank(cell):
                draft.arc(tail, head, line, [("value", cell)])
        draft.report(1 - len(unread) / len(names))
    if unread:
        raise ReadError(f"The matrix is not square: it has {len(names)} columns but no row for {listing(unread)}.")
    drop_unit_weights(draft)
    draft.note("Each arc runs from a row of the matrix to a column. A zero, blank or infinite cell is no arc.")


def _names(rows: Iterable[Row], shape: Shape) -> Sequence[str]:
    if shape.column_names:
        return shape.column_names
    if shape.row_names:
        names = [row.cells[0] for row in islice(rows, shape.start, shape.start + shape.size)]
        if len(names) == shape.size:
            return names
    return [str(number + 1) for number in range(shape.size)]


def drop_unit_weights(draft: Draft) -> None:
    """A matrix of zeros and ones has no weights."""
    values = draft.columns.get("value")
    if values and draft.options.weight is None and all(_ONE.fullmatch(c) or c in "xX" for c in set(values.cells)):
        del draft.columns["value"]
