"""Predictions. Each prompt carries the facts that decide it, and each reason repeats them with the verdict."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from explorer.engine.distances import distances
from explorer.engine.events import HitSet, Vertex, Vertices
from explorer.graph import Graph
from explorer.story import words
from explorer.story.frames import Mark, Question, picture
from explorer.story.stage import Stage
from explorer.story.words import num

WITNESSES_LISTED = 4


def will_it_be_pruned(
    stage: Stage, x: Vertex, to_witness: dict[Vertex, float], limit: float, pruned: bool, marks: Sequence[Mark]
) -> Question:
    """`to_witness` has d(x, r) for the witnesses. Of many, the farthest are listed, since they decide."""
    farthest = sorted(to_witness, key=to_witness.__getitem__)[-WITNESSES_LISTED:]
    listed = {r: distance for r, distance in to_witness.items() if r in farthest}
    facts = words.joined(f"to {stage.name(r)} is {words.apart(distance, limit)[0]}" for r, distance in listed.items())
    which = "the witnesses" if len(listed) == len(to_witness) else "its farthest witnesses"
    worst, bound = words.apart(to_witness[farthest[-1]], limit)
    tags = {**{r: f"r: {num(distance)} from x" for r, distance in listed.items()}, x: "x"}
    return Question(
        f"The search reaches {{x}} = {stage.name(x)}. As for {which}, the distance from {{x}} {facts}. "
        f"The {{limit}} is {bound}. Will {{x}} be pruned?",
        ("Pruned", "Kept"),
        0 if pruned else 1,
        f"One witness past the {{limit}} is enough, and {worst} > {bound}."
        if pruned
        else f"Even the farthest witness is within the {{limit}}: {worst} ≤ {bound}.",
        picture(*stage.backdrop, *marks, stage.vertices("focus", [x]), stage.texts("tag", tags)),
    )


def does_it_close(
    stage: Stage, u: Vertex, x: Vertex, y: Vertex, depth: float, weight: float, marks: Sequence[Mark]
) -> Question:
    total = f"{num(depth)} + {num(weight)} = {num(depth + weight)}"
    return Question(
        f"The search from {{u}} = {stage.name(u)} has kept {stage.name(x)}, at distance {num(depth)}. It scans the "
        f"arc {stage.name(x)} → {stage.name(y)}, of length {num(weight)}. Does this arc close a cycle through {{u}}?",
        ("Yes", "No"),
        0 if y == u else 1,
        f"The arc ends at {{u}} itself, which makes a cycle of length {total}."
        if y == u
        else f"The arc ends at {stage.name(y)}, not at {{u}}. It only gives a path of length {total} from {{u}}.",
        picture(*stage.backdrop, *marks, stage.arcs("scanned", [(x, y)]), stage.texts("tag", {u: "u"})),
    )


def which_is_hit(
    stage: Stage, graph: Graph, q: Vertices, hit: HitSet, misses: Vertices, marks: Sequence[Mark]
) -> Question | None:
    """One member of the hit set, if it has any outside Q, among near misses."""
    members = [v for v in hit.vertices if v not in q][:1]
    choices = sorted([*members, *misses[: 3 - len(members)]], key=stage.number)
    if len(choices) < 2:
        return None
    rows, columns, options, longer = graph.numbers(choices), graph.numbers(q), [], {}
    for v, to_q, from_q in zip(choices, distances(graph, rows), distances(graph.reverse, rows), strict=True):
        nearest = columns[np.maximum(to_q, from_q)[columns].argmin()]
        there, back = (words.apart(way[nearest], hit.radius)[0] for way in (to_q, from_q))
        options.append(f"{stage.name(v)}: it is {there} to {stage.name(graph.ids[nearest])} and {back} back")
        longer[v] = words.apart(max(to_q[nearest], from_q[nearest]), hit.radius)[0]
    radius = num(hit.radius)
    verdicts = words.joined(f"{longer[v]} for {stage.name(v)}" for v in choices)
    return Question(
        f"Which of these is in {{V'_{hit.scale}}}, which means within {radius} both ways? Each is listed with its "
        "best {q}.",
        (*options, "None of them"),
        choices.index(members[0]) if members else len(choices),
        f"Both distances must be at most {radius}. The longer one is {verdicts}.",
        picture(*stage.backdrop, *marks, stage.vertices("focus", choices)),
    )
