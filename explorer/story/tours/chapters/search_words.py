"""The sentences of one pruned search."""

from __future__ import annotations

from explorer.engine.events import BandEntered, VertexKept, Vertices
from explorer.engine.search.records import Outcome
from explorer.story import words
from explorer.story.tours.chapters.search_picture import SearchPicture
from explorer.story.words import num
from explorer.wording import counted


def start(now: SearchPicture) -> str:
    search = now.search
    goal = "a cycle" if search.closes_cycles else "the roundtrips"
    return (
        f"Search from {{u}} = {now.stage.name(now.u)} for {goal} of length at most {num(search.radius)}. A plain "
        f"search would visit the whole ball: {words.vertices(len(now.ball.plain.items))}{_outside(now)} within "
        f"{num(search.depth)} of {{u}}."
    )


def band(now: SearchPicture, entered: BandEntered, witnesses: Vertices, changed: bool, in_rounds: bool) -> str:
    span = num(entered.low)
    if now.ball.weighted:
        span = f"from {' to just under '.join(words.apart(entered.low, entered.high))}"
    if not now.stage.settings.prune:
        outlook = "Pruning is off, so every vertex is kept."
    elif not witnesses:
        outlook = (
            f"No vertex of the first pool{_outside(now)} is this near to {{u}}, so there is no witness and nothing can "
            "be pruned."
        )
    elif in_rounds:
        outlook = "Before it goes on, the search draws witnesses for this band."
    else:
        outlook = f"Its witnesses are {'now' if changed else 'again'} {now.stage.names(witnesses)}."
    size = words.vertices(len(now.ball.members(entered.band)))
    return f"Band {{B^{entered.band}(u)}}: the ball has {size} at distance {span} from {{u}}. {outlook}"


def keep(now: SearchPicture, event: VertexKept, arcs: int, farthest: float | None) -> str:
    """`farthest` is the distance to the farthest witness, if the vertex was tested against any."""
    stage, scan = now.stage, f"Scan its {counted(arcs, 'arc')}."
    if event.parent is None:
        return f"Start at {{u}}. {scan}"
    if farthest is not None:
        distance, limit = words.apart(farthest, now.search.limit)
        why = f"its farthest witness is {distance} away, within the {{limit}} {limit}"
    elif now.witnesses:
        why = "it is itself the only witness"
    else:
        why = "there is no witness to test it against"
    if stage.settings.spec.result == "spanner":
        scan = f"The arc {stage.name(event.parent)} → {stage.name(event.vertex)} belongs in {{H}}. {scan}"
    return f"Keep {{x}} = {stage.name(event.vertex)}, at distance {num(event.depth)}: {why}. {scan}"


def end(now: SearchPicture, outcome: Outcome) -> str:
    sentences = [
        f"The search from {now.stage.name(now.u)} ends with {len(now.kept.items):,} kept and "
        f"{len(now.pruned.items):,} pruned."
    ]
    if now.stage.settings.prune:
        sentences.append(
            f"It scanned {counted(now.arcs, 'arc')}, against {now.unpruned:,} without pruning, at the price of "
            f"{counted(int(outcome.lookups[0]), 'look-up')} and its share of the pools."
        )
    if now.unseen:
        sentences.append(f"It never had to visit the {words.vertices(now.unseen)} in the rest of the ball.")
    if now.search.closes_cycles and outcome.last_vertex[0] < 0:
        sentences.append(
            f"No cycle within the {{radius}} passes through {{u}}{now.stage.loops_aside(now.stage.number(now.u))}."
        )
    return " ".join(sentences)


def _outside(now: SearchPicture) -> str:
    return "" if now.search.allowed is None else " outside {V'_i}"
