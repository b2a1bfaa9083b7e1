"""A factor below 2 would find cycles of exactly k arcs, which is believed to be slow for large k."""

from __future__ import annotations

from dataclasses import replace

import networkx as nx

from explorer.engine.reductions.colouring import Colouring, colourings
from explorer.story.figures.kinds import Pin, Ruler
from explorer.story.frames import Frame, picture
from explorer.story.lessons.script import Script
from explorer.story.topics import Topic
from explorer.story.tours.hardness import colouring_marks, hardness_tour
from explorer.story.words import num

K = 4
COLOURINGS = 400
SEED_FOR_BOTH = 4  # such colourings are rare, and this seed comes to one soon


def write(s: Script) -> None:
    run = hardness_tour(s.sample_graph, K, COLOURINGS, s.settings.seed)[0].frames
    cycles = [step for step in run if step.topic == Topic.CYCLE]
    won = next(step for step in cycles if step.facts_as(Colouring).answer.length == K)
    lost = next(step for step in cycles if step.facts_as(Colouring).answer.length > K)
    colour, keep = run[run.index(won) - 2 : run.index(won)]
    s.draw(
        "Could a cleverer algorithm be as fast, with a factor of 1.9? Very likely not. It would also solve a hard "
        "problem: is there a cycle of exactly {k|cycle} arcs?\n"
        "The k-Cycle hypothesis says that as {k|cycle} gets large, no algorithm answers that much faster than {m}² "
        "steps. On sparse graphs, that is {n}·{m}. It is widely believed, but not proved.",
        "For small {k|cycle} there are faster tricks. The argument works for every {k|cycle}, and we show it for "
        f"{K}.",
    )
    s.show(
        colour,
        f"Colour the vertices at random with {{k|cycle}} = {K} colours. We show a lucky try first.",
        text=f"Each vertex gets one of the {K} colours, whatever its neighbours get.",
    )
    s.show(
        keep,
        f"Throw away every arc that does not lead to the next colour. What is left can have cycles of length {K}, "
        f"{2 * K}, {3 * K} and so on, and nothing in between.",
        spotlight=False,
        alone=True,
    )

    def answers(step: Frame, factor: float) -> Frame:
        girth = step.facts_as(Colouring).answer.length
        allowed = range(int(girth), int(factor * girth) + 1, K)
        pins = [Pin(length, str(length), "green" if length in allowed else "grey") for length in range(0, 4 * K + 1, K)]
        caption = (
            f"The {{girth}} is {num(girth)}, so a factor of {num(factor)} may answer up to {num(factor * girth)}. "
        )
        caption += f"A cycle in that range can only have {' or '.join(map(str, allowed))} arcs."
        ruler = Ruler(
            4 * K + 0.5, [], pins, span=(girth, factor * girth), title="Lines: possible lengths. Blue: the promise"
        )
        return s.borrowed(step, text=caption, figure=ruler, spotlight=False, alone=True)

    s.dial(
        f"If a cycle of {K} arcs was coloured in order, a factor of 1.9 must answer {K}, since an answer is a real "
        f"cycle. If none was, it is {2 * K} or more, or “no cycle”. Try both.\n"
        "So the approximate answer tells exactly whether such a cycle survived.",
        "Colouring:",
        [("lucky", answers(won, 1.9)), ("unlucky", answers(lost, 1.9))],
    )
    s.ask_first(
        f"The {{girth}} of what is left is {K}. Which lengths can an algorithm with factor 1.9 return?",
        (f"Only {K}", f"{K} or {K + 1}", f"{K} or {2 * K}"),
        0,
        f"1.9 × {K} = {num(1.9 * K)} is below {2 * K}, and every cycle's length is a multiple of {K}.",
    )
    s.dial(
        f"At a factor of exactly 2 the trick fails. This lucky colouring has kept a cycle of {K} and one of {2 * K}.\n"
        f"The promise allows the answer {2 * K} here, just as after an unlucky one. So that answer tells us nothing.",
        "Colouring:",
        [("lucky", answers(_with_both(s, won), 2)), ("unlucky", answers(lost, 2))],
    )
    s.show(
        run[-1],
        "Each of the cycle's {k|cycle} vertices gets the right colour with chance 1/{k|cycle}. That depends only on "
        "{k|cycle}, so a fixed number of tries will do, however large the graph.\n"
        "A fast algorithm with a factor below 2 would thus be fast for every {k|cycle}, and refute the hypothesis.",
        bars=run[-1].bars,
    )
    s.remember("if the k-Cycle hypothesis holds, no factor below 2 can be had much faster than {n}·{m}.")


def _with_both(s: Script, won: Frame) -> Frame:
    """`won`, for a colouring that leaves cycles of K and of 2K arcs."""
    colouring, long = next(
        (each, cycle)
        for each in colourings(s.graph, K, SEED_FOR_BOTH)
        if each.answer.length == K
        for cycle in nx.simple_cycles(s.graph.with_arcs(each.kept).to_networkx(), 2 * K)
        if len(cycle) == 2 * K
    )
    cycles = s.stage.cycle(tuple(long), "longer_cycle"), s.stage.cycle(colouring.answer.cycle)
    return replace(won, picture=picture(*colouring_marks(colouring, K), *cycles))
