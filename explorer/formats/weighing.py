"""Choosing among the readings of a text, by how well the arcs that each one gives hang together.

A reader does not decide what a text is. It proposes candidates, and `read_best` tries each on the top of the text.
A candidate's score is its standing, which comes from the text's form, plus the overlap of its arcs, from 0 to 1,
less its flaws: stray signs in names, and lines that do not fit.
"""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from itertools import zip_longest

import numpy as np
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components

from explorer.formats.doubts import Alternative
from explorer.formats.draft import Draft
from explorer.formats.evidence import overlap, strays, unlisted
from explorer.formats.model import ReadError
from explorer.formats.numerals import is_number
from explorer.wording import quote

CLOSE = 0.3  # a rival whose score is within this of the winner's is offered
PLAUSIBLE = 1.0  # one within this is offered if it has a cycle and the winner has none


@dataclass(frozen=True)
class Standing:
    """What speaks for a reading before it is tried. One that may not win is only offered, or chosen by an option."""

    points: float = 0
    may_win: bool = True

    def __add__(self, other: "Standing") -> "Standing":
        return Standing(self.points + other.points, self.may_win and other.may_win)


STATED = Standing(2)  # the text says so, and no evidence outweighs that
MARKED = Standing(0.7)  # the text has this form's marks, such as arrows
USUAL = Standing(0)
UNUSUAL = Standing(-0.1)  # needs better evidence than the usual reading
OFFERED = Standing(0, may_win=False)
RULED_OUT = Standing(-9, may_win=False)


@dataclass(frozen=True)
class Candidate:
    """One way to read a text. `choices` are the options that select it, the most sweeping first."""

    read: Callable[[Draft], None]
    standing: Standing = USUAL
    choices: tuple[Alternative, ...] = ()
    heading: str = "a heading"  # what it takes a line without arcs for


class _Trial:
    """A candidate's reading of the top of the text."""

    def __init__(self, candidate: Candidate, real: Draft) -> None:
        self.candidate, self.draft = candidate, real.for_trial()
        try:
            candidate.read(self.draft)
        except ReadError:
            self.draft.misfits += 1
        self.arcs = self.draft.arcs()
        pairs = [(tail, head) for _, tail, head in self.arcs]
        self.overlap = overlap(pairs)
        weights = sum(map(is_number, self.draft.columns["weight"].cells))
        self.draft.misfits += min(weights, len(pairs) - weights)  # either all arcs have a weight, or none
        misfit_share = self.draft.misfits / (self.draft.misfits + max(1, len(set(self.draft.lines))))
        # A list in a cell is the lesser flaw, since it may be the right cell and be split later.
        self.flaws = 0.4 * strays(unlisted(pairs)) + 0.2 * strays(pairs) + 2 * misfit_share
        self.score = candidate.standing.points + self.overlap - self.flaws

    def is_plausible_beside(self, winner: "_Trial") -> bool:
        """A doubt needs evidence. A reading that is only offered was proposed on evidence of its own."""
        has_evidence = self.overlap > 0 and self.flaws <= winner.flaws
        return not self.draft.misfits and (has_evidence or not self.candidate.standing.may_win)

    def words_for(self, line: int) -> str:
        """What the reading makes of a line."""
        arcs = [f"{quote(tail)} → {quote(head)}" for number, tail, head in self.arcs if number == line]
        return " and ".join(arcs if len(arcs) < 4 else [*arcs[:3], "more"]) or self.candidate.heading


def read_best(candidates: Iterable[Candidate], draft: Draft) -> None:
    """Fill the draft by the best candidate that the user's options allow, and raise a doubt if another is close."""
    allowed = [each for each in candidates if all(map(draft.options.agree_with, each.choices))]
    if not allowed:
        raise ReadError("The file has no arcs.")
    # A candidate that even full evidence would not make plausible need not be tried.
    _, bar = max((each.standing.may_win, each.standing.points) for each in allowed)
    trials = [_Trial(each, draft) for each in allowed if each.standing.points + 1 >= bar - PLAUSIBLE]
    trials.sort(key=lambda trial: -trial.score)
    winner = max(trials, key=lambda trial: trial.candidate.standing.may_win)
    draft.score = max(draft.score, winner.score)
    rivals = _rivals(winner, trials)
    draft.ways_out += filter(draft.options.leave_open, rivals)
    winner.candidate.read(draft)
    for choice, rival in rivals.items():
        if doubt := _doubt(winner, rival, draft):
            draft.doubt(doubt, choice)
            break


def _rivals(winner: _Trial, trials: Sequence[_Trial]) -> dict[Alternative, _Trial]:
    """The other plausible readings, best first, each under the option that would choose it."""
    rivals: dict[Alternative, _Trial] = {}
    for trial in trials:
        choice = next((each for each in trial.candidate.choices if each not in winner.candidate.choices), None)
        if choice is not None and trial.score >= winner.score - PLAUSIBLE:
            rivals.setdefault(choice, trial)
    return rivals


def _doubt(winner: _Trial, rival: _Trial, draft: Draft) -> str | None:
    """What to tell the user about a rival, if anything."""
    standing = rival.candidate.standing
    difference = next((pair for pair in zip_longest(winner.arcs, rival.arcs) if pair[0] != pair[1]), None)
    if difference is None or not rival.is_plausible_beside(winner):
        return None
    line = min(arc[0] for arc in difference if arc)
    text = f"{draft.unit.capitalize()} {line} was read as {winner.words_for(line)}, but may be {rival.words_for(line)}."
    fits_the_form = standing.points >= winner.candidate.standing.points - CLOSE
    if fits_the_form and _has_cycle(rival.draft) and not _has_cycle(draft):
        return f"{text} Read that way the graph has a cycle, and as it stands it has none."
    return text if rival.score >= winner.score - CLOSE or (fits_the_form and not standing.may_win) else None


def _has_cycle(draft: Draft) -> bool:
    size = len(draft.index)
    matrix = coo_array((np.ones(len(draft.tails)), (draft.tails, draft.heads)), shape=(size, size))
    return bool(draft.undirected or connected_components(matrix, connection="strong")[0] < size)
