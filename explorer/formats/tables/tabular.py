"""Everything that is typed or laid out in rows: gathers the candidate readings, and reads by the best."""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import filterfalse, islice

from explorer.formats.draft import TRIAL_LINES, Draft
from explorer.formats.files import sif
from explorer.formats.limits import check_length, check_size, count_lines
from explorer.formats.model import ReadError
from explorer.formats.tables import adjacency, dictionaries, edge_table, matrix_shape, typed
from explorer.formats.tables.header import MOST_TITLES
from explorer.formats.tables.rows import SPACE, Row, Table, TextRows, unfolded, without_size
from explorer.formats.weighing import MARKED, Candidate, Standing, read_best

# Of two separators that fit equally well, the earlier is taken.
_FORMAT_OF_SEPARATOR = {"\t": "tsv", ";": "csv", ",": "csv", "|": "csv", SPACE: "edgelist"}
_SEPARATORS_OF_FORMAT = {"edgelist": "\t" + SPACE, "csv": ";,|\t", "tsv": "\t"}
_EXCEL_SEPARATOR = re.compile(r'"?sep=([^\w"\r\n])"?(?=\r?\n)')
_NUMBER = re.compile(r"[-+]?[.]?\d++(?:[.,]\d++)?(?:[eE][-+]?\d++)?\.?")
_TOP_COMMENTS = re.compile(r"(?:\s*+[#%].*+)*+")
_NETWORKX_LISTS = re.compile(r"^# GMT \w{3} \w{3} ", re.M)  # write_adjlist stamps its files so


def read_text(text: str, draft: Draft) -> None:
    check_size(arcs=count_lines(text) - MOST_TITLES)
    check_length(text.count("\n") // 5)  # blank lines and comments take time too
    text = unfolded(without_size(text))
    comments = top[0] if (top := _TOP_COMMENTS.match(text)) else ""
    if draft.preview.format is None and _NETWORKX_LISTS.search(comments):
        draft.preview.format = "adjlist"
    candidates: list[Candidate] = []
    if draft.preview.format in (None, "edgelist", "adjlist") and not draft.is_our_csv:
        candidates += [*dictionaries.candidates(text, draft), *typed.candidates(text, draft)]
    is_typed = any(each.standing.points >= MARKED.points for each in candidates)
    if not (candidates and draft.preview.format == "adjlist"):
        for table, fit in _tables(text, comments, draft, is_typed):
            candidates += [replace(each, standing=each.standing + fit) for each in row_candidates(table, draft)]
    read_best(candidates, draft)


def row_candidates(table: Table, draft: Draft) -> Iterator[Candidate]:
    """The readings of rows, within the format that the user or the file's name has chosen."""
    format, options = draft.options.format or draft.preview.format, draft.options
    is_open = format in (None, "xlsx", "code", "json") and not options.chooses_ends
    is_open = is_open and not (table.has_header or edge_table.is_declared(table))
    if format == "adjlist" or is_open:
        yield adjacency.candidate(table, draft.options)
    if format == "matrix" or is_open:
        yield from matrix_shape.candidates(table, options)
    if is_open:
        yield from sif.candidates(table)
    if format not in ("adjlist", "matrix"):
        yield from edge_table.candidates(table, options)


def _tables(text: str, comments: str, draft: Draft, is_typed: bool) -> Iterator[tuple[Table, Standing]]:
    """The text's rows under each separator that splits some, and how well that separator fits."""
    separators = _SEPARATORS_OF_FORMAT.get(draft.preview.format or "", "".join(_FORMAT_OF_SEPARATOR))
    if stated := _EXCEL_SEPARATOR.match(text):
        separators, text = stated[1], text[stated.end() :]
    # The last separator is tried even if it is absent, so that a single column is refused as such.
    present = [each for each in separators if each in text or each == separators[-1]]
    faults: list[ReadError] = []
    samples = {separator: _sample(text, separator, draft, faults) for separator in present}
    split = {separator: sum(len(row.cells) > 1 for row in sample) for separator, sample in samples.items()}
    most = max(split.values())
    if faults and most < 2 and not is_typed:
        raise faults[0]
    for order, (separator, sample) in enumerate(samples.items()):
        if split[separator] or (sample and not most and not is_typed):
            rows = TextRows(text, separator, draft)
            table = Table(rows, sample, _FORMAT_OF_SEPARATOR.get(separator, "csv"), separator, comments)
            unsplit = 1 - split[separator] / most if most else 0
            misfit = unsplit + _leftovers(table, text, is_typed) + order / 1000
            yield table, MARKED if rows.is_ruled else Standing(-misfit)


def _sample(text: str, separator: str, draft: Draft, faults: list[ReadError]) -> list[Row]:
    """The rows at the top, as far as they can be split."""
    rows: list[Row] = []
    try:
        rows.extend(islice(TextRows(text, separator, Draft(draft.options, lambda _: draft.report())), TRIAL_LINES))
    except ReadError as fault:
        faults.append(fault)
    return rows


def _leftovers(table: Table, text: str, is_typed: bool) -> float:
    """How much a split at spaces leaves unexplained. Names have spaces in them far more often than commas or tabs."""
    if not table.is_spaced:
        return 0.01  # "p q 1,5" is split at its spaces
    words = [" ".join(filterfalse(_NUMBER.fullmatch, row.cells)) for row in table.sample[:50]]
    if any(words) and (is_typed or "\t" in text[:5000]):
        return 0.8
    return 0.8 * sum(any(mark in line for mark in ",;|") for line in words) / len(words)
