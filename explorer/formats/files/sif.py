"""Cytoscape's simple interaction format: a source, a relation and any number of targets."""

from collections.abc import Iterator
from functools import partial

from explorer.formats.draft import Draft
from explorer.formats.model import ReadError, ReadOptions
from explorer.formats.numerals import is_number
from explorer.formats.tables.rows import SPACE, Table, TextRows, column
from explorer.formats.weighing import MARKED, Candidate
from explorer.wording import listing


def candidates(table: Table, _: ReadOptions) -> Iterator[Candidate]:
    """Rows are SIF if their second cells are words of their own, and some go on with several vertices."""
    sample, rows = table.sample, table.all_rows
    relations = set(column(sample, 1))
    if not isinstance(rows, TextRows) or rows.separator not in " \t" or any(map(is_number, relations)):
        return
    vertices = {*column(sample, 0), *column(sample, 2)}
    further = [cell for row in sample for cell in row.cells[3:] if not is_number(cell)]
    is_ragged = {len(row.cells) for row in sample} & {2, 3} == {3}
    if is_ragged and vertices.isdisjoint(relations) and not vertices.isdisjoint(further):
        yield Candidate(partial(read, rows.text), MARKED)


def read(text: str, draft: Draft) -> None:
    """If there is a tab anywhere, only tabs separate, so that names can hold spaces."""
    draft.preview.format = "sif"
    for line, cells in TextRows(text, "\t" if "\t" in text else SPACE, draft):
        if len(cells) == 2 or not cells[0]:
            raise ReadError(f"expected a source, a relation and a target, not {listing(cells)}.", line)
        draft.vertex(cells[0])
        for target in filter(None, cells[2:]):
            draft.arc(cells[0], target.rstrip(",") or target, line, [("relation", cells[1])])
    draft.note("Every relation was read as an arc from its source to its target.")
