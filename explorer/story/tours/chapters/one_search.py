"""One pruned search, replayed step by step. Past a budget of steps, what repeats is summed up."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from explorer.engine.distances import distances
from explorer.engine.events import BandEntered, CycleFound, Event, Vertex, VertexKept, VertexPruned, WitnessesDrawn
from explorer.engine.reductions.degree import original_vertices
from explorer.engine.run import Run, drain
from explorer.engine.search import set_reduction
from explorer.engine.search.pools import draw_pools
from explorer.engine.search.pruned import Search
from explorer.engine.search.sweep import replay
from explorer.engine.settings import Settings
from explorer.story import questions, words
from explorer.story.frames import Bars, Mark, Question
from explorer.story.stage import Stage
from explorer.story.tours.chapters.pruning import Pruning
from explorer.story.tours.chapters.true_ball import TrueBall
from explorer.story.words import num
from explorer.wording import counted

STEPS = {"band": 7, "rounds": 3, "kept": 5, "tested": 5, "pruned": 5, "ask-kept": 2, "ask-pruned": 2, "ask-arc": 1}


def without_pruning(search: Search) -> Search:
    return replace(search, pools=drain(draw_pools(search.graph, Run(Settings(prune=False)), 0)))


class OneSearch:
    """`patience` multiplies the budget. `marks` stay in every frame. `reported` is the cycle that the run offered."""

    def __init__(
        self,
        stage: Stage,
        search: Search,
        source: int,
        patience: int = 1,
        marks: Sequence[Mark] = (),
        reported: CycleFound | None = None,
    ) -> None:
        self.stage, self.search, self.graph, self.source = stage, search, search.graph, source
        self.u, self.marks, self.reported = search.graph.ids[source], marks, reported
        self.procedure = "search" if search.closes_cycles else "span_search"
        self.budget = Counter({kind: steps * patience for kind, steps in STEPS.items()})
        self.events: list[Event] = []
        self.outcome = drain(replay(search, source), self.events.append)
        self.unpruned = drain(replay(without_pruning(search), source))
        self.ball = TrueBall(stage, search, source)
        self.kept, self.pruned, self.tree = Mark("kept"), Mark("pruned"), Mark("tree")
        self.depths = Mark("distance", texts=[])
        self.band: BandEntered | None = None
        self.witnesses: list[Vertex] = []
        self.witness_mark = Mark("witness")
        self.unsaid: Counter[str] = Counter()
        self.arcs = 0

    def tell(self) -> None:
        self._start()
        for place, event in enumerate(self.events):
            if isinstance(event, BandEntered):
                self._enter_band(event, self._rounds_after(place))
            elif isinstance(event, VertexKept):
                self._keep(event)
            elif isinstance(event, VertexPruned):
                self._prune(event)
        self._catch_up()
        self._end()

    def _rounds_after(self, place: int) -> list[WitnessesDrawn]:
        rounds: list[WitnessesDrawn] = []
        while isinstance(event := self.events[place + 1 + len(rounds)], WitnessesDrawn):
            rounds.append(event)
        return rounds

    def _start(self) -> None:
        search = self.search
        goal = "a cycle" if search.closes_cycles else "the roundtrips"
        within = "outside {V'_i} " if search.allowed is not None else ""
        self._say(
            f"Search from {{u}} = {self.stage.name(self.u)} for {goal} of length at most {num(search.radius)}. "
            f"A plain search would visit the whole ghosted ball: {words.vertices(len(self.ball.ghost.items))} {within}"
            f"within {num(search.depth)} of {{u}}.",
            self.stage.texts("tag", {self.u: "u"}),
            topic="search",
            line="sweep",
            facts={"search": search, "u": self.u},
        )

    def _enter_band(self, band: BandEntered, rounds: list[WitnessesDrawn]) -> None:
        witnesses = list(dict.fromkeys(r for drawn in rounds for r in drawn.witnesses))
        changed = witnesses != self.witnesses
        in_rounds = changed and band.band > 0 and bool(witnesses) and self._spend("rounds")
        shown = in_rounds or (band.band > 0 and self._spend("band"))
        if shown:
            self._catch_up()
        self.band = band
        if changed:
            self._set_witnesses([] if in_rounds else witnesses)
        if shown:
            self._say_band(band, witnesses, changed, in_rounds)
        if in_rounds:
            self._say_rounds(band, rounds)

    def _set_witnesses(self, witnesses: list[Vertex]) -> None:
        self.witnesses, self.witness_mark = witnesses, self.stage.vertices("witness", witnesses)

    def _say_band(self, band: BandEntered, witnesses: list[Vertex], changed: bool, in_rounds: bool) -> None:
        members = self.ball.members(band.band)
        span = (
            f"from {' to just under '.join(words.apart(band.low, band.high))}" if self.ball.weighted else num(band.low)
        )
        if not self.stage.settings.prune:
            outlook = "Pruning is off, so every vertex is kept."
        elif not witnesses:
            outlook = (
                "No vertex of the first pool is this near to {u}, so there is no witness and nothing can be pruned."
            )
        elif in_rounds:
            outlook = "Before it goes on, the search draws witnesses for this band."
        else:
            outlook = f"Its witnesses are {'now' if changed else 'again'} {self.stage.names(witnesses)}."
        self._say(
            f"Band {{B^{band.band}(u)}}: the ball has {words.vertices(len(members))} at distance {span} from {{u}}. "
            f"{outlook}",
            self.stage.vertices("band", members),
            topic="band",
            line=f"{self.procedure}.band",
            facts={"band": band},
        )

    def _say_rounds(self, band: BandEntered, rounds: list[WitnessesDrawn]) -> None:
        stage, graph = self.stage, self.graph
        left = set_reduction.ball(self.search, self.source, band.band)
        for drawn in rounds[: STEPS["rounds"] + 1]:
            before, pool = len(left), f"pool {{S_{drawn.round}}}"
            fresh = [r for r in drawn.witnesses if r not in self.witnesses]
            left = set_reduction.survivors(self.search, left, graph.numbers(drawn.witnesses))
            self._set_witnesses([*self.witnesses, *fresh])
            if not drawn.witnesses:
                text = f"none of the {counted(before, 'remaining candidate')} is in {pool}, so the rounds end."
            elif not fresh:
                text = f"{pool} offers only {stage.names(drawn.witnesses)} again, so nothing changes."
            else:
                which = "vertices up to this band" if drawn.round == 1 else "remaining candidates"
                text = (
                    f"{pool} holds {len(drawn.candidates):,} of the {before:,} {which}. Pick {stage.names(fresh)} to "
                    f"be tested against. Candidates must reach every witness within {num(self.search.limit)}, which "
                    f"leaves {len(left):,} of {before:,}."
                )
            self._say(
                f"Witnesses {{R^{band.band}(u)}}, round {drawn.round}: {text}",
                stage.vertices("candidate", graph.names(left)),
                stage.vertices("pool", [v for v in drawn.candidates if v not in self.witnesses]),
                stage.texts("tag", dict.fromkeys(fresh[:4], "r")),
                topic="round",
                line=f"{self.procedure}.witnesses",
            )
        self._set_witnesses(list(dict.fromkeys(r for drawn in rounds for r in drawn.witnesses)))

    def _keep(self, event: VertexKept) -> None:
        stage, x = self.stage, self.graph.index[event.vertex]
        closes, tested = (
            x == self.outcome.last_vertex[0],
            bool(set(self.witnesses) - {event.vertex}) and x != self.source,
        )
        shown = closes or x == self.source or self._spend("tested" if tested else "kept")
        if not shown:
            self._record(event, self.kept)
            self.unsaid["kept"] += 1
            return
        self._catch_up()
        to_witness = self._to_witnesses(x) if tested else {}
        question = self._ask_verdict(event.vertex, to_witness, False) if tested and self._spend("ask-kept") else None
        self._record(event, self.kept)
        arcs = self.graph.arcs_out(np.array([x]))
        heads = self.graph.names(self.graph.heads[arcs])
        if not question and self.search.closes_cycles and x != self.source and self.u not in heads:
            question = self._ask_arc(event, arcs[0]) if self._spend("ask-arc") else None
        why = "there is no witness to test it against"
        if tested:
            farthest, limit = words.apart(max(to_witness.values()), self.search.limit)
            why = f"its farthest witness is {farthest} away, within the {{limit}} {limit}"
        if self.witnesses == [event.vertex]:
            why = "it is itself the only witness"
        scan = f"Scan its {counted(len(arcs), 'arc')}."
        if not self.search.closes_cycles and event.parent is not None:
            scan = f"The arc {stage.name(event.parent)} → {stage.name(event.vertex)} belongs in {{H}}. {scan}"
        self._say(
            f"Start at {{u}}. {scan}"
            if x == self.source
            else f"Keep {{x}} = {stage.name(event.vertex)}, at distance {num(event.depth)}: {why}. {scan}",
            stage.arcs("scanned", [(event.vertex, y) for y in heads]),
            stage.vertices("focus", [event.vertex]),
            stage.texts("tag", {event.vertex: "x", self.u: "u"}),
            topic="tested" if tested else "kept",
            line=f"{self.procedure}.keep",
            x=event,
            question=question,
        )
        if closes:
            self._close(event)

    def _close(self, event: VertexKept) -> None:
        """A cycle that did not beat the run's best was never reported, so it is traced but not listed."""
        stage, cycle = self.stage, self.graph.names(self.outcome.cycle(0))
        question = self._ask_arc(event, self.graph.arcs_between([self.graph.index[event.vertex]], [self.source])[0])
        lead = f"The arc {stage.name(event.vertex)} → {stage.name(self.u)} leads back to {{u}} and closes the cycle"
        fields = {"line": f"{self.procedure}.close", "question": question, **self._panel(event)}
        if self.reported:
            stage.say_cycle(self.reported, lead, *self._base(), **fields)
        else:
            own = stage.shown.numbers(original_vertices(cycle))
            text = f"{lead} {words.route(own.tolist())}, of length {num(stage.graph.cycle_length(own))}."
            stage.say(text, *self._base(), stage.path("cycle", [*cycle, self.u]), topic="cycle", **fields)

    def _prune(self, event: VertexPruned) -> None:
        if not self._spend("pruned"):
            self._record(event, self.pruned)
            self.unsaid["pruned"] += 1
            return
        self._catch_up()
        x = self.graph.index[event.vertex]
        question = self._ask_verdict(event.vertex, self._to_witnesses(x), True) if self._spend("ask-pruned") else None
        self._record(event, self.pruned)
        pruning = Pruning(self.graph, self.u, event.vertex, event.witness, event.depth, event.limit)
        text, marks = pruning.tell(self.stage, self.search.radius)
        base = [mark for mark in self._base() if mark not in (self.witness_mark, self.depths)]
        fields = {"topic": "pruned", "line": f"{self.procedure}.prune", "spotlight": True}
        self.stage.say(text, *base, *marks, question=question, **fields, **self._panel(event))

    def _record(self, event: VertexKept | VertexPruned, verdict: Mark) -> None:
        number = self.stage.number(event.vertex)
        verdict.items.append(number)
        if event.parent is not None and self.depths.texts is not None:
            self.tree.items += self.stage.arcs("tree", [(event.parent, event.vertex)]).items
            self.depths.items.append(number)
            self.depths.texts.append(num(event.depth, 3))
        if verdict is self.kept:
            self.arcs += int(self.graph.out_degree[self.graph.index[event.vertex]])

    def _catch_up(self) -> None:
        if self.unsaid:
            done = words.joined(f"{words.vertices(n)} {verdict}" for verdict, n in self.unsaid.items())
            self._say(f"The search goes on in the same way: {done}.", topic="more", line=f"{self.procedure}.test")
            self.unsaid.clear()

    def _end(self) -> None:
        kept, pruned = len(self.kept.items), len(self.pruned.items)
        unseen = len(set(self.ball.ghost.items) - {*self.kept.items, *self.pruned.items})
        saved = f" It never had to visit the {words.vertices(unseen)} still ghosted." if unseen else ""
        if self.search.closes_cycles and self.outcome.last_vertex[0] < 0:
            saved += " No cycle within the {radius} passes through {u}."
        self._say(
            f"The search from {self.stage.name(self.u)} ends with {kept:,} kept and {pruned:,} pruned. It scanned "
            f"{counted(self.arcs, 'arc')}, against {self.unpruned.arcs[0]:,} without pruning.{saved}",
            topic="search-done",
            line="sweep",
        )

    def _spend(self, kind: str) -> bool:
        self.budget[kind] -= 1
        return self.budget[kind] >= 0

    def _to_witnesses(self, x: int) -> dict[Vertex, float]:
        row = distances(self.graph, np.array([x]))[0]
        return {r: float(row[self.graph.index[r]]) for r in self.witnesses}

    def _ask_verdict(self, x: Vertex, to_witness: dict[Vertex, float], pruned: bool) -> Question:
        return questions.will_it_be_pruned(self.stage, x, to_witness, self.search.limit, pruned, self._base())

    def _ask_arc(self, event: VertexKept, arc: int) -> Question:
        head, weight = self.graph.ids[self.graph.heads[arc]], float(self.graph.weights[arc])
        return questions.does_it_close(self.stage, self.u, event.vertex, head, event.depth, weight, self._base())

    def _base(self) -> list[Mark]:
        source = self.stage.vertices("source", [self.u])
        return [*self.marks, self.ball.ghost, self.tree, self.kept, self.pruned, source, self.witness_mark, self.depths]

    def _panel(self, x: VertexKept | VertexPruned | None) -> dict[str, Any]:
        stage, search = self.stage, self.search
        variables = [("{u}", stage.name(self.u)), ("{radius}", num(search.radius)), ("{limit}", num(search.limit))]
        if self.band:
            variables += [("{j}", num(self.band.band)), ("{R^j(u)}", stage.names(self.witnesses, 4))]
        if x:
            variables.append(("{x}", stage.name(x.vertex)))
        work = (("so far", self.arcs), ("without pruning", int(self.unpruned.arcs[0])))
        return {
            "variables": tuple(variables),
            "bars": Bars("Arcs scanned in this search", work),
            "rings": self.ball.rings,
            "ring": self.ball.ring_of(self.band.band) if self.band else None,
        }

    def _say(self, text: str, *marks: Mark, x: VertexKept | None = None, **fields: Any) -> None:
        self.stage.say(text, *self._base(), *marks, **self._panel(x), **fields)
