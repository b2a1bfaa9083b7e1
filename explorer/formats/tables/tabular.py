"""Text and sheets laid out in rows: tells edge lists, adjacency lists, tables and matrices apart."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import islice

from explorer.formats.doubts import AS_LISTS
from explorer.formats.draft import Draft
from explorer.formats.files import sif
from explorer.formats.limits import check_size, count_lines
from explorer.formats.model import ReadError
from explorer.formats.names import find_ends
from explorer.formats.tables import adjacency, arrows, dictionaries, edge_table, matrix
from explorer.formats.tables.counts import read_counts
from explorer.formats.tables.edge_table import Dialect
from explorer.formats.tables.header import Header, find_header
from explorer.formats.tables.lines import opening
from explorer.formats.tables.matrix_shape import find_shape
from explorer.formats.tables.rows import (
    SAMPLE_ROWS,
    SPACE,
    Row,
    TextRows,
    column,
    find_separator,
    unfolded,
    usual_width,
    without_size,
)

_SEPARATORS = {"edgelist": ("\t", SPACE), "csv": (";", ",", "|", "\t"), "tsv": ("\t",)}
_ANY_SEPARATOR = ("\t", ";", ",", "|", SPACE)
_EXCEL_SEPARATOR = re.compile(r'"?sep=([^\w"\r\n])"?(?=\r?\n)')
_TOP_COMMENTS = re.compile(r"(?:\s*+[#%].*+)*+")
_NETWORKX_LISTS = re.compile(r"^# GMT \w{3} \w{3} ", re.M)  # write_adjlist stamps its files so
_KONECT = re.compile(r"\s*%\s*(sym|asym|bip)\b")
_SNAP_UNDIRECTED = re.compile(r"^#\s*undirected\b", re.I | re.M)


def read_text(text: str, draft: Draft) -> None:
    text, count = unfolded(without_size(text)), count_lines(text)
    if reader := _line_reader(text, draft):
        check_size(arcs=count)
        return reader(text, draft)
    format = draft.preview.format
    if stated := _EXCEL_SEPARATOR.match(text):
        separator, text = stated[1], text[stated.end() :]
    else:
        separator = find_separator(text, _SEPARATORS.get(format or "", _ANY_SEPARATOR))
    comments = top[0] if (top := _TOP_COMMENTS.match(text)) else ""
    if format is None and _NETWORKX_LISTS.search(comments):
        format = "adjlist"
    draft.preview.format = format or {SPACE: "edgelist", "\t": "tsv"}.get(separator, "csv")
    draft.expects_decimal_comma = separator == ";"
    return read_rows(TextRows(text, separator, draft), draft, count, separator, comments)


def _line_reader(text: str, draft: Draft) -> Callable[[str, Draft], None] | None:
    """The reader for lines that are no table, if they are such."""
    format, lines = draft.preview.format, opening(text)
    if format == "adjlist":
        return adjacency.read_lines if adjacency.has_heads(lines) else None
    if format not in (None, "edgelist") or draft.exact_names:
        return None
    draft.preview.format = "edgelist"
    if dictionaries.has_dictionaries(lines):
        return dictionaries.read
    if format is None and not draft.options.chooses_ends and adjacency.has_colons(lines):
        return adjacency.read_lines
    if arrows.has_arrows(lines):
        return adjacency.read_lines if format is None and arrows.are_lists(lines) else arrows.read
    draft.preview.format = format
    return None


def read_rows(rows: Iterable[Row], draft: Draft, count: int, separator: str = "", comments: str = "") -> None:
    """`rows`, of which there are at least `count`, is gone through more than once. `comments` stand above it."""
    sample = list(islice(rows, SAMPLE_ROWS))
    if not sample:
        raise ReadError("The file has no arcs.")
    options, spaced = draft.options, separator == SPACE
    dialect, commented = _dialect(comments, spaced, draft), _commented_header(comments, separator, sample)
    listed = options.chooses_ends or commented or _KONECT.match(comments)
    free = options.format in (None, "xlsx") and not listed
    if draft.preview.format == "adjlist":
        return adjacency.read_rows(rows, draft)
    if free and _may_be_lists(sample):
        draft.ways_out.append(AS_LISTS)
    counts = 0 if options.format == "matrix" else read_counts(rows, sample, draft)
    if free and not counts and options.weight is None and not options.header and adjacency.fits_rows(sample):
        return adjacency.read_rows(rows, draft)
    if free and not counts and isinstance(rows, TextRows) and separator in " \t" and sif.fits_rows(sample):
        return sif.read(rows.text, draft)
    if (free or options.format == "matrix") and not counts:
        inner = list(_without_margin(sample, sample))
        if shape := find_shape(inner, draft, spaced):
            return matrix.read(
                rows if inner == sample else list(_without_margin(rows, sample)), inner, shape, draft, spaced
            )
    header = Header(counts) if counts else find_header(sample, draft, spaced)
    if not header.cells and separator == "\t" and options.format is None:
        draft.preview.format = "edgelist"
    if commented and not header.cells:
        header = Header(header.start, commented)
    check_size(arcs=count - header.start)
    return edge_table.read(rows, sample, header, draft, dialect)


def _without_margin(rows: Iterable[Row], sample: Sequence[Row]) -> Iterator[Row]:
    """The rows without the empty columns on their left, which a Markdown table or a sheet may have."""
    margin = min(next(i for i, cell in enumerate(row.cells) if cell) for row in sample)
    return (Row(line, cells[margin:] or [""]) for line, cells in rows)


def _may_be_lists(sample: Sequence[Row]) -> bool:
    """Whether each vertex has one row, and some row names another vertex after its second cell."""
    firsts = {row.cells[0] for row in sample}
    linked = any(cell in firsts for cell in column(sample, 1))
    return linked and len(firsts) == len(sample) and any(not firsts.isdisjoint(row.cells[2:]) for row in sample)


def _dialect(comments: str, spaced: bool, draft: Draft) -> Dialect:
    kind = konect[1] if (konect := _KONECT.match(comments)) else ""
    if kind == "bip":
        draft.note("The two sides of this bipartite graph are numbered apart, so they are called left and right.")
    directed = kind not in ("sym", "bip") and not _SNAP_UNDIRECTED.search(comments)
    return Dialect(spaced, directed, bipartite=kind == "bip")


def _commented_header(comments: str, separator: str, sample: Sequence[Row]) -> Sequence[str]:
    """The column names in the last comment, as in SNAP's files."""
    last = comments.rpartition("\n")[2].lstrip("#% \t")
    for cells in (last.split(separator or None), last.split()):
        if len(cells) == usual_width(sample) and find_ends(cells):
            return [cell.strip() for cell in cells]
    return ()
