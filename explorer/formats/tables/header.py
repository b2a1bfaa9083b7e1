"""Where a table's arcs begin, and what its columns are called."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from explorer.formats.doubts import WITH_HEADER, WITHOUT_HEADER
from explorer.formats.draft import Draft
from explorer.formats.names import find_ends, find_name
from explorer.formats.numerals import is_number
from explorer.formats.tables.rows import Row, counts_rows, usual_width
from explorer.formats.weights import WEIGHT_NAMES
from explorer.wording import counted, listing, quote

_TITLE_ROWS = 30


@dataclass(frozen=True)
class Header:
    """`start` counts the rows above the first arc. A table without a header has no `cells`."""

    start: int
    cells: Sequence[str] = ()


def find_header(sample: Sequence[Row], draft: Draft, spaced: bool) -> Header:
    if draft.options.header is not False:
        for at, row in enumerate(sample[:_TITLE_ROWS]):
            if _names_the_ends(sample, at, draft, spaced):
                note_titles(sample[:at], draft)
                return Header(at + 1, row.cells)
    at = count_titles(sample, spaced)
    if at and len(sample[at - 1].cells) > 1 and (draft.options.header or _is_from_r(sample[at - 1].cells, draft)):
        note_titles(sample[: at - 1], draft)
        return Header(at, sample[at - 1].cells)
    if at == 1 and len(sample[0].cells) + 1 == len(sample[1].cells) > 2 and counts_rows(sample[1:]):
        draft.doubt(f"Skipped 1 line, {quote(' '.join(sample[0].cells))}, which may name the columns.", WITH_HEADER)
    else:
        note_titles(sample[:at], draft)
    if draft.options.header is None and _unlike_the_rest(sample[at].cells, sample[at + 1 :]):
        _note_header(sample[at], draft)
    elif not draft.options.header:
        return Header(at)
    return Header(at + 1, sample[at].cells)


def _is_from_r(cells: Sequence[str], draft: Draft) -> bool:
    return draft.options.header is None and all(re.fullmatch(r"[VX]\d++|\[,\d++\]", cell) for cell in cells)


def count_titles(sample: Sequence[Row], spaced: bool) -> int:
    """How many rows at the top are not part of the table. At least one row is left."""
    width = usual_width(sample)
    titles = next((at for at, row in enumerate(sample[:_TITLE_ROWS]) if len(row.cells) > 1), 0)
    first, rest = sample[titles].cells, sample[titles + 1 :]
    sentence = spaced and len(first) not in (width, width + 1) and not any(map(is_number, first[:2]))
    sentence = sentence and not _occur(set(first[:2]), rest)
    return titles + (sentence and len(rest) > 1 and all(len(row.cells) == width for row in rest))


def note_titles(titles: Sequence[Row], draft: Draft) -> None:
    if titles:
        first = quote(" ".join(titles[0].cells).strip())
        draft.note(f"Skipped {counted(len(titles), draft.unit)} above the table, from {first}.")


def _note_header(row: Row, draft: Draft) -> None:
    draft.doubt(f"Took {listing(row.cells)} for a header.", WITHOUT_HEADER)


def _names_the_ends(sample: Sequence[Row], at: int, draft: Draft, spaced: bool) -> bool:
    cells, above, below = sample[at].cells, sample[:at], sample[at + 1 :]
    chosen = [name for name in (draft.options.source, draft.options.target) if name and not is_number(str(name))]
    if chosen and all(find_name(name, cells) for name in chosen):
        return True
    ends = find_ends(cells)
    if ends is None or (spaced and below and len(cells) > max(3, *(len(row.cells) for row in below))):
        return False
    names, alike = {cells[ends.source], cells[ends.target]}, [row for row in above if len(row.cells) == len(cells)]
    if ends.certain:
        return not _occur(names, alike)
    if alike or not below or _occur(names, below) or any(map(is_number, cells)):
        return False
    if len(cells) == 2:
        _note_header(sample[at], draft)
    return True


def _occur(names: set[str], rows: Sequence[Row]) -> bool:
    return any(not names.isdisjoint(row.cells) for row in rows)


def _unlike_the_rest(cells: Sequence[str], below: Sequence[Row]) -> bool:
    """Whether a row has a blank corner, or words over a column of numbers, and names no vertex of the rows below."""
    if not below:
        return False
    if not cells[0] and len(cells) > 2:
        return any(row.cells[0] for row in below)
    if any(cell.lower() in WEIGHT_NAMES for cell in cells[2:]):
        return True
    if _occur(set(cells[:2]), below) or any(map(is_number, cells[:2])):
        return False
    return any(
        cell and not is_number(cell) and 2 * sum(is_number("".join(row.cells[i : i + 1])) for row in below) > len(below)
        for i, cell in enumerate(cells[:50])
    )
