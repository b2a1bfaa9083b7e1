"""A visitor's graphs other than the samples: those of this visit, and those that their browser has stored."""

from __future__ import annotations

import json
from collections import Counter
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any

from explorer.errors import InputError
from explorer.sharing import packing, saved
from explorer.sharing.exploration import Exploration

MOST_FROM_LINKS = 5
MOST_UNPACKED = 5  # the earlier ones are held packed, to spare the server's memory


@dataclass(frozen=True)
class StoredGraph:
    """A graph as the browser stores it. It is unpacked only when it is wanted."""

    title: str
    packed: str
    place: Any
    from_link: bool = False


class VisitorGraphs:
    """The graphs by fingerprint, the latest first.

    A graph that came in a link can be had again, so only the last few are held. Uploads and drawings all stay.
    """

    def __init__(self) -> None:
        self._graphs: dict[str, Exploration | StoredGraph] = {}

    def titles(self) -> dict[str, str]:
        """The title for each fingerprint. Where graphs share a title, the later ones in the list are numbered."""
        keys: dict[str, str] = {}
        uses: Counter[str] = Counter()
        for key, graph in self._graphs.items():
            title = graph.title
            while title in keys:
                uses[graph.title] += 1
                title = f"{graph.title} ({uses[graph.title] + 1})"
            keys[title] = key
        return {key: title for title, key in keys.items()}

    def put(self, exploration: Exploration) -> list[str]:
        """Make this the latest graph. Returns the titles of the uploads that this pushed out, to tell the visitor.

        Only a graph that is too large to pack is ever pushed out.
        """
        key = exploration.graph.fingerprint
        if earlier := self._graphs.pop(key, None):
            exploration.from_link = exploration.from_link and earlier.from_link
        self._graphs = {key: exploration, **self._graphs}
        from_links = [key for key, graph in self._graphs.items() if graph.from_link]
        for key in from_links[MOST_FROM_LINKS:]:
            self.remove(key)
        return self._pack_earlier_graphs()

    def add_earlier(self, key: str, graph: Exploration | StoredGraph) -> None:
        """Add a graph at the end of the list, unless it is in the list already."""
        listed = self._graphs.setdefault(key, graph)
        if isinstance(listed, Exploration) and not graph.from_link:
            listed.from_link = False  # the link was opened before the browser said that this is the visitor's upload

    def get(self, key: str) -> Exploration | None:
        """The graph, unpacked if need be. A damaged one is removed, with an InputError."""
        graph = self._graphs.get(key)
        if not isinstance(graph, StoredGraph):
            return graph
        try:
            unpacked = replace(packing.unpack(graph.packed), from_link=graph.from_link)
        except InputError as error:
            self.remove(key)
            raise InputError(f"This browser's copy of “{graph.title}” is damaged. {error}") from None
        opened = self._graphs[key] = at_stored_place(unpacked, graph.place)
        return opened

    def remove(self, key: str) -> None:
        self._graphs.pop(key, None)

    def _pack_earlier_graphs(self) -> list[str]:
        # Graphs from links are small, and are not counted, so that opening links never pushes out an upload.
        unpacked = [
            (key, graph)
            for key, graph in self._graphs.items()
            if isinstance(graph, Exploration) and not graph.from_link
        ]
        too_large = []
        for key, exploration in unpacked[MOST_UNPACKED:]:
            if packed := packing.pack(exploration):
                place = json.loads(saved.to_json(saved.place_part(exploration)))
                self._graphs[key] = StoredGraph(exploration.title, packed.text, place)
            else:
                self.remove(key)
                too_large.append(exploration.title)
        return too_large


def at_stored_place(exploration: Exploration, place: Any) -> Exploration:
    """The exploration with the stored settings, steps and positions. If they are damaged, it keeps its own."""
    if isinstance(place, dict):
        with suppress(InputError):
            return saved.at_place(exploration, place)
    return exploration
