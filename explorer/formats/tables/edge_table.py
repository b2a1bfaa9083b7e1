"""A table with one arc in each row."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import compress, islice

from explorer.formats.doubts import AS_LISTS, WITH_HEADER
from explorer.formats.draft import PREVIEW_ROWS, Column, Draft
from explorer.formats.model import ReadError
from explorer.formats.names import Ends
from explorer.formats.numerals import is_number
from explorer.formats.tables.columns import choose_ends, name_columns
from explorer.formats.tables.directions import Way, find_directions
from explorer.formats.tables.header import Header
from explorer.formats.tables.rows import Row, TextRows, column
from explorer.wording import counted, listing, quote


@dataclass(frozen=True)
class Dialect:
    """What a text says about its rows, outside the rows themselves."""

    spaced: bool = False
    directed: bool = True
    bipartite: bool = False


def read(rows: Iterable[Row], sample: Sequence[Row], header: Header, draft: Draft, dialect: Dialect) -> None:
    body, preview = sample[header.start :], draft.preview
    if not body and not draft.index:
        raise ReadError("The file has no arcs.")
    if not body:
        return
    names = preview.columns = name_columns(header.cells, body, dialect.spaced)
    if len(names) < 2:
        found = quote(body[0].cells[0])
        raise draft.fault(f"expected two vertices, not {found}; this is no graph in a known form.", body[0].line)
    preview.rows = [dict(zip(names, row.cells, strict=False)) for row in body[:PREVIEW_ROWS]]
    preview.weight_choices = names
    ends = choose_ends(names, body, draft, bool(header.cells), dialect.spaced)
    preview.source, preview.target = names[ends.source], names[ends.target]
    if isinstance(rows, TextRows):
        rows.check_vertices(body[0].line, ends)
    _add_arcs(islice(rows, header.start, None), names, ends, draft, dialect)
    _note_doubts(header, ends, draft)
    if ends == Ends(0, 1) and not header.cells and draft.options.weight is None:
        _doubt_lists(body, draft)


def _add_arcs(rows: Iterable[Row], names: Sequence[str], ends: Ends, draft: Draft, dialect: Dialect) -> None:
    source, target = ends.source, ends.target
    others = [i not in (source, target) for i in range(len(names))]
    other_names = list(compress(names, others))
    directions = find_directions(names, others)
    draft.columns.update((name, Column()) for name in other_names)
    last, lone = max(source, target), []
    for line, cells in rows:
        if len(cells) > len(names):
            hint = "If a name has a space or a separator in it, put it in double quotes."
            raise draft.fault(f"expected {len(names)} columns, not {listing(cells)}. {hint}", line)
        if len(cells) <= last or not (cells[source] and cells[target]):
            lone.append(_lone_vertex(Row(line, cells), ends, draft))
            continue
        tail, head, directed = cells[source], cells[target], dialect.directed
        if dialect.bipartite:
            tail, head = f"left {tail}", f"right {head}"
        if directions is not None:
            way = directions.way(cells)
            tail, head = (head, tail) if way is Way.BACKWARD else (tail, head)
            directed = directed and way is not Way.BOTH
        draft.arc(tail, head, line, zip(other_names, compress(cells, others), strict=False), directed)
    if directions is not None:
        directions.note(draft)
    if lone:
        draft.note(f"Read {counted(len(lone), 'row')} with a single name as vertices, not arcs: {listing(lone)}.")


def _lone_vertex(row: Row, ends: Ends, draft: Draft) -> str:
    filled = [i for i, cell in enumerate(row.cells) if cell]
    if filled != [ends.source]:
        missing = "target" if ends.source in filled else "source"
        raise draft.fault(f"the {missing} is missing in {listing(row.cells)}.", row.line)
    draft.vertex(row.cells[ends.source])
    return row.cells[ends.source]


def _note_doubts(header: Header, ends: Ends, draft: Draft) -> None:
    if repeated := [name for name in (draft.preview.source, draft.preview.target) if name and name in draft.index]:
        draft.note(f"The header's {listing(repeated)} also occur as vertices further down.")
    guessed = len(draft.tails) > 2 and not (ends.certain or draft.undirected or header.cells or header.start)
    if guessed and set(draft.tails) & set(draft.heads) and _first_arc_is_apart(draft):
        draft.doubt(f"Read {listing(list(islice(draft.index, 2)))} as an arc.", WITH_HEADER)


def _doubt_lists(body: Sequence[Row], draft: Draft) -> None:
    """Where each vertex has one row and the further cells name vertices, the rows may be lists of neighbours."""
    further = [cell for row in body for cell in row.cells[2:]]
    distinct = len(set(column(body, 0))) == len(body) and all(len(set(cells)) == len(cells) for _, cells in body)
    ragged = further and not any(map(is_number, further)) and any(len(row.cells) == 2 for row in body)
    if distinct and (ragged or 2 * sum(cell in draft.index for cell in further) > len(further)):
        row = next(row for row in body if len(row.cells) > 2)
        draft.doubt(f"Read {listing(row.cells)} as one arc, though {quote(row.cells[2])} may be a vertex.", AS_LISTS)


def _first_arc_is_apart(draft: Draft) -> bool:
    return min(draft.tails[1:]) > 1 and min(draft.heads[1:]) > 1
