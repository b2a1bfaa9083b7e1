"""The chapters on the reductions that can come before an algorithm."""

from __future__ import annotations

import numpy as np

from explorer.engine.events import DegreeReduced, Reweighted, ThresholdTried, WeightsRescaled
from explorer.graph import Graph
from explorer.story import words
from explorer.story.frames import Bars, Mark
from explorer.story.stage import Stage
from explorer.story.topics import Topic
from explorer.story.words import num
from explorer.wording import counted


def narrate_reweighted(stage: Stage, event: Reweighted) -> None:
    graph, heights = stage.shown, event.potentials
    negative = Mark("negative", np.flatnonzero(graph.weights < 0).tolist())
    stage.chapter = "Reweighting"
    stage.say(
        f"Dijkstra's algorithm cannot follow negative weights, and this graph has {len(negative.items):,}. No cycle is "
        "negative, so Johnson's reweighting can remove them.",
        negative,
        line="reweight.find",
    )
    low = [v for v, height in enumerate(heights) if height]
    labelled = Mark("height", low, [num(heights[v], 3) for v in low])
    stage.say(
        "Give each vertex a height {h}: the length of the shortest path that ends there, from anywhere. It is 0 where "
        "no number is shown. Finding the heights is not counted as work.",
        negative,
        labelled,
        line="reweight.heights",
    )
    stage.add_scene(event.graph)
    arc = negative.items[0]
    tail, head = int(graph.tails[arc]), int(graph.heads[arc])
    stage.say(
        f"Add to each arc the height of its start, and take away that of its end: {words.name(tail)} → "
        f"{words.name(head)} goes from {num(graph.weights[arc])} to {num(event.graph.weights[arc])}. No arc is "
        "negative now. Round a cycle the heights cancel, so every cycle and {roundtrip} keeps its length. One-way "
        "distances do change, by the same two heights, and the run works with the new ones.",
        negative,
        labelled,
        topic=Topic.REWEIGHTED,
        line="reweight.shift",
    )


def narrate_degree(stage: Stage, event: DegreeReduced) -> None:
    before, after, q = stage.shown, event.graph, event.degree
    degree = _degrees(before)
    hub = int(degree.argmax())
    stage.chapter = "Degree reduction"
    if after.n == before.n:
        stage.say(f"No degree is above {q}, so degree reduction has nothing to do.", line="degree.hub")
        stage.add_scene(after)
        return
    around = np.flatnonzero((before.tails == hub) | ((before.heads == hub) & before.weighted))
    focus = [Mark("focus", [hub]), Mark("tag", [hub], ["hub"])]
    stage.say(
        f"The time bounds assume that no vertex has many more arcs than the mean: here, at most {q} "
        f"{'in or out' if before.weighted else 'out'}. The hub {words.name(hub)} has {degree[hub]:,}.",
        Mark("hub_arc", around.tolist()),
        *focus,
        line="degree.hub",
        variables=(("{n}", num(before.n)), ("{m}", num(before.m)), ("largest degree", num(degree[hub]))),
    )
    stage.add_scene(after)
    stage.other_units |= event.factor > 1
    stage.backdrop = [Mark("added", list(range(before.n, after.n)))]
    own = np.array([getattr(vertex, "owner", vertex) == hub for vertex in after.ids])
    how = (
        "The new arcs weigh 0, so no distance changes."
        if before.weighted
        else f"Every vertex gets a tree of the same depth {{t}} = {event.factor}, so every distance is {event.factor} "
        "times what it was. Cycles are still listed at their true length."
    )
    stage.say(
        f"The hub's arcs now hang from a tree, and no degree is above {_degrees(after).max()}. {how}",
        Mark("hub_arc", np.flatnonzero(own[after.tails] | (own[after.heads] & before.weighted)).tolist()),
        *focus,
        line="degree.tree",
        variables=(("{n}", num(after.n)), ("{m}", num(after.m)), ("largest degree", num(_degrees(after).max()))),
    )


def _degrees(graph: Graph) -> np.typing.NDArray[np.int64]:
    return np.maximum(graph.out_degree, graph.reverse.out_degree) if graph.weighted else graph.out_degree


def narrate_threshold(stage: Stage, event: ThresholdTried) -> None:
    light = np.flatnonzero(stage.shown.weights <= event.weight)
    lead = (
        ""
        if stage.chapter == "Rescaling"
        else "Look for {W}, the least weight whose arcs and lighter ones hold a cycle. "
    )
    verdict = "hold a cycle, so {W} is at most that" if event.cyclic else "hold no cycle, so {W} is larger"
    stage.chapter = "Rescaling"
    stage.say(
        f"{lead}Try {num(event.weight)}: the arcs no heavier, {len(light):,} of them, {verdict}.",
        Mark("light", light.tolist()),
        line="rescale.threshold",
        variables=(("tried", num(event.weight)), ("weights still possible", num(event.candidates))),
    )


def narrate_rescaled(stage: Stage, event: WeightsRescaled) -> None:
    heavy, n = np.flatnonzero(stage.shown.weights > event.cutoff), stage.shown.n
    variables = (("{W}", num(event.threshold)), ("cut-off", num(event.cutoff)), ("unit", num(event.unit)))
    stage.say(
        f"{{W}} is {num(event.threshold)}, so the {{girth}} is between that and {n:,} times that. Arcs above "
        f"{num(event.cutoff)} are on no cycle worth having: {counted(len(heavy), 'arc')} can go.",
        Mark("dropped", heavy.tolist()),
        line="rescale.drop",
        variables=variables,
    )
    stage.add_scene(event.graph)
    stage.other_units = True
    stage.say(
        f"Count the other weights in whole units of {num(event.unit)}, rounding down. A cycle loses under "
        f"{num(event.unit * n)}, which {{ε}} allows for. Scales go from {event.scales_before:,} to "
        f"{event.scales_after:,}. Distances are now in units; cycles are still listed at their true length.",
        line="rescale.round",
        variables=variables,
        bars=Bars("Number of scales", (("before", event.scales_before), ("after", event.scales_after))),
    )
