"""Everything that one person has set up: a graph, and a view of the girth run and of the spanner on it."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from explorer import samples
from explorer.engine.settings import Settings, default_eps
from explorer.engine.solve import prepare
from explorer.errors import InputError
from explorer.graph import Floats, Graph

LARGEST_WHOLE = 2**53 - 1  # a browser cannot hold a larger whole number
FARTHEST = 1e15  # in the player's units. No layout reaches it, and the sums that draw a picture cannot overflow


@dataclass
class View:
    """`step` counts from 1, in the tour or, if there is a `vertex`, in the search from that vertex number.

    `live` is set while the live view is open. It is the visitor's pins, which only web/live/pins.js reads.
    """

    settings: Settings
    step: int = 1
    vertex: int | None = None
    live: str | None = None

    def __post_init__(self) -> None:
        for name, value in {**vars(self.settings), "step": self.step}.items():
            if isinstance(value, int) and value > LARGEST_WHOLE:
                raise InputError(f"{name} must be at most {LARGEST_WHOLE:,}.")


@dataclass
class Exploration:
    """A graph with the settings and step of each of its views.

    `positions` is set once the vertices have been moved. `page` names the view that was last on show.
    `from_link` says that the graph came in a link, so that it can be had again.
    """

    graph: Graph
    title: str
    views: dict[str, View]
    sample: str | None = None
    notices: tuple[str, ...] = ()
    positions: Floats | None = None
    page: str = "girth"
    from_link: bool = False

    @staticmethod
    def of_graph(graph: Graph, title: str, notices: tuple[str, ...] = ()) -> Exploration:
        views = {
            "girth": View(Settings(preset="teaching")),
            "spanner": View(Settings("spanner", default_eps("spanner"), preset="teaching")),
        }
        return Exploration(graph, title, views, notices=notices)

    @staticmethod
    def of_sample(name: str) -> Exploration:
        sample = samples.sample(name)
        exploration = replace(Exploration.of_graph(sample.graph, sample.title), sample=name)
        exploration.show(View(sample.settings))
        return exploration

    @staticmethod
    def opened_by_choice(name: str) -> Exploration:
        """A sample as it first appears, when no link says where. The river is for playing with."""
        exploration = Exploration.of_sample(name)
        if name == samples.FRONT:
            exploration.views["girth"].live = ""
        return exploration

    @property
    def settings(self) -> Settings:
        return self.views["girth"].settings

    def show(self, view: View) -> None:
        self.page = page_of(view.settings)
        self.views[self.page] = view


def page_of(settings: Settings) -> str:
    """The name of the view that shows a run with these settings."""
    return "spanner" if settings.spec.result == "spanner" else "girth"


def check_positions(graph: Graph, positions: Floats) -> None:
    """Refuse positions at which the player could not draw the vertices."""
    drawable = (np.abs(positions) <= FARTHEST).all(axis=1)  # false for NaN too
    for vertex in np.flatnonzero(~drawable)[:1]:
        x, y = positions[vertex]
        raise InputError(
            f"The “positions” put the vertex “{graph.label(vertex)[:40]}” at ({x:g}, {y:g}). "
            f"Each coordinate must be from {-FARTHEST:g} to {FARTHEST:g}."
        )


def check_settings(graph: Graph, settings: Settings) -> None:
    """Refuse settings that do not suit the graph.

    A chosen Q stays when the method is changed, so it must suit the view's other methods too.
    """
    prepare(graph, settings)
    if page_of(settings) == "girth":
        prepare(graph, replace(settings, method="auto", min_vertices=2, through=None))
