"""Rows that each hold a vertex and then its neighbours."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from itertools import chain

from explorer.formats.doubts import AS_LISTS
from explorer.formats.draft import TRIAL_LINES, Draft
from explorer.formats.evidence import kind_of, share
from explorer.formats.model import ReadOptions
from explorer.formats.names import names_ends, words
from explorer.formats.numerals import is_whole
from explorer.formats.tables.neighbours import Style
from explorer.formats.tables.rows import Row, Table
from explorer.formats.weighing import MARKED, OFFERED, RULED_OUT, Candidate, Standing
from explorer.wording import listing

Names = Sequence[str]  # a vertex and then its neighbours

_LIST_TITLES = {"neighbors", "neighbours", "adjacent", "adjacency", "successors", "target", "targets", "edges"}
_FEW = 0.05  # a share
_MOST_LOOKED_AT = 30  # cells of a row


def candidates(table: Table, options: ReadOptions) -> Iterator[Candidate]:
    lists = Lists(table.rows, sample=[row.cells for row in table.sample], has_columns=True)
    is_arcs = names_ends(lists.rows[0]) or (options.weight and table.format != "code")
    yield Candidate(partial(_read_table, lists), RULED_OUT if is_arcs else lists.standing(), (AS_LISTS,))


def _read_table(lists: "Lists", draft: Draft) -> None:
    lists.read(draft)
    example = next((row for row in lists.body if len(row) > 2), None)
    if example and draft.options.format is None:
        draft.note(f"Read {listing(example)} as a vertex and its neighbours.")


class Lists:
    """Rows of a table if it `has_columns`, or else of typed lines. `rows` is their `sample` without its weights."""

    def __init__(self, all_rows: Callable[[Draft], Iterator[Row]], sample: Sequence[Names], has_columns: bool) -> None:
        self.all_rows = all_rows
        vertices, cells = [row[0] for row in sample], [row[1:_MOST_LOOKED_AT] for row in sample]
        self.style = Style(sources=set(vertices), targets=set(chain(*cells)), is_lists=True)
        lists = list(map(self.style.listed, cells))
        self.rows = [[vertex, *(name for name, _ in around)] for vertex, around in zip(vertices, lists, strict=True)]
        top, self.header = self.rows[0], _header(self.rows, has_columns)
        # A first row of two cells may be a title, which must not make the rows ragged.
        is_title = len(top) == 2 and top[1] not in vertices
        self.body = self.rows[1:] if self.header or is_title else self.rows
        self.vertices = {row[0] for row in self.body}
        self.lengths = set(map(len, self.body)) - {1}
        self.is_weighted = all(weight for _, weight in chain(*lists))

    def standing(self) -> Standing:
        """Lists have one row for each vertex, and go on after their second cell with names that occur elsewhere too."""
        if len(self.vertices - {""}) < len(self.body):
            return RULED_OUT
        if self._has_a_column_for_each():
            return MARKED
        is_ragged = len(self.lengths) > 1
        if share(map(_repeats, self.body)) > (_FEW if is_ragged else 0):  # long lists may have a loop or two
            return RULED_OUT
        if self._is_top_of_long_lists():
            return MARKED
        if not self._share_of_vertices(start=1, stop=2):
            return RULED_OUT
        further = self._share_of_vertices(start=2)
        if further and _share_known(self.body) > 0.5 and (is_ragged or self.is_weighted):
            return MARKED
        # Rows of one length are arcs with weights or remarks, as a rule.
        return OFFERED if is_ragged or further > 0.5 else RULED_OUT

    def _share_of_vertices(self, start: int, stop: int | None = None) -> float:
        """How many of the names in these places have a row of their own."""
        return share(name in self.vertices for row in self.body for name in row[start:stop])

    def _is_top_of_long_lists(self) -> bool:
        """The neighbours' own rows may come further down, so it is enough that the neighbours look like vertices."""
        if len(self.rows) < TRIAL_LINES or len(self.lengths) <= 3:
            return False
        kinds = set(map(kind_of, self.vertices))
        return share(kind_of(name) not in kinds for name in chain(*self.body)) < _FEW

    def _has_a_column_for_each(self) -> bool:
        """Whether the header is like "task, after 1, after 2" or "state, a, b", above names that are no numbers."""
        kinds = set(map(kind_of, self.header[1:]))
        is_numbered = len(kinds) == 1 and kinds != {"word"}
        return is_numbered and not self.style.has_numbers and self._share_of_vertices(start=2) > 0.5

    def read(self, draft: Draft) -> None:
        draft.preview.format = "adjlist"
        rows = self.all_rows(draft)
        has_header = bool(self.header) if draft.options.header is None else draft.options.header
        if has_header and (top := next(rows, None)):
            draft.note(f"Took {listing(top.cells)} for a header.")
        for line, cells in rows:
            if not cells[0]:
                draft.refuse(f"the vertex is missing before {listing(cells[1:])}.", line)
            tail = self.style.name(cells[0])
            draft.vertex(tail)
            for head, weight in self.style.listed(cells[1:]):
                draft.arc(tail, head, line, [("weight", weight)])
        draft.keep_words_as_labels()


def _share_known(rows: Sequence[Names]) -> float:
    """How many of the neighbours in the longer rows occur elsewhere too."""
    uses = Counter(chain(*rows))
    return share(uses[name] > 1 for row in rows if len(row) > 2 for name in row[1:])


def _repeats(row: Names) -> bool:
    """No list names a neighbour twice. A number that equals the row's first is likely a weight that does by chance."""
    names = row if is_whole(row[0]) else row[1:]
    return len(set(names)) < len(names)


def _header(rows: Sequence[Names], has_columns: bool) -> Names:
    """The first row, if it is like "node: neighbours" or names several columns, and its words come in no other row."""
    top, *below = rows
    if not below or kind_of(top[0]) != "word" or not set(top).isdisjoint(chain(*below)):
        return ()
    is_titled = names_ends(top) or not _LIST_TITLES.isdisjoint(words(" ".join(top[:2])))
    return top if is_titled or (has_columns and len(top) > 2) else ()
