"""Matrix Market, in coordinate or array form. The entry in row u and column v is the arc u → v."""

from collections.abc import Iterator

from explorer.formats.draft import Draft
from explorer.formats.limits import check_size
from explorer.formats.model import ReadError, WeightError
from explorer.formats.numerals import to_whole
from explorer.formats.tables.matrix import ZERO, drop_unit_weights
from explorer.formats.tables.rows import Row
from explorer.wording import quote

_SYMMETRIES = ("general", "symmetric", "skew-symmetric", "hermitian")


def read(text: str, draft: Draft) -> None:
    layout, field, symmetry = _banner(text)
    if (field == "complex" or symmetry == "skew-symmetric") and not draft.options.ignores_weights:
        kind = "complex numbers" if field == "complex" else "a negative entry opposite each positive one"
        raise WeightError(f"The matrix has {kind}, so its entries are not read as weights.")
    split = (Row(number, line.split()) for number, line in draft.numbered_lines(text))
    rows = (row for row in split if row.cells and not row.cells[0].startswith("%"))
    line, cells = next(rows, Row(1, []))
    sizes = [to_whole(cell, line) for cell in cells]
    if len(sizes) != (3 if layout == "coordinate" else 2):
        raise ReadError("expected the size of the matrix.", line)
    if sizes[0] != sizes[1]:
        raise ReadError(f"a {sizes[0]:,} × {sizes[1]:,} matrix is not square, so it is no adjacency matrix.", line)
    draft.declare_range(sizes[0])
    if layout == "array":
        _read_array(rows, sizes[0], symmetry, draft)
    else:
        check_size(arcs=sizes[2])
        _read_coordinates(rows, field, symmetry, draft)
        draft.check_count(sizes[2], len(draft.tails), "entries")


def _banner(text: str) -> tuple[str, str, str]:
    banner = text.lstrip()[:200].splitlines()[0]
    match banner.lower().split():
        case [_, "matrix", "coordinate" | "array" as layout, field, symmetry] if symmetry in _SYMMETRIES:
            return layout, field, symmetry
    raise ReadError(f"expected “%%MatrixMarket matrix coordinate real general” or the like, not {quote(banner)}.", 1)


def _read_coordinates(rows: Iterator[Row], field: str, symmetry: str, draft: Draft) -> None:
    for line, cells in rows:
        if not 2 <= len(cells) <= (4 if field == "complex" else 3):
            raise ReadError(f"expected a row, a column and a value, not {quote(' '.join(cells))}.", line)
        tail, head, value = draft.numbered_vertex(cells[0], line), draft.numbered_vertex(cells[1], line), cells[2:3]
        if value and tail != head and ZERO.fullmatch(value[0]):
            draft.note("An entry that is listed with the value zero was read as an arc.")
        draft.arc(tail, head, line, zip(["value"], value, strict=False), symmetry == "general")


def _read_array(rows: Iterator[Row], size: int, symmetry: str, draft: Draft) -> None:
    """The entries come column by column; a symmetric matrix has only its lower triangle."""
    for column in range(1, size + 1):
        first = 1 if symmetry == "general" else column + (symmetry == "skew-symmetric")
        for row in range(first, size + 1):
            line, cells = next(rows, Row(0, []))
            if not cells:
                raise ReadError("The matrix has too few entries; the file may have been cut short.")
            if not all(map(ZERO.fullmatch, cells)):
                draft.arc(str(row), str(column), line, [("value", " ".join(cells))], symmetry == "general")
    if extra := next(rows, None):
        raise ReadError("the matrix has too many entries.", extra.line)
    drop_unit_weights(draft)
