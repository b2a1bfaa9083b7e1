"""Edge lists that begin with their numbers of vertices and arcs: on two lines as in algs4, or on one."""

from collections.abc import Iterable
from dataclasses import dataclass
from itertools import chain, islice

from explorer.formats.draft import Draft
from explorer.formats.limits import MAX_ARCS, check_size
from explorer.formats.model import ReadError
from explorer.formats.numerals import is_whole
from explorer.formats.tables.header import Verdict
from explorer.formats.tables.rows import Row, Table, usual_width

_BEYOND_CHANCE = 10  # so many arcs do not match the first line by accident


@dataclass(frozen=True)
class Counts:
    """The first `lines` rows, taken for counts. The vertices are numbered from `first`, if any numbering fits."""

    lines: int
    vertices: int
    arcs: int
    found: int
    first: int | None
    verdict: Verdict

    def declare(self, draft: Draft) -> None:
        if not draft.options.header or self.found > self.arcs:
            draft.check_count(self.arcs, self.found, "arcs")
        if self.first is not None:
            draft.declare_range(self.vertices, self.first)
        counts = f"{self.vertices:,} vertices and {self.arcs:,} arcs"
        draft.note(f"The file begins with its counts: {counts}, which are taken as directed.")


def find_counts(table: Table, titles: int) -> Counts | None:
    """The counts, if the first rows may be such. A contest's count of tests may stand above them, as a title."""
    top = [row.cells for row in table.sample[: titles + 1]]
    match top:
        case [[vertices], [arcs], _] if is_whole(vertices + arcs):
            check_size(int(vertices), int(arcs))
            found, names = _survey(islice(table.all_rows, 2, None))
            return Counts(
                2, int(vertices), int(arcs), found, _first_vertex(names, int(vertices)), Verdict.STATED_HEADER
            )
        case [*_, [_, _] | [_, _, _]] if len(table.sample) > len(top) and all(map(is_whole, chain(*top))):
            return _on_one_line(table, titles)
    return None


def _on_one_line(table: Table, at: int) -> Counts | None:
    numbers = table.sample[at].cells
    vertices, arcs, tests = int(numbers[0]), int(numbers[1]), int(table.sample[0].cells[0]) if at else 0
    _refuse_several(table, tests)
    is_narrower = usual_width(table.sample[at + 1 :]) > len(numbers)
    # A line that does not stand out must count the rows rightly. One row more shows that it does not.
    found, names = _survey(islice(table.all_rows, at + 1, None if is_narrower else at + 2 + min(arcs, MAX_ARCS)))
    first = _first_vertex(names, vertices)
    if found == arcs and (is_narrower or tests == 1):
        verdict = Verdict.STATED_HEADER
    elif found == arcs and len(numbers) == 2 and first is not None:
        verdict = Verdict.LIKELY_HEADER if arcs >= min(vertices, _BEYOND_CHANCE) else Verdict.LIKELY_ARC
    elif is_narrower or (found, len(names)) == (arcs, vertices):  # a third number may be the start vertex
        verdict = Verdict.LIKELY_ARC
    else:
        return None
    return Counts(at + 1, vertices, arcs, found, first, verdict)


def _refuse_several(table: Table, tests: int) -> None:
    """Follow the lines of counts from one graph to the next. If they come out even, the file holds several."""
    rows, at, graphs = table.sample, 1, 0
    while at < len(rows) and len(cells := rows[at].cells) == 2 and is_whole(cells[1]) and int(cells[1]):
        at += 1 + int(cells[1])
        graphs += 1
    if graphs == tests > 1 and (at == len(rows) or table.is_cut_short):
        raise ReadError(f"By its counts the file holds {graphs} graphs; save each in a file of its own.")


def _survey(body: Iterable[Row]) -> tuple[int, set[str]]:
    """The number of rows, and the names in them."""
    found, names = 0, set[str]()
    for found, row in enumerate(body, 1):
        names.update(row.cells[:2])
        check_size(len(names), found)
    return found, names


def _first_vertex(names: set[str], vertices: int) -> int | None:
    """0 or 1, if the names are among so many numbers from there on."""
    if not all(is_whole(name) and name == str(int(name)) for name in names):
        return None
    least, most = min(map(int, names)), max(map(int, names))
    return next((first for first in (0, 1) if first <= least and most < first + vertices), None)
