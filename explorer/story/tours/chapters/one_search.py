"""Which steps of one pruned search are shown. Past a budget of steps, what repeats is summed up."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from itertools import islice, takewhile
from typing import Unpack

import numpy as np

from explorer.engine.distances import distances
from explorer.engine.events import BandEntered, CycleFound, Event, Vertex, VertexKept, VertexPruned, WitnessesDrawn
from explorer.engine.reductions.degree import original_vertices
from explorer.engine.run import Run, drain
from explorer.engine.search.pools import draw_pools
from explorer.engine.search.pruned import Search
from explorer.engine.search.sweep import replay
from explorer.engine.settings import Settings
from explorer.story import questions, words
from explorer.story.figures.rulers import search_ruler
from explorer.story.frames import FrameFields, Mark, Question
from explorer.story.stage import Stage
from explorer.story.topics import Topic
from explorer.story.tours.chapters import search_words
from explorer.story.tours.chapters.pruning import Pruning, path_to
from explorer.story.tours.chapters.rounds import round_marks, round_sentence, rounds_of
from explorer.story.tours.chapters.search_picture import SearchPicture
from explorer.story.words import num

# How many steps or questions of each kind one search may have.
STEPS = {"band": 7, "rounds": 3, "kept": 5, "tested": 5, "pruned": 5, "ask-kept": 2, "ask-pruned": 2, "ask-arc": 1}
ROUNDS_SHOWN = 4


def without_pruning(search: Search) -> Search:
    """The same search with empty pools, so that it has no witnesses."""
    return replace(search, pools=drain(draw_pools(search.graph, Run(Settings(prune=False)), max_distance=0)))


class OneSearch:
    """Replays one search and adds its steps.

    `detail` multiplies the budget of steps, `marks` stay in every frame, and `reported` is the search's cycle if the
    run reported it.
    """

    def __init__(
        self,
        stage: Stage,
        search: Search,
        source: int,
        *,
        detail: int = 1,
        marks: Sequence[Mark] = (),
        reported: CycleFound | None = None,
    ) -> None:
        self.stage, self.search, self.graph, self.source = stage, search, search.graph, source
        self.u = search.graph.ids[source]
        self.reported = reported
        self.procedure = "search" if search.closes_cycles else "span_search"
        self.budget = Counter({kind: steps * detail for kind, steps in STEPS.items()})
        self.events: list[Event] = []
        self.outcome = drain(replay(search, source), self.events.append)
        unpruned = drain(replay(without_pruning(search), source))
        self.now = SearchPicture(stage, search, source, marks, unpruned=int(unpruned.arcs[0]))
        self.skipped: Counter[str] = Counter()

    def narrate(self) -> None:
        tag = self.stage.texts("tag", {self.u: "u"})
        self._say(search_words.start(self.now), tag, topic=Topic.SEARCH, line="sweep", facts=self.search)
        for place, event in enumerate(self.events):
            if isinstance(event, BandEntered):
                self._enter_band(event, self._witnesses_after(place))
            elif isinstance(event, VertexKept):
                self._keep(event)
            elif isinstance(event, VertexPruned):
                self._prune(event)
        self._sum_up_skipped()
        self._say(search_words.end(self.now, self.outcome), topic=Topic.SEARCH_DONE, line="sweep")

    def _witnesses_after(self, place: int) -> tuple[Vertex, ...]:
        rounds = takewhile(lambda event: isinstance(event, WitnessesDrawn), islice(self.events, place + 1, None))
        return tuple(dict.fromkeys(r for drawn in rounds if isinstance(drawn, WitnessesDrawn) for r in drawn.witnesses))

    def _enter_band(self, band: BandEntered, witnesses: tuple[Vertex, ...]) -> None:
        now = self.now
        changed = witnesses != now.witnesses
        in_rounds = changed and band.band > 0 and bool(witnesses) and self._spend("rounds")
        shown = in_rounds or (band.band > 0 and self._spend("band"))
        if shown:
            self._sum_up_skipped()
        now.band = band
        if changed:
            now.set_witnesses(() if in_rounds else witnesses)
        if shown:
            self._say(
                search_words.band(now, band, witnesses, changed=changed, in_rounds=in_rounds),
                self.stage.vertices("band", now.ball.members(band.band)),
                topic=Topic.BAND,
                line=f"{self.procedure}.band",
                figure=search_ruler(self.search, now.ball.dots, band.band) if now.ball.weighted else None,
                facts=band,
            )
        if in_rounds:
            self._say_rounds(band.band)
            now.set_witnesses(witnesses)

    def _say_rounds(self, band: int) -> None:
        for drawn in islice(rounds_of(self.search, self.source, band), ROUNDS_SHOWN):
            self.now.set_witnesses(drawn.witnesses)
            sentence = round_sentence(self.stage, drawn, self.search.limit)
            self._say(
                f"Witnesses {{R^{band}(u)}}, round {drawn.number}: {sentence}",
                *round_marks(self.stage, drawn),
                topic=Topic.ROUND,
                line=f"{self.procedure}.witnesses",
                facts=drawn,
            )

    def _keep(self, event: VertexKept) -> None:
        x = self.graph.index[event.vertex]
        closes = x == self.outcome.last_vertex[0]
        tested = x != self.source and bool(set(self.now.witnesses) - {event.vertex})
        if not (closes or x == self.source or self._spend("tested" if tested else "kept")):
            self._skip(event, "kept")
            return
        self._sum_up_skipped()
        question = None
        if tested and self._spend("ask-kept"):
            question = self._ask_verdict(event.vertex, pruned=False)
        self.now.record(event)
        self._say_kept(event, tested, question or self._ask_about_an_arc_that_does_not_close(event))
        if closes:
            self._close(event)

    def _say_kept(self, event: VertexKept, tested: bool, question: Question | None) -> None:
        stage, heads = self.stage, self._heads(event.vertex)
        farthest = max(self._to_witnesses(event.vertex).values()) if tested else None
        self._say(
            search_words.keep(self.now, event, len(heads), farthest),
            stage.arcs("scanned", [(event.vertex, y) for y in heads]),
            stage.vertices("focus", [event.vertex]),
            stage.texts("tag", {event.vertex: "x", self.u: "u"}),
            topic=Topic.TESTED if tested else Topic.KEPT,
            line=f"{self.procedure}.keep",
            x=event.vertex,
            question=question,
        )

    def _close(self, event: VertexKept) -> None:
        """A cycle that did not beat the run's best was never reported, so it is traced but not listed."""
        stage, now, cycle = self.stage, self.now, self.graph.names(self.outcome.cycle(0))
        lead = f"The arc {stage.name(event.vertex)} → {stage.name(self.u)} leads back to {{u}} and closes the cycle"
        question = self._ask_arc(event, self.u)
        fields = now.panel(event.vertex)
        fields["line"] = f"{self.procedure}.close"
        fields["question"] = question
        if self.reported:
            stage.say_cycle(self.reported, lead, *now.whole(), **fields)
        else:
            own = stage.shown.numbers(original_vertices(cycle))
            text = f"{lead} {words.route(own.tolist())}, of length {num(stage.graph.cycle_length(own))}."
            fields["topic"] = Topic.CYCLE
            stage.say(text, *now.whole(), stage.path("cycle", [*cycle, self.u]), **fields)

    def _prune(self, event: VertexPruned) -> None:
        stage, now, radius = self.stage, self.now, self.search.radius
        if not self._spend("pruned"):
            self._skip(event, "pruned")
            return
        self._sum_up_skipped()
        question = self._ask_verdict(event.vertex, pruned=True) if self._spend("ask-pruned") else None
        now.record(event)
        path = path_to(event.vertex, now.parents)
        pruning = Pruning(self.graph, path, r=event.witness, depth=event.depth, limit=event.limit)
        fields: FrameFields = {
            **now.panel(event.vertex),
            "topic": Topic.PRUNED,
            "line": f"{self.procedure}.prune",
            "spotlight": True,
            "question": question,
            "figure": pruning.sketch(stage, radius),
            "bars": None,  # the sketch needs their room
        }
        stage.say(pruning.sentence(stage, radius), *now.outline(), *pruning.marks(stage), **fields)

    def _skip(self, event: VertexKept | VertexPruned, verdict: str) -> None:
        self.now.record(event)
        self.skipped[verdict] += 1

    def _sum_up_skipped(self) -> None:
        if self.skipped:
            done = words.joined(f"{words.vertices(n)} {verdict}" for verdict, n in self.skipped.items())
            self._say(f"The search goes on in the same way: {done}.", line=f"{self.procedure}.test")
            self.skipped.clear()

    def _spend(self, kind: str) -> bool:
        """Take one step of this kind from the budget, and return whether there was one left."""
        self.budget[kind] -= 1
        return self.budget[kind] >= 0

    def _heads(self, x: Vertex) -> tuple[Vertex, ...]:
        return self.graph.names(self.graph.heads[self.graph.arcs_out(self.graph.numbers([x]))])

    def _to_witnesses(self, x: Vertex) -> dict[Vertex, float]:
        row = distances(self.graph, np.array([self.graph.index[x]]))[0]
        return {r: float(row[self.graph.index[r]]) for r in self.now.witnesses}

    def _ask_verdict(self, x: Vertex, pruned: bool) -> Question:
        to_witness = self._to_witnesses(x)
        return questions.will_it_be_pruned(self.stage, x, to_witness, self.search.limit, pruned, self.now.whole())

    def _ask_about_an_arc_that_does_not_close(self, event: VertexKept) -> Question | None:
        """So that "does it close a cycle?" is not always answered with yes."""
        heads = self._heads(event.vertex)
        if self.search.closes_cycles and self.u not in (event.vertex, *heads) and self._spend("ask-arc"):
            return self._ask_arc(event, heads[0])
        return None

    def _ask_arc(self, event: VertexKept, head: Vertex) -> Question:
        weight = float(self.graph.weights[self.graph.arcs_between(*self.graph.numbers([event.vertex, head]))])
        return questions.does_it_close(self.stage, self.u, event.vertex, head, event.depth, weight, self.now.whole())

    def _say(self, text: str, *marks: Mark, x: Vertex | None = None, **fields: Unpack[FrameFields]) -> None:
        """Add a step over the picture and the side panel of the search so far."""
        self.stage.say(text, *self.now.whole(), *marks, **(self.now.panel(x) | fields))
