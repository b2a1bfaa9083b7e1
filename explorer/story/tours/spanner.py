"""The tour of the spanner's construction."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Unpack

import numpy as np

from explorer.analysis.true_girth import no_cycle_sentence
from explorer.engine import events
from explorer.engine.algorithms.spanner import DROPPED, SEARCH, TREE, Origins
from explorer.engine.reductions.degree import original_vertices
from explorer.engine.run import drain
from explorer.engine.search.pruned import Search
from explorer.engine.settings import Settings
from explorer.engine.solve import solve_spanner
from explorer.graph import Graph
from explorer.story import words
from explorer.story.facts import BuiltSpanner, ScaleAdded
from explorer.story.frames import Advice, Bars, FrameFields, Mark, Story
from explorer.story.stage import Stage
from explorer.story.topics import Topic
from explorer.story.tours.chapters.all_searches import Tally
from explorer.story.tours.chapters.one_search import OneSearch
from explorer.story.tours.chapters.sampling import Sampling
from explorer.story.tours.narrator import FULL_DETAIL, Narrator, Watch
from explorer.story.words import num
from explorer.wording import counted, quote

TREES_SHOWN = 2
COMPONENTS_SHOWN = 2
SCALES_SHOWN = 14
SEARCHES_SHOWN = 2
FEW_DROPPED = 0.85  # a spanner that keeps more than this share of the arcs gets a word of advice


def origin_marks(origins: Origins) -> list[Mark]:
    """The dropped arcs, those from the trees of Q, and those from the searches."""
    roles = {"dropped": DROPPED, "span_tree": TREE, "span_search": SEARCH}
    return [Mark(role, np.flatnonzero(origins == origin).tolist()) for role, origin in roles.items()]


@dataclass
class _Scale:
    """What happened at one scale of the current component."""

    hit: events.HitSet
    tally: Tally
    added: list[int] = field(default_factory=list)


class SpannerTour(Narrator):
    """Shows the largest components scale by scale, and sums up the others."""

    def __init__(self, graph: Graph, settings: Settings, watch: Watch) -> None:
        super().__init__(graph, settings, watch)
        self.kept = {"tree": Mark("span_tree"), "search": Mark("span_search")}
        self.components = 0
        self.q: list[int] = []
        self.part = self.core
        self.sampling: Sampling | None = None
        self.scales: list[_Scale] = []
        self.hit: events.HitSet | None = None
        self.last_search: dict[events.Vertex, Search] = {}
        self.q_is_everything = self.restored = False

    def build(self) -> Story:
        stage = self.stage
        self.open(
            "A spanner {H} keeps only some of them, so that no {roundtrip} between two vertices grows by more "
            f"than a factor {num(stage.settings.factor)}."
        )
        origins = drain(solve_spanner(stage.graph, self.run), self.follow)
        self._end_component()
        if self.components > COMPONENTS_SHOWN:
            stage.chapter, stage.backdrop = "Other components", self.in_core.backdrop
            rest = counted(self.components - COMPONENTS_SHOWN, "smaller component")
            self._say_kept(f"The same is done in {rest}.", line="core")
        self.restore()
        advice = self._advice(origins)
        spanner = BuiltSpanner(origins, self.q, stage.settings.factor, self.run.work)
        self._say_result(spanner)
        return Story(
            stage.scenes,
            stage.labels,
            stage.frames,
            code=("spanner", "span_search"),
            search_from=self.search_from,
            live=stage.live(),
            advice=advice,
            spanner=spanner,
        )

    @property
    def _showing(self) -> bool:
        return self.components <= COMPONENTS_SHOWN

    def on_component_started(self, event: events.ComponentStarted) -> None:
        self._end_component()
        self.components += 1
        if self._showing:
            stage = self.stage
            self.part = stage.shown.induced(stage.shown.numbers(event.vertices))
            stage.backdrop = [*self.in_core.backdrop, *stage.all_aside_but(self.part)]
            stage.trail = f"component {self.components} ({self.part.n:,} vertices)" if self.part.n < self.core.n else ""

    def on_sample_drawn(self, event: events.SampleDrawn) -> None:
        if event.name == "Q":
            self.q += self.stage.graph.numbers(original_vertices(event.vertices)).tolist()
        if event.name == "Q" and self._showing:
            self.q_is_everything |= self.components == 1 and len(event.vertices) == self.part.n
            self.stage.chapter = "The trees of {Q}"
            self.sampling = Sampling(self.stage, self.part, event, shown=TREES_SHOWN if self.components == 1 else 0)
            self.sampling.drawn("The shortest paths out of and into each {q} will be the backbone of {H}.")

    def on_sample_searched(self, event: events.SampleSearched) -> None:
        if self.sampling:
            self.sampling.search(event)

    def on_arcs_added(self, event: events.ArcsAdded) -> None:
        if self.restored:
            return
        arcs = self.stage.arcs("span_new", event.arcs).items
        if event.origin == "search" and self.sampling:
            self.scales[-1].added += arcs
            return
        self.kept[event.origin].items += arcs
        if self.sampling and self.sampling.searched <= self.sampling.shown:
            text = f"Put both trees in {{H}}. That adds {counted(len(arcs), 'arc')}."
            self._say_kept(text, self.sampling.mark, line="q")

    def on_hit_set(self, event: events.HitSet) -> None:
        self.hit = event

    def on_scale_chosen(self, event: events.ScaleChosen) -> None:
        search = event.search
        self.last_search.update(dict.fromkeys(search.graph.names(search.sources), search))
        if self.sampling and self.hit:
            self.scales.append(_Scale(self.hit, Tally(search)))

    def on_searches_done(self, event: events.SearchesDone) -> None:
        if self.sampling:
            self.scales[-1].tally.add(event)

    def on_restored(self, event: events.Restored) -> None:
        self.restored = True

    def _end_component(self) -> None:
        """Scales are narrated once they have all run, when it is known which of them matter."""
        sampling, stage = self.sampling, self.stage
        if sampling is None or self.hit is None:
            return
        self._say_kept(
            "With all the trees of {Q}, any vertex reaches any other by way of "
            "{Q}. That is good enough for a long {roundtrip}, but can be a long way round for a short one.",
            sampling.mark,
            line="q",
        )
        if self.scales and (pools := self.scales[0].tally.search.pools).rounds:
            stage.say(
                "Short roundtrips get pruned searches of their own. For their witnesses, draw random pools {S_k} and "
                "store the distances to them. This is the first.",
                stage.vertices("pool", self.part.names(pools.vertices[pools.rounds[0]])),
                line="pools",
            )
        self._narrate_scales(sampling, in_full=self.components == 1)
        stage.chapter = "Scale by scale"
        lead = "" if self.scales else "No shorter roundtrip is possible outside it, so no search is needed. "
        self._say_kept(
            f"At distance {num(self.hit.radius)}, {{V'_{self.hit.scale}}} holds every vertex. {lead}"
            "Every longer {roundtrip} can afford to go by way of {Q}.",
            *sampling.hit_marks(self.hit),
            line="hit",
        )
        self.sampling, self.scales = None, []

    def _narrate_scales(self, sampling: Sampling, in_full: bool) -> None:
        """Show the scales that add the most arcs and a few evenly spread ones. `in_full` adds a search at the best."""
        scales = self.scales
        by_gain = sorted(range(len(scales)), key=lambda s: (-len(scales[s].added), -scales[s].tally.pruned.sum()))
        best = by_gain[:SEARCHES_SHOWN]
        spread = np.linspace(0, len(scales) - 1, min(len(scales), 5)).round().astype(int).tolist()
        by_preference = list(dict.fromkeys([*best, *spread, *by_gain]))
        shown = by_preference[: SCALES_SHOWN if in_full else 2]
        hit_before: events.Vertices = sampling.q
        for place, scale in enumerate(scales):
            if place in shown:
                self.stage.chapter = "Scale by scale"
                self._say_hit(sampling, scale.hit, hit_before, scale.tally.search)
                if in_full and place in best:
                    self._narrate_search(scale.tally, scale.hit)
                self._say_scale_done(scale.hit, scale.tally, scale.added)
                hit_before = scale.hit.vertices
            self.kept["search"].items += scale.added

    def _say_hit(self, sampling: Sampling, hit: events.HitSet, before: events.Vertices, search: Search) -> None:
        known = set(before)
        fresh = tuple(v for v in hit.vertices if v not in known)
        news = f" {sampling.certify(hit, fresh[0])}" if fresh else ""
        self.stage.say(
            f"Scale {hit.scale} serves roundtrips up to {num(search.radius)}. {{V'_{hit.scale}}} holds the "
            f"{words.vertices(len(hit.vertices))} within {num(hit.radius)} of one {{q}} both ways; a path through one "
            f"of them can go by way of its {{q}}.{news}",
            *sampling.hit_marks(hit, fresh),
            topic=Topic.HIT,
            line="hit",
            variables=sampling.variables(("{i}", num(hit.scale)), ("|{V'_i}|", num(len(hit.vertices)))),
            question=sampling.question(hit) if fresh and len(known) == len(sampling.q) else None,
            facts=hit,
        )

    def _narrate_search(self, tally: Tally, hit: events.HitSet) -> None:
        stage, source = self.stage, int(tally.search.sources[tally.most_instructive()])
        stage.chapter = f"Search from {stage.name(tally.search.graph.ids[source])}"
        OneSearch(stage, tally.search, source, marks=[stage.vertices("hit", hit.vertices)]).narrate()
        stage.chapter = "Scale by scale"

    def _say_scale_done(self, hit: events.HitSet, tally: Tally, added: list[int]) -> None:
        radius = num(tally.search.radius, 3)
        gain = f"add {counted(len(added), 'new arc')} to {{H}}" if added else "use only arcs that {H} has already"
        self._say_kept(
            f"On a roundtrip of up to {radius}, a path that avoids {{V'_{hit.scale}}} must be kept itself. Outside it, "
            f"{words.vertices(len(tally.kept))} may be on so short a roundtrip, going by the lightest arcs in and out. "
            f"Searches from there prune {int(tally.pruned.sum()):,} and {gain}.",
            Mark("span_new", added),
            self.stage.vertices("hit", hit.vertices),
            topic=Topic.ADDED if added else Topic.OTHER,
            line="add",
            just_added=len(added),
            facts=ScaleAdded(hit, added),
        )

    def _say_kept(self, text: str, *marks: Mark, just_added: int = 0, **fields: Unpack[FrameFields]) -> None:
        """Add a step that shows the arcs kept so far, and counts them."""
        size = sum(len(mark.items) for mark in self.kept.values()) + just_added
        self.stage.bars = Bars("Arcs", (("in {H}", size), ("in the graph", self.stage.shown.m)))
        self.stage.say(text, *self.kept.values(), *marks, **fields)

    def narrate_own_search(self, stage: Stage, vertex: events.Vertex) -> str:
        if vertex not in self.last_search:
            return "is in the hit set {V'_i} at every scale with a roundtrip through it, so the trees of {Q} serve it"
        search = self.last_search[vertex]
        assert search.allowed is not None
        hit = stage.vertices("hit", search.graph.names(np.flatnonzero(~search.allowed)))
        stage.trail = f"scale {search.scale}, the last at which it is outside {{V'_i}}"
        OneSearch(stage, search, search.graph.index[vertex], detail=FULL_DETAIL, marks=[hit]).narrate()
        return ""

    def _advice(self, origins: Origins) -> Advice | None:
        core = self.stage.graph.core()
        if core.m == 0:
            no_cycle = no_cycle_sentence(self.stage.graph, name=lambda vertex: quote(self.stage.labels[vertex]))
            return Advice(f"{no_cycle} So it has no roundtrip, and the spanner needs no arc.", "dense-ring")
        if self.q_is_everything:
            return Advice(
                "At these sizes Q is all of the vertices, so its trees keep every shortest path.", "dense-ring"
            )
        if (origins != DROPPED).sum() <= FEW_DROPPED * core.m:
            return None
        trees, searches = (int((origins == origin).sum()) for origin in (TREE, SEARCH))
        causes = [
            f"Few arcs can go. Of the {core.m:,} on cycles, Q's trees use {trees:,} and the searches {searches:,}."
        ]
        if not self.stage.settings.prune:
            causes.append("Pruning is off, so each search keeps a path to all of its ball.")
        if core.m <= core.n**1.5:
            causes.append(f"A spanner may keep about n√n = {num(round(core.n**1.5))}, and this graph is sparser.")
        return Advice(" ".join(causes), "dense-ring")

    def _say_result(self, spanner: BuiltSpanner) -> None:
        dropped, tree, search = origin_marks(spanner.origins)
        kept, m = len(tree.items) + len(search.items), self.stage.graph.m
        self.stage.say(
            f"The spanner keeps {kept:,} of {counted(m, 'arc')}: {len(tree.items):,} from the trees of {{Q}} and "
            f"{len(search.items):,} from the searches. No {{roundtrip}} in it is more than "
            f"{num(self.stage.settings.factor)} times the original.",
            tree,
            search,
            topic=Topic.RESULT,
            line="result",
            bars=Bars("Arcs", (("in {H}", kept), ("dropped", len(dropped.items)))),
            facts=spanner,
        )
