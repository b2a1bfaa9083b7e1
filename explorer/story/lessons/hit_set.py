"""The sample Q, the hit set, and the two things that an empty hit set tells us."""

from __future__ import annotations

import numpy as np

from explorer.engine.distances import distances, tree
from explorer.engine.events import CycleFound, HitSet, SampleDrawn
from explorer.story.figures.kinds import Pin, Ruler
from explorer.story.frames import Frame
from explorer.story.lessons import river
from explorer.story.lessons.script import Script
from explorer.story.topics import Topic
from explorer.story.words import num


def write(s: Script) -> None:
    stage, search = s.stage, s.search
    sample = s.graph.numbers(s.step(Topic.Q).facts_as(SampleDrawn).vertices)
    sample_mark = stage.vertices("q", sample.tolist())
    in_hand = s.steps(Topic.CYCLE)[-1].facts_as(CycleFound)
    hit = s.step(Topic.HIT).facts_as(HitSet)
    v, q = stage.number(hit.vertices[0]), stage.number(hit.certificates[0][0])
    s.say(
        f"Full searches are expensive, so we buy only about {{√n}}. Pick {len(sample)} vertices at random: the sample "
        "{Q}. Search out of each, and into each against the arrows.\n"
        f"The best cycle through {{Q}} has length {num(in_hand.length)}. But a much shorter one could hide between "
        "these vertices.",
        s.frame(sample_mark, stage.cycle(in_hand.vertices)),
    )

    out, back = tree(s.graph, q), tree(s.graph.reverse, q)
    both_ways = np.maximum(distances(s.graph, sample), distances(s.graph.reverse, sample))
    both_ways[np.arange(len(sample)), sample] = np.inf

    def met_within(rho: float) -> list[int]:
        """The part of the hit set that is due to this one q."""
        return np.flatnonzero(both_ways[sample.tolist().index(q)] <= rho).tolist()

    def at_scale(i: int) -> tuple[str, Frame]:
        rho = search.bands[i]
        size = int((both_ways <= rho).any(axis=0).sum())
        counted = f"has {size} vertices, {len(met_within(rho))} shown" if size else "is empty"
        return num(rho, 3), s.frame(
            stage.nearest_first("from_q", out, within=rho),
            stage.nearest_first("to_q", back, within=rho),
            stage.vertices("hit", met_within(rho)),
            stage.vertices("q", [q]),
            s.tags(q=q),
            reading=f"At scale number {i}, {{V'_{i}}} {counted}.",
        )

    s.dial(
        f"Try distances {{ρ_i}}, the scales, each {s.settings.delta:.0%} above the last. Blue is what one {{q}} of "
        "{Q} reaches within {ρ_i}. Orange is what reaches that {q} within {ρ_i}.\n"
        "Any other vertex that is both, for some {q}, is in the hit set {V'_i}. Slide until they meet.",
        "Scale {ρ_i}",
        [at_scale(i) for i in range(hit.scale - 8, hit.scale + 1)],
        start=-2,
        slider=True,
    )
    (there, out_length), (home, back_length) = s.way("there", q, v), s.way("back", v, q)
    first, limit, radius = (num(each, 3) for each in (hit.radius, search.limit, search.radius))
    s.say(
        f"The first scale at which they meet is {first}. From {{q}} to a hit vertex {{v}} is at most that, and so "
        f"is the way back. So {{Q}} has given us a cycle of at most twice {first}.\n"
        f"The scale before, {limit}, is the last with an empty hit set. Call it the limit.",
        s.frame(stage.vertices("hit", met_within(hit.radius)), there, home, stage.vertices("q", [q]), s.tags(q=q, v=v)),
        equation=f"{num(out_length)} + {num(back_length)} ≤ 2 × {first}",
    )
    factor = num(s.settings.factor)
    pins = [
        Pin(0, "0", "grey"),
        Pin(search.radius, f"{{radius}} {radius}", "blue"),
        Pin(search.limit, f"{{limit}} {limit}", "red"),
        Pin(in_hand.length, f"in hand {num(in_hand.length)}", "pink"),
    ]
    ruler = Ruler(
        2 * hit.radius, [], pins, span=(0, search.radius), span_label="short", title="Cycle lengths", place="beside"
    )
    s.say(
        f"So the hit set tells us how far we must still look. Here we want a factor {factor}, called 2 + {{ε}}.\n"
        f"Our cycle is at most twice {first}. That will do, unless some cycle is {factor} times shorter. So we must "
        f"find any cycle up to {radius}, the radius. Call those cycles short.",
        s.frame(sample_mark, stage.cycle(in_hand.vertices), figure=ruler),
        equation=f"{{ε}} = {num(s.settings.eps)}\nradius = 2 × {first} / {factor} ≈ {radius}",
    )
    _crowds(s, sample.tolist())
    s.ask(
        "The hit set is empty at the limit. Can the graph still have a tiny cycle?",
        right=("Yes, if {Q} has missed it", "That is why we must still search for short cycles, from every vertex."),
        wrong=[
            ("No, its vertices would be hit", "Only if some {q} were close to them both ways. {Q} is just a sample."),
            ("Yes, but only through {Q}", "The other vertices of a tiny cycle through a {q} would be hit."),
        ],
        over=2,
    )
    s.ask(
        "Someone claims that a vertex has a crowd of 500 at the limit. Why should you doubt it?",
        right=(
            "{Q} would very likely have landed in it",
            "Then that vertex would be hit. An empty hit set is evidence that all crowds are small.",
        ),
        wrong=[
            (
                "No vertex reaches that many within the limit",
                "Blue is larger than that. A crowd needs the way back as well.",
            ),
            ("We have measured every crowd", "That would take a search from every vertex. We searched only from {Q}."),
        ],
        over=2,
    )


def _crowds(s: Script, sample: list[int]) -> None:
    v, search = river.U, s.search
    both_ways = np.maximum(tree(s.graph, v).distance, tree(s.graph.reverse, v).distance)
    both_ways[v] = np.inf

    def crowd_at(rho: float) -> tuple[str, Frame]:
        crowd = np.flatnonzero(both_ways <= rho).tolist()
        caught = len(set(crowd) & set(sample))
        return num(rho, 3), s.frame(
            s.stage.vertices("crowd", crowd),
            s.stage.vertices("q", sample),
            s.stage.vertices("selected", [v]),
            s.tags(v=v),
            reading=f"A crowd of {len(crowd):,}, with {caught} of {{Q}}.",
        )

    s.dial(
        "An empty hit set also means small crowds. The crowd of {v} is everyone within {ρ_i} of {v}, both going and "
        "returning.\n"
        f"{{Q}} holds one vertex in {round(s.graph.n / len(sample))}. A much larger crowd would very likely contain "
        "a {q}, and {v} would be hit. Slide up from the limit.",
        "Scale {ρ_i}",
        [crowd_at(search.bands[search.scale + more]) for more in range(5)],
        slider=True,
    )
