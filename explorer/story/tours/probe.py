"""A probe as a tour of its own, for a chosen vertex and radius."""

from __future__ import annotations

from explorer.engine.events import Reweighted
from explorer.engine.run import drain
from explorer.engine.search.hitting import draw_q
from explorer.engine.solve import solve_probe
from explorer.story.frames import Frame, Story
from explorer.story.stage import Stage
from explorer.story.tours.chapters.probe import narrate_own_probe, narrate_probe, narrate_spreading, probe_stage
from explorer.story.tours.chapters.probe_searches import ProbeSearches
from explorer.story.tours.narrator import FULL_DETAIL, Narrator


class ProbeTour(Narrator):
    probes: ProbeSearches | None = None

    def build(self) -> Story:
        stage = self.stage
        u, radius = stage.settings.source, stage.settings.radius
        assert radius is not None
        # Only the reweighting is taken from this run. ProbeSearches makes the search itself.
        first = next(solve_probe(stage.graph, self.run))
        if isinstance(first, Reweighted):
            self.follow(first)
        core = stage.graph.core()
        self.probes = ProbeSearches(stage.graph, stage.settings, self.watch) if core.n else None
        if self.probes is None or u not in core.index:
            _say_no_roundtrip(stage, stage.number(u))
        else:
            own = probe_stage(stage, self.probes)
            narrate_probe(own, self.probes, u, radius, detail=FULL_DETAIL)
            q = core.names(drain(draw_q(core, self.run)))
            narrate_spreading(own, self.probes, q)
        return Story(
            stage.scenes,
            stage.labels,
            stage.frames,
            code=("probe", "span_search"),
            search_from=self.search_from,
            live=stage.live(radius),
        )

    def search_from(self, vertex: int) -> list[Frame]:
        stage = self.stage.branch()
        if not narrate_own_probe(stage, self.probes, vertex):
            _say_no_roundtrip(stage, vertex)
        return stage.frames


def _say_no_roundtrip(stage: Stage, vertex: int) -> None:
    reason = f"it lies on no cycle{stage.loops_aside(vertex)}"
    stage.say(f"{stage.name(vertex)} has no {{roundtrip}} to probe for, as {reason}.")
