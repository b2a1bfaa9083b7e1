"""Splitting text into rows of cells."""

import csv
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import islice
from typing import NamedTuple

from explorer.formats.draft import TRIAL_LINES, Draft
from explorer.formats.formulas import unguard
from explorer.formats.limits import MAX_COLUMNS, MAX_VERTICES, check_size, count_lines
from explorer.formats.model import ReadError
from explorer.formats.names import Ends
from explorer.formats.numerals import is_whole
from explorer.formats.tables.lines import Comments
from explorer.wording import quote

SPACE = " "
_LONGEST_UNFOLDED = 500_000
_QUOTED = re.compile(r'"((?:[^"]|"")*+)"')
_RULE = re.compile(r"[\s|:+]*+---[-\s|:+]*+")  # in a table of Markdown or of a database
_SIZE = re.compile(r"\n(?:\[\d++ rows x \d++ columns\]|\(\d++ rows?\))\s*+\Z")  # under a printed table
_MARKDOWN_RULE = re.compile(r"^[ |]*+:?---++:? *+\|", re.M)
_WORD = re.compile(r'"([^"]*+)"(?!\S)|(\S+)')


class Row(NamedTuple):
    """A row that is not blank, without its trailing empty cells."""

    line: int
    cells: list[str]

    def cell(self, place: int) -> str:
        return self.cells[place] if place < len(self.cells) else ""


@dataclass(frozen=True)
class Table:
    """Rows that can be gone through more than once, and a `sample` of those at the top."""

    all_rows: Iterable[Row]
    sample: Sequence[Row]
    format: str
    separator: str = ""
    comments: str = ""  # those above the first row
    has_header: bool = False  # the format says so

    @staticmethod
    def of(rows: Sequence[Row], format: str, has_header: bool = False) -> "Table":
        return Table(rows, rows[:TRIAL_LINES], format, has_header=has_header)

    @property
    def is_spaced(self) -> bool:
        return self.separator == SPACE

    @property
    def is_cut_short(self) -> bool:
        """Whether the sample lacks some of the rows."""
        return len(self.sample) == TRIAL_LINES

    def rows(self, draft: Draft, start: int = 0) -> Iterator[Row]:
        return islice(self.sample if draft.is_trial else self.all_rows, start, None)


def split_words(line: str) -> list[str]:
    """Split at white space, except between double quotes."""
    return [bare or quoted for quoted, bare in _WORD.findall(line)] if '"' in line else line.split()


def trimmed(line: int, cells: list[str], unit: str = "line") -> Row:
    while cells and not cells[-1]:
        cells.pop()
    if len(cells) > MAX_COLUMNS:
        raise ReadError(f"there are too many columns; the limit is {MAX_COLUMNS:,}.", line, unit)
    return Row(line, cells)


def usual_width(rows: Sequence[Row]) -> int:
    """The commonest number of cells among rows that could hold an arc; of equally common ones, the greatest."""
    widths = Counter(len(row.cells) for row in rows if len(row.cells) > 1)
    return max(widths, key=lambda width: (widths[width], width), default=0)


def column(rows: Sequence[Row], i: int) -> list[str]:
    return [row.cells[i] for row in rows if len(row.cells) > i]


def cell_pairs(body: Sequence[Row], ends: Ends) -> list[tuple[str, str]]:
    """The cells of two columns, in the rows that have a source."""
    return [(row.cell(ends.source), row.cell(ends.target)) for row in body if row.cell(ends.source)]


def counts_rows(rows: Sequence[Row]) -> bool:
    """Whether the first column counts the rows, as in "0", "1." or R's "[1,]"."""
    return counts_up([cell.strip("[,].):") for cell in column(rows, 0)])


def counts_up(cells: Sequence[str]) -> bool:
    return bool(cells) and all(is_whole(cell) and int(cell) == int(cells[0]) + i for i, cell in enumerate(cells))


class TextRows:
    """The rows of a text, without its comments. They can be gone through more than once."""

    def __init__(self, text: str, separator: str, draft: Draft) -> None:
        self.text, self.separator, self.draft = text, separator, draft
        self.comments = Comments(text, " \t" if separator == SPACE else separator)
        self.is_ruled = separator == "|" and _MARKDOWN_RULE.search(text, 0, 100_000) is not None

    def __iter__(self) -> Iterator[Row]:
        return (row for row in (self._spaced() if self.separator == SPACE else self._delimited()) if row.cells)

    def check_size(self, first_line: int, ends: Ends) -> None:
        """Refuse a table with too many arcs or vertices in a fraction of the time that reading it takes."""
        if self.text.count("\n") < 2 * MAX_VERTICES or '"' in self.text:
            return
        body = self.text.split("\n", first_line - 1)[-1]
        check_size(arcs=count_lines(body))
        gap = re.escape(self.separator)
        cell, gap = (r"\S++", r"[ \t]++") if self.separator == SPACE else (rf"[^{gap}\n]*+", gap)
        names: set[str] = set()
        for column in ends.source, ends.target:
            self.draft.report()
            names.update(re.findall(rf"^ *+(?![#%/])(?:{cell}{gap}){{{column}}}({cell})", body, re.M))
        check_size(vertices=len({name.strip().removesuffix(";") for name in names} - {""}))

    def _is_comment(self, line: str) -> bool:
        line = line.lstrip(" ")
        # "#," begins the header of a column that numbers the rows.
        if line not in self.comments or (self.separator != SPACE and line.startswith(f"#{self.separator}")):
            return False
        if line.lstrip("#%/")[:1].isalnum() or (self.separator in ",;|" and self.separator in line):
            self.draft.note("Lines that begin with #, % or // were skipped as comments; quote a name that does so.")
        return True

    def _is_beside_table(self, line: str) -> bool:
        """Whether the line is a rule of a Markdown or database table, or stands outside that table."""
        if self.is_ruled and "|" not in line:
            self.draft.note("Only the lines of the table were read.")
            return True
        return self.separator == "|" and bool(_RULE.fullmatch(line))

    def _spaced(self) -> Iterator[Row]:
        for number, line in self.draft.numbered_lines(self.text):
            if not (line.isspace() or self._is_comment(line.lstrip())):
                cells = split_words(line.rstrip().removesuffix(";"))
                if "#" in line:
                    del cells[next((i for i in range(2, len(cells)) if cells[i].startswith("#")), len(cells)) :]
                yield trimmed(number, cells)

    def _delimited(self) -> Iterator[Row]:
        lines = self.draft.numbered_lines(self.text)
        for number, line in lines:
            if line.isspace() or self._is_comment(line) or self._is_beside_table(line):
                continue
            if '"' in line:
                cells = self._quoted_record(number, line, lines)
            else:
                cells = list(map(str.strip, line.split(self.separator)))
            yield trimmed(number, list(map(unguard, cells)) if "'" in line or '"' in line else cells)

    def _quoted_record(self, number: int, line: str, rest: Iterator[tuple[int, str]]) -> list[str]:
        """A record with quotes in it, which may go on over more lines. Only quoted cells keep their outer spaces."""
        taken = [line]

        def feed() -> Iterator[str]:
            yield line
            for _, more in rest:
                taken.append(more)
                yield more
            raise csv.Error

        try:
            cells = next(csv.reader(feed(), delimiter=self.separator, skipinitialspace=True))
            if len(taken) > 1:
                next(csv.reader(taken, delimiter=self.separator, skipinitialspace=True, strict=True))
        except csv.Error:
            raise ReadError(f"a quotation mark is not closed in {quote(line.strip())}.", number) from None
        quoted = {cell.replace('""', '"') for cell in _QUOTED.findall("".join(taken))}
        return [cell if cell in quoted else cell.strip() for cell in cells]


def without_size(text: str) -> str:
    size = _SIZE.search(text, max(0, len(text) - 100))
    return text[: size.start()] if size else text


def unfolded(text: str) -> str:
    """A single line of several arcs, as in "a b, b c, c a", with a line for each. Any other text stays as it is."""
    line = text.strip()
    if "\n" in line or '"' in line or len(line) > _LONGEST_UNFOLDED:
        return text
    if all(re.match(r"\s*+\w++:(?!//)", piece) for piece in line.rstrip(";").split(";")):
        return line.replace(";", "\n")
    for outer, inner in ((";", r"[,\s]++"), (",", r"\s++"), (" ", ",")):
        rows = [re.split(inner, piece) for piece in filter(None, map(str.strip, line.split(outer)))]
        if len(rows) > 1 and set(map(len, rows)) in ({2}, {3}) and _meet(rows):
            return "\n".join(map(" ".join, rows))
    return text


def _meet(rows: Sequence[Sequence[str]]) -> bool:
    return not {row[0] for row in rows}.isdisjoint(row[1] for row in rows)
