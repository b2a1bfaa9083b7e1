"""Where a table's arcs begin, and whether its first row is a header."""

from collections import Counter
from collections.abc import Iterable, Sequence
from enum import Enum
from itertools import chain, islice

from explorer.formats.draft import Draft
from explorer.formats.evidence import Arc, kind_of, share, unlisted
from explorer.formats.model import ReadOptions
from explorer.formats.names import WEIGHT_NAMES, Ends, find_ends, find_name
from explorer.formats.numerals import is_number
from explorer.formats.tables.rows import Row, Table, cell_pairs, column, counts_rows, usual_width
from explorer.formats.weighing import OFFERED, RULED_OUT, STATED, USUAL
from explorer.wording import counted, quote

MOST_TITLES = 30
_MOST_LOOKED_AT = 50  # columns
_HANGING_TOGETHER = 0.9  # the share of rows that have a name in common with another
# The points that a clue gives a first row as a header.
_OVER_NUMBERS = 9  # a word stands above numbers
_USUAL_WORDS = 5  # such as "parent" and "child"; they outweigh two cells that are like the rest
_ODD = 1
_ALIKE = -2
_SURE = 4  # with fewer, a header of two cells is in doubt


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
    """A row is a header if it says so, or if its names occur nowhere else and it stands out from the rows below."""
    top, below = table.sample[at], table.sample[at + 1 :]
    if table.has_header or _names_the_ends(table, at, options):
        return Verdict.STATED_HEADER
    if lacks_corner(table, at):  # R calls the columns V1, V2 and so on; two words are more likely a title
        return Verdict.HEADER if kind_of(top.cell(0)) == kind_of(top.cell(1)) != "word" else Verdict.LIKELY_ARC
    if any(cell.lower() in WEIGHT_NAMES for cell in top.cells[2:]) or (not top.cell(0) and counts_rows(below)):
        return Verdict.HEADER
    names = [top.cell(ends.source), top.cell(ends.target)]
    arcs = unlisted(cell_pairs(below, ends))
    if not arcs or any(map(is_number, names)) or not set(names).isdisjoint(chain(*arcs)):
        return Verdict.ARC
    verdict = _by_clues(top.cells, names, below, arcs)
    if verdict is not Verdict.ARC and _occur(names, islice(table.all_rows, len(table.sample), None)):
        return Verdict.ARC
    return verdict


def _by_clues(top: Sequence[str], names: Sequence[str], below: Sequence[Row], arcs: Sequence[Arc]) -> Verdict:
    """The clues are cells that stand out, the usual words of a header, and rows below that hang together."""
    uses = Counter(name for arc in arcs for name in set(arc) - {""})
    together = share(uses[tail] > 1 or uses[head] > 1 for tail, head in arcs if head)
    columns = [column(below, place) for place in range(min(len(top), _MOST_LOOKED_AT))]
    points = sum(map(_oddness, top, columns))
    points += _ODD * (together >= _HANGING_TOGETHER) + _USUAL_WORDS * bool(find_ends(top))
    if points > 0:
        return Verdict.HEADER if len(top) > 2 or points >= _SURE else Verdict.LIKELY_HEADER
    are_letters = len("".join(names)) == 2 and not any(map(is_number, top))  # "x,y" may be a header above any names
    return Verdict.LIKELY_ARC if (are_letters or not points) and together >= 0.5 else Verdict.ARC


def _oddness(cell: str, below: Sequence[str]) -> int:
    """A code such as "v7" above "v1" is like the rest, as is a date above dates. A word above words may be either."""
    kind, kinds = kind_of(cell), set(map(kind_of, below))
    if not (cell and below):
        return 0
    if kind == "number":
        return _ALIKE
    if share(map(is_number, below)) > 0.5:
        return _OVER_NUMBERS
    if cell in below or kind in kinds - {"word"}:
        return _ALIKE
    has_categories = 4 * len(set(below)) <= len(below)
    if kind == "word":
        are_alike = len(kinds) <= 2 or all("#" in each for each in kinds)
    else:
        are_alike = len(kinds) <= 2 and len(below) > 1
    return _ODD if has_categories or (are_alike and kind not in kinds) else 0


def has_units(body: Sequence[Row], ends: Ends) -> bool:
    """Whether the first row is like "code,code,km": it has no digit and no vertex, and a word above numbers."""
    (_, top), *below = body
    if len(below) < 2 or any(map(str.isdigit, "".join(top))):
        return False
    others = [column(below, place) for place, cell in enumerate(top) if cell and place not in ends[:2]]
    return any(share(map(is_number, cells)) == 1 for cells in others) and not _occur(filter(None, top), below)


def _names_the_ends(table: Table, at: int, options: ReadOptions) -> bool:
    """Whether the row has the names that the user has chosen, or the usual words for a source and a target."""
    chosen = [name for name in (options.source, options.target) if name and not is_number(str(name))]
    if chosen and all(find_name(name, table.sample[at].cells) for name in chosen):
        return True
    return _has_the_words(table, at)


def _has_the_words(table: Table, at: int) -> bool:
    cells, below = table.sample[at].cells, table.sample[at + 1 :]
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
