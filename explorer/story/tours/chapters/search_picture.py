"""What one pruned search has done so far, as marks on the graph and figures in the side panel."""

from __future__ import annotations

from collections.abc import Sequence

from explorer.engine.events import BandEntered, Vertex, VertexKept, VertexPruned, Vertices
from explorer.engine.search.pruned import Search
from explorer.story.frames import Bars, FrameFields, Mark
from explorer.story.stage import Stage
from explorer.story.tours.chapters.true_ball import TrueBall
from explorer.story.words import num


class SearchPicture:
    """`marks` stay in every frame. `unpruned` is what the search would scan without pruning."""

    def __init__(self, stage: Stage, search: Search, source: int, marks: Sequence[Mark], unpruned: int) -> None:
        self.stage, self.search, self.marks, self.unpruned = stage, search, marks, unpruned
        self.u = search.graph.ids[source]
        self.ball = TrueBall(stage, search, source)
        self.kept, self.pruned, self.tree = Mark("kept"), Mark("pruned"), Mark("tree")
        self.depths = Mark("distance", texts=[])
        self.parents: dict[Vertex, Vertex | None] = {}
        self.band: BandEntered | None = None
        self.arcs = 0
        self.set_witnesses(())

    def set_witnesses(self, witnesses: Vertices) -> None:
        self.witnesses = witnesses
        self.witness_mark = self.stage.vertices("witness", witnesses)

    def record(self, event: VertexKept | VertexPruned) -> None:
        graph, number = self.search.graph, self.stage.number(event.vertex)
        self.parents[event.vertex] = event.parent
        if event.parent is not None and self.depths.texts is not None:
            self.tree.items += self.stage.arcs("tree", [(event.parent, event.vertex)]).items
            self.depths.items.append(number)
            self.depths.texts.append(num(event.depth, 3))
        if isinstance(event, VertexKept):
            self.kept.items.append(number)
            self.arcs += int(graph.out_degree[graph.index[event.vertex]])
        else:
            self.pruned.items.append(number)

    @property
    def unseen(self) -> int:
        """How many vertices of the ball the search has not reached."""
        return len(set(self.ball.plain.items) - {*self.kept.items, *self.pruned.items})

    def outline(self) -> list[Mark]:
        """The picture without the witnesses and the distances."""
        return [
            *self.marks,
            self.ball.faint if self.kept.items else self.ball.plain,
            self.tree,
            self.kept,
            self.pruned,
            self.stage.vertices("source", [self.u]),
            self.stage.texts("tag", {self.u: "u"}),
        ]

    def whole(self) -> list[Mark]:
        return [*self.outline(), self.witness_mark, self.depths]

    def panel(self, x: Vertex | None = None) -> FrameFields:
        """The fields of a frame that every step of the search has."""
        stage, search = self.stage, self.search
        variables = [("{u}", stage.name(self.u)), ("{radius}", num(search.radius)), ("{limit}", num(search.limit))]
        if self.band:
            variables += [("{j}", num(self.band.band)), ("{R^j(u)}", stage.names(self.witnesses, 4))]
        if x is not None:
            variables.append(("{x}", stage.name(x)))
        work = (("so far", self.arcs), ("without pruning", self.unpruned))
        return {
            "variables": tuple(variables),
            "bars": Bars("Arcs in this search, not counting its tests", work),
            "rings": self.ball.rings,
            "ring": self.ball.ring_of(self.band.band) if self.band else None,
        }
