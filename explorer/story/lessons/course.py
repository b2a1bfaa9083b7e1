"""The guided lessons, in order."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

from explorer.story.frames import Story
from explorer.story.lessons import balls, factor_two, girth, hardness, hit_set, pruning, spanner, trade, weights
from explorer.story.lessons.script import Script


@dataclass(frozen=True)
class Lesson:
    title: str
    sample: str
    write: Callable[[Script], None]
    colouring: bool = False

    def story(self) -> Story:
        script = Script(self.sample, self.title, self.colouring)
        self.write(script)
        return script.story()


LESSONS = {
    "girth": Lesson("The girth, and why exact is slow", "ring", girth.write),
    "hit-set": Lesson("Q and the hit set", "ring", hit_set.write),
    "balls": Lesson("Why balls get too large", "wide-ring", balls.write),
    "pruning": Lesson("Why pruning is safe", "ring", pruning.write),
    "factor-two": Lesson("Where the factor 2 comes from", "factor-two", factor_two.write),
    "weights": Lesson("Weights and bands", "weighted-ring", weights.write),
    "spanner": Lesson("The spanner, and where the 5 comes from", "dense", spanner.write),
    "trade": Lesson("Trading accuracy for time", "nested", trade.write),
    "hardness": Lesson("Why nothing below 2", "triangles", hardness.write, colouring=True),
}
