"""Spanners beside their graph: which arcs they drop, and one pair's roundtrip in each, with why it is bounded."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from explorer.engine.algorithms.spanner import DROPPED, SEARCH, TREE
from explorer.graph import Graph, Ints, Mask
from explorer.story.facts import BuiltSpanner
from explorer.story.figures.kinds import Sketch
from explorer.story.figures.pair_routes import PairRoutes
from explorer.story.frames import Mark
from explorer.story.tours.build import drawable, neighbourhood
from explorer.story.tours.spanner import origin_marks
from explorer.story.words import name, num
from explorer.wording import counted, stretch_text

Panel = tuple[str, Sequence[Mark], bool]  # a title, its marks, and whether the unmarked arcs are drawn

READ_WHOLE = 80  # vertices. In a larger graph, all the arcs and one pair's roundtrip each need their own picture
MOST_SPOTTED = 150  # dropped arcs. So few would be lost in a large picture without a spot on each


@dataclass(frozen=True, eq=False)
class GreedySpanner:
    """The arcs that the greedy spanner keeps for a bound on the stretch, and the CPU time that it took."""

    kept: Mask
    bound: float
    seconds: float


@dataclass(frozen=True)
class Comparison:
    """`drawn` is the graph itself or, if that is too large, the part around the pair's roundtrips.

    `panels` show the pair. If the graph cannot be read whole they are for a close-up, and `from_afar` show its arcs.
    """

    drawn: Graph
    panels: list[Panel]
    notes: list[str]
    sketch: Sketch | None = None
    from_afar: list[Panel] = field(default_factory=list)


def compare(
    graph: Graph,
    spanner: BuiltSpanner,
    chosen: Sequence[int],
    overlay: bool = False,
    greedy: GreedySpanner | None = None,
) -> Comparison:
    """`chosen` are up to two vertices. A graph too large to draw needs two that have a roundtrip.

    The panels are the graph, the paper's spanner and the greedy one, if given. An `overlay` leaves out the first, and
    draws the graph under the others.
    """
    pictures = _Pictures(graph, spanner, greedy, overlay)
    if len(chosen) < 2 or graph.component[chosen[0]] != graph.component[chosen[1]]:
        notes = ["", "Now click a second vertex.", "These two have no {roundtrip}. Click another two."]
        return Comparison(graph, pictures.of_arcs([Mark("pair", list(chosen))]), [notes[len(chosen)]])

    routes = [PairRoutes(graph, graph.with_arcs(spanner.origins != DROPPED), spanner.q, *chosen)]
    if greedy:
        routes.append(PairRoutes(graph, graph.with_arcs(greedy.kept), (), *chosen))
    used = [arc for each in routes for arc in each.arcs]
    drawn = graph if drawable(graph) else neighbourhood(graph, np.unique(graph.heads[used]))
    place = graph.numbers(drawn.ids)
    arcs = graph.arcs_between(place[drawn.tails], place[drawn.heads])
    vertex_at, arc_at = ({whole: part for part, whole in enumerate(each.tolist())} for each in (place, arcs))
    if not all(arc in arc_at for arc in used):
        before, after = num(routes[0].before), num(routes[0].after)
        long = f"This {{roundtrip}} grows from {before} to {after} in the paper's spanner, and is too long to draw."
        return Comparison(drawn, pictures.of_routes(arcs, [[]] * (1 + len(routes))), [long])

    routes = [each.renumbered(drawn, vertex_at, arc_at) for each in routes]
    paper = routes[0]
    ends = [Mark("pair", [paper.u, paper.v]), Mark("tag", [paper.u, paper.v], ["u", "v"])]
    there, back = paper.ways
    marks = [[Mark("there", there.direct), Mark("back", back.direct), *ends]]
    for each in routes:
        through = Mark("q", [way.q for way in each.ways if way.q is not None])
        marks.append([Mark("there", each.ways[0].kept), Mark("back", each.ways[1].kept), through, *ends])
    has_two_pictures = drawn is graph and graph.n > READ_WHOLE
    if has_two_pictures or drawn is not graph:
        marks = [[*_without_names(drawn, own), *own] for own in marks]
    whose = ["In the paper's spanner:"] if greedy else []
    return Comparison(
        drawn,
        panels=pictures.of_routes(arcs, marks),
        notes=[_lengths(*routes), " ".join([*whose, *paper.sentences(spanner.factor)])],
        sketch=paper.sketch(""),
        from_afar=pictures.of_arcs([]) if has_two_pictures else [],
    )


def _without_names(graph: Graph, marks: Sequence[Mark]) -> list[Mark]:
    """In a crowd, names would bury a route. Its vertices become dots, and the others fade."""
    arcs = [arc for mark in marks if mark.role in ("there", "back") for arc in mark.items]
    return [Mark("span_unnamed", list(range(graph.n))), Mark("span_on_route", graph.heads[arcs].tolist())]


def _lengths(paper: PairRoutes, greedy: PairRoutes | None = None) -> str:
    text = (
        f"The {{roundtrip}} between {name(paper.u)} and {name(paper.v)} is {num(paper.before)} in the graph and "
        f"{num(paper.after)} in the paper's spanner: a {{stretch}} of {stretch_text(paper.stretch)}."
    )
    if greedy:
        text += f" In the greedy one it is {num(greedy.after)}: a stretch of {stretch_text(greedy.stretch)}."
    return text


class _Pictures:
    """Makes the panels. All of them mark the same thing, so that they can be compared at a glance.

    That is the dropped arcs if the paper's spanner keeps most of those on cycles, and otherwise the kept ones.
    """

    def __init__(self, graph: Graph, spanner: BuiltSpanner, greedy: GreedySpanner | None, overlay: bool) -> None:
        self.graph, self.origins, self.overlay = graph, spanner.origins, overlay
        self.kept: list[Mask] = [spanner.origins != DROPPED]
        names = ["The graph", "The paper's spanner"]
        if greedy:
            self.kept.append(greedy.kept)
            names.append(f"Greedy at stretch {greedy.bound:g}")
        sizes = [graph.m, *(int(kept.sum()) for kept in self.kept)]
        self.titles = [f"{each}: {counted(size, 'arc')}" for each, size in zip(names, sizes, strict=True)]
        self.marks_dropped = 2 * self.kept[0].sum() > graph.arc_on_cycle.sum()

    def of_arcs(self, above: list[Mark]) -> list[Panel]:
        """The whole graph, with the same marks above the arcs of each panel."""
        if self.graph.n <= READ_WHOLE:
            return self.of_routes(np.arange(self.graph.m), [above] * len(self.titles))
        marks = [[], *map(self._dropped_from_afar, self.kept)] if self.marks_dropped else self._kept_from_afar()
        unnamed = Mark("span_unnamed", list(range(self.graph.n)))  # names would hide the arcs
        return self._panels([[*own, unnamed, *above] for own in marks])

    def of_routes(self, arcs: Ints, above: list[list[Mark]]) -> list[Panel]:
        """`arcs` are those that are drawn, and `above` has each panel's own marks."""
        _, *by_origin = origin_marks(self.origins[arcs])
        kept_marks = [by_origin, *([_mark("span_greedy", kept[arcs])] for kept in self.kept[1:])]
        marks = [above[0]]
        for kept, own, route in zip(self.kept, kept_marks, above[1:], strict=True):
            if self.marks_dropped:
                dropped = self.graph.arc_on_cycle & ~kept
                own = [_mark("span_stays", kept[arcs]), _mark("span_goes", dropped[arcs])]
            elif self.overlay:
                own = [_mark("dropped", ~kept[arcs]), *own]
            marks.append([*own, *route])
        return self._panels(marks)

    def _kept_from_afar(self) -> list[list[Mark]]:
        """The graph's own arcs get as much ink as the kept ones, or the spanners would look the denser."""
        paper = [_mark("span_trees", self.origins == TREE), _mark("span_many", self.origins == SEARCH)]
        spanners = [paper, *([_mark("span_kept", kept)] for kept in self.kept[1:])]
        if self.overlay:
            spanners = [[_mark("dropped", ~kept), *own] for kept, own in zip(self.kept, spanners, strict=True)]
        return [[_mark("span_all", self.graph.arc_on_cycle)], *spanners]

    def _dropped_from_afar(self, kept: Mask) -> list[Mark]:
        dropped = self.graph.arc_on_cycle & ~kept
        marks = [_mark("span_rest", kept), _mark("span_dropped", dropped)]
        if dropped.sum() <= MOST_SPOTTED:
            marks.append(Mark("span_spot", np.unique(self.graph.tails[dropped]).tolist()))
        return marks

    def _panels(self, marks: list[list[Mark]]) -> list[Panel]:
        panels: list[Panel] = [(title, marks[place], place == 0) for place, title in enumerate(self.titles)]
        return panels[1:] if self.overlay else panels


def _mark(role: str, arcs: Mask) -> Mark:
    return Mark(role, np.flatnonzero(arcs).tolist())
