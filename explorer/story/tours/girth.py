"""The tour of the unweighted, the weighted and the exact girth algorithm."""

from __future__ import annotations

import math

from explorer.api import GirthResult
from explorer.engine import events
from explorer.engine.algorithms.exact import exact_girth
from explorer.engine.distances import TOLERANCE
from explorer.engine.run import Answer, Run, drain
from explorer.engine.settings import Settings
from explorer.engine.solve import solve_girth
from explorer.graph import Graph
from explorer.story import words
from explorer.story.frames import Advice, Bars, Mark, Story
from explorer.story.stage import Stage
from explorer.story.tours.chapters.all_searches import Tally, tell_girth_searches
from explorer.story.tours.chapters.one_search import OneSearch
from explorer.story.tours.chapters.sampling import Sampling
from explorer.story.tours.narrator import DETOUR_PATIENCE, Narrator, Watch
from explorer.story.words import num
from explorer.wording import counted

Q_SEARCHES_SHOWN = 3


class GirthTour(Narrator):
    def __init__(self, graph: Graph, settings: Settings, watch: Watch) -> None:
        super().__init__(graph, settings, watch)
        self.sampling: Sampling | None = None
        self.hit_shown = False
        self.pruned = 0
        self.pools: list[events.SampleDrawn] = []
        self.tally: Tally | None = None
        self.high = Mark("high")
        self.by_q = math.inf
        self.q_is_everything = False

    def tell(self) -> tuple[Story, GirthResult]:
        stage, settings = self.stage, self.stage.settings
        promise = "exactly" if settings.method == "exact" else f"to within a factor {num(settings.factor)}"
        self.open(f"We want its {{girth}}, the length of its shortest cycle, {promise}.")
        answer = drain(solve_girth(stage.graph, self.run), self.follow)
        self.end_searches(answer.lower)
        stage.lower = answer.lower
        self.restore()
        exact_run = Run(Settings("exact"))
        exact = drain(exact_girth(stage.graph, exact_run), self.watch)
        advice = self._advice(exact.length)
        self._say_result(answer, exact, exact_run.work.total, advice)
        code = (settings.method, "search") if settings.method in ("unweighted", "weighted") else (settings.method,)
        story = stage.story(code=code, girth=exact.length, detour=self.detour, advice=advice)
        return story, GirthResult.of(answer, self.run)

    def on_bound_proved(self, event: events.BoundProved) -> None:
        if not self.tally:
            self.stage.lower = event.lower

    def on_sample_drawn(self, event: events.SampleDrawn) -> None:
        stage = self.stage
        if event.name == "Q":
            stage.chapter = "The sample {Q}"
            self.sampling = Sampling(stage, self.core, event.vertices, Q_SEARCHES_SHOWN)
            self.sampling.drawn(
                "Searching from every vertex is what makes the exact answer slow; a few searches are cheap."
            )
            self.q_is_everything = len(event.vertices) == self.core.n
        elif event.name == "H":
            stage.chapter, self.high = "HighGirth", stage.vertices("high", event.vertices)
            stage.say(
                f"A long cycle has many vertices, so a large sample is likely to touch it. HighGirth draws "
                f"{len(event.vertices):,} of the {self.core.n:,} vertices and runs a plain search from each.",
                self.high,
                topic="high",
                line="high",
            )
        else:
            self.pools.append(event)

    def on_sample_searched(self, event: events.SampleSearched) -> None:
        assert self.sampling
        self.sampling.search(event)

    def on_cycle_found(self, event: events.CycleFound) -> None:
        stage = self.stage
        if self.tally:
            self.tally.cycles.append(event)
        elif self.sampling:
            self.sampling.cycle(event)
        elif self.high.items:
            stage.say_cycle(event, "One of HighGirth's searches returns to its start:", self.high, line="high")
        elif event.length == 0:
            stage.say_cycle(event, "Arcs of weight 0 alone form the cycle", line="core")
        else:
            stage.chapter = "Searches"
            stage.say_cycle(event, "A plain search returns to its start:", line="sweep")

    def on_hit_set(self, event: events.HitSet) -> None:
        assert self.sampling
        self.sampling.sum_up()
        self.by_q = self.stage.upper
        self.stage.chapter = "The hit set {V'_i}"
        self.sampling.hit_set(event, first=not self.hit_shown)
        self.hit_shown = True

    def on_depth_capped(self, event: events.DepthCapped) -> None:
        self.stage.say(
            f"The searches would need radius {event.depth}, but the cap {{n^¼}} is {event.cap}. A longer cycle is left "
            f"to HighGirth's sample, which misses it with a chance of at most {num(100 * event.miss_chance, 2)}%.",
            self.high,
            topic="cap",
            line="hit",
        )

    def on_scale_chosen(self, event: events.ScaleChosen) -> None:
        stage = self.stage
        stage.chapter = "The plan"
        variables = (("{i}", num(event.scale)), ("{radius}", num(event.radius)), ("{limit}", num(event.limit)))
        enough = (
            "Longer cycles are left to HighGirth."
            if any(frame.topic == "cap" for frame in stage.frames)
            else f"If the {stage.girth} is above {num(event.radius)}, the cycle in hand is already within the promised "
            "factor."
        )
        stage.say(
            f"{{V'_{event.scale}}} is empty. {enough} What remains is to look, from every vertex, for a cycle of "
            f"length at most {num(event.radius)}: the {{radius}}.",
            stage.cycle(stage.best),
            topic="plan",
            line="hit",
            variables=variables,
            facts={"radius": event.radius, "limit": event.limit},
        )
        if self.pools:
            pooled = list(dict.fromkeys(v for pool in self.pools for v in pool.vertices))
            stage.say(
                f"To keep those searches small, draw {counted(len(self.pools), 'random pool')} {{S_k}} of "
                f"{words.vertices(len(self.pools[0].vertices))} and learn the distances to them. The searches will "
                "take their witnesses from these pools.",
                stage.vertices("pool", pooled),
                topic="pools",
                line="pools",
                variables=variables,
            )
        self.tally = Tally(event.search)

    def on_searches_done(self, event: events.SearchesDone) -> None:
        assert self.tally
        self.tally.add(event)

    def end_searches(self, lower: float) -> None:
        """The searches are told once they have all run, when it is known which of them are worth showing."""
        if self.tally:
            tell_girth_searches(self.stage, self.tally, lower)
            self.pruned = int(self.tally.pruned.sum())

    def tell_own_search(self, stage: Stage, vertex: events.Vertex) -> str:
        if self.tally is None:
            exact = stage.settings.method == "exact"
            return "was searched plainly" if exact else "was not needed, since the first cycle found was short enough"
        OneSearch(stage, self.tally.search, self.core.index[vertex], DETOUR_PATIENCE).tell()
        return ""

    def _advice(self, girth: float) -> Advice | None:
        settings = self.stage.settings
        sample = "weighted-ring" if self.stage.graph.weighted else "ring"
        if settings.method == "exact" or not settings.prune or (self.pruned and not self.q_is_everything):
            return None
        if girth in (0, math.inf):
            why = "The graph has no cycle" if girth else "The graph has a cycle of length 0"
            return Advice(f"{why}, which a linear-time check settles, so nothing is sampled or pruned.", sample)
        if self.q_is_everything:
            cause = (
                "The paper's constants make Q all of the vertices until n is in the millions"
                if settings.preset == "paper" and not (settings.q or settings.q_size)
                else "Q is all of the vertices"
            )
            pruning = "pruning changes nothing" if self.pruned else "nothing is pruned"
            return Advice(f"{cause}. So Q finds the girth at once, and {pruning}.", sample)
        if self.stage.upper * TOLERANCE < self.by_q:
            gain = f"The searches improve Q's best cycle from {num(self.by_q)} to {num(self.stage.upper)}"
            return Advice(
                f"{gain}, but nothing is pruned: their balls are too small to hold a telling witness.", sample
            )
        found = "Q finds the girth at once" if self.by_q <= girth * TOLERANCE else "Q finds a short cycle at once"
        return Advice(
            f"{found}, and nothing is pruned. A short cycle passes near Q, as in most ordinary graphs, "
            "so the searches have little or no distance to cover.",
            sample,
        )

    def _say_result(self, answer: Answer, exact: Answer, exact_work: int, advice: Advice | None) -> None:
        stage, factor = self.stage, num(self.stage.settings.factor)
        marks = [stage.vertices("on_cycle", answer.cycle), stage.cycle(answer.cycle)]
        if not answer.cycle:
            text = "The graph has no cycle, so its {girth} is infinite."
        elif answer.lower == answer.length:
            text = f"The answer is a cycle of length {num(answer.length)}, and the run has proved it the shortest."
        else:
            missed = answer.length > exact.length * TOLERANCE
            text = (
                f"The answer is a cycle of length {num(answer.length)}, and the run has proved a {{girth}} of at least "
                f"{num(answer.lower)}. The exact girth, computed separately, is {num(exact.length)}: a ratio of "
                f"{num(answer.length / exact.length)}, against the promised {factor}."
            )
            marks += [stage.cycle(exact.cycle, "exact_cycle")] * missed
        if answer.cycle and not advice and stage.settings.method != "exact" and exact_work < self.run.work.total:
            text += (
                " On this graph the exact algorithm does less work; sampling pays off on large ones with long cycles."
            )
        if len(stage.scenes) > 1:
            text = f"Back in your own graph. {text}"
        work = Bars("All work: arcs and look-ups", (("this run", self.run.work.total), ("exact algorithm", exact_work)))
        stage.say(
            f"{text} {advice.text}" if advice else text,
            *marks,
            topic="result",
            line="result",
            bars=work if stage.settings.method != "exact" and answer.cycle else None,
            facts={"answer": answer, "exact": exact},
        )
