"""The lessons, in order. Each key is an address, and must stay."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace

from explorer.story.frames import InCourse, Story
from explorer.story.lessons import (
    algorithm,
    balls,
    factor_two,
    girth,
    hardness,
    hit_set,
    practice,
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
        keys = list(LESSONS)
        place = list(LESSONS.values()).index(self)
        script = Script(self.sample, f"{place + 1}. {self.title}")
        self.write(script)
        following = keys[place + 1] if place + 1 < len(keys) else None
        return replace(script.story(), course=InCourse(keys[place], following))


LESSONS = {
    "girth": Lesson(PROBLEM, "The girth, and what it costs", "river", girth.write, 3),
    "hit-set": Lesson(RIGHT, "Q and the hit set", "river", hit_set.write, 2),
    "pruning": Lesson(RIGHT, "Why pruning is safe", "river", pruning.write, 3),
    "factor-two": Lesson(RIGHT, "Where the 2 comes from", "factor-two", factor_two.write, 3),
    "practice": Lesson(RIGHT, "Be the algorithm", "river", practice.write, 4),
    "balls": Lesson(FAST, "What pruning saves", "river", balls.write, 1),
    "witnesses": Lesson(FAST, "Why a few witnesses are enough", "river", witnesses.write, 3),
    "square-root": Lesson(FAST, "Where √n comes from", "river", square_root.write, 3),
    "weights": Lesson(FURTHER, "Weights and bands", "narrow-gap", weights.write, 4),
    "spanner": Lesson(FURTHER, "The spanner, and its 5", "town", spanner.write, 3),
    "trade": Lesson(FURTHER, "Trading accuracy for time", "two-rings", trade.write, 7),
    "hardness": Lesson(FURTHER, "Why nothing below 2", "factor-two", hardness.write, 4),
    "algorithm": Lesson(FURTHER, "The whole algorithm", "river", algorithm.write, 1),
}
