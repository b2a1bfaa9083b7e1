"""The two cases that give the factor 2, on a graph where it really happens."""

from __future__ import annotations

from explorer.engine.events import CycleFound, HitSet, SampleDrawn
from explorer.story.figures.kinds import Pin, Ruler
from explorer.story.frames import Frame
from explorer.story.lessons.script import Script
from explorer.story.topics import Topic
from explorer.story.words import num


def write(s: Script) -> None:
    stage, hit = s.stage, s.step(Topic.HIT).facts_as(HitSet)
    first, i = hit.scale, hit.scale - 1
    in_hand, shortest = s.step(Topic.CYCLE).facts_as(CycleFound).vertices, s.answers.exact.cycle
    sample = stage.vertices("q", s.step(Topic.Q).facts_as(SampleDrawn).vertices)
    cycle = [stage.number(vertex) for vertex in in_hand]
    start = max(place for place, vertex in enumerate(cycle) if vertex in sample.items)
    cycle = cycle[start:] + cycle[:start]
    q, v = cycle[0], cycle[first]
    assert v in map(stage.number, hit.vertices), "the sample is chosen so that the cycle in hand passes a hit vertex"
    there, back = stage.path("there", cycle[: first + 1]), stage.path("back", [*cycle[first:], q])
    s.say(
        "On this small graph every arc counts 1. Each whole number is a scale, and bands have no width. So the "
        "radius can equal the limit.\n"
        f"The hit set is last empty at {i}: that is the radius. At {first}, {{v}} is hit. Count the arcs out and "
        "back. Two trips: that is the 2.",
        s.frame(there, back, stage.vertices("hit", [v]), sample, s.tags(q=q, v=v)),
        equation=f"the cycle in hand ≤ {first} + {first}",
    )

    def supposing(girth: int) -> Frame:
        answer = girth if girth <= i else len(in_hand)
        pins = [
            Pin(0, "0", "grey"),
            Pin(girth, f"girth {girth}?", "ink"),
            Pin(len(in_hand), f"in hand {len(in_hand)}", "pink"),
        ]
        ruler = Ruler(
            len(in_hand) + 0.5,
            list(range(1, len(in_hand) + 1)),
            pins,
            span=(0, i),
            span_label="found exactly",
            title="Cycle lengths",
            place="beside",
        )
        reading = f"We would answer {answer}: a factor {num(answer / girth, 3)}."
        return s.frame(stage.cycle(in_hand), sample, figure=ruler, reading=reading)

    s.dial(
        f"There are two cases. If the girth is {i} or less, the pruned searches find it exactly.\n"
        f"Otherwise it is at least {first}, and the cycle in hand is at most twice that. Slide to find the worst case.",
        "Suppose the girth is",
        [(str(girth), supposing(girth)) for girth in range(2, len(in_hand) + 1)],
        start=1,
        slider=True,
    )
    s.say(
        f"This graph is that worst case. Its girth is {len(shortest)}, just beyond the searches, and {{Q}} missed that "
        f"cycle. We answer {num(s.answers.answer.length)}.\n"
        "Why not search farther? Past the radius the hit set is not empty, so crowds may be large. Then pruning may "
        "save nothing, as lesson 7 shows.",
        s.frame(
            stage.cycle(in_hand, "longer_cycle"), stage.vertices("on_cycle", shortest), stage.cycle(shortest), sample
        ),
    )
    s.ask(
        "On another graph without weights, the hit set is last empty at 6, and the searches find nothing. What is "
        "certain?",
        right=("Girth at least 7, answer at most 14", "The searches rule out 6 or less. A hit at 7 gives 7 + 7."),
        wrong=[
            ("Girth at least 7, answer at most 12", "At 6 nobody is hit. At which scale do the two trips exist?"),
            ("The girth is 14", "A cycle of 7 could have escaped both {Q} and the searches."),
        ],
        over=1,
    )
    s.ask(
        "An enemy chooses {Q} and the pools for you. What can they spoil?",
        right=(
            "Only the running time",
            "Neither case used luck. Any hit gives a cycle, and any legal witness is safe.",
        ),
        wrong=[
            ("Only the factor 2", "Go through the two cases. Does either need {Q} to be random?"),
            ("Both the time and the factor", "A bad {Q} gives a larger radius. Do the searches then miss anything?"),
        ],
        over=3,
    )
