"""A probe: the paper's search from any vertex at any radius, its nearness table, and the hit set as it spreads."""

from __future__ import annotations

import numpy as np

from explorer.engine.distances import TOLERANCE, distances
from explorer.engine.events import Vertex, Vertices
from explorer.engine.run import Run, drain
from explorer.engine.search.hitting import Reach
from explorer.engine.search.pruned import Search
from explorer.story import words
from explorer.story.figures.nearness import Nearness
from explorer.story.frames import Dial, Frame, Mark
from explorer.story.stage import Stage
from explorer.story.topics import Topic
from explorer.story.tours.chapters.one_search import OneSearch
from explorer.story.tours.chapters.probe_searches import ProbeSearches
from explorer.story.words import num

SCALES_ON_THE_DIAL = 16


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
        stage.vertices("centre", [u]),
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
        stage.vertices("ghost", graph.names(ball)),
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


def narrate_spreading(stage: Stage, probes: ProbeSearches, search: Search, q: Vertices) -> None:
    """V'_i from the last scale at which it is empty until it stops growing."""
    core, rungs = probes.core, search.bands
    reach = Reach(core, count_q_itself=False)
    drain(reach.search(core.numbers(q), Run(stage.settings)))
    hit_radii = np.unique(reach.radius[np.isfinite(reach.radius)])
    growing = np.unique([rungs.first_reaching(radius) for radius in hit_radii])  # the scales that gain a vertex
    spread = growing[np.linspace(0, len(growing) - 1, SCALES_ON_THE_DIAL).round().astype(int)]
    places = sorted({*spread.tolist(), max(0, int(growing[0]) - 1)})

    def at(place: int) -> tuple[str, Frame]:
        scale = place if core.weighted else place + 1
        hit = reach.hit_set(scale, rungs[place])
        holds = f"holds {len(hit.vertices):,} of the {core.n:,} vertices on cycles" if hit.vertices else "is empty"
        return str(scale), stage.frame(
            f"Within {num(hit.radius)} of one {{q}} both ways, {{V'_{scale}}} {holds}. A girth run goes no further "
            f"than the first scale with a hit. Slide on, and watch it spread from the {words.vertices(len(q))} "
            "of {Q}.",
            stage.vertices("hit", hit.vertices),
            stage.vertices("q", q),
            topic=Topic.SPREADING,
            facts=hit,
        )

    stage.chapter = "Hit set"
    stage.add_dial(Dial("Scale {i}", tuple(map(at, places)), start=min(1, len(places) - 1), slider=True))
