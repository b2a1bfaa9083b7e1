"""One HTML file with the whole player, which works from disk with no network."""

from __future__ import annotations

import html
import re

from explorer.engine.events import Progress
from explorer.engine.settings import Settings
from explorer.errors import InputError
from explorer.graph import Floats, Graph
from explorer.player.assets import script, style, web_file
from explorer.player.layout import layout
from explorer.player.payload import dumps, story_payload, track
from explorer.story.frames import Story
from explorer.story.tours.narrator import Watch
from explorer.story.tours.tell import TOO_LARGE, drawable, girth_tour, spanner_tour

DETOUR_BYTES = 6_000_000
MOST_DETOURS = 400


def offline_page(graph: Graph, settings: Settings, title: str) -> str:
    story = (spanner_tour if settings.method == "spanner" else girth_tour)(graph, settings)[0]
    if story is None:
        raise InputError(f"{TOO_LARGE}, so the spanner has no animation to export. The spanner command still works.")
    return story_page(story, layout(graph if drawable(graph, settings) else story.scenes[0]), title)


def story_page(story: Story, at: Floats, title: str, watch: Watch = lambda event: None) -> str:
    """There is no Python to ask for a vertex's own search, so the page carries as many as fit a budget."""
    detours: list[str] = []
    size = 0
    most = min(len(story.labels), MOST_DETOURS)
    while story.detour and len(detours) < most and size < DETOUR_BYTES:
        detours.append(dumps(track(story.detour(len(detours)))))
        size += len(detours[-1])
        watch(Progress("page", len(detours), most))
    parts = {
        "title": html.escape(title),
        "style": style(),
        "story": dumps(story_payload(story, at)),
        "detours": f"[{','.join(detours)}]",
        "script": script("hosts/offline.js").replace("</script", r"<\/script"),
    }
    return re.sub(r"\{\{(\w+)\}\}", lambda slot: parts[slot[1]], web_file("hosts/offline.html"))
