"""Text and sheets laid out in rows: tells edge lists, tables and matrices apart."""

import re
from collections.abc import Iterable, Sequence
from itertools import islice

from explorer.formats.draft import Draft
from explorer.formats.limits import check_size, count_lines
from explorer.formats.model import ReadError
from explorer.formats.names import find_ends
from explorer.formats.tables import arrows, edge_table, matrix
from explorer.formats.tables.counts import read_counts
from explorer.formats.tables.edge_table import Dialect
from explorer.formats.tables.header import Header, find_header
from explorer.formats.tables.rows import SAMPLE_ROWS, SPACE, Row, TextRows, find_separator, usual_width

_SEPARATORS = {"edgelist": ("\t", SPACE), "csv": (";", ",", "|", "\t"), "tsv": ("\t",)}
_ANY_SEPARATOR = ("\t", ";", ",", "|", SPACE)
_EXCEL_SEPARATOR = re.compile(r'"?sep=([^\w"\r\n])"?(?=\r?\n)')
_TOP_COMMENTS = re.compile(r"(?:\s*+[#%].*+)*+")
_KONECT = re.compile(r"\s*%\s*(sym|asym|bip)\b")
_SNAP_UNDIRECTED = re.compile(r"^#\s*undirected\b", re.I | re.M)


def read_text(text: str, draft: Draft) -> None:
    format = draft.options.format
    count = count_lines(text)
    if format in (None, "edgelist") and (reader := arrows.find_reader(text)):
        draft.preview.format = "edgelist"
        check_size(arcs=count)
        return reader(text, draft)
    if stated := _EXCEL_SEPARATOR.match(text):
        separator, text = stated[1], text[stated.end() :]
    else:
        separator = find_separator(text, _SEPARATORS.get(format or "", _ANY_SEPARATOR))
    draft.preview.format = format or {SPACE: "edgelist", "\t": "tsv"}.get(separator, "csv")
    draft.expects_decimal_comma = separator == ";"
    comments = top[0] if (top := _TOP_COMMENTS.match(text)) else ""
    return read_rows(TextRows(text, separator, draft), draft, count, separator, comments)


def read_rows(rows: Iterable[Row], draft: Draft, count: int, separator: str = "", comments: str = "") -> None:
    """`rows`, of which there are at least `count`, is gone through more than once. `comments` stand above it."""
    sample = list(islice(rows, SAMPLE_ROWS))
    if not sample:
        raise ReadError("The file has no arcs.")
    options, spaced = draft.options, separator == SPACE
    dialect, commented = _dialect(comments, spaced, draft), _commented_header(comments, separator, sample)
    listed = options.chooses_ends or commented or _KONECT.match(comments)
    may_be_matrix = options.format == "matrix" or (options.format in (None, "xlsx") and not listed)
    counts = 0 if options.format == "matrix" else read_counts(rows, sample, draft)
    if may_be_matrix and not counts and (shape := matrix.find_shape(sample, draft, spaced)):
        draft.preview.format = "matrix"
        return matrix.read(rows, sample, shape, draft, spaced)
    header = Header(counts) if counts else find_header(sample, draft, spaced)
    if not header.cells and separator == "\t" and options.format is None:
        draft.preview.format = "edgelist"
    if commented and not header.cells:
        header = Header(header.start, commented)
    check_size(arcs=count - header.start)
    return edge_table.read(rows, sample, header, draft, dialect)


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
