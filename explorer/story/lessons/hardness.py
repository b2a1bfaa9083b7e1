"""Why nothing below 2."""

from __future__ import annotations

from explorer.story.lessons.script import Script
from explorer.story.words import num


def write(s: Script) -> None:
    k = s.settings.k
    s.show(
        s.step("start"),
        "Could a cleverer algorithm be just as fast, with a factor of 1.9? Very likely not, because it would also "
        "solve a problem that is believed to be hard: finding a cycle of exactly {k} arcs.",
    )
    won = next(step for step in s.steps("cycle") if step.facts["length"] == k)
    lost = next(step for step in s.steps("cycle") if step.facts["length"] > k)
    place = s.run.index(won)
    s.show(s.run[place - 2], f"Here is how. Colour the vertices at random with {{k}} = {k} colours.")
    s.show(
        s.run[place - 1],
        f"Throw away every arc that does not lead to the next colour. What is left can have cycles of length {k}, "
        f"{2 * k}, {3 * k} and so on, and nothing in between.",
    )
    s.show(
        won,
        f"If a cycle of {k} arcs was coloured in order, the {{girth}} is {k}. An algorithm with factor 1.9 must then "
        f"return a cycle no longer than {num(1.9 * k)}, and that can only be one of length {k}.",
    )
    s.ask_first(
        f"The {{girth}} of what is left is {k}. Which lengths can an algorithm with factor 1.9 return?",
        (f"Only {k}", f"{k} or {k + 1}", f"{k} or {2 * k}"),
        0,
        f"1.9 × {k} = {num(1.9 * k)} is below {2 * k}, and every cycle's length is a multiple of {k}.",
    )
    s.show(
        lost,
        f"With another colouring no such cycle survives, and every answer is {2 * k} or more.\n"
        f"A factor below 2 tells the two cases apart. A factor of exactly 2 may answer {2 * k} in both.",
    )
    s.show(
        s.step("result"),
        "One colouring is lucky with a chance that depends only on {k}, so a fixed number of tries will do, however "
        "large the graph.\n"
        "Unless cycles of {k} arcs are easier to find than anyone believes, 2 is the best factor that a fast "
        "algorithm can have.",
    )
