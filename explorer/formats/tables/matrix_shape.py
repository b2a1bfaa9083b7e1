"""Whether rows are a matrix, and where its names stand."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from explorer.formats.doubts import AS_MATRIX, Alternative
from explorer.formats.draft import Draft
from explorer.formats.model import ReadError
from explorer.formats.names import find_ends
from explorer.formats.numerals import is_number, is_whole
from explorer.formats.tables.header import count_titles
from explorer.formats.tables.rows import SAMPLE_ROWS, Row, column, counts_rows
from explorer.wording import listing, quote

ZERO = re.compile(r"[-+]?(?:0++[.,]?0*+|[.,]0++)(?:[eE][-+]?\d++)?")
ONE = re.compile(r"1(?:[.,]0*)?(?:e\+?0+)?|true|x", re.I)
_NO_ARC = {"", "0", "-", "–", ".", "∞", "inf", "+inf", "infinity", "na", "n/a", "nan", "null", "none", "false"}
_PLACE = re.compile(r"[VX]?(\d{1,5})|\[,(\d{1,5})\]")  # how pandas and R call a column that has no name
_MOSTLY = 0.85  # a matrix with a bad cell must be refused, and not be read as an edge list
_SMALL = 4  # a square of numbers up to this size could as well be an edge list


@dataclass(frozen=True)
class Shape:
    """`start` counts the rows above the numbers, of which `titles` say nothing. `skip` counts the cells before them.

    Without `row_names`, rows are matched with columns by their places.
    """

    titles: int
    start: int
    size: int
    column_names: Sequence[str] = ()
    row_names: bool = False
    skip: int = 0


def is_blank(cell: str) -> bool:
    return cell.lower() in _NO_ARC or bool(ZERO.fullmatch(cell))


def is_entry(cell: str) -> bool:
    return is_number(cell) or cell.lower() in _NO_ARC or cell.lower() in ("true", "x")


def is_hollow(grid: Sequence[Sequence[str]]) -> bool:
    return all(is_blank("".join(cells[i : i + 1])) for i, cells in enumerate(grid))


def _is_binary(grid: Sequence[Sequence[str]]) -> bool:
    return all(is_blank(cell) or ONE.fullmatch(cell) for cells in grid for cell in cells)


def _share_of_entries(rows: Sequence[Row], skip: int) -> float:
    entries = [is_entry(cell) for row in rows[:20] for cell in row.cells[skip:]]
    return sum(entries) / len(entries) if entries else 1


def _counts_columns(cells: Sequence[str]) -> bool:
    places = [int(match[1] or match[2]) for cell in cells if (match := _PLACE.fullmatch(cell))]
    return len(cells) > 1 and places in (list(range(len(cells))), list(range(1, len(cells) + 1)))


def _fills(size: int, start: int, body: Sequence[Row]) -> bool:
    return len(body) == size or (start + len(body) == SAMPLE_ROWS and len(body) < size)


def find_shape(sample: Sequence[Row], draft: Draft, spaced: bool) -> Shape | None:
    """The layout of the matrix, or None where the rows are better read as arcs."""
    forced, header = draft.options.format == "matrix", draft.options.header
    titles = count_titles(sample, spaced)
    if titles and _heads_matrix(sample[titles - 1].cells, sample[titles:]):
        titles -= 1
    top, below = sample[titles].cells, sample[titles + 1 :]
    if header is not False and (shape := _named_both_ways(titles, top, below, draft)):
        return shape
    if not forced and any((ends := find_ends(row.cells)) and ends.certain for row in sample[:30]):
        return None
    numbered = _counts_columns(top) and len(below) == len(top)
    if len(top) > _SMALL and _counts_columns(top):
        numbered = _fills(len(top), titles + 1, below)
    headed = header or (header is None and (numbered or _share_of_entries([sample[titles]], 1) < 1))
    body = below if headed else sample[titles:]
    row_names = not headed and not any(is_entry(row.cells[0]) for row in body)
    size = len(top) if headed else max(len(row.cells) for row in body) - row_names
    shape = Shape(titles, titles + headed, size, top if headed else (), row_names, row_names)
    numeric = bool(body) and _share_of_entries(body, row_names) > _MOSTLY
    return shape if forced or (numeric and _is_likely(shape, body, draft)) else None


def _heads_matrix(cells: Sequence[str], below: Sequence[Row]) -> bool:
    """Whether a row that was taken for a title names the columns, as it does above a printed matrix."""
    named = _counts_columns(cells) or [f"{cell}:" for cell in cells] == column(below, 0)
    return named and all(len(row.cells) == len(cells) + 1 for row in below)


def _named_both_ways(titles: int, top: list[str], below: Sequence[Row], draft: Draft) -> Shape | None:
    forced, start = draft.options.format == "matrix", titles + 1
    if len(below) > 2 and len(below[0].cells) == 1 and is_whole(below[1].cells[-1]) and below[0].cells[0] not in top:
        start, below = start + 1, below[1:]  # pandas prints what the rows are called on a line of its own
    firsts = {cell.removesuffix(":") for cell in column(below, 0)}
    cornerless = any(len(row.cells) > len(top) for row in below) and top[0]
    names = top if cornerless and (top[0] in firsts or _counts_columns(top)) else top[1:]
    if len(names) < 2 or not below or not (forced or _share_of_entries(below, 1) > 0.5):
        return None
    by_name = Shape(titles, start, len(names), names, row_names=True, skip=1)
    cornered, square = names is top or not top[0], _fills(len(names), start, below)
    shared = len(firsts & set(names)) if len(firsts) == len(below) else 0
    if not cornered and (is_number(top[0]) or top[0].lower() in ("true", "false")):
        return None
    if shared == len(firsts) and square:
        return by_name
    if cornered and square and not find_ends(top) and (counts_rows(below) or (_counts_columns(names) and not shared)):
        return _by_places(by_name, below, draft)
    bare = all(map(is_entry, [*top, *firsts])) and not any(
        "".join(row.cells[i : i + 1]) for i, row in enumerate(below, 1)
    )
    if shared > bool(top[0]) and not bare and not find_ends(top) and _is_cross_table(names, firsts, cornered or forced):
        return by_name
    other_case = not shared and len({name.casefold() for name in firsts} & {name.casefold() for name in names}) > 1
    if (top[0] and not other_case) or find_ends(top) or all(map(is_whole, firsts)) or all(map(is_entry, top)):
        return by_name if forced and shared else None
    if shared or (forced and not square):
        return by_name
    if forced:
        return Shape(titles, start, len(names), column(below, 0), skip=1)
    draft.ways_out.append(AS_MATRIX)
    raise ReadError(f"The table's rows, {listing(column(below, 0))}, are not named like its columns, {listing(names)}.")


def _is_cross_table(names: Sequence[str], firsts: set[str], sure: bool) -> bool:
    """A header of numbers could be an arc, unless there are too many for that or the corner holds a word."""
    return sure or not any(map(is_number, firsts)) or all(map(is_whole, names))


def _by_places(shape: Shape, body: Sequence[Row], draft: Draft) -> Shape | None:
    """One side has only numbers, so the names on the other stand for both."""
    if _counts_columns(shape.column_names):
        names = [cell.strip("[,]") if counts_rows(body) else cell for cell in column(body, 0)]
        if len(names) < shape.size:
            names = [cell.strip("[,]") for cell in shape.column_names]
    else:
        names = list(shape.column_names)
    placed = Shape(shape.titles, shape.start, shape.size, names, skip=1)
    return placed if draft.options.format == "matrix" or _is_likely(placed, body, draft) else None


def _is_likely(shape: Shape, body: Sequence[Row], draft: Draft) -> bool:
    square = _fills(shape.size, shape.start, body)
    if shape.size > _SMALL:
        return square or not (shape.column_names or shape.row_names)
    if not square or shape.size < 2 or (shape.row_names and shape.size == 2):
        return False
    grid = [row.cells[shape.skip :] for row in body]
    binary = shape.size > 2 and _is_binary(grid)
    fractional = any(is_number(cell) and not is_whole(cell) for cells in grid for cell in cells[:2])
    if shape.skip and not shape.row_names:  # the columns could be those of an edge list with an index
        likely, first = binary or (shape.size > 2 and is_hollow(grid)), body[0].cells
    elif draft.options.header is None and shape.column_names and all(map(is_whole, shape.column_names)):
        likely = binary or fractional  # that first row could be an arc too
        first = list(shape.column_names)
    else:
        likely, first = is_hollow(grid) or binary or fractional, body[0].cells
    found = f"Read {quote(' '.join(first))} and the rest of this square of numbers as"
    if likely:
        as_arcs = {"format": "csv" if draft.preview.format == "csv" else "edgelist"}
        draft.doubt(f"{found} a matrix.", Alternative("read it as a list of arcs", as_arcs))
    elif shape.size > 2 and (first is body[0].cells or is_hollow(grid) or "0" in first):
        draft.doubt(f"{found} a list of arcs.", AS_MATRIX)
    return likely
