"""A table with one arc in each row: with a header or without, and by each likely pair of columns."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import compress

from explorer.formats.doubts import AS_ARCS, WITH_HEADER, WITHOUT_HEADER, Alternative
from explorer.formats.draft import PREVIEW_ROWS, Column, Draft
from explorer.formats.model import ReadError, ReadOptions
from explorer.formats.names import TOTAL, WEIGHT_NAMES, Ends, find_ends
from explorer.formats.numerals import is_number
from explorer.formats.tables.columns import choosing, chosen_ends, likely_ends, name_columns
from explorer.formats.tables.counts import Counts, find_counts
from explorer.formats.tables.directions import Way, find_directions
from explorer.formats.tables.header import count_titles, has_units, judge, lacks_corner, note_titles
from explorer.formats.tables.rows import Row, Table, TextRows, column, usual_width
from explorer.formats.weighing import USUAL, Candidate
from explorer.wording import counted, listing, quote

_KONECT = re.compile(r"\s*%\s*(sym|asym|bip)\b")
_UNDIRECTED = re.compile(r"\A\s*%\s*(?:sym|bip)\b|^#\s*(?i:undirected)\b", re.M)  # KONECT's words, and SNAP's
_FORMS = "One that always works is an arc on each line, as in “a b” or “a -> b: 2”."
_FIRST_TWO = Ends(0, 1)


def candidates(table: Table, options: ReadOptions) -> Iterator[Candidate]:
    titles, commented = count_titles(table, options), _commented_header(table)
    counts = find_counts(table, titles) if options.header is not False and not table.has_header else None
    if counts:
        headed = _Reader.of(table, titles=0, start=counts.lines, header=commented, counts=counts)
    else:
        headed = _Reader.of(table, titles, start=titles + 1, header=table.sample[titles].cells)
    start = titles + lacks_corner(table, titles)
    plain = _Reader.of(table, titles=start, start=start, header=commented)
    as_arcs = Alternative(AS_ARCS.action, {"format": "csv"}) if table.format == "csv" else AS_ARCS
    headed_pairs, plain_pairs = (likely_ends(each.names, each.body, each.is_headed) for each in (headed, plain))
    as_header, as_arc = (counts.verdict if counts else judge(table, titles, next(iter(headed_pairs)), options)).value
    if options.header is not None:  # only that way will be tried, and it must not lose to what is ruled out
        as_header, as_arc = (each if each.may_win else USUAL for each in (as_header, as_arc))
    ways = (headed, headed_pairs, as_header, WITH_HEADER), (plain, plain_pairs, as_arc, WITHOUT_HEADER)
    for reader, pairs, top_standing, top_choice in ways:
        for ends, standing in pairs.items():
            yield Candidate(
                replace(reader, ends=ends).read,
                top_standing + standing,
                choices=(as_arcs, top_choice, choosing(reader.names, ends, reader.is_headed)),
                heading="the counts of vertices and arcs" if counts else "a header",
            )


def is_declared(table: Table) -> bool:
    """Whether the comments above the rows say that they are arcs."""
    return bool(_KONECT.match(table.comments) or _commented_header(table))


def _commented_header(table: Table) -> Sequence[str]:
    """The column names in the last comment, as in SNAP's files."""
    last = table.comments.rpartition("\n")[2].lstrip("#% \t")
    for cells in (last.split(table.separator or None), last.split()):
        if len(cells) == usual_width(table.sample) and find_ends(cells):
            return [cell.strip() for cell in cells]
    return ()


@dataclass(frozen=True)
class _Reader:
    """The arcs begin at row `start`. The first `titles` rows are no part of the table."""

    table: Table
    titles: int
    start: int
    names: tuple[str, ...]
    is_headed: bool
    ends: Ends = _FIRST_TWO
    counts: Counts | None = None

    @staticmethod
    def of(table: Table, titles: int, start: int, header: Sequence[str], counts: Counts | None = None) -> "_Reader":
        names = name_columns(header, table.sample[start:], table.is_spaced)
        return _Reader(table, titles, start, names, is_headed=bool(header), counts=counts)

    @property
    def body(self) -> Sequence[Row]:
        return self.table.sample[self.start :]

    def read(self, draft: Draft) -> None:
        if not draft.is_trial:
            self._describe(draft)
        if self.body and len(self.names) > 1:
            reader = replace(self, ends=chosen_ends(self.names, self.ends, draft.options))
            if not draft.is_trial:
                reader._check_ends(draft)
            reader._add_arcs(draft)

    def _describe(self, draft: Draft) -> None:
        """Fill the preview, and report what stands above the arcs."""
        table, preview = self.table, draft.preview
        is_bare_tsv = table.format == "tsv" and not self.is_headed and draft.options.format is None
        preview.format = preview.format or ("edgelist" if is_bare_tsv else table.format)
        preview.columns = preview.weight_choices = self.names
        preview.rows = [dict(zip(self.names, row.cells, strict=False)) for row in self.body[:PREVIEW_ROWS]]
        draft.expects_decimal_comma = table.separator == ";"
        note_titles(table.sample[: self.titles], draft)
        if self.counts:
            self.counts.declare(draft)
        if self.body and len(self.names) < 2:
            line, cells = self.body[0]
            raise draft.fault(f"expected two vertices, not {quote(cells[0])}; this is no graph in a known form.", line)

    def _check_ends(self, draft: Draft) -> None:
        source, target = self.names[self.ends.source], self.names[self.ends.target]
        draft.preview.source, draft.preview.target = source, target
        if not self.ends.certain:
            self._refuse_other_text(draft)
            if self.is_headed or self.ends != _FIRST_TWO:
                header = "Took the first row for a header. " if self.is_headed else ""
                draft.note(f"{header}Arcs run from {quote(source)} to {quote(target)}.")
        if isinstance(self.table.all_rows, TextRows):
            self.table.all_rows.check_size(self.body[0].line, self.ends)

    def _refuse_other_text(self, draft: Draft) -> None:
        """With nothing to name its ends, a text must look like arcs."""
        line, top = self.body[0]
        tails, heads = column(self.body, self.ends.source), column(self.body, self.ends.target)
        if self.names[self.ends.target].lower() in WEIGHT_NAMES:
            raise ReadError(f"The columns {listing(self.names)} do not hold both a source and a target.")
        if 2 * column(self.body, 1).count("=") > len(self.body):
            raise ReadError(f"The file looks like settings or source code, not a graph in a known form. {_FORMS}")
        if all(cell.count("(") + cell.count("[") > cell.count(")") + cell.count("]") for cell in tails):
            raise draft.fault(f"{quote(top[0])} is code or a formula in a form that is not known. {_FORMS}", line)
        if not self.is_headed and self._is_prose(tails, heads):
            if len(self.names) == 3 and set(tails).isdisjoint(heads):
                draft.ways_out.append(choosing(self.names, Ends(0, 2), is_headed=False))  # as in "a likes b"
            draft.ways_out.append(choosing(self.names, self.ends, is_headed=False))
            found = quote(" ".join(top))
            raise draft.fault(f"{found} is not two names and a weight, and the form is not known. {_FORMS}", line)

    def _is_prose(self, tails: Sequence[str], heads: Sequence[str]) -> bool:
        """Whether spaces part many words, or a comma parts long phrases that never come again."""
        if not self.table.is_spaced:
            phrases = sum(len(cell.split()) > 3 for cell in (*tails, *heads))
            return 2 * phrases >= len(self.body) and set(tails).isdisjoint(heads)
        next_cells = column(self.body, self.ends.target + 1) if len(self.names) > self.ends.target + 1 else []
        return len(self.names) > 5 or 2 * sum(map(is_number, next_cells)) < len(next_cells)

    def _add_arcs(self, draft: Draft) -> None:
        source, target, _ = self.ends
        is_other = [place not in (source, target) for place in range(len(self.names))]
        other_names = list(compress(self.names, is_other))
        draft.columns.update((name, Column()) for name in other_names)
        directions = find_directions(self.names, is_other)
        is_directed = not _UNDIRECTED.search(self.table.comments)
        left, right = self._sides(draft)
        for line, cells in self._full_rows(draft):
            tail, head = left + cells[source], right + cells[target]
            way = directions and directions.way(cells)
            if way is Way.BACKWARD:
                tail, head = head, tail
            attributes = zip(other_names, compress(cells, is_other), strict=False)
            draft.arc(tail, head, line, attributes, directed=is_directed and way is not Way.BOTH)
        if directions:
            directions.note(draft)
        repeated = [self.names[place] for place in (source, target) if self.names[place] in draft.index]
        if repeated and self.is_headed and not draft.is_our_csv:
            draft.note(f"The header's {listing(repeated)} also occur as vertices further down.")

    def _full_rows(self, draft: Draft) -> Iterator[Row]:
        """The rows that have both ends. The others are dealt with at the end."""
        source, target, _ = self.ends
        last, width, short_rows = max(source, target), len(self.names), list[Row]()
        if units := self.is_headed and has_units(self.body, self.ends):
            draft.note(f"Skipped {listing(self.body[0].cells)} as a row of units.")
        for row in self.table.rows(draft, self.start + units):
            line, cells = row
            if len(cells) > width:
                hint = "If a name has a space or a separator in it, put it in double quotes."
                draft.refuse(f"expected {width} columns, not {listing(cells)}. {hint}", line)
            elif len(cells) > last and cells[source] and cells[target]:
                yield row
            else:
                short_rows.append(row)
        self._add_lone_vertices(short_rows, draft)

    def _sides(self, draft: Draft) -> tuple[str, str]:
        """What is put before the names of sources and of targets."""
        if not (konect := _KONECT.match(self.table.comments)) or konect[1] != "bip":
            return "", ""
        draft.note("The two sides of this bipartite graph are numbered apart, so they are called left and right.")
        return "left ", "right "

    def _add_lone_vertices(self, rows: Sequence[Row], draft: Draft) -> None:
        """A row that lacks an end holds a vertex with no arc, or else a total or a remark."""
        lone, skipped = [], []
        for row in draft.watched(rows):
            line, cells = row
            first, second = map(row.cell, sorted(self.ends[:2]))
            if not first + second or (TOTAL.fullmatch(first + second) and any(map(is_number, cells))):
                skipped.append(cells)
            elif second:  # a sheet's merged cells look so, and their arcs would be lost
                missing = "source" if self.ends.source < self.ends.target else "target"
                draft.refuse(f"the {missing} is missing in {listing(cells)}.", line)
            else:
                draft.vertex(first)
                lone.append(first)
        if skipped:
            draft.note(f"Skipped {counted(len(skipped), 'row')} with no arc, such as {listing(skipped[0])}.")
        if lone:
            draft.note(f"Read {counted(len(lone), 'row')} with a single name as vertices, not arcs: {listing(lone)}.")
