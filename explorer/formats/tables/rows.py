"""Splitting text into rows of cells."""

import csv
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import islice
from typing import NamedTuple

from explorer.formats.draft import Draft
from explorer.formats.formulas import unguard
from explorer.formats.limits import MAX_COLUMNS, MAX_VERTICES, check_size
from explorer.formats.model import ReadError, ReadOptions
from explorer.formats.names import Ends, find_ends
from explorer.formats.numerals import is_number, is_whole
from explorer.formats.tables.lines import COMMENT_MARKS
from explorer.wording import quote

SPACE = " "
SAMPLE_ROWS = 200
_LONGEST_UNFOLDED = 500_000
_QUOTED = re.compile(r'"((?:[^"]|"")*+)"')
_RULE = re.compile(r"[\s|:+]*+---[-\s|:+]*+")  # in a table of Markdown or of a database
_SIZE = re.compile(r"\n(?:\[\d++ rows x \d++ columns\]|\(\d++ rows?\))\s*+\Z")  # under a printed table
_SPACED_BY_R = re.compile(r'\s*+(?:\[,1\]|"[^"\n]*+" "[^"\n]*+"\s)')  # commas are then parts of names
_WORD = re.compile(r'"([^"]*+)"(?!\S)|(\S+)')
_SPACED_DECIMAL_COMMA = re.compile(r"[^\s,]+[ \t]+[^\s,]+[ \t]+-?\d+(?:,\d+)?")


class Row(NamedTuple):
    """A row that is not blank, without its trailing empty cells."""

    line: int
    cells: list[str]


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


def counts_rows(rows: Sequence[Row]) -> bool:
    """Whether the first column counts the rows, as in "0", "1." or R's "[1,]"."""
    first = [cell.strip("[,].):") for cell in column(rows, 0)]
    return bool(first) and all(is_whole(cell) and int(cell) == int(first[0]) + i for i, cell in enumerate(first))


class TextRows:
    """The rows of a text, without its comments. They can be gone through more than once."""

    def __init__(self, text: str, separator: str, draft: Draft) -> None:
        self.text, self.separator, self.draft = text, separator, draft
        self.marks = tuple(mark for mark in COMMENT_MARKS if not self._begins_names(mark))

    def __iter__(self) -> Iterator[Row]:
        return (row for row in (self._spaced() if self.separator == SPACE else self._delimited()) if row.cells)

    def check_vertices(self, first_line: int, ends: Ends) -> None:
        """Refuse a long table with too many vertices in a fraction of the time that reading it takes."""
        if self.text.count("\n") < 2 * MAX_VERTICES or '"' in self.text:
            return
        body = self.text.split("\n", first_line - 1)[-1]
        gap = re.escape(self.separator)
        cell, gap = (r"\S++", r"[ \t]++") if self.separator == SPACE else (rf"[^{gap}\n]*+", gap)
        names: set[str] = set()
        for column in ends.source, ends.target:
            self.draft.report()
            names.update(re.findall(rf"^ *+(?![#%/])(?:{cell}{gap}){{{column}}}({cell})", body, re.M))
        check_size(vertices=len({name.strip().removesuffix(";") for name in names} - {""}))

    def _begins_names(self, mark: str) -> bool:
        """Whether a second cell begins with the mark, as in a graph of hashtags."""
        gap = r"[ \t]" if self.separator == SPACE else re.escape(self.separator)
        first = r"\S" if self.separator == SPACE else rf"[^\n{gap}]"
        return mark in self.text and bool(re.search(rf"^(?!{mark}\s){first}++{gap}++ *{mark}\w", self.text, re.M))

    def _is_comment(self, line: str) -> bool:
        line = line.lstrip(" ")
        if not line.startswith(COMMENT_MARKS):
            return False
        if not line.startswith(self.marks) and line.lstrip("#%/")[:1].strip():
            return False
        if self.separator != SPACE and line.startswith(f"#{self.separator}"):
            return False  # the header of a column that numbers the rows
        if line.lstrip("#%/")[:1].isalnum() or (self.separator in ",;|" and self.separator in line):
            self.draft.note("Lines that begin with #, % or // were skipped as comments; quote a name that does so.")
        return True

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
            if line.isspace() or self._is_comment(line) or (self.separator == "|" and _RULE.fullmatch(line)):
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
    if ";" in line and all(re.match(r"\s*+\w++:", piece) for piece in line.rstrip(";").split(";")):
        return line.replace(";", "\n")
    for outer, inner in ((";", r"[,\s]++"), (",", r"\s++"), (" ", ",")):
        rows = [re.split(inner, piece.strip()) for piece in line.split(outer) if piece.strip()]
        regular = len(rows) > 1 and {len(row) for row in rows} in ({2}, {3})
        if regular and not {row[0] for row in rows}.isdisjoint(row[1] for row in rows):
            return "\n".join(map(" ".join, rows))
    return text


def find_separator(text: str, candidates: Sequence[str]) -> str:
    """The separator that gives a header with known names, or else the most rows of one width."""
    if SPACE in candidates and _SPACED_BY_R.match(text):
        return SPACE
    opening = text[: text.find("\n", 100_000) + 1 or None]
    faults: list[ReadError] = []
    samples = {separator: _sample(opening, separator, faults) for separator in candidates}
    if faults and not any(map(_pairs, samples.values())):
        raise faults[0]
    for separator, rows in samples.items():
        if any((ends := find_ends(row.cells)) and ends.certain for row in rows[:20]) and _pairs(rows):
            return separator
    best = max(samples, key=lambda separator: _regularity(samples[separator]))
    if best == SPACE:  # spaces after commas must not win because a row has a cell too many
        best = next(other for other, rows in samples.items() if _pairs(rows) >= _pairs(samples[SPACE]))
    if best != SPACE and _regularity(samples.get(SPACE, [])) and _spaces_fit_better(best, samples[SPACE]):
        return SPACE
    return best


def _sample(text: str, separator: str, faults: list[ReadError]) -> list[Row]:
    rows: list[Row] = []
    try:
        rows.extend(islice(TextRows(text, separator, Draft(ReadOptions())), SAMPLE_ROWS))
    except ReadError as fault:
        faults.append(fault)
    return rows


def _pairs(rows: Sequence[Row]) -> int:
    return sum(len(row.cells) > 1 for row in rows)


def _regularity(rows: Sequence[Row]) -> int:
    """How many rows could hold an arc. Rows of the usual width count twice."""
    width = usual_width(rows)
    return _pairs(rows) + sum(len(row.cells) == width for row in rows)


def _spaces_fit_better(separator: str, spaced: Sequence[Row]) -> bool:
    """For "p q 1,5", and for numbers that are set apart by both spaces and tabs."""
    if separator == "\t":
        numeric = all(is_number(cell) for row in spaced for cell in row.cells)
        return numeric and len({len(row.cells) for row in spaced}) == 1
    return separator == "," and all(_SPACED_DECIMAL_COMMA.fullmatch(" ".join(row.cells)) for row in spaced)
