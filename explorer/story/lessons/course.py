"""The lessons, in order. Each key is an address, and must stay."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

from explorer.story.frames import Story
from explorer.story.lessons import (
    balls,
    factor_two,
    girth,
    hardness,
    hit_set,
    pruning,
    spanner,
    square_root,
    trade,
    weights,
    witnesses,
)
from explorer.story.lessons.script import Script

PROBLEM, RIGHT, FAST, FURTHER = "The problem", "Why it is right", "Why it is fast", "Further on"


@dataclass(frozen=True)
class Lesson:
    """`cover` is the step, from 1, whose picture stands for the lesson."""

    part: str
    title: str
    sample: str
    write: Callable[[Script], None]
    cover: int

    def story(self) -> Story:
        script = Script(self.sample, self.title)
        self.write(script)
        return script.story()


LESSONS = {
    "girth": Lesson(PROBLEM, "The girth, and what it costs", "ring", girth.write, 2),
    "hit-set": Lesson(RIGHT, "Q and the hit set", "ring", hit_set.write, 6),
    "pruning": Lesson(RIGHT, "Why pruning is safe", "ring", pruning.write, 4),
    "factor-two": Lesson(RIGHT, "Where the 2 comes from", "factor-two", factor_two.write, 4),
    "balls": Lesson(FAST, "A flood and a trickle", "big-ring", balls.write, 2),
    "witnesses": Lesson(FAST, "Why a few witnesses are enough", "wide-ring", witnesses.write, 1),
    "square-root": Lesson(FAST, "Where √n comes from", "big-ring", square_root.write, 3),
    "weights": Lesson(FURTHER, "Weights and bands", "narrow-gap", weights.write, 4),
    "spanner": Lesson(FURTHER, "The spanner, and its 5", "town", spanner.write, 4),
    "trade": Lesson(FURTHER, "Trading accuracy for time", "two-rings", trade.write, 4),
    "hardness": Lesson(FURTHER, "Why nothing below 2", "factor-two", hardness.write, 4),
}
