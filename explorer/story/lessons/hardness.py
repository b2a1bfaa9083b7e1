"""A factor below 2 would find cycles of exactly k arcs, which is believed to be slow for large k."""

from __future__ import annotations

import math
from itertools import islice

from explorer.engine.reductions.colouring import Colouring, colourings
from explorer.story.figures.kinds import Pin, Ruler
from explorer.story.frames import Frame
from explorer.story.lessons.script import Script
from explorer.story.tours.hardness import colouring_marks
from explorer.story.words import num

K = 4
MOST_TRIES = 2000


def write(s: Script) -> None:
    def first_with(girth: int) -> Colouring:
        tries = islice(colourings(s.graph, K, s.settings.seed), MOST_TRIES)
        return next(each for each in tries if each.answer.length == girth)

    lucky, unlucky = first_with(K), first_with(2 * K)
    s.say(
        "Could a factor of 1.9 be as fast? Very likely not. It would solve a hard problem: is there a cycle of exactly "
        "{k|cycle} arcs?\n"
        "The k-Cycle hypothesis says that for large {k|cycle}, this takes about {m}² steps. On sparse graphs that is "
        "{n}·{m}. It is widely believed, but unproved.",
        s.frame(s.stage.cycle(lucky.answer.cycle)),
    )
    s.say(
        f"Here is how, for {{k|cycle}} = {K}. Give each vertex one of {K} colours at random. Keep only the arcs that "
        f"lead to the next colour, and from the last to the first.\n"
        f"A cycle must now go through all the colours in turn. So its length is {K}, {2 * K}, {3 * K} and so on.",
        s.frame(*colouring_marks(lucky, K), alone=True),
    )

    def answers(colouring: Colouring, factor: float) -> Frame:
        girth = int(colouring.answer.length)
        allowed = range(girth, math.floor(factor * girth) + 1, K)
        pins = [Pin(length, str(length), "pink" if length in allowed else "grey") for length in range(0, 4 * K + 1, K)]
        ruler = Ruler(
            4 * K + 0.5,
            [],
            pins,
            span=(girth, factor * girth),
            span_label=f"within {num(factor)}×",
            span_colour="pink",
            title="The lengths that a cycle can have",
            place="beside",
        )
        reading = f"Girth {girth}. The answer can only be {' or '.join(map(str, allowed))}."
        marks = [*colouring_marks(colouring, K), s.stage.cycle(colouring.answer.cycle)]
        return s.frame(*marks, figure=ruler, alone=True, reading=reading)

    s.dial(
        f"If a cycle of {K} survived, a factor of 1.9 must answer below {2 * K}, and so exactly {K}. If none did, the "
        f"answer is {2 * K} or more.\n"
        "So the approximate answer tells us exactly whether one survived.",
        "Colouring",
        [("lucky", answers(lucky, 1.9)), ("unlucky", answers(unlucky, 1.9))],
    )
    s.say(
        "A given cycle survives if its vertices are coloured in order. That chance depends only on {k|cycle}, so a "
        "fixed number of tries will very likely do, however large the graph.\n"
        "A fast factor below 2 would thus find {k|cycle}-cycles fast, for every {k|cycle}, and refute the hypothesis.",
        s.frame(*colouring_marks(lucky, K), s.stage.cycle(lucky.answer.cycle), alone=True),
        equation=f"chance ≥ 1/{{k|cycle}}{{^k}} = 1/{K**K}",
    )
    s.ask(
        "Why does the same trick not rule out the paper's own factor of 2?",
        right=(
            f"An answer of {2 * K} would fit both cases",
            f"It is allowed when the girth is {K}, and when it is {2 * K}. So the gap is exactly a factor 2.",
        ),
        wrong=[
            ("The paper's algorithm is random", "So is the colouring. What may a factor 2 answer if the girth is 4?"),
            ("It would need more colours", "With any number of colours, the next length is twice the first."),
        ],
        over=answers(lucky, 2),
    )
    s.ask(
        "Someone finds a factor 1.5 in {m}{√n} steps. What follows?",
        right=("The k-Cycle hypothesis is false", "The lower bound is conditional: it is as firm as that hypothesis."),
        wrong=[
            ("They must have made a mistake", "Probably. But was the barrier proved outright, or from an assumption?"),
            (
                "Nothing: 1.5 is not exact",
                f"On a coloured graph, 1.5 × {K} is below {2 * K}. There it is exact enough.",
            ),
        ],
        over=3,
    )
