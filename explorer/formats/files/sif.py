"""Cytoscape's simple interaction format: a source, a relation and any number of targets."""

from collections.abc import Sequence

from explorer.formats.draft import Draft
from explorer.formats.model import ReadError
from explorer.formats.numerals import is_number
from explorer.formats.tables.rows import SPACE, Row, TextRows, column
from explorer.wording import listing


def fits_rows(sample: Sequence[Row]) -> bool:
    """Whether the second cells are words of their own, and some rows go on with several vertices."""
    sources, relations = set(column(sample, 0)), set(column(sample, 1))
    further = [cell for row in sample for cell in row.cells[3:]]
    if {len(row.cells) for row in sample} & {2, 3} != {3} or any(map(is_number, relations)):
        return False
    known = sources.union(column(sample, 2))
    return known.isdisjoint(relations) and any(cell in known and not is_number(cell) for cell in further)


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
