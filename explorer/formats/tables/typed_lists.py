"""Typed lines that each hold a vertex, a colon or an arrow, and its neighbours. They are cut into rows."""

import itertools
import re
from collections.abc import Iterator, Sequence

from explorer.formats.doubts import AS_LISTS
from explorer.formats.draft import Draft
from explorer.formats.evidence import share
from explorer.formats.model import ReadError, ReadOptions
from explorer.formats.numerals import is_whole
from explorer.formats.tables import chains
from explorer.formats.tables.adjacency import Lists
from explorer.formats.tables.chains import Cut
from explorer.formats.tables.lines import splitter, statements
from explorer.formats.tables.neighbours import PAIR
from explorer.formats.tables.rows import Row
from explorer.formats.weighing import MARKED, OFFERED, RULED_OUT, STATED, UNUSUAL, Candidate, Standing
from explorer.wording import listing, quote

_WRAPPED = re.compile(r"\{(.*)\}|\[([^\[\]]*+|\s*+\[.*)\]")
_AT_COMMAS = splitter(r"[,;|]|(?<=\))\s++(?=\([^()]*,)")
# A space parts two neighbours, but not a name from "(2)" or ": 2".
_AT_SPACES = splitter(r"[,;|]|(?<![:=\s])\s++(?![:=]|[(\[][^,()\[\]]*+[)\]])")
_LIKELY = Standing(0.2)  # that several names after an arrow are a list
_LONE_VERTEX = re.compile(r'\w[^\s:]*+|"[^"]++"')
_CELLS = re.compile(r"^[^(\[{]*: [^\W\d]|\t|[^\W\d],\d")


def candidates(text: str, lines: Sequence[str], options: ReadOptions) -> Iterator[Candidate]:
    """`lines` are the statements at the top of the text."""
    if chains.finds_arcs(chains.one_path, lines):
        reader = _Reader(text, lines, chains.after_arrow)
        yield Candidate(reader.lists.read, MARKED + reader.standing_with_arrows(lines), (AS_LISTS,))
    if not options.chooses_ends and chains.finds_arcs(chains.after_colon, lines):
        reader = _Reader(text, lines, chains.after_colon)
        yield Candidate(reader.read_with_colons, reader.standing_with_colons(lines), (AS_LISTS,))


class _Reader:
    """Cuts a text into rows. It learns the text's habits from the `lines` at the top."""

    def __init__(self, text: str, lines: Sequence[str], cut: Cut) -> None:
        self.text, self.cut = text, cut
        self.leads = chains.Leads(lines, cut, may_be_labels=False)
        found = chains.cut_all(cut, map(self.leads.strip, lines))
        self.sources, self.targets = {chain[0] for chain in found}, [chain[-1] for chain in found]
        # Commas part the neighbours. Spaces do so too if no list has a comma and no vertex's name a space.
        has_commas = any(len(_AT_COMMAS.findall(_unwrapped(text))) > 1 for text in self.targets)
        self.pieces = _AT_COMMAS if has_commas or " " in "".join(self.sources) else _AT_SPACES
        sample = [self._cells(chain[0], chain[-1]) for chain in found]
        self.lists = Lists(self._rows, sample or [[""]], has_columns=False)  # "- :" has no list after its bullet

    def _cells(self, vertex: str, neighbours: str) -> list[str]:
        if neighbours in self.sources:
            return [vertex, neighbours]
        return [vertex, *map(str.strip, self.pieces.findall(_unwrapped(neighbours)))]

    def _rows(self, draft: Draft) -> Iterator[Row]:
        skipped = []
        for number, line in statements(self.text, draft):
            (chain,) = self.cut(self.leads.strip(line))
            if len(chain) > 1:
                yield Row(number, self._cells(chain[0], chain[-1]))
            elif _LONE_VERTEX.fullmatch(line):
                yield Row(number, [line])
            elif self.cut is chains.after_colon and draft.index and any(map(str.isalnum, line)):
                draft.refuse(f"expected a vertex, a colon and its neighbours, not {quote(line)}.", number)
            else:
                skipped.append(line)
        if skipped:
            draft.note(f"Skipped lines that hold no arc: {listing(skipped)}.")

    def standing_with_arrows(self, lines: Sequence[str]) -> Standing:
        """How likely it is that each line lists the neighbours of its first vertex, and is no arc or path."""
        paths = chains.cut_all(chains.one_path, lines)
        meanings = {chains.meaning_of(arrow) for chain in paths for arrow in chain[1::2]}
        if meanings != {chains.PLAIN_ARROW} or "," in "".join(self.sources):
            return RULED_OUT
        if share(self._ends_a_list(chain[-1]) for chain in paths) > 0.5:
            return STATED
        lengths = set(map(len, self.lists.rows))
        if max(lengths) < 3 or max(map(len, paths)) > 3:  # a linked list looks just like a path
            return self.lists.standing() + OFFERED
        if self.lists.is_weighted and self.pieces is _AT_COMMAS:
            return _LIKELY
        # "0 -> 1, 2" may be an arc with a weight, if all the lines are so.
        if all(map(is_whole, itertools.chain(*self.lists.rows))):
            return _LIKELY if lengths - {1} != {3} and len(self.sources) == len(paths) else self.lists.standing()
        if self.pieces is _AT_SPACES:  # "a -> b c" may have one target; tidying decides
            return RULED_OUT
        return OFFERED if self._are_parts_of_names() else _LIKELY

    def _are_parts_of_names(self) -> bool:
        """Whether the neighbours are strangers that do not look alike, as in "Reno -> Austin, TX", or hold weights."""
        parts = {name for row in self.lists.rows if len(row) > 2 for name in row[1:]}
        are_unalike = len(set(map(str.isupper, parts))) > 1
        return (are_unalike and parts.isdisjoint(self.sources)) or any(map(is_whole, parts - self.sources))

    def standing_with_colons(self, lines: Sequence[str]) -> Standing:
        """A colon may belong to a name in a table: "GO:1,GO:2", "Ch 1: Sets,Ch 2: Maps" or "Ch 1: Sets,Maps,2"."""
        is_tight = all(re.search(r"\S:\S", line) and ": " not in line for line in lines)
        return UNUSUAL if is_tight or any(map(_CELLS.search, self.targets)) else MARKED

    def _ends_a_list(self, text: str) -> bool:
        """Whether the text after a line's last arrow is like "[b, c]", "(c, 5)" or "NULL"."""
        style = self.lists.style
        if text in self.sources or any(source[:1] in "[{" for source in self.sources):
            return False
        return bool(_WRAPPED.fullmatch(text) or (style.has_pairs and PAIR.match(text)) or style.is_nobody(text))

    def read_with_colons(self, draft: Draft) -> None:
        """Lines such as "name: demo" have the form of lists. So lists must hang together, or have commas."""
        self.lists.read(draft)
        if draft.is_trial or draft.options.format or all("," in text for text in self.targets):
            return
        if draft.tails and {draft.index.get(name) for name in self.sources}.union(draft.tails).isdisjoint(draft.heads):
            draft.ways_out.insert(0, AS_LISTS)
            raise ReadError("No name that begins a line is listed on another, so this may be settings or notes.")


def _unwrapped(text: str) -> str:
    wrapped = _WRAPPED.fullmatch(text)
    return "".join(wrapped.groups("")) if wrapped else text
