"""The two cases that give the factor 2, on a graph where it really happens."""

from __future__ import annotations

from explorer.engine.events import CycleFound, HitSet, SampleDrawn
from explorer.story.figures.kinds import Pin, Ruler
from explorer.story.frames import Frame, picture
from explorer.story.lessons.script import Script
from explorer.story.topics import Topic
from explorer.story.words import num


def write(s: Script) -> None:
    meeting, result = s.step(Topic.HIT), s.step(Topic.RESULT)
    first, answer, exact = meeting.facts_as(HitSet).scale, s.answers.answer, s.answers.exact
    q = s.step(Topic.Q).facts_as(SampleDrawn).vertices
    i, in_hand = first - 1, s.numbers(s.step(Topic.CYCLE).facts_as(CycleFound).vertices)
    s.show(
        s.steps(Topic.NO_HIT)[-1],
        "Now put the parts together, on a graph built to be unlucky.\n"
        f"The hit set {{V'_i}} is empty for the last time at {{i}} = {i}, so the {{radius}} is {i}.",
    )
    s.show(
        meeting,
        f"At {first} it is not empty: some vertex {{v}} is at most {first} from a {{q}}, and at most {first} back.\n"
        f"Two trips of up to {first}: that is the 2. We hold a cycle of length at most 2 × {first}.",
        dial=None,
        question=None,
    )

    def supposing(girth: int) -> Frame:
        if girth <= i:
            caption = f"A {{girth}} of {girth} is within the {{radius}}, so the pruned searches would find it exactly."
        else:
            caption = f"With a {{girth}} of {girth}, the searches find nothing and we answer {len(in_hand)}. "
            caption += f"The ratio is {num(len(in_hand) / girth, 3)}."
        pins = [
            Pin(0, "0", "grey"),
            Pin(girth, f"{{girth}} {girth}?", "purple"),
            Pin(len(in_hand), f"in hand: {len(in_hand)}", "green", in_hand),
        ]
        ruler = Ruler(
            len(in_hand) + 0.5,
            list(range(1, len(in_hand) + 1)),
            pins,
            span=(0, i),
            title="Lengths of cycles",
            note=f"Blue: the searches find it. They reach {i}.",
        )
        return s.frame(caption, s.stage.cycle(in_hand), s.stage.vertices("q", q), figure=ruler)

    s.dial(
        f"There are two cases. If the {{girth}} is {i} or less, the pruned searches find it exactly. Otherwise it is "
        f"at least {first}, and 2 × {first} is at most twice that.\n"
        "Slide the {girth} to find the worst case.",
        "Suppose it is",
        [(str(girth), supposing(girth)) for girth in range(2, len(in_hand) + 1)],
        slider=True,
    )
    s.ask_first(
        f"We hold a cycle of length {2 * first}. For which values of the {{girth}} is that more than twice the "
        "{girth}?",
        (f"{i} or less", f"{first} or less", f"Anything below {2 * first}"),
        0,
        f"Twice {first} is {2 * first}, so a {{girth}} of {first} or more is already served.",
    )
    s.show(
        result,
        f"This graph is that worst case. Its {{girth}} is {num(exact.length)}, just out of the searches' reach, and "
        "{Q} missed that cycle.\n"
        f"Why not search farther? From {{i}} = {first} on, the hit set is not empty. There may be large crowds, and "
        "then pruning stops saving work, as the next lessons show.",
        figure=None,
        picture=result.picture + picture(s.stage.vertices("q", q)),
        alone=True,
        text=f"The answer is {num(answer.length)}, and the {{girth}} is {num(exact.length)}: exactly a factor 2.",
    )
    s.remember(
        "a short {girth} is found exactly; for a longer one, out to {v} and back to {q} is at most twice the {girth}."
    )
