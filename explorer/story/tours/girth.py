"""The tour of the unweighted, the weighted and the exact girth algorithm."""

from __future__ import annotations

import math

from explorer.analysis.costs import without_pruning
from explorer.api import GirthResult
from explorer.engine import events
from explorer.engine.distances import TOLERANCE
from explorer.engine.reductions.degree import Auxiliary
from explorer.engine.run import Answer, Run, drain
from explorer.engine.settings import Settings
from explorer.engine.solve import solve_girth
from explorer.graph import Graph
from explorer.story import words
from explorer.story.figures.kinds import Ledger
from explorer.story.figures.ledger import ledger, stacks
from explorer.story.figures.rulers import search_ruler
from explorer.story.frames import Dial, Frame, Mark, Rows, Story
from explorer.story.stage import Stage
from explorer.story.topics import Topic
from explorer.story.tours.chapters import result
from explorer.story.tours.chapters.all_searches import Tally, narrate_girth_searches
from explorer.story.tours.chapters.one_search import ROUNDS_SHOWN, OneSearch
from explorer.story.tours.chapters.probe import narrate_own_probe, narrate_probe, narrate_spreading, probe_stage
from explorer.story.tours.chapters.probe_searches import ProbeSearches
from explorer.story.tours.chapters.sampling import Sampling
from explorer.story.tours.narrator import FULL_DETAIL, Narrator, Watch
from explorer.story.words import num
from explorer.wording import counted

Q_SEARCHES_SHOWN = 3


class GirthTour(Narrator):
    """Follows a girth run, and ends with a probe if the run pruned nothing."""

    def __init__(self, graph: Graph, settings: Settings, watch: Watch) -> None:
        super().__init__(graph, settings, watch)
        self.sampling: Sampling | None = None
        self.hit_shown = False
        self.pruned = 0
        self.pools: list[events.SampleDrawn] = []
        self.tally: Tally | None = None
        self.high = Mark("high")
        self.by_high = math.inf  # the best length after HighGirth's searches
        self.by_samples = math.inf  # the best length after those of Q too
        self.depth_capped = False
        self.q_is_everything = False
        self.probes: ProbeSearches | None = None
        self.q: events.Vertices = ()

    def build(self) -> tuple[Story, GirthResult]:
        stage, settings = self.stage, self.stage.settings
        self.open(result.task(stage))
        answer = drain(solve_girth(stage.graph, self.run), self.follow)
        self.end_searches(answer.lower)
        stage.lower = answer.lower
        self.restore()
        exact, figure = self._compare_with_exact(answer)
        result.narrate(stage, answer, exact, figure)
        headline = result.headline(stage, answer, exact)
        if reason := self._why_nothing_was_pruned(exact.length):
            self._go_on_to_a_probe(reason)
        story = Story(
            stage.scenes,
            stage.labels,
            stage.frames,
            code=self.procedures(),
            girth=None if settings.restricted else exact.length,
            search_from=self.search_from,
            answer=headline,
            live=stage.live(self.tally.search.radius if self.tally and not stage.other_units else None),
            takes_q=settings.spec.uses_q,
        )
        return story, GirthResult.of(answer, self.run)

    def procedures(self) -> tuple[str, ...]:
        """The pseudocode that stands beside the tour."""
        settings = self.stage.settings
        return (settings.method,) if settings.spec.exact else (settings.method, "search")

    def _compare_with_exact(self, answer: Answer) -> tuple[Answer, Ledger | None]:
        """The exact answer, and the work of both runs if there are two to compare."""
        if self.stage.settings.spec.exact:
            return answer, None
        exact_run = Run(Settings("exact"))
        exact = drain(solve_girth(self.stage.graph, exact_run), self.watch)
        figure = self._ledger(exact_run.work.total) if self.account.costs.total else None
        return exact, figure

    def on_bound_proved(self, event: events.BoundProved) -> None:
        if not self.tally:  # the searches' bound waits until they have been narrated
            self.stage.lower = event.lower

    def on_sample_drawn(self, event: events.SampleDrawn) -> None:
        stage = self.stage
        if event.name == "Q":
            stage.chapter = "Sample {Q}"
            self.sampling = Sampling(stage, self.core, event, shown=Q_SEARCHES_SHOWN)
            self.sampling.drawn(
                "Searching from every vertex is what makes the exact answer slow; a few searches are cheap."
            )
            self.by_high = stage.upper
            self.q = event.vertices
            self.q_is_everything = len(event.vertices) == self.core.n
        elif event.name == "H":
            stage.chapter, self.high = "HighGirth", stage.vertices("high", event.vertices)
            stage.say(
                f"A long cycle has many vertices, so a large sample is likely to touch it. HighGirth draws "
                f"{len(event.vertices):,} of the {self.core.n:,} vertices and runs a plain search from each.",
                self.high,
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
        self.by_samples = self.stage.upper
        self.stage.chapter = "Hit set"
        self.sampling.hit_set(event, first=not self.hit_shown)
        self.hit_shown = True

    def on_depth_capped(self, event: events.DepthCapped) -> None:
        self.depth_capped = True
        self.stage.say(
            f"The searches would need radius {event.depth}, but the cap {{n^¼}} is {event.cap}. A longer cycle is left "
            f"to HighGirth's sample, which misses it with a chance of at most {num(100 * event.miss_chance, 2)}%.",
            self.high,
            line="hit",
        )

    def on_scale_chosen(self, event: events.ScaleChosen) -> None:
        stage = self.stage
        stage.chapter = "Plan"
        variables = (("{i}", num(event.scale)), ("{radius}", num(event.radius)), ("{limit}", num(event.limit)))
        enough = (
            "Longer cycles are left to HighGirth."
            if self.depth_capped
            else f"If the {stage.girth} is above {num(event.radius)}, the cycle in hand is already within the promised "
            "factor."
        )
        stage.say(
            f"{{V'_{event.scale}}} is empty. {enough} What remains is to look, from every vertex, for a cycle of "
            f"length at most {num(event.radius)}: the {{radius}}. Finding none rules such cycles out.",
            stage.cycle(stage.best),
            topic=Topic.PLAN,
            line="hit",
            variables=variables,
            figure=search_ruler(event.search) if event.limit > event.radius else None,
            facts=event,
        )
        if self.pools:
            stops = tuple(self._pool_stop(pool, variables) for pool in self.pools[:ROUNDS_SHOWN])
            stage.add_dial(Dial("Show the pool", stops))
        self.tally = Tally(event.search)

    def _pool_stop(self, pool: events.SampleDrawn, variables: Rows) -> tuple[str, Frame]:
        symbol = f"{{S_{pool.name[1:]}}}"
        return symbol, self.stage.frame(
            f"To keep those searches small, draw {counted(len(self.pools), 'random pool')} {{S_k}} of "
            f"{words.vertices(len(pool.vertices))} and store the distances to them. The searches will take their "
            f"witnesses from these pools. This is {symbol}.",
            self.stage.vertices("pool", pool.vertices),
            topic=Topic.POOLS,
            line="pools",
            variables=variables,
        )

    def on_searches_done(self, event: events.SearchesDone) -> None:
        assert self.tally
        self.tally.add(event)

    def end_searches(self, lower: float) -> None:
        """The searches are narrated once they have all run, when it is known which of them are worth showing."""
        if self.tally:
            narrate_girth_searches(self.stage, self.tally, lower)
            self.pruned = int(self.tally.pruned.sum())

    def narrate_own_search(self, stage: Stage, vertex: events.Vertex) -> str:
        if self.tally is None:
            return self._why_there_was_no_search()
        OneSearch(stage, self.tally.search, self.core.index[vertex], detail=FULL_DETAIL).narrate()
        return ""

    def _why_there_was_no_search(self) -> str:
        if self.stage.settings.spec.exact:
            return "was searched plainly"
        if self.depth_capped:
            return "was not searched, since no cycle is as short as the cap {n^¼}"
        best = num(self.stage.upper)
        return f"was not needed, since the best cycle found, of length {best}, was already within the promised factor"

    def _why_nothing_was_pruned(self, girth: float) -> str:
        """Empty if the run has shown its pruning, was not meant to prune, or has no cycle to probe."""
        settings = self.stage.settings
        if settings.spec.exact or not settings.prune or girth == math.inf or self.pruned:
            return ""
        if girth == 0:
            return "a cycle of length 0 is found before anything is sampled"
        if self.q_is_everything and settings.preset == "paper" and not (settings.q or settings.q_size):
            return "the paper's constants make {Q} all of the vertices until {n} is in the millions"
        if self.q_is_everything:
            return "{Q} is all of the vertices"
        finder = "{Q}" if self.by_samples < self.by_high else "HighGirth"
        if self.stage.upper * TOLERANCE < self.by_samples:
            gain = f"from {num(self.by_samples)} to {num(self.stage.upper)}"
            return f"its searches improved {finder}'s cycle {gain} without pruning a vertex"
        if self.by_samples <= girth * TOLERANCE:
            return f"{finder} found the {{girth}} at once"
        if self.depth_capped:
            return "the cap {n^¼} cut its searches short"
        return f"{finder}'s cycle was short enough"

    def _go_on_to_a_probe(self, reason: str) -> None:
        self.probes = probes = ProbeSearches(self.stage.graph, self.stage.settings, self.watch)
        stage = probe_stage(self.stage, probes)
        u, radius = probes.suggested_probe()
        lead = f"The run is over, and needed no pruning: {reason}. So this is an extra. "
        narrate_probe(stage, probes, u, radius, lead=lead)
        # The probe runs without the degree reduction, so the vertices that it added to Q are left out.
        q = tuple(v for v in self.q if not isinstance(v, Auxiliary) and v in probes.core.index)
        if q:
            narrate_spreading(stage, probes, q)

    def search_from(self, vertex: int) -> list[Frame]:
        """The vertex's part in the run and then, if the run pruned nothing, a probe from it."""
        stage = self.stage.branch()
        stage.frames = super().search_from(vertex)
        narrate_own_probe(stage, self.probes, vertex, lead="The run needed no pruning, so this is an extra. ")
        return stage.frames

    def _ledger(self, exact_work: int) -> Ledger:
        graph, account = self.stage.graph, self.account
        unpruned = without_pruning(graph, account, self.watch) if account.costs.pools else None
        q, pools = ([v for v in account.drawn[part] if isinstance(v, int)] for part in ("q", "pools"))
        return ledger(stacks(graph, account, unpruned, exact_work), q, pools)
