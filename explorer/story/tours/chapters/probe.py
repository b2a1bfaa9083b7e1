"""A probe: the paper's search from any vertex at any radius, its nearness table, and a Q to play with."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from explorer.engine.distances import TOLERANCE, distances
from explorer.engine.events import Vertex, Vertices
from explorer.engine.run import Run, drain
from explorer.engine.search.hitting import HitSets
from explorer.engine.search.pruned import Search
from explorer.story import words
from explorer.story.figures.nearness import Nearness
from explorer.story.frames import Mark
from explorer.story.stage import Stage
from explorer.story.topics import Topic
from explorer.story.tours.chapters.one_search import OneSearch
from explorer.story.tours.chapters.probe_searches import ProbeSearches
from explorer.story.words import num


def probe_stage(stage: Stage, probes: ProbeSearches) -> Stage:
    """A stage that adds to the same frames, on the graph that the probe searches."""
    own = stage.branch()
    own.frames = stage.frames
    own.settings = probes.settings
    own.scene = 1 if stage.graph.has_negative else 0  # reweighting is the first reduction
    own.other_units = False
    own.trail, own.bars, own.backdrop = "", None, []
    if probes.core.m < own.shown.m:
        own.backdrop = own.all_aside_but(probes.core)
    return own


def narrate_probe(
    stage: Stage, probes: ProbeSearches, u: Vertex, radius: float, lead: str = "", detail: int = 1
) -> None:
    """Add the steps of one probe. `lead` comes before its first sentence."""
    search, name = probes.search(u, radius), stage.name(u)
    stage.chapter = f"Probe from {name}"
    pools = search.pools
    first_pool = search.graph.names(pools.vertices[pools.rounds[0]]) if pools.rounds else ()
    stage.say(
        f"{lead}Probe {{u}} = {name}: whom can it reach and get back from within a {{radius}} of {num(radius)}? The "
        "paper's pruned search keeps all of those, at any {radius}, and may keep others too.",
        stage.vertices("pool", first_pool),
        stage.vertices("source", [u]),
        stage.texts("tag", {u: "u"}),
        topic=Topic.PROBE,
        line="probe.pools",
        variables=(("{u}", name), ("{radius}", num(radius))),
    )
    replayed = OneSearch(stage, search, search.graph.index[u], detail=detail)
    replayed.narrate()
    _say_table(stage, search)
    _say_outcome(stage, probes, search, replayed.now.kept)


def narrate_own_probe(stage: Stage, probes: ProbeSearches | None, u: Vertex, lead: str = "") -> bool:
    """Probe a vertex that was clicked, if it is on a cycle."""
    if probes is None or u not in probes.core.index:
        return False
    narrate_probe(probe_stage(stage, probes), probes, u, probes.suggested_radius(u), lead)
    return True


def _say_table(stage: Stage, search: Search) -> None:
    graph, u = search.graph, int(search.sources[0])
    ball = np.flatnonzero(distances(graph, search.sources)[0] <= search.depth * TOLERANCE)
    near = Nearness(graph, u, ball, search.limit)
    outlook = f"An average witness would keep {num(near.near.sum() / len(near.members), 2)} of {len(near.members)}."
    if near.share_filled > 0.5:
        outlook = f"That is over half, because pairs are {{near}} both ways. {outlook}"
    which = "this ball" if len(near.members) == len(ball) else f"{len(near.members)} vertices of this ball"
    stage.say(
        f"Who is {{near}} whom in {which}: {near.share_filled:.0%} of the cells are filled. {outlook} Click a column "
        "to make it a witness.",
        stage.vertices("whole_ball", graph.names(ball)),
        stage.texts("tag", {graph.ids[u]: "u"}),
        topic=Topic.TABLE,
        line="probe.sweep",
        figure=near.table(stage),
    )


def _say_outcome(stage: Stage, probes: ProbeSearches, search: Search, kept: Mark) -> None:
    u = search.graph.ids[search.sources[0]]
    within = search.graph.names(np.flatnonzero(probes.roundtrips(u) <= search.radius * TOLERANCE))
    others = len(kept.items) - 1
    returning = len(within) - 1
    extra = others - returning
    if not extra:
        why_more = ""
    elif stage.settings.prune:
        why_more = (
            f" That leaves {extra:,}, kept because no witness ruled {'it' if extra == 1 else 'them'} out: "
            "the test can prove that the way back is too long, but never that it is short."
        )
    else:
        why_more = f" That leaves {extra:,}, kept because pruning is off."
    stage.say(
        f"Besides {{u}}, the probe kept {words.vertices(others)}. Computed separately, {returning:,} of them "
        f"{'has' if returning == 1 else 'have'} a {{roundtrip}} with {{u}} within {num(search.radius)}, and no other "
        f"vertex does.{why_more}",
        kept,
        stage.vertices("returns", within),
        stage.vertices("source", [u]),
        topic=Topic.PROBE_DONE,
        line="probe.result",
    )


def narrate_spreading(stage: Stage, probes: ProbeSearches, q: Vertices) -> None:
    """A live view of Q, at the first radius at which it hits a vertex."""
    hit_sets = HitSets(probes.core, count_q_itself=False)
    drain(hit_sets.search(probes.core.numbers(q), Run(stage.settings)))
    radius = float(hit_sets.radius.min())
    hit = probes.core.names(np.flatnonzero(hit_sets.radius <= radius * TOLERANCE))
    stage.chapter = "Hit set"
    stage.say(
        f"Within {num(radius)} of one {{q}} both ways, the hit set {{V'_i}} gets its first {words.vertices(len(hit))}. "
        "A girth run goes no further than its first hit. Slide the radius on to watch it spread, or move {Q}.",
        stage.vertices("hit", hit),
        stage.vertices("q", q),
        topic=Topic.SPREADING,
        live=replace(stage.live(radius), q=tuple(map(stage.number, q)), placing_q=True),
    )
