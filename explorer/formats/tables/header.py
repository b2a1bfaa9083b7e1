"""Where a table's arcs begin, and whether its first row is a header."""

from collections import Counter
from collections.abc import Iterable, Sequence
from enum import Enum
from itertools import islice

from explorer.formats.draft import Draft
from explorer.formats.model import ReadOptions
from explorer.formats.names import WEIGHT_NAMES, Ends, find_ends, find_name, kind_of
from explorer.formats.numerals import is_number
from explorer.formats.tables.rows import Row, Table, cell_pairs, column, counts_rows, usual_width
from explorer.formats.weighing import OFFERED, RULED_OUT, STATED, USUAL
from explorer.wording import counted, quote

MOST_TITLES = 30
_HANGING_TOGETHER = 0.9  # the share of rows that have a name in common with another


class Verdict(Enum):
    """On a first row: its standing as a header, and its standing as an arc."""

    STATED_HEADER = (STATED, RULED_OUT)
    HEADER = (USUAL, RULED_OUT)
    LIKELY_HEADER = (USUAL, OFFERED)
    LIKELY_ARC = (OFFERED, USUAL)
    ARC = (RULED_OUT, USUAL)


def count_titles(table: Table, options: ReadOptions) -> int:
    """How many rows stand above the table's first row. At least one row is left."""
    top = range(min(len(table.sample), MOST_TITLES))
    if options.header is not False and (named := [at for at in top if _names_the_ends(table, at, options)]):
        return named[0]
    at = next((at for at in top if len(table.sample[at].cells) > 1), 0)
    return at + (_is_sentence(table, at) and not lacks_corner(table, at) and not options.header)


def _is_sentence(table: Table, at: int) -> bool:
    """Spaces split a title into cells too, but as a rule not into as many as the rows have."""
    first, below = table.sample[at].cells, table.sample[at + 1 :]
    widths = {len(row.cells) for row in below}
    is_other_width = len(below) > 1 and len(widths) == 1 and len(first) - max(widths) not in (0, 1)
    return table.is_spaced and is_other_width and not any(map(is_number, first[:2])) and not _occur(first[:2], below)


def lacks_corner(table: Table, at: int) -> bool:
    """Whether the row may be a header with nothing above the rows' numbers, as R and pandas print it."""
    below = table.sample[at + 1 :]
    return _is_sentence(table, at) and len(table.sample[at].cells) + 1 == usual_width(below) and counts_rows(below)


def note_titles(titles: Sequence[Row], draft: Draft) -> None:
    if titles:
        first = quote(" ".join(titles[0].cells).strip())
        draft.note(f"Skipped {counted(len(titles), draft.unit)} above the table, from {first}.")


def judge(table: Table, at: int, ends: Ends, options: ReadOptions) -> Verdict:
    """A row is a header if it says so, or if its names occur nowhere else and the rows below hang together."""
    top, below = table.sample[at].cells, table.sample[at + 1 :]
    if _names_the_ends(table, at, options):
        return Verdict.STATED_HEADER
    if table.has_header is not None:
        return Verdict.HEADER if table.has_header else Verdict.ARC
    if lacks_corner(table, at):  # R calls the columns V1, V2 and so on; two words are more likely a title
        return Verdict.HEADER if kind_of(top[0]) == kind_of(top[1]) != "word" else Verdict.LIKELY_ARC
    over_numbers = [cell for i, cell in enumerate(top[:50]) if 2 * sum(map(is_number, column(below, i))) > len(below)]
    if below and any(cell.lower() in WEIGHT_NAMES for cell in top[2:]):
        return Verdict.HEADER
    names = [top[place] for place in ends[:2] if place < len(top)]
    arcs = cell_pairs(below, ends, are_lists=True)
    if len(names) < 2 or not arcs or any(map(is_number, names)) or any(name in arc for name in names for arc in arcs):
        return Verdict.ARC
    if over_numbers:
        return Verdict.ARC if all(map(is_number, over_numbers)) else Verdict.HEADER
    verdict = _judge_text(top, names, arcs, below)
    if verdict is Verdict.ARC or _occur(names, islice(table.all_rows, len(table.sample), None)):
        return Verdict.ARC
    return verdict


def _judge_text(
    top: Sequence[str], names: Sequence[str], arcs: Sequence[tuple[str, str]], below: Sequence[Row]
) -> Verdict:
    """The verdict on a row of text above rows of text, none of which has its two names."""
    uses = Counter(name for arc in arcs for name in set(arc) if name)
    linked = [uses[tail] > 1 or uses[head] > 1 for tail, head in arcs if head]
    together = sum(linked) / max(1, len(linked))
    columns = [(cell, set(column(below, place))) for place, cell in enumerate(top[:50]) if cell]
    # "v7,v8" above "v1,v2" is one more arc, as is a row with a date or with a value that comes again.
    if any(cell in cells or kind_of(cell) in set(map(kind_of, cells)) - {"word"} for cell, cells in columns):
        if find_ends(top):
            return Verdict.LIKELY_HEADER
        return Verdict.LIKELY_ARC if together >= 0.5 and all(len(name) == 1 for name in names) else Verdict.ARC
    # It stands out above names of another kind, or above a column that has only a few values.
    kinds, own_kinds = set(map(kind_of, uses)), set(map(kind_of, names))
    are_alike = len(kinds) <= 2 or (own_kinds == {"word"} and all("#" in kind for kind in kinds))
    has_categories = any(0 < 4 * len(cells) <= len(below) for cell, cells in columns if cell not in names)
    stands_out = (are_alike and own_kinds.isdisjoint(kinds)) or has_categories
    if find_ends(top) or stands_out or together >= _HANGING_TOGETHER:
        return Verdict.HEADER if len(top) > 2 or find_ends(top) else Verdict.LIKELY_HEADER
    return Verdict.LIKELY_ARC if together >= 0.5 else Verdict.ARC


def _names_the_ends(table: Table, at: int, options: ReadOptions) -> bool:
    cells, below = table.sample[at].cells, table.sample[at + 1 :]
    chosen = [name for name in (options.source, options.target) if name and not is_number(str(name))]
    if chosen and all(find_name(name, cells) for name in chosen):
        return True
    ends = find_ends(cells)
    if ends is None or (table.is_spaced and below and len(cells) > max(3, *(len(row.cells) for row in below))):
        return False  # the second is a sentence, such as "Flights from here to there"
    names = [cells[ends.source], cells[ends.target]]
    as_wide = [row for row in table.sample[:at] if len(row.cells) == len(cells)]
    if ends.certain:
        return not _occur(names, as_wide)
    return len(cells) > 2 and bool(below) and not (as_wide or _occur(names, below) or any(map(is_number, cells)))


def _occur(names: Iterable[str], rows: Iterable[Row]) -> bool:
    wanted = set(names)
    return any(not wanted.isdisjoint(row.cells) for row in rows)
