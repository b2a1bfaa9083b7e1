"""Edge lists that begin with their numbers of vertices and arcs: on two lines as in algs4, or on one."""

from collections.abc import Iterable, Sequence
from itertools import islice

from explorer.formats.doubts import WITH_HEADER, WITHOUT_HEADER
from explorer.formats.draft import Draft
from explorer.formats.limits import check_size
from explorer.formats.model import ReadError
from explorer.formats.numerals import is_whole
from explorer.formats.tables.rows import SAMPLE_ROWS, Row, usual_width
from explorer.wording import quote

_BEYOND_CHANCE = 10  # so many arcs do not match the first line by accident


def read_counts(rows: Iterable[Row], sample: Sequence[Row], draft: Draft) -> int:
    """Declare the vertices that count lines announce. Returns how many such lines there are."""
    if draft.options.header is False or len(sample) < 2:
        return 0
    tests = _count_tests(sample, draft)
    top = [row.cells for row in sample[tests : tests + 2]]
    lines = 2 if [len(cells) for cells in top] == [1, 1] else 1
    numbers = [cell for cells in top[:lines] for cell in cells]
    if len(numbers) != 2 or not all(map(is_whole, numbers)):
        _doubt_longer_line(sample, draft)
        return 0
    vertices, arcs = map(int, numbers)
    certain = lines == 2 or tests or usual_width(sample[1:]) > 2 or bool(draft.options.header)
    if lines == 2:
        check_size(vertices, arcs)
    found, first = _survey(islice(rows, tests + lines, None), vertices, None if certain else arcs)
    text = quote(" ".join(numbers))
    if lines == 2:
        draft.check_count(arcs, found, "arcs")
    elif found != arcs:
        if certain and not tests and draft.options.header is None:
            draft.ways_out.append(WITH_HEADER)
        if not draft.options.header:
            return 0
        draft.note(f"The file declares {arcs:,} arcs but holds {found:,}.")
    elif not certain and (first is None or arcs < min(vertices, _BEYOND_CHANCE)):
        if first is not None or len({cell for row in sample[1:] for cell in row.cells}) == vertices:
            draft.doubt(f"Read {text} as an arc, though it may count the vertices and arcs.", WITH_HEADER)
        return 0
    if first is not None:
        draft.declare_range(vertices, first)
    counts = f"The file begins with its counts: {vertices:,} vertices and {arcs:,} arcs, which are taken as directed."
    if certain:
        draft.note(counts)
    else:
        draft.doubt(counts, WITHOUT_HEADER)
    return tests + lines


def _count_tests(sample: Sequence[Row], draft: Draft) -> int:
    """1 if the first line says how many graphs follow, as in a programming contest."""
    if len(sample[0].cells) != 1 or not is_whole(sample[0].cells[0]):
        return 0
    at, graphs = 1, 0
    while at < len(sample) and len(cells := sample[at].cells) == 2 and all(map(is_whole, cells)) and int(cells[1]):
        at, graphs = at + 1 + int(cells[1]), graphs + 1
    if graphs != int(sample[0].cells[0]) or (at != len(sample) and len(sample) < SAMPLE_ROWS) or not graphs:
        return 0
    if graphs > 1:
        draft.ways_out.append(WITHOUT_HEADER)
        raise ReadError(f"By its lines of counts the file holds {graphs} graphs; save each in a file of its own.")
    draft.doubt("Took the first line, “1”, for a count of the graphs that follow.", WITHOUT_HEADER)
    return 1


def _doubt_longer_line(sample: Sequence[Row], draft: Draft) -> None:
    """The counts may be followed by a start vertex, and then look like an arc with a weight."""
    top = sample[0].cells
    if len(top) > 2 and all(map(is_whole, top)) and int(top[1]) == len(sample) - 1 and draft.options.header is None:
        names = {cell for row in sample[1:] for cell in row.cells[:2]}
        if len(names) == int(top[0]):
            draft.doubt(f"Read {quote(' '.join(top))} as an arc, though it may count vertices and arcs.", WITH_HEADER)


def _survey(body: Iterable[Row], vertices: int, most: int | None) -> tuple[int, int | None]:
    """The number of rows, and the first vertex (0 or 1) of a numbering that fits them, if there is one."""
    found, names = 0, set[str]()
    for found, row in enumerate(body, 1):
        names.update(row.cells[:2])
        check_size(len(names), found)
        if most is not None and found > most:
            break
    if not all(is_whole(name) and name == str(int(name)) and int(name) <= vertices for name in names):
        return found, None
    if str(vertices) in names:
        return found, None if "0" in names else 1
    return found, 0
