"""The last few graphs of a visitor's own: those of this visit, and those that their browser has kept."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from explorer.errors import InputError
from explorer.sharing import packing, saved
from explorer.sharing.exploration import Exploration

MOST_GRAPHS = 5


@dataclass(frozen=True)
class Kept:
    """A graph as the browser holds it. It is unpacked only when it is wanted."""

    title: str
    packed: str
    place: Any


class Shelf:
    """Graphs go by their fingerprints, the latest first."""

    def __init__(self) -> None:
        self._graphs: dict[str, Exploration | Kept] = {}

    def titles(self) -> dict[str, str]:
        """Where graphs share a title, the later ones are numbered."""
        titles: dict[str, str] = {}
        for key, graph in self._graphs.items():
            title, number = graph.title, 1
            while title in titles.values():
                number += 1
                title = f"{graph.title} ({number})"
            titles[key] = title
        return titles

    def put(self, exploration: Exploration) -> None:
        key = exploration.graph.fingerprint
        self._graphs.pop(key, None)
        self._graphs = {key: exploration, **dict(list(self._graphs.items())[: MOST_GRAPHS - 1])}

    def add_earlier(self, key: str, graph: Exploration | Kept) -> None:
        self._graphs.setdefault(key, graph)

    def get(self, key: str) -> Exploration | None:
        """A damaged graph is dropped, with an InputError."""
        graph = self._graphs.get(key)
        if not isinstance(graph, Kept):
            return graph
        try:
            opened = self._graphs[key] = at_kept_place(packing.unpack(graph.packed), graph.place)
        except InputError as error:
            del self._graphs[key]
            raise InputError(f"This browser's copy of “{graph.title}” is damaged. {error}") from None
        return opened


def at_kept_place(exploration: Exploration, place: Any) -> Exploration:
    """A damaged place is passed over, so that it does not cost the graph."""
    if isinstance(place, dict):
        with suppress(InputError):
            return saved.at_place(exploration, place)
    return exploration
