"""Rows that each hold a vertex and then its neighbours."""

import re
from collections import Counter
from collections.abc import Sequence
from functools import partial

from explorer.formats.doubts import AS_LISTS
from explorer.formats.draft import TRIAL_LINES, Draft
from explorer.formats.model import ReadOptions
from explorer.formats.names import kind_of, names_ends
from explorer.formats.numerals import is_number, is_whole
from explorer.formats.tables.neighbours import Style
from explorer.formats.tables.rows import Table
from explorer.formats.weighing import MARKED, OFFERED, RULED_OUT, Candidate, Standing
from explorer.wording import listing

_LIST_TITLE = re.compile(r"(?i)\b(?:neighbou?rs|adjacen(?:t|cy)|successors|targets?|edges)\b")


def candidate(table: Table, options: ReadOptions) -> Candidate:
    style = Style([[row.cells[0], "->", ""] for row in table.sample], is_lists=True)
    lists = [style.listed(row.cells[1:30]) for row in table.sample]
    rows = [[row.cells[0], *(name for name, _ in around)] for row, around in zip(table.sample, lists, strict=True)]
    is_headed = has_header(rows, options) or (options.header is None and len(rows[0]) > 2 and _is_apart(rows))
    # A first row of two cells may be a title, or the counts above an edge list. It must not make the rows ragged.
    is_title = len(rows[0]) == 2 and (is_whole(rows[0][1]) or rows[0][1] not in style.sources)
    found = standing(rows[is_headed or is_title :], is_weighted=all(weight for around in lists for _, weight in around))
    if (
        names_ends(rows[0])
        or (options.weight and table.format != "code")
        or options.header
        or (is_headed and found is OFFERED)
    ):
        found = RULED_OUT
    return Candidate(partial(_read, table, style, is_headed), found, (AS_LISTS,))


def standing(rows: Sequence[Sequence[str]], is_weighted: bool = False) -> Standing:
    """Lists have one row for each vertex, and go on after their second cell with names that occur elsewhere too."""
    vertices = {row[0] for row in rows}
    further = [name for row in rows for name in row[2:]]
    if not further or "" in vertices or len(vertices) < len(rows) or any(map(_repeats, rows)):
        return RULED_OUT
    lengths = {len(row) for row in rows} - {1}
    if len(rows) >= TRIAL_LINES - 1 and len(lengths) > 3:  # the rest of a long file may hold the neighbours' rows
        return MARKED
    if vertices.isdisjoint(row[1] for row in rows if len(row) > 1):
        return RULED_OUT
    uses = Counter(name for row in rows for name in row[1:])
    listed = [name for row in rows if len(row) > 2 for name in row[1:]]
    known = sum(name in vertices or uses[name] > 1 for name in listed) / len(listed)
    is_linked = known > 0.5 and not vertices.isdisjoint(further)
    if is_linked and (len(lengths) > 1 or is_weighted):
        return MARKED
    if len(lengths) > 1:
        return RULED_OUT if any(map(is_number, further)) else OFFERED
    # Rows of one length are arcs with weights or remarks, as a rule.
    return OFFERED if 2 * sum(name in vertices for name in further) > len(further) else RULED_OUT


def _repeats(row: Sequence[str]) -> bool:
    """No list names a neighbour twice. A number that equals the row's first is likely a weight that does by chance."""
    names = row if is_whole(row[0]) else row[1:]
    return len(set(names)) < len(names)


def has_header(rows: Sequence[Sequence[str]], options: ReadOptions) -> bool:
    """Whether the first row is like "node, neighbours"."""
    if options.header is not None or not rows:
        return bool(options.header)
    return _is_apart(rows) and (names_ends(rows[0]) or any(map(_LIST_TITLE.search, rows[0][:2])))


def _is_apart(rows: Sequence[Sequence[str]]) -> bool:
    """Whether the first row is of words that come in no other."""
    top = set(rows[0])
    return kind_of(rows[0][0]) == "word" and all(map(top.isdisjoint, rows[1:])) and len(rows) > 1


def _read(table: Table, style: Style, has_header: bool, draft: Draft) -> None:
    draft.preview.format = "adjlist"
    if has_header:
        draft.note(f"Took {listing(table.sample[0].cells)} for a header.")
    for line, cells in table.rows(draft, start=has_header):
        if not cells[0]:
            draft.refuse(f"the vertex is missing before {listing(cells[1:])}.", line)
        draft.vertex(cells[0])
        for head, weight in style.listed(cells[1:]):
            draft.arc(cells[0], head, line, [("weight", weight)])
    example = next((row for row in table.sample[has_header:] if len(row.cells) > 2), None)
    if example and draft.options.format is None:
        draft.note(f"Read {listing(example.cells)} as a vertex and its neighbours.")
