"""A story as a page that works from disk with no network, and no Python behind it."""

from __future__ import annotations

from dataclasses import dataclass, replace
from html import escape

from explorer.analysis.stretch import measure_stretch
from explorer.engine.algorithms.spanner import DROPPED
from explorer.engine.events import Progress
from explorer.engine.settings import Settings
from explorer.errors import InputError
from explorer.graph import Floats, Graph
from explorer.player.cycle_payload import cycle_payload
from explorer.player.layout import layout
from explorer.player.page import html_page
from explorer.player.panels import comparison_payload
from explorer.player.payload import dumps, story_payload, track
from explorer.story.comparison import compare
from explorer.story.cycle_overview import cycle_overview
from explorer.story.facts import BuiltSpanner
from explorer.story.frames import Story
from explorer.story.spanner_figures import statistics
from explorer.story.tours.build import TOO_LARGE, drawable, girth_tour, probe_tour, spanner_tour
from explorer.story.tours.narrator import Watch
from explorer.story.words import name
from explorer.wording import stretch_text

PAIRS_SHOWN = 5
TO_THE_RESULT = '<a href="#result">The spanner against its graph ↓</a>'


@dataclass(frozen=True)
class Budget:
    """How many vertices' own searches a page carries ready-made."""

    vertices: int
    bytes: int


WHOLE = Budget(400, 6_000_000)
LIGHT = Budget(60, 1_500_000)


def story_and_layout(graph: Graph, settings: Settings) -> tuple[Story, Floats]:
    """The story of any method, and where its vertices go."""
    if settings.spec.result == "search":
        return probe_tour(graph, settings), layout(graph)
    story = (spanner_tour if settings.spec.result == "spanner" else girth_tour)(graph, settings)[0]
    if story is None:
        raise InputError(f"{TOO_LARGE}, so the spanner has no animation to export. The spanner command still works.")
    return story, layout(graph if drawable(graph, settings) else story.scenes[0])


def offline_page(graph: Graph, settings: Settings, title: str, own_graph: bool = False) -> str:
    return story_page(*story_and_layout(graph, settings), title, own_graph=own_graph)


def story_page(
    story: Story,
    at: Floats,
    title: str,
    watch: Watch = lambda event: None,
    budget: Budget = WHOLE,
    own_graph: bool = False,
) -> str:
    return html_page(
        title, story_body(story, at, watch, budget, own_graph=own_graph), TO_THE_RESULT if story.spanner else ""
    )


def story_body(
    story: Story, at: Floats, watch: Watch, budget: Budget, live: bool = False, own_graph: bool = False
) -> str:
    """The player and its data, as HTML.

    With `live`, the page opens on the live view unless its address names a step. The girth tour of a user's
    `own_graph` starts with its short cycles.
    """
    payload = story_payload(story, at)
    graph = story.scenes[0]
    if own_graph and story.live and story.answer and graph.components_with_cycles:
        named = replace(graph, labels=tuple(story.labels[: graph.n]))
        payload["shortCycles"] = cycle_payload(cycle_overview(named, watch))
    start = "#view=live" if live else ""
    parts = [f'<noscript>The player needs JavaScript.</noscript><div id="player" data-start="{start}"></div>']
    parts += [
        embedded("story", dumps(payload)),
        embedded("searches", _vertex_searches(story, watch, budget)),
    ]
    if story.spanner:
        parts.append(_result(story, story.spanner, watch))
    return "\n".join(parts)


def embedded(id: str, json: str) -> str:
    return f'<script type="application/json" id="{id}">{json}</script>'


def _vertex_searches(story: Story, watch: Watch, budget: Budget) -> str:
    """A JSON list of the first vertices' own searches, as many as the budget allows."""
    tracks: list[str] = []
    size, most = 0, min(len(story.labels), budget.vertices)
    while story.search_from and len(tracks) < most and size < budget.bytes:
        tracks.append(dumps(track(story.search_from(len(tracks)))))
        size += len(tracks[-1])
        watch(Progress("page", len(tracks), most))
    return f"[{','.join(tracks)}]"


def _result(story: Story, spanner: BuiltSpanner, watch: Watch) -> str:
    """The statistics, and the comparison for each of the worst few pairs."""
    graph = replace(story.scenes[0], labels=tuple(story.labels[: story.scenes[0].n]))
    stretch = measure_stretch(
        graph,
        graph.with_arcs(spanner.origins != DROPPED),
        progress=lambda share: watch(Progress("stretch", round(100 * share), 100)),
    )
    figures = "".join(
        f"<div><dt>{label}</dt><dd><b>{value}</b> <small>{escape(remark)}</small></dd></div>"
        for label, value, remark in statistics(graph, stretch, spanner.factor)
    )
    worst = stretch.table(PAIRS_SHOWN)
    pairs: list[tuple[int, ...]] = list(zip(worst.u, worst.v, strict=True))
    labels = [
        f"{name(u)}, {name(v)}: {stretch_text(value)}" for (u, v), value in zip(pairs, worst.stretch, strict=True)
    ]
    comparisons = [compare(graph, spanner, pair) for pair in pairs or [()]]
    # The page opens on the first pair, with all of the graph in view.
    shown = [comparison_payload(each, close=place > 0) for place, each in enumerate(comparisons)]
    data = {"labels": labels, "shown": shown}
    return (
        f'<section id="result"><h2>The spanner against its graph</h2><dl class="statistics">{figures}</dl></section>'
        f"{embedded('comparison', dumps(data))}"
    )
