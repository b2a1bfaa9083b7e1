"""What the tours of all the algorithms share: following events, the opening, and the reductions."""

from __future__ import annotations

from collections.abc import Callable

from explorer.analysis.costs import Account
from explorer.engine import events
from explorer.engine.events import Event
from explorer.engine.run import Run
from explorer.engine.settings import Settings
from explorer.graph import Graph
from explorer.story import words
from explorer.story.frames import Frame, Mark
from explorer.story.stage import Stage
from explorer.story.topics import Topic
from explorer.story.tours.chapters import reductions
from explorer.story.words import num
from explorer.wording import counted

Watch = Callable[[Event], object]
FULL_DETAIL = 5  # a search that the user asked for gets this many times the usual number of steps


class Narrator:
    """Hands each event to the method `on_<kind>`, if there is one."""

    def __init__(self, graph: Graph, settings: Settings, watch: Watch) -> None:
        self.stage = Stage(graph, settings)
        self.run = Run(self.stage.settings)
        self.account = Account(self.run)
        self.watch = watch
        self.core = self.stage.graph
        self.in_core = self.stage.branch()  # the stage as it is once the core is found

    def follow(self, event: Event) -> None:
        self.account.see(event)
        self.watch(event)
        if handler := getattr(self, f"on_{event.kind}", None):
            handler(event)

    def open(self, task: str) -> None:
        graph = self.stage.graph
        self.stage.say(
            f"This graph has {words.vertices(graph.n)} and {counted(graph.m, 'arc')}. {task}",
            topic=Topic.START,
            variables=(("{n}", num(graph.n)), ("{m}", num(graph.m))),
        )

    def on_reweighted(self, event: events.Reweighted) -> None:
        reductions.narrate_reweighted(self.stage, event)

    def on_degree_reduced(self, event: events.DegreeReduced) -> None:
        reductions.narrate_degree(self.stage, event)

    def on_threshold_tried(self, event: events.ThresholdTried) -> None:
        reductions.narrate_threshold(self.stage, event)

    def on_weights_rescaled(self, event: events.WeightsRescaled) -> None:
        reductions.narrate_rescaled(self.stage, event)

    def on_core_found(self, event: events.CoreFound) -> None:
        stage, self.core = self.stage, event.graph
        whole = stage.shown
        if event.graph.m < whole.m or event.graph.n < whole.n:
            stage.chapter = "Components"
            stage.backdrop = [*stage.backdrop, *stage.all_aside_but(event.graph)]
            stage.say(
                f"A cycle stays inside one strongly connected component. Here {event.components:,} of those "
                f"{'holds' if event.components == 1 else 'hold'} a cycle. Set aside the "
                f"{words.vertices(whole.n - event.graph.n)} and {counted(whole.m - event.graph.m, 'arc')} that "
                f"lie on no cycle{stage.loops_aside()}.",
                line="core",
            )
        self.in_core = stage.branch()

    def restore(self) -> None:
        """Back to the user's own graph, for the result."""
        stage = self.stage
        stage.chapter, stage.scene, stage.backdrop, stage.trail = "Result", 0, [], ""

    def search_from(self, vertex: int) -> list[Frame]:
        """The steps of this vertex's own search, or one step that says why it has none."""
        stage = self.in_core.branch()
        stage.chapter = f"Search from {words.name(vertex)}"
        stage.bars = None
        stage.lower, stage.upper = self.stage.lower, self.stage.upper
        if vertex < stage.shown.n and stage.shown.ids[vertex] in self.core.index:
            reason = self.narrate_own_search(stage, stage.shown.ids[vertex])
        else:
            reason = f"was set aside, as it lies on no cycle{stage.loops_aside(vertex)}"
        if reason:
            stage.say(f"{words.name(vertex)} has no search of its own: it {reason}.", Mark("focus", [vertex]))
        return stage.frames

    def narrate_own_search(self, stage: Stage, vertex: events.Vertex) -> str:
        """Add the steps of the vertex's search and return "", or return why it has none."""
        raise NotImplementedError
