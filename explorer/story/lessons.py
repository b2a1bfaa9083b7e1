"""The guided lessons, in order."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

from explorer.story import lessons_basic, lessons_further
from explorer.story.frames import Story
from explorer.story.lesson_script import Script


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
    "girth": Lesson("The girth, and why exact is slow", "ring", lessons_basic.girth),
    "hit-set": Lesson("Q and the hit set", "ring", lessons_basic.hit_set),
    "balls": Lesson("Why balls get too large", "wide-ring", lessons_basic.balls),
    "pruning": Lesson("Why pruning is safe", "ring", lessons_basic.pruning),
    "factor-two": Lesson("Where the factor 2 comes from", "factor-two", lessons_basic.factor_two),
    "weights": Lesson("Weights and bands", "weighted-ring", lessons_further.weights),
    "spanner": Lesson("The spanner, and where the 5 comes from", "dense", lessons_further.spanner),
    "trade": Lesson("Trading accuracy for time", "nested", lessons_further.trade),
    "hardness": Lesson("Why nothing below 2", "triangles", lessons_further.hardness, colouring=True),
}
