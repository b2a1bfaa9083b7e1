"""A spanner against its graph: its statistics, and one pair's roundtrip in both, with why its stretch is bounded."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from explorer.analysis.stretch import Stretch
from explorer.engine.algorithms.spanner import DROPPED, Origins
from explorer.graph import Graph
from explorer.story.facts import BuiltSpanner
from explorer.story.figures.kinds import Sketch
from explorer.story.figures.pair_routes import PairRoutes
from explorer.story.frames import Mark
from explorer.story.tours.build import drawable, neighbourhood
from explorer.story.tours.spanner import origin_marks
from explorer.story.words import name, num

Panel = tuple[str, Sequence[Mark], bool]  # a title, its marks, and whether the unmarked arcs are drawn


@dataclass(frozen=True)
class Comparison:
    """`drawn` is the graph itself or, if that is too large, the part around the pair's roundtrips."""

    drawn: Graph
    panels: list[Panel]
    notes: list[str]
    sketch: Sketch | None = None


def statistics(graph: Graph, stretch: Stretch, bound: float) -> list[tuple[str, str, str]]:
    """(name, value, remark) for each figure."""
    kept = ("Arcs kept", f"{stretch.arcs_kept / max(graph.m, 1):.1%}", f"{stretch.arcs_kept:,} of {graph.m:,}")
    if not stretch.pairs:
        return [kept]
    return [
        kept,
        ("Maximum stretch", num(stretch.max), f"bound 5 + ε = {bound:g}"),
        ("Mean", num(stretch.mean), ""),
        ("Median", num(stretch.median), ""),
        ("95th percentile", num(stretch.p95), ""),
        ("Kept exactly", f"{stretch.share_exact:.1%}", f"of {stretch.pairs:,} pairs"),
    ]


def compare(graph: Graph, spanner: BuiltSpanner, chosen: Sequence[int], overlay: bool = False) -> Comparison:
    """`chosen` are up to two vertices. A graph too large to draw needs two that have a roundtrip."""
    origins = spanner.origins
    if len(chosen) < 2 or graph.component[chosen[0]] != graph.component[chosen[1]]:
        ends = [Mark("pair", list(chosen))]
        notes = ["", "Now click a second vertex.", "These two have no {roundtrip}. Click another two."]
        return Comparison(graph, _panels(graph.m, origins, origins, (ends, ends), overlay), [notes[len(chosen)]])
    routes = PairRoutes(graph, graph.with_arcs(origins != DROPPED), spanner.q, *chosen)
    drawn = graph if drawable(graph) else neighbourhood(graph, np.unique(graph.heads[routes.arcs]))
    place = graph.numbers(drawn.ids)
    arcs = graph.arcs_between(place[drawn.tails], place[drawn.heads])
    vertex_at, arc_at = ({whole: part for part, whole in enumerate(each.tolist())} for each in (place, arcs))
    if not all(arc in arc_at for arc in routes.arcs):
        long = f"This {{roundtrip}} grows from {num(routes.before)} to {num(routes.after)}, and is too long to draw."
        return Comparison(drawn, _panels(graph.m, origins, origins[arcs], ([], []), overlay), [long])
    routes = routes.renumbered(drawn, vertex_at, arc_at)
    ends = [Mark("pair", [routes.u, routes.v]), Mark("tag", [routes.u, routes.v], ["u", "v"])]
    there, back = routes.ways
    before = [Mark("there", there.direct), Mark("back", back.direct), *ends]
    through = Mark("q", [trip.q for trip in routes.ways if trip.q is not None])
    after = [Mark("there", there.kept), Mark("back", back.kept), through, *ends]
    stretch = routes.after / routes.before if routes.before else 1
    lead = (
        f"The {{roundtrip}} between {name(routes.u)} and {name(routes.v)} is {num(routes.before)} in the graph and "
        f"{num(routes.after)} in the spanner: a {{stretch}} of {num(stretch, 3)}."
    )
    return Comparison(
        drawn,
        _panels(graph.m, origins, origins[arcs], (before, after), overlay),
        [lead, " ".join(routes.sentences(spanner.factor))],
        routes.sketch(""),
    )


def _panels(m: int, every: Origins, drawn: Origins, routes: Sequence[list[Mark]], overlay: bool) -> list[Panel]:
    dropped, *kept = origin_marks(drawn)
    if overlay:
        return [("The spanner over its graph", [dropped, *kept, *routes[1]], False)]
    size = np.count_nonzero(every)
    return [(f"Original: {m:,} arcs", routes[0], True), (f"Spanner: {size:,} arcs", [*kept, *routes[1]], False)]
