"""Weights and bands."""

from __future__ import annotations

from explorer.story.lessons.script import Script
from explorer.story.words import num


def write(s: Script) -> None:
    delta, plan = s.settings.delta, s.step("plan")
    s.show(
        s.step("start"),
        "Now each arc has a weight, and the length of a cycle is the sum of its weights. Dijkstra's algorithm takes "
        "the place of BFS.\n"
        f"We allow a little slack, {{ε}} = {num(s.settings.eps)}, and promise a factor of 2 + {{ε}}.",
    )
    s.show(
        s.steps("no-hit")[-1],
        "There are too many possible distances to try them all. So scale {i} stands for a distance {ρ_i}, and each is "
        f"1 + {{δ}} times the one before, with {{δ}} = {num(delta, 3)}.\n"
        "As before, find the last scale whose hit set is empty.",
    )
    s.show(
        plan,
        f"This time the {{radius}}, {num(plan.facts['radius'])}, is one scale below the {{limit}}, "
        f"{num(plan.facts['limit'])}. The next two steps show why pruning needs that gap.",
    )
    pruned = s.step("pruned")
    band = [step for step in s.steps("band") if s.run.index(step) < s.run.index(pruned)][-1]
    low, high = band.facts["band"].low, band.facts["band"].high
    s.show(
        band,
        "A band is now a range of distances, from one scale to the next.\n"
        "The vertices of a band share their witnesses. So a witness can be a little farther from {u} than {x} is: "
        f"here by up to {num(high - low, 3)}.",
    )
    s.show(
        pruned,
        "A vertex on a short cycle may need that little extra to reach a witness. The gap between {radius} and {limit} "
        "allows for it, so pruning is as safe as before.",
    )
    s.show(
        s.step("result"),
        "We lose a factor 1 + {δ} twice: once in the gap, and once between the last empty scale and the next.\n"
        f"The promise is 2 × {num(1 + delta)} × {num(1 + delta)} = {num(s.settings.factor)}. That is how {{δ}} was "
        "chosen from {ε}.",
        bars=None,
    )
