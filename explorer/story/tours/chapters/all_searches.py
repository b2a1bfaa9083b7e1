"""The searches of one scale: the most instructive in full, the rest summed up."""

from __future__ import annotations

import math

import numpy as np

from explorer.engine.distances import TOLERANCE
from explorer.engine.events import CycleFound, SearchesDone
from explorer.engine.run import Answer
from explorer.engine.search.pruned import Search
from explorer.story.frames import Mark
from explorer.story.stage import Stage
from explorer.story.topics import Topic
from explorer.story.tours.chapters.one_search import OneSearch
from explorer.story.words import num
from explorer.wording import counted


class Tally:
    """What each search of one scale did, in the order of `search.sources`."""

    def __init__(self, search: Search) -> None:
        self.search = search
        self.kept, self.pruned, self.arcs = np.zeros((3, len(search.sources)), dtype=np.int64)
        self.cycle_length = np.full(len(search.sources), math.inf)
        self.cycles: list[CycleFound] = []
        self._filled = 0

    def add(self, done: SearchesDone) -> None:
        part, outcome = slice(self._filled, self._filled + len(done.sources)), done.outcome
        self.kept[part], self.pruned[part], self.arcs[part] = outcome.kept, outcome.pruned, outcome.arcs
        self.cycle_length[part] = outcome.cycle_length
        self._filled = part.stop

    def most_instructive(self) -> int:
        """The place of a search that keeps some vertices and prunes some, without being long."""
        for_pruning = 3 * np.minimum(self.pruned, 3)
        for_length = np.minimum(np.abs(self.kept - 4.2), 8)  # 4 kept vertices are best, and 5 are better than 3
        return int(np.argmax(for_pruning - for_length))

    def reported_by(self) -> dict[int, CycleFound]:
        """The cycles that the run reported, by the place of the search that closed each.

        The run reports a search's cycle when it sets a record, so the reports are the last of the records.
        """
        records, best = [], Answer()
        for place in np.flatnonzero(self.cycle_length < math.inf).tolist():
            if best.beaten_by(self.search.graph, self.cycle_length[place]):
                records.append(place)
                best.length = self.cycle_length[place]
        return dict(zip(reversed(records), reversed(self.cycles), strict=False))


def narrate_girth_searches(stage: Stage, tally: Tally, lower: float) -> None:
    """Add the steps of all the searches. `lower` is the bound that they prove once they are done."""
    search, reported = tally.search, tally.reported_by()
    ids = search.graph.names(search.sources)
    in_full = {tally.most_instructive()}
    if tally.pruned.any():
        in_full.add(int(tally.pruned.argmax()))
    if reported:
        in_full.add(max(reported))
    done, start = Mark("done"), 0

    def sum_up(stop: int) -> None:
        if stop > start:
            done.items += stage.vertices("done", ids[start:stop]).items
            part = slice(start, stop)
            kept, pruned = int(tally.kept[part].sum()), int(tally.pruned[part].sum())
            stage.say(
                f"Fast-forward through {counted(stop - start, 'search', 'searches')}, from "
                f"{stage.names(ids[part], 4)}: {kept:,} kept, {pruned:,} pruned and no better cycle.",
                done,
                line="sweep",
            )

    for place in sorted(in_full | reported.keys()):
        stage.chapter = f"Search from {stage.name(ids[place])}" if place in in_full else "Searches"
        sum_up(place)
        start = place + 1
        if place in in_full:
            OneSearch(stage, search, int(search.sources[place]), reported=reported.get(place)).narrate()
        else:
            stage.say_cycle(reported[place], f"The search from {stage.name(ids[place])} closes", done, line="sweep")
        done.items.append(stage.number(ids[place]))
    stage.chapter = "All searches"
    sum_up(len(ids))
    stage.lower = lower
    outcome = (
        f"They find every cycle of length at most {num(search.radius)}, so the best one is the {stage.girth} itself."
        if tally.cycle_length.min() <= search.radius * TOLERANCE
        else f"They would have found any cycle of length at most {num(search.radius)}, so the {stage.girth} is above "
        "that."
    )
    text = f"All {len(ids):,} searches are done, with {counted(int(tally.pruned.sum()), 'pruning')} in all. {outcome}"
    stage.say(text, done, topic=Topic.SEARCHES_DONE, line="sweep", facts=search)
