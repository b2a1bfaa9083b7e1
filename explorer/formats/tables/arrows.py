"""Typed lines of arcs: "a -> b -> c", and the forms without an arrow, such as "a-b" and "from a to b"."""

import re
from collections.abc import Iterator, Sequence
from itertools import islice

from explorer.formats.doubts import AS_ARCS
from explorer.formats.draft import Draft
from explorer.formats.evidence import overlap
from explorer.formats.model import ReadOptions
from explorer.formats.names import names_ends
from explorer.formats.numerals import is_number
from explorer.formats.tables import chains
from explorer.formats.tables.chains import Chain, Cut
from explorer.formats.tables.lines import NUMBER, statements
from explorer.formats.tables.neighbours import Style
from explorer.formats.weighing import MARKED, STATED, UNUSUAL, Candidate, Standing
from explorer.wording import listing, quote

_USUAL_LINE = re.compile(rf"(\w++) ?(?:--?>|→) ?(\w++)(?:: ({NUMBER}))?")
_HYPHENATED = re.compile(r"\(?\w++[-–>]\w++(?!->)")


def candidates(text: str, lines: Sequence[str], _: ReadOptions) -> Iterator[Candidate]:
    """`lines` are the statements at the top of the text."""
    if chains.finds_arcs(chains.one_path, lines):
        yield Candidate(_Reader(text, lines, chains.path_cut(lines)).read, MARKED, (AS_ARCS,))
    if lines and all(len(chain) > 1 for line in lines for chain in chains.without_arrow(line)):
        reader = _Reader(text, lines, chains.without_arrow)
        yield Candidate(
            reader.read, _with_hyphens(reader, lines) if _HYPHENATED.match(lines[0]) else STATED, (AS_ARCS,)
        )


def _with_hyphens(reader: "_Reader", lines: Sequence[str]) -> Standing:
    """A hyphen may belong to a name. So such arcs must hang together, and not stand two to a line like a table's."""
    return STATED if overlap(reader.ends) and {line.count(",") for line in lines[1:]} != {1} else UNUSUAL


class _Reader:
    """One way to cut a text's lines. It learns the text's habits from the `lines` at the top."""

    def __init__(self, text: str, lines: Sequence[str], cut: Cut) -> None:
        self.text, self.cut = text, cut
        self.leads = chains.Leads(lines, cut, may_be_labels=True)
        self.sample = chains.cut_all(cut, map(self.leads.strip, lines))
        sources = {source for chain in self.sample for source in chain[:-1:2]}
        self.style = Style(sources, targets={chain[-1] for chain in self.sample}, is_lists=False)
        # The first and the last name of each chain, without a weight.
        self.ends = [(chain[0], self.style.neighbour(chain[-1])[0]) for chain in self.sample]
        self.is_usual = all(map(_USUAL_LINE.fullmatch, lines))

    def read(self, draft: Draft) -> None:
        draft.preview.format = "edgelist"
        found = self._chains(draft)
        if draft.options.header is not False and any(map(names_ends, self.ends[:1])):
            for _, chain in islice(found, 1):
                draft.note(f"Took {listing(chain[::2])} for a header.")
        for line, chain in found:
            self._add(chain, line, draft)
        draft.keep_words_as_labels()
        self._note_assumptions(draft)

    def _note_assumptions(self, draft: Draft) -> None:
        if self.leads.label:
            draft.note(f"Left out {quote(self.leads.label)}, which stands before the arcs.")
        if self.cut is chains.without_arrow:
            draft.note("Each arc was read from left to right. Write “a <-> b” for an edge that runs both ways.")
        if all([is_number(text) for text in chain[::2]] == [False, True, False] for chain in self.sample):
            draft.note("The numbers between the arrows were read as vertices. Write a weight as in “a -2-> b”.")

    def _chains(self, draft: Draft) -> Iterator[tuple[int, Chain]]:
        skipped = []
        for number, line in statements(self.text, draft):
            if self.is_usual and draft.tails and (arc := _USUAL_LINE.fullmatch(line)):  # added at once, for speed
                draft.arc(arc[1], arc[2], number, [("weight", arc[3])])
                continue
            for chain in self.cut(self.leads.strip(line)):
                if len(chain) > 1:
                    yield number, chain
                else:
                    skipped.append(line)
        if skipped:
            draft.note(f"Skipped lines that hold no arc: {listing(skipped)}.")

    def _add(self, chain: Chain, line: int, draft: Draft) -> None:
        match chain:
            case [vertex, _, ""] if vertex:
                draft.vertex(self.style.name(vertex))
            case _ if not all(chain):
                draft.refuse(f"expected a name on each side of the arrow in {quote(' '.join(chain).strip())}.", line)
            case _:
                last, weight = self.style.neighbour(chain[-1])  # a weight at the end is that of each arc
                names = [*map(self.style.name, chain[:-1:2]), last]
                for left, arrow, right in zip(names, chain[1::2], names[1:], strict=False):
                    is_backward, is_directed, label = chains.meaning_of(arrow)
                    tail, head = (right, left) if is_backward else (left, right)
                    stated = label if is_number(label) else weight or label
                    draft.arc(tail, head, line, [("weight", stated)], is_directed)
