"""The (2k+ε) algorithm: turns, levels, and a recursion that many vertices pay for together."""

from __future__ import annotations

from explorer.engine.alpha import alpha_k
from explorer.story.figures.kinds import Ledger, Part, Stack
from explorer.story.frames import Frame
from explorer.story.lessons.script import Script
from explorer.story.words import num

MILLION = 1_000_000
GUESS = "{g'}"


def write(s: Script) -> None:
    guess, result = s.step("guess"), s.step("result")
    answer, girth = (num(result.facts[which].length) for which in ("answer", "exact"))
    empty = s.steps("no-hit")[-1].facts["hit"].radius
    s.dial(
        "A worse answer can be had faster. For any whole number {k}, a factor of 2{k} + {ε} takes about {m}·{n^α} "
        "steps, where the exponent {α} falls as {k} grows. Slide {k}.\n"
        f"We follow {{k}} = {s.settings.k}. The samples shrink to {{n^α}}, and each vertex may spend only about "
        "{n^α} on its searches. This lesson sketches how.",
        "{k} =",
        [(str(k), _bargain(s, k)) for k in range(1, 7)],
        start=s.settings.k - 1,
        slider=True,
    )
    s.show(
        guess,
        "Since the promise is weaker, we need only look for cycles up to a guess {g'}, about {k} times shorter than "
        "the distance up to which the hit set is empty.\n"
        "And the vertices now take turns. A vertex is settled once its short cycles are dealt with, and is then "
        "switched off for good.",
        text=f"The hit set is empty up to {num(empty)}, which gives {{g'}} = {dict(guess.variables)[GUESS]}. The "
        f"cycle in hand has length {num(s.step('cycle').facts['length'])}. Pools are drawn as before, for both "
        "directions.",
        picture=s.step("q-done").picture,
    )
    s.show(
        s.step("small-case"),
        "Meet in the middle, pruning as before. Search half of {g'} out of {u}, for the set {S^1(u)}, and half of {g'} "
        "into {u}, for {T^1(u)}. They are blue and orange here. (This S is not a pool.)\n"
        "Usually both sets are small. Then a plain search inside them settles {u}, and {u} goes off.",
    )
    recursion = s.step("recursion")
    inner, outer = [step for step in s.steps("size-test") if s.run.index(step) < s.run.index(recursion)][-2:]
    s.dial(
        "Later comes a turn on the light ring, where {S^1(u)} is large. That is too dear for one vertex, so this turn "
        "must settle all of {S^1(u)} at once.\n"
        "Search one {g'} farther, for the next level {S^2(u)}. A short cycle that touches {S^1(u)} strays at "
        "most {g'} from it, and the pruning allows for that, so {S^2(u)} holds the whole cycle. Switch levels to see "
        "it grow.",
        "Level {l}",
        [(str(step.facts["test"].level), s.borrowed(step, text=_grown(step))) for step in (inner, outer)],
        start=1,
    )
    before, small, size = inner.facts["test"].size, inner.facts["test"].bound, outer.facts["test"].size
    cost, budget = size ** (1 + s.settings.alpha), before * small
    stacks = [
        Stack(f"a recursion on {size} vertices costs", [round(cost), 0], num(cost, 3)),
        Stack(f"{before} vertices may spend {{n^α}} = {num(small, 2)} each", [0, round(budget)], num(budget, 3)),
    ]
    s.show(
        outer,
        "We could run the whole algorithm again on just {S^2(u)}. It would settle every vertex of {S^1(u)}, so they "
        "can share the cost.\n"
        "The size test asks whether that is enough. If not, the set has grown a lot, and we try the next level. "
        "Pruning limits how large it can get. Take on trust that this {α} makes {k} levels enough.",
        figure=Ledger([Part("cost", "red"), Part("budget", "green")], stacks, keyed=False, title="The size test"),
    )
    s.show(
        s.steps("off-many")[-1],
        "Back from the recursion, many vertices go off together. The others take their turns, and the run ends.",
    )
    s.show(
        result,
        "Each level reaches farther, so pruning needs a hit set that is empty up to about {k} times {g'}. The cycle "
        "from {Q} is twice that: the factor 2{k}.",
        figure=None,
        text=f"The answer is {answer}, and the exact {{girth}} is {girth}. "
        f"The promise was a factor of {num(s.settings.factor)}.",
    )
    s.remember("a looser promise buys smaller samples, because many vertices can share one search.")


def _grown(step: Frame) -> str:
    search = step.facts["search"]
    return f"{{S^{search.level}(u)}} reaches as far as {num(search.radius)} and has {len(search.vertices)} vertices."


def _bargain(s: Script, k: int) -> Frame:
    searches = {each: round(MILLION ** alpha_k(each)) for each in sorted({1, k})}
    stacks = [Stack(f"factor {2 * each} + {{ε}}", [count], num(count)) for each, count in searches.items()]
    figure = Ledger([Part("searches", "blue")], stacks, title="{n^α} for a million vertices")
    caption = (
        f"With {{k}} = {k}, {{α}} is {num(alpha_k(k), 2)}: the work of about {num(searches[k])} full searches on a "
    )
    return s.frame(f"{caption}million vertices, logarithms aside.", figure=figure)
