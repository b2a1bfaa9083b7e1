"""`explorer.show`: the player as the output of a notebook's cell."""

from __future__ import annotations

import os
from html import escape
from pathlib import Path
from typing import Any

from explorer.api.arguments import checked_settings, graph_for, with_labels_and_positions
from explorer.engine.settings import default_eps
from explorer.graph import Weight
from explorer.player.offline import LIGHT, story_and_layout, story_page

HEIGHT = 680


class Shown:
    """The offline page of one run. Each is in a frame of its own, so several can share a notebook."""

    def __init__(self, page: str, summary: str) -> None:
        self._page, self._summary = page, summary

    def __repr__(self) -> str:
        return f"<Girth Explorer's player: {self._summary}>"

    def _repr_html_(self) -> str:
        style = f"width: 100%; height: {HEIGHT}px; border: 0"
        return f'<iframe title="Girth Explorer" style="{style}" allowfullscreen srcdoc="{escape(self._page)}"></iframe>'

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write the player as one HTML file, which needs no Python and no network.

        Parameters
        ----------
        path : str or path
            The file to write. One that exists is replaced.
        """
        Path(path).write_text(self._page, "utf-8")


def show(G: Any, method: str = "auto", *, weight: Weight = "weight", **options: Any) -> Shown:
    """Watch a run in a notebook. As the last line of a cell, it shows the player, which needs no server.

    Parameters
    ----------
    G : graph
        A networkx graph, a list of arcs, a dict, a DataFrame or a matrix. Vertices are drawn at their "pos", or "x"
        and "y", and under their "label", if they all have one.
    method : str
        As in `steps`.
    weight : str, function or None
        The arcs' attribute that holds the weights, a function of (u, v, data), or None to count arcs.
    **options
        The other arguments of `steps`. The default preset is "teaching".

    Returns
    -------
    Shown
        A notebook displays it, and `.save(path)` writes it as one HTML file.

    Raises
    ------
    NegativeCycleError
        If a cycle's weights add up to less than 0.
    InputError
        If G or a setting cannot be used, or G is too large to draw.

    Notes
    -----
    It lays the graph out and makes the whole run before it returns. On a small graph the output is up to about 3 MB.
    """
    defaults = {"preset": "teaching", "eps": default_eps(method)}
    settings = checked_settings(method=method, **(defaults | options))
    graph, network = graph_for(G, weight, settings)
    graph = with_labels_and_positions(graph, network)
    size = f"{graph.n:,} vertices, {graph.m:,} arcs"
    page = story_page(*story_and_layout(graph, settings), str(network.name or size), budget=LIGHT, own_graph=True)
    return Shown(page, summary=size)
