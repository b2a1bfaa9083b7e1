"""The readings of rows as a matrix: with names above and beside it, on one side only, or nowhere."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from explorer.formats.doubts import AS_MATRIX
from explorer.formats.evidence import share
from explorer.formats.model import ReadOptions
from explorer.formats.names import find_ends, names_ends
from explorer.formats.numerals import is_number, is_whole
from explorer.formats.tables.header import MOST_TITLES
from explorer.formats.tables.matrix import ONE, MatrixReader, is_blank, is_entry
from explorer.formats.tables.rows import Row, Table, column, counts_rows, counts_up
from explorer.formats.weighing import RULED_OUT, STATED, Candidate, Standing

_PLACE = re.compile(r"^[VX](?=\d)")  # R calls a column that has no name V1 or X1
_NO_CORNER = re.compile(r"(?i:[-+]?[\d.,]++(?:e[-+]?\d++)?|true|false|inf|nan)(?::|$)")  # an entry, or a list's head
_SMALL = 4  # a square of numbers up to this size could as well be an edge list
_ROWS_LOOKED_AT = 20
# These are a matrix's whole score. An edge list's evidence is at most 1.
_CERTAIN = STATED + STATED  # even if two of the names are "source" and "target"
_LIKELY = Standing(1.05)
_POSSIBLE = Standing(0.75)

Proposal = tuple[MatrixReader, Standing]


def candidates(table: Table, options: ReadOptions) -> Iterator[Candidate]:
    table = _without_margin(table)
    top = table.sample[:MOST_TITLES]
    first = next((at for at, row in enumerate(top) if len(row.cells) > 1), 0)
    # Spaces split a title into cells too, so the matrix may begin a row later.
    may_be_title = table.is_spaced and not any(map(is_number, top[first].cells[:2]))
    for at in range(first, min(first + 1 + may_be_title, len(top))):
        both_ways = () if options.header is False else _named_both_ways(table, at)
        for reader, standing in (*both_ways, _named_one_way(table, at, options)):
            yield Candidate(reader.read, standing, (AS_MATRIX,), heading="a row of a matrix")


def _without_margin(table: Table) -> Table:
    """The table without the empty columns on its left, which a Markdown table or a sheet may have."""
    margin = min(next(i for i, cell in enumerate(row.cells) if cell) for row in table.sample)
    if not margin:
        return table
    rows = [Row(line, cells[margin:] or [""]) for line, cells in table.all_rows]
    return replace(table, all_rows=rows, sample=rows[: len(table.sample)])


def _named_both_ways(table: Table, at: int) -> Iterator[Proposal]:
    """Row `at` names the columns, and the first cell of each further row names that row."""
    top, start = table.sample[at].cells, at + 1
    match table.sample[start : start + 3]:
        case [Row(_, [title]), Row(_, [*_, last]), _] if title not in top and is_entry(last):
            start += 1  # pandas prints what the rows are called on a line of its own
    body = table.sample[start:]
    side = [cell.removesuffix(":") for cell in column(body, 0)]
    reader = MatrixReader(table, at, start, top, skip=1, has_row_names=True)
    if column(body, len(top)) and (top[0] in side or _counts_columns(top)) and _is_grid(reader):
        top = ["", *top]  # there is nothing above the rows' names
    corner, *names = top
    if len(names) > 1 and not _NO_CORNER.match(corner) and _share_of_entries(body, skip=1) > 0.5:
        yield from _by_names(replace(reader, names=names), side, corner)


def _by_names(reader: MatrixReader, side: Sequence[str], corner: str) -> Iterator[Proposal]:
    """What the names of the rows and of the columns have in common tells the kind of matrix."""
    names = reader.names
    shared = len(set(side) & set(names)) if len(set(side)) == len(side) else 0
    is_numbered = counts_rows(reader.body) or (_counts_columns(names) and not shared)
    if reader.is_square and shared == len(side):
        yield reader, _CERTAIN
    elif find_ends([corner, *names]):
        return
    elif reader.is_square and is_numbered and not corner:
        yield _numbered_one_way(reader, side)
    elif shared > bool(corner):
        yield _cross_table(reader, side)
    else:
        yield from _misnamed(reader, side, corner)


def _numbered_one_way(reader: MatrixReader, side: Sequence[str]) -> Proposal:
    """pandas and R number the rows or the columns that have no names. Rows and columns go together by their places."""
    names = reader.names
    if _counts_columns(names) and not reader.table.is_cut_short:
        names = [cell.strip("[,]") for cell in side]
    standing = _by_cells(reader, if_possible=RULED_OUT)  # or arcs after an index
    return replace(reader, names=names, has_row_names=False), standing


def _cross_table(reader: MatrixReader, side: Sequence[str]) -> Proposal:
    """Some names have only a row or only a column. But a blank corner may also begin a bare matrix's diagonal."""
    is_bare = all(map(is_entry, side)) and not any(row.cell(place) for place, row in enumerate(reader.body, 1))
    return reader, _POSSIBLE if is_bare else STATED


def _misnamed(reader: MatrixReader, side: Sequence[str], corner: str) -> Iterator[Proposal]:
    """Read as arcs, rows under other names would give nonsense. They are refused, unless the user asks for a matrix."""
    names = reader.names
    is_other_case = len(set(map(str.casefold, side)) & set(map(str.casefold, names))) > 1
    if (is_other_case or not corner) and not all(map(is_whole, side)) and not all(map(is_entry, names)):
        by_place = replace(reader, names=side, has_row_names=False) if reader.is_square else reader
        yield replace(by_place, misnamed=names), STATED


def _named_one_way(table: Table, at: int, options: ReadOptions) -> Proposal:
    """Names stand above the columns, or beside the rows, or nowhere."""
    top, rows = table.sample[at].cells, table.sample[at:]
    above = MatrixReader(table, at, start=at + 1, names=top, skip=0, has_row_names=False)
    is_numbered = _counts_columns(top) and above.is_square
    if options.header or (options.header is None and not all(map(is_entry, top[1:]))):
        return above, RULED_OUT if names_ends(top) else _as_square(above)
    if is_numbered and options.header is None:  # "0 1 2" may as well be an arc
        is_sure = len(top) > _SMALL or _is_binary(above.grid) or _has_fractions(above.grid)
        return above, _as_square(above, lengths=1) + Standing(may_win=is_sure)
    size = max(len(row.cells) for row in rows)
    if not any(map(is_entry, column(rows, 0))):
        beside = MatrixReader(table, at, start=at, names=(), skip=1, has_row_names=True)
        return beside, _as_square(beside) if size > 3 else RULED_OUT
    bare = replace(above, start=at, names=[str(number + 1) for number in range(size)])
    return bare, _as_square(bare, is_wide=size > _SMALL)


def _as_square(reader: MatrixReader, lengths: int = 2, is_wide: bool = False) -> Standing:
    """Many bare numbers to a row are no edge list, so such a matrix is refused if a row is missing."""
    if not _is_grid(reader, lengths):
        return RULED_OUT
    if is_wide:
        return STATED
    return _by_cells(reader, if_possible=_POSSIBLE) if reader.is_square else RULED_OUT


def _is_grid(reader: MatrixReader, lengths: int = 1) -> bool:
    """Rows lose their empty cells at the end. Without empty cells, rows of more `lengths` are lists."""
    is_even = len(set(map(len, reader.grid))) <= lengths or any("" in cells for cells in reader.grid)
    return is_even and _share_of_entries(reader.body, reader.skip) > 0.85


def _by_cells(reader: MatrixReader, if_possible: Standing) -> Standing:
    """How much a square looks like a matrix. A matrix has an empty diagonal, and a vertex is seldom called 1.5."""
    grid = reader.grid
    if len(grid) > _SMALL:
        return STATED + _LIKELY
    diagonal = {"".join(cells[i : i + 1]) for i, cells in enumerate(grid)}
    is_hollow = all(map(is_blank, diagonal))
    if (is_hollow and len(grid) > 2) or _is_binary(grid):
        return _LIKELY
    return if_possible if is_hollow or _has_fractions(grid) else RULED_OUT


def _has_fractions(grid: Sequence[Sequence[str]]) -> bool:
    return any(is_number(cell) and not is_whole(cell) for cells in grid for cell in cells[:2])


def _is_binary(grid: Sequence[Sequence[str]]) -> bool:
    return len(grid) > 2 and all(is_blank(cell) or ONE.fullmatch(cell) for cells in grid for cell in cells)


def _share_of_entries(rows: Sequence[Row], skip: int) -> float:
    return share(is_entry(cell) for row in rows[:_ROWS_LOOKED_AT] for cell in row.cells[skip:])


def _counts_columns(cells: Sequence[str]) -> bool:
    numbers = [_PLACE.sub("", cell).strip("[,]") for cell in cells]
    return numbers[0] in ("0", "1") and counts_up(numbers)
