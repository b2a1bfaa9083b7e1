"""Edge lists that begin with their numbers of vertices and arcs: on two lines as in algs4, or on one."""

from collections.abc import Iterable
from dataclasses import dataclass
from itertools import islice

from explorer.formats.draft import Draft
from explorer.formats.limits import check_size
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
    top = [cell for row in table.sample[:titles] for cell in row.cells]
    is_on_two_lines = len(top) == titles == 2
    numbers, lines = (top, 2) if is_on_two_lines else (table.sample[titles].cells, titles + 1)
    if len(numbers) not in (2, 3) or len(table.sample) <= lines or not all(map(is_whole, [*top, *numbers])):
        return None
    vertices, arcs = int(numbers[0]), int(numbers[1])
    if is_on_two_lines:
        check_size(vertices, arcs)
    elif top:
        _refuse_several(table, tests=int(top[0]))
    is_narrower = usual_width(table.sample[lines:]) > len(numbers)
    found, names = _survey(islice(table.all_rows, lines, None), None if is_on_two_lines or is_narrower else arcs)
    first = _first_vertex(names, vertices)
    if is_on_two_lines or (found == arcs and (is_narrower or top == ["1"])):
        verdict = Verdict.STATED_HEADER
    elif found != arcs:
        verdict = Verdict.LIKELY_ARC if is_narrower else Verdict.ARC
    elif len(numbers) == 2 and first is not None:
        verdict = Verdict.LIKELY_HEADER if arcs >= min(vertices, _BEYOND_CHANCE) else Verdict.LIKELY_ARC
    else:  # the vertices may have names, and a third number may be the start vertex
        verdict = Verdict.LIKELY_ARC if len(names) == vertices else Verdict.ARC
    return None if verdict is Verdict.ARC else Counts(lines, vertices, arcs, found, first, verdict)


def _refuse_several(table: Table, tests: int) -> None:
    """Follow the lines of counts from one graph to the next. If they come out even, the file holds several."""
    rows, at, graphs = table.sample, 1, 0
    while at < len(rows) and len(cells := rows[at].cells) == 2 and is_whole(cells[1]) and int(cells[1]):
        at += 1 + int(cells[1])
        graphs += 1
    if graphs == tests > 1 and (at == len(rows) or table.is_cut_short):
        raise ReadError(f"By its counts the file holds {graphs} graphs; save each in a file of its own.")


def _survey(body: Iterable[Row], most: int | None) -> tuple[int, set[str]]:
    """The number of rows, counted no further than past `most`, and the names in them."""
    found, names = 0, set[str]()
    for found, row in enumerate(body, 1):
        names.update(row.cells[:2])
        check_size(len(names), found)
        if most is not None and found > most:
            break
    return found, names


def _first_vertex(names: set[str], vertices: int) -> int | None:
    """0 or 1, if the names are among so many numbers from there on."""
    if not all(is_whole(name) and name == str(int(name)) and int(name) <= vertices for name in names):
        return None
    if str(vertices) in names:
        return None if "0" in names else 1
    return 0
