"""Trading accuracy for time."""

from __future__ import annotations

from explorer.engine.alpha import alpha_k
from explorer.story import words
from explorer.story.lessons.script import Script
from explorer.story.words import num


def write(s: Script) -> None:
    guess = s.step("guess")
    s.show(
        s.step("q"),
        "A worse answer can be had faster. For any whole number {k}, a factor of 2{k} + {ε} takes about {m} × {n^α} "
        f"steps, where the exponent {{α}} falls as {{k}} grows: {words.joined(num(alpha_k(k), 2) for k in (1, 2, 3))} "
        "for {k} = 1, 2 and 3.\n"
        f"Here {{k}} = {s.settings.k}. {{Q}} is smaller, so the searches must be smaller too.",
    )
    s.show(
        guess,
        "Since the promise is weaker, we need only look for cycles up to a guess {g'} that is about {k} times shorter "
        "than the distance at which the hit set is last empty.\n"
        "And the vertices now take turns. One that has had its turn is switched off for good.",
    )
    s.show(
        s.step("level"),
        "Meet in the middle. A short cycle through {u} has one half near {u} going out, in the set {S^1(u)}, and the "
        "other half near {u} coming in, in {T^1(u)}. Both are pruned searches of only half the length.",
    )
    s.show(
        s.step("small-case"),
        "Usually both sets are small. Then a plain search inside them settles {u}, and {u} goes off.",
    )
    recursion = s.step("recursion")
    tests = [step for step in s.steps("size-test") if s.run.index(step) < s.run.index(recursion)]
    s.show(
        tests[-2],
        "Many small turns later, the heavy ring is all off, and {u} is a vertex of the lighter one.\n"
        "Here {S^1(u)} is large. Spending that much on every vertex would be too slow, so this turn has to settle all "
        "of {S^1(u)} at once.",
    )
    s.show(
        tests[-1],
        "Search one {g'} farther, for the next level {S^2(u)}. It holds every short cycle that touches {S^1(u)}, and "
        "pruning keeps it from being the whole graph.\n"
        "The size test below asks whether a recursion on it, shared among the vertices of {S^1(u)}, costs no more "
        "than a small turn each.",
    )
    s.show(
        recursion, "So run the whole algorithm again on just that part. The line above the picture says where we are."
    )
    s.show(s.steps("off-many")[-1], "Back from the recursion, many vertices go off together, and they share its cost.")
    s.show(
        s.step("result"),
        "Each level reaches farther, so pruning needs a hit set that is empty to about {k} times {g'}. The cycle from "
        "{Q} is twice that: the factor 2{k}.\n"
        "The Theory page charts the whole trade.",
        bars=None,
    )
