"""The set-reduction lemma for one source and one band of a real run."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from explorer.engine.distances import distances
from explorer.engine.events import ScaleChosen
from explorer.engine.run import Run
from explorer.engine.search import set_reduction
from explorer.engine.search.pruned import Search
from explorer.engine.search.set_reduction import CROWDED, SHRINKS_TO
from explorer.engine.settings import Settings
from explorer.engine.solve import prepare, solve_girth
from explorer.graph import Graph
from explorer.story import words
from explorer.story.frames import Bars, Story
from explorer.story.stage import Stage
from explorer.story.tours.narrator import Watch
from explorer.story.words import num


@dataclass(frozen=True)
class Candidates:
    """The set after a round. `neighbours` is the most that one member has within the limit both ways."""

    round: int
    size: int
    curve: float
    neighbours: int

    @property
    def premise(self) -> bool:
        return self.size > 0 and self.neighbours <= CROWDED * self.size


class LemmaTour:
    """`search` is None if the run ends before any pruned search."""

    def __init__(self, graph: Graph, settings: Settings, watch: Watch) -> None:
        plain = replace(
            settings,
            method="auto",
            prune=True,
            reduce_degree=False,
            rescale_weights=False,
            min_vertices=2,
            through=None,
        )
        self.stage = Stage(*prepare(graph.nonnegative, plain))
        self.stage.bounded = False
        self.search: Search | None = None
        for event in solve_girth(self.stage.graph, Run(self.stage.settings)):
            watch(event)
            if isinstance(event, ScaleChosen):
                self.search = event.search
                break

    def best_source(self) -> int:
        """A source whose last band has many different witnesses."""
        search = self.search
        assert search
        sources = search.sources[:200]
        top = search.bands.rungs[search.bands.band(np.full(len(sources), float(search.depth)))]
        witnesses = search.pools.draw(sources, top, search.limit).witnesses
        return int(sources[np.argmax([len(set(row[row >= 0])) for row in witnesses])])

    def bands(self, source: int) -> list[int]:
        assert self.search
        row = distances(self.search.graph, np.array([source]), self.search.depth)[0]
        return np.unique(self.search.bands.band(row[row < np.inf])).tolist()

    def build(self, source: int, band: int) -> tuple[Story, list[Candidates]]:
        search, stage = self.search, self.stage.branch()
        assert search
        graph, left = search.graph, set_reduction.ball(search, source, band)
        rows = [Candidates(0, len(left), len(left), set_reduction.most_neighbours(search, left))]
        base = [stage.vertices("whole_ball", graph.names(left)), stage.vertices("source", [graph.ids[source]])]
        picked: list[int] = []

        def say(text: str, line: str) -> None:
            now = rows[-1]
            stage.say(
                text,
                *base,
                stage.vertices("candidate", graph.names(left)),
                stage.vertices("witness", graph.names(picked)),
                line=f"lemma.{line}",
                variables=(("{u}", stage.name(graph.ids[source])), ("{j}", num(band)), ("{limit}", num(search.limit))),
                bars=Bars("Candidates", (("left", now.size), (f"{SHRINKS_TO} a round", int(now.curve)))),
            )

        stage.chapter = "The ball"
        say(
            f"The candidates start as the whole ball up to band {band}: {words.vertices(len(left))}. "
            f"{_premise(rows[0])}",
            "ball",
        )
        draw = search.pools.draw(np.array([source]), search.bands.rungs[[band]], search.limit)
        for k, drawn in enumerate((drawn for drawn in draw.rounds if len(drawn.rows)), 1):
            witnesses = search.pools.vertices[drawn.columns[drawn.picked]]
            stage.chapter, picked = f"Round {k}", [*picked, *witnesses.tolist()]
            say(f"Round {k} picks {stage.names(graph.names(witnesses))} from the candidates in pool {{S_{k}}}.", "pick")
            before, left = len(left), set_reduction.survivors(search, left, witnesses)
            rows.append(
                Candidates(k, len(left), rows[0].size * SHRINKS_TO**k, set_reduction.most_neighbours(search, left))
            )
            say(
                f"Those within {num(search.limit)} of every witness stay: {len(left):,} of {before:,}. "
                f"The lemma's curve is at {num(rows[-1].curve, 3)}. {_premise(rows[-1])}",
                "shrink",
            )
        stage.chapter = "Result"
        why = "" if picked else "The first pool has no vertex in this ball, so there is no round. "
        say(f"{why}In this band the search can expand only what is left: {len(left):,} of {rows[0].size:,}.", "result")
        return Story(stage.scenes, stage.labels, stage.frames, code=("lemma",)), rows


def _premise(now: Candidates) -> str:
    if not now.size:
        return "No candidate is left."
    verdict, sign = ("holds", "≤") if now.premise else ("fails", ">")
    return (
        f"The premise {verdict}: the most crowded candidate has {words.vertices(now.neighbours)} of the graph within "
        f"the {{limit}} both ways, itself included, and {now.neighbours:,} {sign} {CROWDED} × {now.size:,} = "
        f"{num(CROWDED * now.size)}."
    )
