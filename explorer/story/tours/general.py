"""The tour of the (2k+ε) algorithm: turns, levels and the recursion."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, field, replace

from explorer.engine import events
from explorer.engine.events import Event, LevelSearched, SizeTested, Vertex
from explorer.engine.settings import Settings
from explorer.graph import Graph
from explorer.story import words
from explorer.story.frames import Mark, picture
from explorer.story.stage import Stage
from explorer.story.topics import Topic
from explorer.story.tours.chapters.sampling import Sampling
from explorer.story.tours.chapters.turn import Turn
from explorer.story.tours.girth import GirthTour
from explorer.story.tours.narrator import Watch
from explorer.story.words import num
from explorer.wording import counted

TURNS_SHOWN = {"small": 1, "pruning": 1, "large": 2}
MOST_FRAMES = 220


@dataclass
class _Subproblem:
    """The whole graph, or a subgraph that the algorithm has recursed on."""

    core: Graph
    backdrop: list[Mark]
    crumb: str  # its name in the trail above the picture
    guess: float = 0.0
    pools_shown: bool = False
    off: Mark = field(default_factory=lambda: Mark("off"))
    turn: Turn | None = None
    shown: Counter[str] = field(default_factory=Counter)
    skipped: Counter[str] = field(default_factory=Counter)


class GeneralTour(GirthTour):
    """A turn is one vertex's pass through the main loop. The first turns of each kind are shown in full."""

    def __init__(self, graph: Graph, settings: Settings, watch: Watch) -> None:
        super().__init__(graph, settings, watch)
        self.stack: list[_Subproblem] = []  # the whole graph first
        self.skipping = 0  # how many recursions deep we are inside a turn that is not shown
        self.turns: dict[Vertex, Turn] = {}
        self.switched_off_by: dict[Vertex, Vertex] = {}

    def procedures(self) -> tuple[str, ...]:
        return (self.stage.settings.method,)

    def follow(self, event: Event) -> None:
        if isinstance(event, LevelSearched):
            self.pruned += len(event.pruned)
        if not self.skipping or isinstance(event, events.CycleFound):
            super().follow(event)
            return
        self.account.see(event)
        self.watch(event)
        if isinstance(event, events.RecursionEntered):
            self.skipping += 1
        elif isinstance(event, events.RecursionLeft):
            self.skipping -= 1

    def on_core_found(self, event: events.CoreFound) -> None:
        if not self.stack:
            super().on_core_found(event)
            self.stack.append(_Subproblem(event.graph, self.stage.backdrop, f"whole graph ({event.graph.n:,})"))
            return
        problem = self.stack[-1]
        lost = problem.core.n - event.graph.n
        problem.core, problem.backdrop = event.graph, self._backdrop_for(event.graph)
        self._show_current_subproblem()
        if not event.vertices:
            self.stage.say("This subgraph has no cycle, so there is nothing more to do in it.", line="core")
        elif lost:
            self.stage.say(f"Set aside the {words.vertices(lost)} on no cycle of this subgraph.", line="core")

    def _backdrop_for(self, part: Graph) -> list[Mark]:
        return [*self.stack[0].backdrop, *self.stage.all_aside_but(part)]

    def on_sample_drawn(self, event: events.SampleDrawn) -> None:
        if event.name == "Q" and len(self.stack) == 1:
            super().on_sample_drawn(event)
        elif event.name == "Q":
            self.sampling = Sampling(self.stage, self.stack[-1].core, event, shown=0)
            self.sampling.drawn("The subgraph gets a sample of its own, searched from and to as before.")
        elif event.name == "S1" and not self.stack[-1].pools_shown:
            self._narrate_pools(event)

    def _narrate_pools(self, first: events.SampleDrawn) -> None:
        """They are drawn just after the guess, and join its step."""
        stage, problem = self.stage, self.stack[-1]
        problem.pools_shown = True
        guess, rounds = stage.frames[-1], stage.settings.sizes(problem.core.n).rounds
        text = (
            f"{guess.text} The turns will look up the distances to and from {counted(2 * rounds, 'pool')} {{S_k}} of "
            f"{words.vertices(len(first.vertices))}; this is the first."
        )
        stage.frames[-1] = replace(
            guess, text=text, picture=guess.picture + picture(stage.vertices("pool", first.vertices))
        )

    def on_hit_set(self, event: events.HitSet) -> None:
        if len(self.stack) == 1:
            super().on_hit_set(event)
        elif self.sampling and event.vertices:
            self.sampling.hit_set(event, first=False)

    def on_guess_chosen(self, event: events.GuessChosen) -> None:
        stage, problem = self.stage, self.stack[-1]
        problem.guess, self.sampling = event.guess, None
        stage.chapter = "The turns" if len(self.stack) == 1 else stage.chapter
        stage.say(
            f"{{V'_{event.scale}}} is the last empty hit set, which gives the guess {{g'}} = {num(event.guess)}. For "
            f"a {stage.girth} above that, the cycle in hand is good enough. A vertex stays on until its cycles "
            "within {g'} are dealt with.",
            topic=Topic.GUESS,
            facts=event,
            line="hit",
            variables=(("{g'}", num(event.guess)), ("{n^α}", num(event.small, 3)), ("{α}", num(stage.settings.alpha))),
        )

    def on_level_searched(self, event: LevelSearched) -> None:
        problem = self.stack[-1]
        if problem.turn is None:
            problem.turn = Turn(
                graph=problem.core,
                u=event.source,
                guess=problem.guess,
                off=problem.off,
                off_before=len(problem.off.items),
            )
            if len(self.stack) == 1:
                self.turns[event.source] = problem.turn
        problem.turn.searches.append(event)

    def on_size_tested(self, event: SizeTested) -> None:
        turn = self.stack[-1].turn
        assert turn
        turn.tests.append(event)

    def on_cycle_found(self, event: events.CycleFound) -> None:
        problem = self.stack[-1]
        if self.skipping or (self.sampling is None and problem.turn is None):
            if event.length < self.stage.upper:
                self.stage.say_cycle(event, "Inside a subgraph, a search closes", problem.off, line="recurse")
        elif problem.turn:
            problem.turn.cycle = event
        else:
            super().on_cycle_found(event)

    def on_recursion_entered(self, event: events.RecursionEntered) -> None:
        stage, problem = self.stage, self.stack[-1]
        if not self._show(problem, "large"):
            self.skipping = 1
            return
        assert problem.turn
        crumb = f"{problem.turn.last_set(stage)} ({len(event.vertices):,})"
        part = problem.core.induced(problem.core.numbers(event.vertices))
        self.stack.append(_Subproblem(part, self._backdrop_for(part), crumb))
        self._show_current_subproblem()
        stage.chapter = f"Recursion, depth {event.depth}"
        how = (
            "It is tiny or has hardly shrunk, so it is solved exactly"
            if event.exactly
            else "The whole algorithm starts again on it"
        )
        text = f"Recurse on the subgraph of these {words.vertices(len(event.vertices))}, at depth {event.depth}. {how}."
        stage.say(text, topic=Topic.RECURSION, line="recurse")

    def on_recursion_left(self, event: events.RecursionLeft) -> None:
        self._sum_up_skipped(self.stack.pop())
        self.sampling = None
        self._show_current_subproblem()
        self.stage.chapter = f"Back at depth {event.depth - 1}"

    def on_switched_off(self, event: events.SwitchedOff) -> None:
        problem = self.stack[-1]
        turn = problem.turn
        assert turn
        turn.switched_off = event.vertices
        if not turn.large and (turn.cycle or turn.size > 2):
            self._show(problem, "pruning" if turn.prunes else "small", always=bool(turn.cycle))
        problem.off.items += self.stage.vertices("off", event.vertices).items
        if turn.narrated:
            turn.narrate_end(self.stage, problem.off)
        else:
            problem.skipped.update(turns=1, off=len(event.vertices), recursions=turn.large)
        if len(self.stack) == 1:
            self.switched_off_by.update(dict.fromkeys(event.vertices, event.source))
        problem.turn = None

    def _show(self, problem: _Subproblem, kind: str, always: bool = False) -> bool:
        """Narrate the current turn if it is one of the first of its kind, and return whether it was."""
        assert problem.turn
        problem.shown[kind] += 1
        if always or (problem.shown[kind] <= TURNS_SHOWN[kind] and len(self.stage.frames) < MOST_FRAMES):
            self._sum_up_skipped(problem)
            if len(self.stack) == 1:
                self.stage.chapter = f"Turn of {self.stage.name(problem.turn.u)}"
            problem.turn.narrate(self.stage)
        return problem.turn.narrated

    def _sum_up_skipped(self, problem: _Subproblem) -> None:
        if skipped := problem.skipped:
            recursions = f", {skipped['recursions']:,} of them with a recursion" if skipped["recursions"] else ""
            text = f"Fast-forward through {counted(skipped['turns'], 'turn')}{recursions}: {skipped['off']:,} more off."
            self.stage.say(text, problem.off, line="sweep")
            skipped.clear()

    def _show_current_subproblem(self) -> None:
        self.stage.backdrop = self.stack[-1].backdrop
        self.stage.trail = " › ".join(problem.crumb for problem in self.stack)

    def end_searches(self, lower: float) -> None:
        if self.stack:
            self._sum_up_skipped(self.stack[0])

    def narrate_own_search(self, stage: Stage, vertex: Vertex) -> str:
        if vertex in self.turns:
            turn = self.turns[vertex]
            turn.narrate(stage, replayed=True)
            turn.narrate_end(stage, Mark("off", turn.off.items[: turn.off_before + len(turn.switched_off)]))
            return ""
        if vertex in self.switched_off_by:
            return f"was switched off in the turn of {stage.name(self.switched_off_by[vertex])}"
        return super().narrate_own_search(stage, vertex)
