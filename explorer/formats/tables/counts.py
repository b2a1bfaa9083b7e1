"""Edge lists that begin with their numbers of vertices and arcs: on two lines as in algs4, or on one."""

from collections.abc import Iterable, Sequence
from itertools import islice

from explorer.formats.draft import Draft
from explorer.formats.limits import check_size
from explorer.formats.numerals import is_whole
from explorer.formats.tables.rows import Row, usual_width

_BEYOND_CHANCE = 10  # so many arcs do not match the first line by accident


def read_counts(rows: Iterable[Row], sample: Sequence[Row], draft: Draft) -> int:
    """Declare the vertices that count lines announce. Returns how many such lines there are."""
    top = [row.cells for row in sample[:2]]
    lines = 2 if [len(cells) for cells in top] == [1, 1] else 1
    numbers = [cell for cells in top[:lines] for cell in cells]
    if draft.options.header is False or len(numbers) != 2 or not all(map(is_whole, numbers)) or len(sample) < 2:
        return 0
    vertices, arcs = map(int, numbers)
    certain = lines == 2 or usual_width(sample[1:]) > 2 or bool(draft.options.header)
    if lines == 2:
        check_size(vertices, arcs)
    found, first = _survey(islice(rows, lines, None), vertices, None if certain else arcs)
    if lines == 2:
        draft.check_count(arcs, found, "arcs")
    elif found != arcs or (first is None and not certain):
        return 0
    elif not certain and arcs < min(vertices, _BEYOND_CHANCE):
        draft.note("The first line was read as an arc. If it counts the vertices and arcs, use --header.")
        return 0
    if first is not None:
        draft.declare_range(vertices, first)
    draft.note(
        f"The file begins with its counts: {vertices:,} vertices and {arcs:,} arcs, which are taken as directed."
    )
    return lines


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
