"""The readings of rows as a matrix: with names above and beside it, on one side only, or nowhere."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from explorer.formats.doubts import AS_MATRIX
from explorer.formats.model import ReadOptions
from explorer.formats.names import find_ends, names_ends
from explorer.formats.numerals import is_number, is_whole
from explorer.formats.tables.header import MOST_TITLES
from explorer.formats.tables.matrix import ONE, MatrixReader, is_blank, is_entry
from explorer.formats.tables.rows import Row, Table, column, counts_rows
from explorer.formats.weighing import OFFERED, RULED_OUT, STATED, Candidate, Standing

_PLACE = re.compile(r"[VX]?(\d{1,5})|\[,(\d{1,5})\]")  # how pandas and R call a column that has no name
_NO_CORNER = re.compile(r"(?i:[-+]?[\d.,]++(?:e[-+]?\d++)?|true|false|inf|nan)(?::|$)")  # an entry, or a list's head
_SMALL = 4  # a square of numbers up to this size could as well be an edge list
# These are a small matrix's whole score. An edge list's evidence is at most 1.
_LIKELY = Standing(1.05)
_POSSIBLE = Standing(0.75)

Proposal = tuple[MatrixReader, Standing]


def candidates(table: Table, options: ReadOptions) -> Iterator[Candidate]:
    table = _without_margin(table)
    top = table.sample[:MOST_TITLES]
    first = next((at for at, row in enumerate(top) if len(row.cells) > 1), 0)
    # Spaces split a title into cells too, so the matrix may begin a row later.
    for at in range(first, min(first + 1 + table.is_spaced, len(top))):
        proposals = [] if options.header is False else [_named_both_ways(table, at)]
        if options.format == "matrix" or not any(names_ends(row.cells) for row in top):
            proposals.append(_named_one_way(table, at, options))
        if at == first or not any(map(is_number, top[first].cells[:2])):
            for reader, standing in filter(None, proposals):
                yield Candidate(reader.read, standing, (AS_MATRIX,), heading="a row of a matrix")


def _without_margin(table: Table) -> Table:
    """The table without the empty columns on its left, which a Markdown table or a sheet may have."""
    margin = min(next(i for i, cell in enumerate(row.cells) if cell) for row in table.sample)
    if not margin:
        return table
    rows = [Row(line, cells[margin:] or [""]) for line, cells in table.all_rows]
    return replace(table, all_rows=rows, sample=rows[: len(table.sample)])


def _named_both_ways(table: Table, at: int) -> Proposal | None:
    """Row `at` names the columns, and the first cell of each further row names that row."""
    top, start = table.sample[at].cells, at + 1
    if len(table.sample) > start + 2 and len(cells := table.sample[start].cells) == 1 and cells[0] not in top:
        start += is_entry(table.sample[start + 1].cells[-1])  # pandas prints what the rows are called on a line
    body = table.sample[start:]
    side = [cell.removesuffix(":") for cell in column(body, 0)]
    lacks_corner = any(len(row.cells) > len(top) for row in body) and (top[0] in side or _counts_columns(top))
    names, corner = (top, "") if lacks_corner else (top[1:], top[0])
    if len(names) < 2 or _NO_CORNER.match(corner) or _share_of_entries(body, 1) <= 0.5:
        return None
    reader = MatrixReader(table, at, start, names, skip=1, has_row_names=True)
    if sorted(side) == sorted(names) or (table.is_cut_short and set(side) < set(names)):
        return reader, STATED + _LIKELY  # even if two of the names are "source" and "target"
    return None if find_ends(top) else _named_unalike(reader, side, has_corner=bool(corner))


def _named_unalike(reader: MatrixReader, side: Sequence[str], has_corner: bool) -> Proposal | None:
    """The rows are not called just as the columns are. One side may have only numbers, or it is a cross table."""
    names, body = reader.names, reader.table.sample[reader.start :]
    shared = len(set(side) & set(names)) if len(set(side)) == len(side) else 0
    is_square = _is_square(reader.table, reader.start, len(names))
    if is_square and not has_corner and (counts_rows(body) or (_counts_columns(names) and not shared)):
        if _counts_columns(names):
            names = [cell.strip("[,]") for cell in (side if len(side) == len(names) else names)]
        standing = _by_cells([row.cells[1:] for row in body])
        # A few columns after an index may as well be an edge list.
        return replace(reader, names=names, has_row_names=False), RULED_OUT if standing is _POSSIBLE else standing
    if shared > has_corner:
        diagonal = [row.cell(i) for i, row in enumerate(body, 1)]
        is_bare = not has_corner and all(map(is_entry, [*names, *side])) and not any(diagonal)
        is_arc_above = has_corner and any(map(is_number, side)) and not all(map(is_whole, names))
        return None if is_bare or is_arc_above else (reader, STATED)
    is_other_case = len({name.casefold() for name in side} & {name.casefold() for name in names}) > 1
    if (has_corner and not is_other_case) or all(map(is_whole, side)) or all(map(is_entry, names)):
        return None
    # Read as arcs, these rows would give nonsense. They are refused, unless the user asks for a matrix.
    return replace(reader, names=side if is_square else names, has_row_names=not is_square, misnamed=names), STATED


def _named_one_way(table: Table, at: int, options: ReadOptions) -> Proposal:
    """Names stand above the columns, or beside the rows, or nowhere."""
    top, is_headed = table.sample[at].cells, options.header
    is_numbered = _counts_columns(top) and _is_square(table, at + 1, len(top))
    if is_headed is None:
        is_headed = is_numbered or not all(map(is_entry, top[1:]))
    body = table.sample[at + is_headed :]
    skip = int(not is_headed and not any(is_entry(row.cells[0]) for row in body))
    size = len(top) if is_headed else max(len(row.cells) for row in body) - skip
    names = top if is_headed else [str(number + 1) for number in range(size)]
    reader = MatrixReader(table, at, at + is_headed, () if skip else names, skip, has_row_names=bool(skip))
    grid = [row.cells[skip:] for row in body]
    lengths = {len(cells) for cells in grid}
    # Many bare numbers to a row are no edge list. If a row is missing or a cell is bad, the matrix is refused.
    is_wide = size > _SMALL and not (is_headed or skip) and len(lengths) <= 2
    # Rows lose their empty cells at the end. Without empty cells, ragged rows are lists.
    is_even = len(lengths) <= (1 if is_numbered else 2) or any("" in cells for cells in grid)
    is_square = is_even and _is_square(table, reader.start, size)
    if size < 2 + skip or _share_of_entries(body, skip) <= 0.85 or not (is_wide or is_square):
        return reader, RULED_OUT
    standing = STATED if is_wide else _by_cells(grid)
    is_arc_too = is_numbered and is_whole(top[0]) and options.header is None and size <= _SMALL  # as "0 1 2" is
    if is_arc_too and not (_is_binary(grid) or _has_fractions(grid)):
        return reader, standing + OFFERED if size > 2 else RULED_OUT
    return reader, standing


def _by_cells(grid: Sequence[Sequence[str]]) -> Standing:
    """How much a square looks like a matrix. A matrix has an empty diagonal, and a vertex is seldom called 1.5."""
    if len(grid) > _SMALL:
        return STATED + _LIKELY
    is_hollow = all(is_blank("".join(cells[i : i + 1])) for i, cells in enumerate(grid))
    if (len(grid) > 2 and is_hollow) or _is_binary(grid):
        return _LIKELY
    return _POSSIBLE if is_hollow or _has_fractions(grid) else RULED_OUT


def _has_fractions(grid: Sequence[Sequence[str]]) -> bool:
    return any(is_number(cell) and not is_whole(cell) for cells in grid for cell in cells[:2])


def _is_binary(grid: Sequence[Sequence[str]]) -> bool:
    return len(grid) > 2 and all(is_blank(cell) or ONE.fullmatch(cell) for cells in grid for cell in cells)


def _share_of_entries(rows: Sequence[Row], skip: int) -> float:
    entries = [is_entry(cell) for row in rows[:20] for cell in row.cells[skip:]]
    return sum(entries) / max(1, len(entries))


def _counts_columns(cells: Sequence[str]) -> bool:
    places = [int(match[1] or match[2]) for cell in cells if (match := _PLACE.fullmatch(cell))]
    return len(cells) > 1 and places in (list(range(len(cells))), list(range(1, len(cells) + 1)))


def _is_square(table: Table, start: int, size: int) -> bool:
    rows = len(table.sample) - start
    return rows == size or (table.is_cut_short and rows < size)
