"""Typed lines with arrows or colons: the readings that they allow, and the reader that those share."""

import re
from collections.abc import Iterator, Sequence
from itertools import islice, product

from explorer.formats.doubts import AS_ARCS, AS_LISTS
from explorer.formats.draft import Draft
from explorer.formats.model import ReadError
from explorer.formats.names import names_ends
from explorer.formats.numerals import is_number, is_whole
from explorer.formats.tables import adjacency, chains
from explorer.formats.tables.chains import Chain, Cut
from explorer.formats.tables.lines import NUMBER, statements
from explorer.formats.tables.neighbours import AT_COMMAS, Style
from explorer.formats.weighing import MARKED, OFFERED, RULED_OUT, STATED, UNUSUAL, Candidate, Standing, evidence
from explorer.wording import listing, quote

_USUAL_LINE = re.compile(rf"(\w++) ?(?:--?>|→) ?(\w++)(?:: ({NUMBER}))?")


def candidates(text: str, draft: Draft) -> Iterator[Candidate]:
    lines = [line for _, line in statements(text, draft.for_trial())]
    format, has_arrows = draft.preview.format, chains.finds_arcs(chains.one_path, lines)
    if has_arrows and format != "adjlist":
        yield Candidate(_Reader(text, lines, chains.path_cut(lines)).read, MARKED, (AS_ARCS,))
    if has_arrows and format != "edgelist":
        reader = _Reader(text, lines, chains.after_arrow)
        yield Candidate(reader.read, MARKED + _arrows_as_lists(reader, lines), (AS_LISTS,))
    if format != "edgelist" and not draft.options.chooses_ends and chains.finds_arcs(chains.after_colon, lines):
        reader = _Reader(text, lines, chains.after_colon)
        yield Candidate(reader.read, _colons_as_lists(reader, lines), (AS_LISTS,))
    if format != "adjlist" and lines and all(len(chain) > 1 for line in lines for chain in chains.without_arrow(line)):
        reader = _Reader(text, lines, chains.without_arrow)
        yield Candidate(reader.read, _as_arcs_without_arrows(reader, lines), (AS_ARCS,))


def _arrows_as_lists(reader: "_Reader", lines: Sequence[str]) -> Standing:
    """How likely it is that each line lists the neighbours of its first vertex, and is no arc or path."""
    paths = [chain for line in lines for chain in chains.one_path(line) if len(chain) > 1]
    sources = {row[0] for row in reader.rows}
    further = [name for row in reader.rows for name in row[2:]]
    if not all(chains.is_plain_arrow(arrow) for chain in paths for arrow in chain[1::2]) or "," in "".join(sources):
        return RULED_OUT
    if 2 * sum(reader.style.is_written_as_list(chain[-1]) for chain in paths) > len(paths):
        return STATED
    if any(len(chain) > 3 for chain in paths):  # a linked list looks just like a path
        is_list_for_each = len(sources) == len(paths) > 1 and 2 * len(sources) > len(set().union(*reader.rows))
        return OFFERED if is_list_for_each else RULED_OUT
    if further and all(map(is_whole, [*sources, *further])) and len(sources) == len(paths):
        # "0 -> 1, 2" may be an arc with a weight, if all the lines are so.
        is_even = {len(row) for row in reader.rows} - {1} == {3} and True not in reader.has_weight
        return adjacency.standing(reader.rows) if is_even else STATED
    if (
        not further
        or reader.style.pieces is not AT_COMMAS
        or len(reader.has_weight) > 1
        or any(map(is_number, further))
    ):
        return RULED_OUT
    # Commas part names, unless the parts are strangers that do not look alike, as in "Reno -> Austin, TX".
    parts = {name for row in reader.rows if len(row) > 2 for name in row[1:]}
    return OFFERED if parts.isdisjoint(sources) and len({name.isupper() for name in parts}) > 1 else STATED


def _colons_as_lists(reader: "_Reader", lines: Sequence[str]) -> Standing:
    """A colon may belong to a name in a table: "GO:1,GO:2", "Ch 1: Sets,Ch 2: Maps" or "Ch 1: Sets,Maps,2"."""
    is_tight = all(re.search(r"\S:\S", line) and ": " not in line for line in lines)
    has_cells = any(re.search(r"^[^(\[{]*: [^\W\d]|\t|[^\W\d],\d", chain[-1]) for chain in reader.sample)
    return UNUSUAL if is_tight or has_cells else MARKED


def _as_arcs_without_arrows(reader: "_Reader", lines: Sequence[str]) -> Standing:
    """A hyphen may belong to a name. So such arcs must hang together, and not stand two to a line like a table's."""
    if not re.match(r"\(?\w++[-–>]\w++(?!->)", lines[0]):
        return STATED
    is_table = len(lines) > 1 and all(line.count(",") == 1 for line in lines)
    return STATED if evidence([(row[0], row[1]) for row in reader.rows]) and not is_table else RULED_OUT


class _Reader:
    """One way to read a text's lines. It learns the text's habits from the `lines` at the top."""

    def __init__(self, text: str, lines: Sequence[str], cut: Cut) -> None:
        self.text, self.cut = text, cut
        self.is_lists = cut in (chains.after_arrow, chains.after_colon)
        self.leads = chains.Leads(lines, cut, may_be_labels=not self.is_lists)
        self.sample = [chain for line in lines for chain in cut(self.leads.strip(line)) if len(chain) > 1]
        self.style = Style(self.sample, self.is_lists)
        lists = [self.style.neighbours(chain[-1]) for chain in self.sample]
        self.rows = [
            [chain[0], *(name for name, _ in around)] for chain, around in zip(self.sample, lists, strict=True)
        ]
        self.is_usual = not self.is_lists and all(map(_USUAL_LINE.fullmatch, lines))
        self.has_weight = {bool(weight) for around in lists for _, weight in around}

    def read(self, draft: Draft) -> None:
        draft.preview.format = "adjlist" if self.is_lists else "edgelist"
        found = self._chains(draft)
        if self._has_header(draft):
            for _, chain in islice(found, 1):
                draft.note(f"Took {listing(chain[::2])} for a header.")
        for line, chain in found:
            self._add(chain, line, draft)
        self._note_assumptions(draft)
        if "weight" in draft.columns and not any(re.search(r"\d", cell) for cell in draft.columns["weight"].cells):
            draft.columns["label"] = draft.columns.pop("weight")  # as in "a -> b: calls"
        if self.cut is chains.after_colon and not draft.is_trial and draft.options.format is None:
            self._refuse_settings(draft)

    def _note_assumptions(self, draft: Draft) -> None:
        if self.leads.label:
            draft.note(f"Left out {quote(self.leads.label)}, which stands before the arcs.")
        if self.cut is chains.without_arrow:
            draft.note("Each arc was read from left to right. Write “a <-> b” for an edge that runs both ways.")
        if all([is_number(text) for text in chain[::2]] == [False, True, False] for chain in self.sample):
            draft.note("The numbers between the arrows were read as vertices. Write a weight as in “a -2-> b”.")

    def _has_header(self, draft: Draft) -> bool:
        if self.is_lists:
            return adjacency.has_header(self.rows, draft.options)
        return draft.options.header is not False and any(map(names_ends, self.rows[:1]))

    def _chains(self, draft: Draft) -> Iterator[tuple[int, Chain]]:
        """Each chain and its line. Among lists, a name alone is a vertex with an empty list."""
        skipped = []
        for number, line in statements(self.text, draft):
            if self.is_usual and draft.tails and (arc := _USUAL_LINE.fullmatch(line)):  # added at once, for speed
                draft.arc(arc[1], arc[2], number, [("weight", arc[3])])
                continue
            for chain in self.cut(self.leads.strip(line)):
                if len(chain) > 1:
                    yield number, chain
                elif self.is_lists and re.fullmatch(r'\w[^\s:]*+|"[^"]++"', line):
                    yield number, [line, "->", ""]
                elif self.cut is chains.after_colon and draft.index and any(map(str.isalnum, line)):
                    draft.refuse(f"expected a vertex, a colon and its neighbours, not {quote(line)}.", number)
                else:
                    skipped.append(line)
        if skipped:
            draft.note(f"Skipped lines that hold no arc: {listing(skipped)}.")

    def _add(self, chain: Chain, line: int, draft: Draft) -> None:
        if not all(chain[:-1]) or (len(chain) > 3 and not chain[-1]):
            draft.refuse(f"expected a name on each side of the arrow in {quote(' '.join(chain).strip())}.", line)
            return
        names = [self.style.name(text) for text in chain[:-1:2]]
        if not (lasts := self.style.neighbours(chain[-1])):
            draft.vertex(names[0])
        # A weight at the end of a chain is that of each of its arcs.
        for (last, weight), place in product(lasts, range(len(names))):
            left, right = names[place], names[place + 1] if place + 1 < len(names) else last
            forward, backward, label = chains.meaning_of(chain[2 * place + 1])
            tail, head = (right, left) if backward and not forward else (left, right)
            stated = label if label and is_number(label) else weight or label
            draft.arc(tail, head, line, [("weight", stated)], directed=forward != backward)

    def _refuse_settings(self, draft: Draft) -> None:
        """Lines such as "name: demo" have the form of lists. So lists must hang together, or have commas."""
        sources = {draft.index.get(row[0]) for row in self.rows}.union(draft.tails)
        if draft.tails and sources.isdisjoint(draft.heads) and not all("," in chain[-1] for chain in self.sample):
            draft.ways_out.insert(0, AS_LISTS)
            raise ReadError("No name that begins a line is listed on another, so this may be settings or notes.")
