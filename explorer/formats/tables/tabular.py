"""Everything that is typed or laid out in rows: gathers the candidate readings, and reads by the best."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import filterfalse, islice

from explorer.formats.draft import TRIAL_LINES, Draft
from explorer.formats.evidence import share
from explorer.formats.files import sif
from explorer.formats.limits import check_length, check_size, count_lines
from explorer.formats.model import ReadError, ReadOptions
from explorer.formats.tables import adjacency, arrows, dictionaries, edge_table, matrix_shape, typed_lists
from explorer.formats.tables.header import MOST_TITLES
from explorer.formats.tables.lines import statements, top_comments
from explorer.formats.tables.rows import SPACE, Row, Table, TextRows, unfolded, without_size
from explorer.formats.weighing import MARKED, Candidate, Standing, read_best

# The readings that each format allows, of typed lines and of rows. Any other format allows all the readings of rows.
_TYPED: dict[str | None, list[Callable[[str, Sequence[str], ReadOptions], Iterator[Candidate]]]] = {
    None: [dictionaries.candidates, arrows.candidates, typed_lists.candidates],
    "edgelist": [dictionaries.candidates, arrows.candidates],
    "adjlist": [typed_lists.candidates],
}
_ARCS = [edge_table.candidates]
_ROWS = {
    "edgelist": _ARCS,
    "csv": _ARCS,
    "tsv": _ARCS,
    "adjlist": [adjacency.candidates],
    "matrix": [matrix_shape.candidates],
}
_ANY_ROWS = [adjacency.candidates, matrix_shape.candidates, sif.candidates, edge_table.candidates]
# Of two separators that fit equally well, the earlier is taken.
_FORMAT_OF_SEPARATOR = {"\t": "tsv", ";": "csv", ",": "csv", "|": "csv", SPACE: "edgelist"}
_SEPARATORS_OF_FORMAT: dict[str | None, str] = {"edgelist": "\t" + SPACE, "csv": ";,|\t", "tsv": "\t"}
_EXCEL_SEPARATOR = re.compile(r'"?sep=([^\w"\r\n])"?(?=\r?\n)')
_NUMBER = re.compile(r"[-+]?[.]?\d++(?:[.,]\d++)?(?:[eE][-+]?\d++)?\.?")


def read_text(text: str, draft: Draft) -> None:
    check_size(arcs=count_lines(text) - MOST_TITLES)
    check_length(text.count("\n") // 5)  # blank lines and comments take time too
    text, format = unfolded(without_size(text)), draft.preview.format
    lines = [line for _, line in statements(text, draft.for_trial())]
    candidates = [each for propose in _TYPED.get(format, ()) for each in propose(text, lines, draft.options)]
    is_typed = any(each.standing.points >= MARKED.points for each in candidates)
    if not (candidates and format == "adjlist"):
        for table, fit in _tables(text, draft, is_typed):
            candidates += [replace(each, standing=each.standing + fit) for each in row_candidates(table, draft)]
    read_best(candidates, draft)


def row_candidates(table: Table, draft: Draft) -> Iterator[Candidate]:
    """The readings of rows, within the format that the user or the file has chosen."""
    if not table.sample:
        return
    is_arcs = draft.options.chooses_ends or table.has_header or edge_table.is_declared(table)
    for propose in _ROWS.get(draft.options.format or draft.preview.format or "", _ARCS if is_arcs else _ANY_ROWS):
        yield from propose(table, draft.options)


def _tables(text: str, draft: Draft, is_typed: bool) -> Iterator[tuple[Table, Standing]]:
    """The text's rows under each separator that splits some, and how well that separator fits."""
    separators, text = ([","], text) if draft.is_our_csv else _separators(text, draft.preview.format)
    faults: list[ReadError] = []
    samples = {separator: _sample(text, separator, draft, faults) for separator in separators}
    split = {separator: sum(len(row.cells) > 1 for row in sample) for separator, sample in samples.items()}
    most, comments = max(split.values()), top_comments(text)
    if faults and most < 2 and not is_typed:
        raise faults[0]
    for order, (separator, sample) in enumerate(samples.items()):
        if split[separator] or not most:
            rows = TextRows(text, separator, draft)
            table = Table(rows, sample, _FORMAT_OF_SEPARATOR.get(separator, "csv"), separator, comments)
            misfit = 1 - split[separator] / max(1, most) + _leftovers(table, text, is_typed) + order / 1000
            yield table, MARKED if rows.is_ruled else Standing(-misfit)


def _separators(text: str, format: str | None) -> tuple[list[str], str]:
    """The separators that are worth a try, and the text without a line that states one."""
    if stated := _EXCEL_SEPARATOR.match(text):
        return [stated[1]], text[stated.end() :]
    *others, last = list(_SEPARATORS_OF_FORMAT.get(format, _FORMAT_OF_SEPARATOR))
    # The last one is tried even if it is absent, so that a single column is refused as such.
    return [*(each for each in others if each in text), last], text


def _sample(text: str, separator: str, draft: Draft, faults: list[ReadError]) -> list[Row]:
    """The rows at the top, as far as they can be split."""
    rows: list[Row] = []
    try:
        rows.extend(islice(TextRows(text, separator, Draft(draft.options, lambda _: draft.report())), TRIAL_LINES))
    except ReadError as fault:
        faults.append(fault)
    return rows


def _leftovers(table: Table, text: str, is_typed: bool) -> float:
    """How much a split leaves unexplained. Names have spaces in them far more often than commas or tabs."""
    if not table.is_spaced:
        # A wrong separator leaves tabs or quotation marks behind. In a tie, "p q 1,5" is split at its spaces.
        return 0.01 + 0.8 * share(re.search('["\t]', "".join(row.cells)) for row in table.sample[:50])
    words = [" ".join(filterfalse(_NUMBER.fullmatch, row.cells)) for row in table.sample[:50]]
    if any(words) and (is_typed or "\t" in text[:5000]):
        return 0.8
    return 0.8 * share(re.search("[,;|]", line) for line in words)
