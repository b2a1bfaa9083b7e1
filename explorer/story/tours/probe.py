"""A probe as a tour of its own, for a chosen vertex and radius."""

from __future__ import annotations

from explorer.engine.events import Reweighted
from explorer.engine.run import drain
from explorer.engine.search.hitting import draw_q
from explorer.engine.solve import solve_probe
from explorer.story.frames import Frame, Story
from explorer.story.tours.chapters.probe import probing, tell_own_probe, tell_probe, tell_spreading
from explorer.story.tours.chapters.prober import Prober
from explorer.story.tours.narrator import DETOUR_PATIENCE, Narrator


class ProbeTour(Narrator):
    prober: Prober | None = None

    def tell(self) -> Story:
        stage, (u, radius) = self.stage, (self.stage.settings.source, self.stage.settings.radius)
        assert radius is not None
        if isinstance(first := next(solve_probe(stage.graph, self.run)), Reweighted):
            self.follow(first)
        core = stage.graph.core()
        self.prober = Prober(stage.graph, stage.settings, self.watch) if core.n else None
        if self.prober is None or u not in core.index:
            stage.say(f"{stage.name(u)} lies on no cycle, so it has no {{roundtrip}} to probe for.")
        else:
            own = probing(stage, self.prober)
            tell_probe(own, self.prober, u, radius, "", DETOUR_PATIENCE)
            tell_spreading(own, self.prober, self.prober.search(u, radius), core.names(drain(draw_q(core, self.run))))
        return stage.story(code=("probe", "span_search"), detour=self.detour)

    def detour(self, vertex: int) -> list[Frame]:
        stage = self.stage.branch()
        if not tell_own_probe(stage, self.prober, vertex, ""):
            stage.say(f"{stage.name(vertex)} lies on no cycle, so it has no {{roundtrip}} to probe for.")
        return stage.frames
