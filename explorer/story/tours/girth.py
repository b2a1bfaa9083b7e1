"""The tour of the unweighted, the weighted and the exact girth algorithm."""

from __future__ import annotations

import math

from explorer.analysis.costs import without_pruning
from explorer.api import GirthResult
from explorer.engine import events
from explorer.engine.distances import TOLERANCE
from explorer.engine.run import Run, drain
from explorer.engine.settings import Settings
from explorer.engine.solve import solve_girth
from explorer.graph import Graph
from explorer.story import words
from explorer.story.figures.kinds import Ledger
from explorer.story.figures.ledger import ledger, stacks
from explorer.story.figures.rulers import search_ruler
from explorer.story.frames import Advice, Dial, Frame, Mark, Rows, Story
from explorer.story.stage import Stage
from explorer.story.tours.chapters import result
from explorer.story.tours.chapters.all_searches import Tally, tell_girth_searches
from explorer.story.tours.chapters.one_search import ROUNDS_SHOWN, OneSearch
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
        self.open(result.task(stage))
        answer = drain(solve_girth(stage.graph, self.run), self.follow)
        self.end_searches(answer.lower)
        stage.lower = answer.lower
        self.restore()
        exact, exact_run = answer, Run(Settings("exact"))
        if settings.method != "exact":
            exact = drain(solve_girth(stage.graph, exact_run), self.watch)
        advice = self._advice(exact.length)
        figure = None
        if settings.method != "exact" and self.account.costs.total:
            figure = self._ledger(exact_run.work.total)
        result.tell(stage, answer, exact, figure)
        code = (settings.method, "search") if settings.method in ("unweighted", "weighted") else (settings.method,)
        story = stage.story(
            code=code,
            girth=None if settings.restricted else exact.length,
            detour=self.detour,
            advice=advice,
            answer=result.headline(stage, answer),
        )
        return story, GirthResult.of(answer, self.run)

    def on_bound_proved(self, event: events.BoundProved) -> None:
        if not self.tally:
            self.stage.lower = event.lower

    def on_sample_drawn(self, event: events.SampleDrawn) -> None:
        stage = self.stage
        if event.name == "Q":
            stage.chapter = "Sample {Q}"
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
        self.stage.chapter = "Hit set"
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
        stage.chapter = "Plan"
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
            figure=search_ruler(event.search) if event.limit > event.radius else None,
            facts={"radius": event.radius, "limit": event.limit, "search": event.search},
        )
        if self.pools:
            stops = tuple(self._pool_stop(pool, variables) for pool in self.pools[:ROUNDS_SHOWN])
            stage.offer(Dial("Show the pool", stops))
        self.tally = Tally(event.search)

    def _pool_stop(self, pool: events.SampleDrawn, variables: Rows) -> tuple[str, Frame]:
        symbol = f"{{S_{pool.name[1:]}}}"
        return symbol, self.stage.frame(
            f"To keep those searches small, draw {counted(len(self.pools), 'random pool')} {{S_k}} of "
            f"{words.vertices(len(pool.vertices))} and store the distances to them. The searches will take their "
            f"witnesses from these pools, one pool for each round. This is {symbol}.",
            self.stage.vertices("pool", pool.vertices),
            topic="pools",
            line="pools",
            variables=variables,
        )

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

    def _ledger(self, exact_work: int) -> Ledger:
        graph, account = self.stage.graph, self.account
        unpruned = without_pruning(graph, account, self.watch) if account.costs.pools else None
        q, pools = ([v for v in account.drawn[part] if isinstance(v, int)] for part in ("q", "pools"))
        return ledger(stacks(graph, account, unpruned, exact_work), q, pools)
