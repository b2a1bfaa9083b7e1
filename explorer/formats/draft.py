"""The vertices, arcs and attributes that a reader collects, before any of them is judged."""

import io
import re
from array import array
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import chain, filterfalse, islice, product
from typing import TypeVar

from explorer.formats.doubts import Alternative, Doubt
from explorer.formats.limits import MAX_ARCS, MAX_CELLS, MAX_VERTICES, check_size
from explorer.formats.model import Preview, ReadError, ReadOptions
from explorer.formats.numerals import to_whole
from explorer.wording import quote

T = TypeVar("T")
Progress = Callable[[float], None]
Point = tuple[float, float]

PREVIEW_ROWS = 8
PROGRESS_STEP = 4096
TRIAL_LINES = 500
_TRIAL_CHARACTERS = 100_000
_BATCH = 256
_LONGEST_TIDIED = 2000
_ORDINARY = re.compile(r"[0-9]++|[A-Za-z_]\w*+(?:[-.]\w++)*+", re.A)


@dataclass
class Column:
    """One attribute of the arcs: `cells[i]` belongs to the arc `arcs[i]`."""

    arcs: "array[int]" = field(default_factory=lambda: array("i"))
    cells: list[str] = field(default_factory=list)


class Draft:
    """Every format's reader fills one of these. It enforces the size limits as it grows."""

    def __init__(self, options: ReadOptions, progress: Progress | None = None) -> None:
        self.options = options
        self.preview = Preview()
        self.notices: list[str] = []
        self.doubts: list[Doubt] = []
        self.ways_out: list[Alternative] = []  # worth a try if the reading fails
        self.exact_names = False  # a program wrote the names, so two spellings are two vertices
        self.is_our_csv = False  # nothing in it is in doubt
        self.index: dict[str, int] = {}
        self.declared: set[str] = set()
        self.redeclared: set[str] = set()
        self.labels: dict[str, str] = {}
        self.positions: dict[str, Point] = {}
        self.geographic = False  # positions are longitude and latitude
        self.tails, self.heads, self.lines = array("i"), array("i"), array("i")
        self.undirected = array("i")  # the numbers of the arcs that run both ways
        self.columns: defaultdict[str, Column] = defaultdict(Column)
        self.default_weight: str | None = None  # what the format gives an arc that states no "weight"
        self.expects_decimal_comma = False
        self.unit = "line"  # what `lines` counts
        self.is_trial = False
        self.misfits = 0  # the lines that a trial could not read
        self.score = 0.0  # of the reading that was chosen
        self._progress = progress
        self._done = 0.0
        self._inherited = 0

    def for_trial(self) -> "Draft":
        """An empty draft on which to try a reading. It sees only the top of a text, and counts faults."""
        trial = Draft(self.options, lambda _: self.report())
        trial.is_trial = True
        return trial

    def refuse(self, message: str, line: int) -> None:
        """Raise the fault of a line that does not fit the reading. A trial goes on to the next line."""
        if not self.is_trial:
            raise self.fault(message, line)
        self.misfits += 1

    def note(self, notice: str) -> None:
        if notice not in self.notices:
            self.notices.append(notice)

    def doubt(self, text: str, *alternatives: Alternative) -> None:
        """Report what was read, and how else it could be. A choice that the user has made is in no doubt."""
        offered = {each.flags for doubt in self.doubts for each in doubt.alternatives}
        if still_open := tuple(
            each for each in filter(self.options.leave_open, alternatives) if each.flags not in offered
        ):
            self.doubts.append(Doubt(text, still_open))
            self.ways_out += still_open

    def fault(self, message: str, line: int) -> ReadError:
        return ReadError(message, line, self.unit)

    def report(self, done: float = 0) -> None:
        """Tell the caller what share of the work is done. The share never falls, though a reader may look twice."""
        self._done = min(1.0, max(self._done, done))
        if self._progress is not None:
            self._progress(self._done)

    def watched(self, items: Iterable[T]) -> Iterator[T]:
        """The items, with a chance now and then for the caller to abandon the work."""
        rest = iter(items)
        while batch := list(islice(rest, _BATCH)):
            yield from batch
            self.report()

    def top(self, items: Iterable[T]) -> Iterator[T]:
        """All the items, or for a trial the first few hundred."""
        return islice(items, TRIAL_LINES if self.is_trial else None)

    def numbered_lines(self, text: str) -> Iterator[tuple[int, str]]:
        """Each line with its number and its line end, reporting progress on the way."""
        if self.is_trial:
            text = text[: text.rfind("\n", _TRIAL_CHARACTERS // 2, _TRIAL_CHARACTERS) + 1 or _TRIAL_CHARACTERS]
        stream = io.StringIO(text, newline="")
        for number, line in enumerate(stream, 1):
            if number % PROGRESS_STEP == 0:
                self.report(stream.tell() / len(text))
            yield number, line

    def vertex(self, name: str) -> int:
        number = self.index.setdefault(name, len(self.index))
        if number == MAX_VERTICES:
            check_size(vertices=number + 1)
        return number

    def declare(self, name: str) -> None:
        """Add a vertex from the file's own list of vertices."""
        self.vertex(name)
        (self.redeclared if name in self.declared else self.declared).add(name)

    def declare_range(self, count: int, first: int = 1) -> None:
        check_size(vertices=count)
        for number in range(first, first + count):
            self.declare(str(number))

    def numbered_vertex(self, text: str, line: int) -> str:
        """The name of a vertex from `declare_range`, which the file may write with leading zeros."""
        name = text if text in self.index else str(to_whole(text, line))
        if name not in self.index:
            raise self.fault(f"there is no vertex {quote(text)} among the {len(self.index):,} declared.", line)
        return name

    def arc(
        self, tail: str, head: str, line: int, attributes: Iterable[tuple[str, str]] = (), directed: bool = True
    ) -> None:
        number = len(self.tails)
        if not number % PROGRESS_STEP:
            self.report()
        if not directed:
            self.undirected.append(number)
        if number + len(self.undirected) >= MAX_ARCS:
            check_size(arcs=number + len(self.undirected) + 1)
        self.tails.append(self.vertex(tail))
        self.heads.append(self.vertex(head))
        self.lines.append(line)
        for name, cell in attributes:
            if cell:
                column = self.columns[name]
                column.arcs.append(number)
                column.cells.append(cell)

    def arcs(self) -> list[tuple[int, str, str]]:
        """The line, the source and the target of each arc."""
        names = list(self.index)
        return [(line, names[u], names[v]) for line, u, v in zip(self.lines, self.tails, self.heads, strict=True)]

    def unusual_names(self) -> list[str]:
        """The names that tidying may change. One in the file's own list of vertices is meant as it stands."""
        names = filterfalse(_ORDINARY.fullmatch, self.index)
        return [name for name in self.watched(names) if name not in self.declared and len(name) < _LONGEST_TIDIED]

    def rename(self, changes: Mapping[str, Sequence[str]]) -> None:
        """Put other vertices, any number of them, in the place of some."""
        new = [changes.get(name, [name]) for name in self.index]
        arcs, undirected = zip(self.tails, self.heads, self.lines, strict=True), set(self.undirected)
        cells = {name: dict(zip(column.arcs, column.cells, strict=True)) for name, column in self.columns.items()}
        self.tails, self.heads, self.lines, self.undirected = (array("i") for _ in range(4))
        self.index = {}
        self.columns.update((name, Column()) for name in cells)
        for name in chain.from_iterable(new):
            self.vertex(name)
        for arc, (tail, head, line) in enumerate(arcs):
            attributes = [(name, column.get(arc, "")) for name, column in cells.items()]
            for ends in product(new[tail], new[head]):
                self.count_inherited(len(attributes))
                self.arc(*ends, line, attributes, arc not in undirected)

    def keep_words_as_labels(self) -> None:
        """What follows an arc is its weight, unless it never has a digit, as in "a -> b: calls"."""
        if "weight" in self.columns and not any(map(str.isdigit, chain.from_iterable(self.columns["weight"].cells))):
            self.columns["label"] = self.columns.pop("weight")

    def make_undirected(self, arcs: Iterable[int]) -> None:
        self.undirected.extend(arcs)
        check_size(arcs=len(self.tails) + len(self.undirected))

    def inherit(self, defaults: dict[str, str], own: dict[str, str]) -> dict[str, str]:
        self.count_inherited(len(defaults))
        return defaults | own

    def count_inherited(self, values: int) -> None:
        """A value stated once may apply to many arcs, which must not let a small file take a long time."""
        self._inherited += values
        if self._inherited > MAX_CELLS:
            raise ReadError(f"The file's defaults expand to too many values: the limit is {MAX_CELLS:,}.")

    def check_count(self, declared: int, found: int, what: str) -> None:
        """Refuse a file that is shorter than it says, and remark on one that is longer."""
        message = f"The file declares {declared:,} {what} but holds {found:,}."
        if found < declared:
            raise ReadError(f"{message} It may have been cut short.")
        if found > declared:
            self.note(f"{message} All were read.")
