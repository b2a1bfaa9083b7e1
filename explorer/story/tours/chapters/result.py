"""What a girth run sets out to find, its last step, and its answer in one line."""

from __future__ import annotations

from explorer.engine.distances import TOLERANCE
from explorer.engine.run import Answer
from explorer.story import words
from explorer.story.facts import GirthAnswers
from explorer.story.figures.kinds import Ledger
from explorer.story.figures.ledger import PAYS_OFF, verdict
from explorer.story.frames import Headline
from explorer.story.stage import Stage
from explorer.story.topics import Topic
from explorer.story.words import num

CAPPED_MISS = (
    "The cap {n^¼} is the cause: it stopped the searches short of the {girth}, and HighGirth's random sample missed "
    "every shortest cycle. Without the cap, the promise holds on every seed."
)


def task(stage: Stage) -> str:
    settings = stage.settings
    if settings.restricted:
        return f"We want its shortest {_sought(stage)}. That is found exactly, by a method that is not from the paper."
    if not stage.graph.core().n:
        layers = "Its vertices fall into layers, and every arc leads on to a later one"
        return f"{layers}, so it has no cycle{stage.loops_aside()}."
    promise = "exactly" if settings.spec.exact else f"to within a factor {num(settings.factor)}"
    return f"We want its {{girth}}, the length of its shortest cycle, {promise}."


def _sought(stage: Stage) -> str:
    parts = ["cycle"]
    if stage.settings.min_vertices > 2:
        parts.append("of at least three vertices")
    if stage.settings.through is not None:
        parts.append(f"through {stage.name(stage.settings.through)}")
    return " ".join(parts)


def _none_found(stage: Stage) -> str:
    if stage.settings.restricted:
        return f"This graph has no {_sought(stage)}{stage.loops_aside()}."
    return f"This graph has no cycle, so its {{girth}} is infinite{stage.loops_aside()}."


def headline(stage: Stage, answer: Answer, exact: Answer | None) -> Headline:
    """The best that is known, in one line. `exact` is a shortest cycle found beside the run, if that was cheap."""
    if not answer.cycle:
        return Headline(_none_found(stage), [], [])
    beaten = exact is not None and answer.length > exact.length * TOLERANCE
    best = exact if exact and beaten else answer
    vertices = stage.shown.numbers(best.cycle).tolist()
    route = words.route(vertices, most=4)
    lower, length = words.apart(answer.lower, answer.length)
    found = f"Shortest {_sought(stage)} found: {route}, of length {length}."
    if beaten:
        girth, length = words.apart(best.length, answer.length)
        text = (
            f"Shortest cycle, computed separately: {route}, of length {girth}. The paper's run found one of {length}."
        )
    elif stage.settings.restricted:
        text = f"{found} This is exact, and not from the paper."
    elif answer.lower == answer.length:
        text = f"{found} No cycle is shorter{stage.loops_aside()}."
    elif exact:
        text = f"{found} Computed separately, that is the {{girth}}."
    else:
        text = f"{found} The {{girth}} is from {lower} to {length}."
    return Headline(text, vertices, stage.cycle(best.cycle).items)


def narrate(stage: Stage, answer: Answer, exact: Answer, ledger: Ledger | None) -> None:
    """Add the last step of the run: its answer against the exact one, and its work."""
    sentences = ["Back in your own graph."] if len(stage.scenes) > 1 else []
    marks = [stage.vertices("on_cycle", answer.cycle), stage.cycle(answer.cycle)]
    if not answer.cycle:
        sentences.append(_none_found(stage))
    elif stage.settings.restricted:
        sentences.append(f"The shortest {_sought(stage)} has length {num(answer.length)}.")
    elif answer.lower == answer.length:
        sentences.append(
            f"The answer is a cycle of length {num(answer.length)}, and the run has proved it the shortest."
        )
    else:
        sentences.append(
            f"The answer is a cycle of length {num(answer.length)}, and the run has proved a {{girth}} of at least "
            f"{num(answer.lower)}. The exact girth, computed separately, is {num(exact.length)}: a ratio of "
            f"{num(answer.length / exact.length)}, against the promised {num(stage.settings.factor)}."
        )
        if answer.miss_chance and answer.length > stage.settings.factor * exact.length * TOLERANCE:
            sentences.append(CAPPED_MISS)
        if answer.length > exact.length * TOLERANCE:
            marks += [stage.vertices("on_shortest", exact.cycle), stage.cycle(exact.cycle, "exact_cycle")]
    button = None
    if ledger:
        sentence, loses = verdict(ledger.stacks, stage.graph.n)
        sentences.append(sentence)
        button = PAYS_OFF if loses else None
    stage.say(
        " ".join(sentences),
        *marks,
        topic=Topic.RESULT,
        line="result",
        figure=ledger,
        sample_button=button,
        bars=None,
        facts=GirthAnswers(answer, exact),
    )
