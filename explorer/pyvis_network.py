"""`explorer.to_pyvis`: a graph and a result as a pyvis Network, for people's own pages."""

from __future__ import annotations

import re
import webbrowser
from pathlib import Path
from typing import Any

import numpy as np
from pyvis.network import Network

from explorer.api import GreedySpannerResult, SpannerResult
from explorer.api.arguments import with_labels_and_positions
from explorer.colours import COLOURS
from explorer.errors import InputError, NegativeCycleError
from explorer.graph import Floats, Graph, Mask, Weight, refused_graph
from explorer.inputs import to_graph
from explorer.player.layout import layout

PLAIN = COLOURS["line"].light
FAINT = f"{PLAIN}66"  # translucent
MARKED = COLOURS["pink"].light
MOST_WEIGHTS_WRITTEN = 60  # with more arcs than this, a weight shows only under the pointer
FRAME = (900, 480)  # pixels that a small drawing is spread over
MOST_SPREAD = 3
BOOTSTRAP_TAG = re.compile(r"<(link|script)\s[^>]*/npm/bootstrap@[^>]*>(</script>)?")


def to_pyvis(G: Any, result: Any = None, *, weight: Weight = "weight") -> Network:
    """Lay a graph out as a pyvis Network, with a result's cycle or spanner marked in green.

    Parameters
    ----------
    G : graph
        A networkx graph, a list of arcs, a dict, a DataFrame or a matrix. It may have a negative cycle. Vertices are
        drawn at their "pos", or "x" and "y", and under their "label", if they all have one.
    result : optional
        What `girth`, `short_cycles`, `find_k_cycle`, `roundtrip_spanner` or `greedy_spanner` returned for G, or one of
        the short cycles, or a NegativeCycleError.
    weight : str, function or None
        The arcs' attribute that holds the weights, a function of (u, v, data), or None to show none.

    Returns
    -------
    pyvis.network.Network
        Its nodes' ids are 0, 1, 2, … in the order of G's vertices, and names are only labels, so markup in a name
        stays text. Physics is off. `write_html` writes one file that needs no network. Self-loops are left out.

    Raises
    ------
    InputError
        If G cannot be used, or the result is not one of those or has an arc that G lacks.

    Notes
    -----
    Nearly all the time goes to the layout, unless G has its own positions.

    Examples
    --------
    >>> import explorer
    >>> arcs = [("a", "b"), ("b", "a"), ("b", "c")]
    >>> network = to_pyvis(arcs, explorer.girth(arcs))
    >>> [node["label"] for node in network.nodes], [edge["width"] for edge in network.edges]
    (['a', 'b', 'c'], [1, 4, 4])
    """
    try:
        graph, source = to_graph(G, weight)
    except NegativeCycleError as error:
        graph, (_, source) = refused_graph(error), to_graph(G, weight=None)
    graph = with_labels_and_positions(graph, source)
    marked = _marked_arcs(graph, result)
    nodes = _nodes(graph, marked)
    network = _OfflineNetwork()
    # The lists are set whole, because add_node and add_edge each search the list of nodes.
    network.nodes = nodes
    network.node_ids = list(range(graph.n))
    network.node_map = dict(enumerate(nodes))
    network.edges = _edges(graph, marked, marked_width=2 if _is_spanner(result) else 4)
    return network


class _OfflineNetwork(Network):  # type: ignore[misc]  # pyvis has no types
    """A directed Network whose page loads nothing, and is written as UTF-8 on every system."""

    def __init__(self) -> None:
        super().__init__(directed=True, cdn_resources="in_line")
        self.toggle_physics(False)
        self.prep_notebook()  # without this, `show` fails

    def generate_html(self, name: str = "index.html", local: bool = True, notebook: bool = False) -> str:
        # Even the in-line template fetches Bootstrap from a CDN, for the style of its menus.
        self.html: str = BOOTSTRAP_TAG.sub("", super().generate_html(name, local, notebook))
        return self.html

    def write_html(self, name: str, local: bool = True, notebook: bool = False, open_browser: bool = False) -> None:
        Path(name).write_text(self.generate_html(notebook=notebook), encoding="utf-8")
        if open_browser:
            webbrowser.open(Path(name).resolve().as_uri())


def _is_spanner(result: Any) -> bool:
    return isinstance(result, SpannerResult | GreedySpannerResult)


def _marked_arcs(graph: Graph, result: Any) -> Mask:
    """Which of the graph's arcs are in the result."""
    if result is None:
        arcs = []
    elif _is_spanner(result):
        arcs = list(result.graph.edges)
    else:
        arcs = []
        for each in result if isinstance(result, list) else [result]:
            if not hasattr(each, "cycle"):
                raise InputError(f"Expected a result with a cycle or a spanner, not {type(each).__name__}.")
            arcs += zip(each.cycle, each.cycle[1:] + each.cycle[:1], strict=True)
    number_of = {arc: number for number, arc in enumerate(graph.arc_names())}
    marked = np.zeros(graph.m, dtype=bool)
    for u, v in arcs:
        if (u, v) not in number_of:
            raise InputError(f"The result is not one of this graph: G has no arc {u} → {v}.")
        marked[number_of[u, v]] = True
    return marked


def _positions(graph: Graph) -> Floats:
    """vis-network shrinks a large drawing to fit its frame, but never enlarges a small one, so that is done here."""
    positions = layout(graph)
    if graph.n:
        room = (FRAME / np.maximum(1, np.ptp(positions, axis=0))).min()
        positions = positions * np.clip(room, 1, MOST_SPREAD)
    return np.round(positions, 1)


def _nodes(graph: Graph, marked: Mask) -> list[dict[str, Any]]:
    """No node has a title: pyvis shows all titles as HTML once one contains "href"."""
    on_marked_arc = set(graph.tails[marked].tolist())
    return [
        {
            "id": vertex,
            "label": graph.label(vertex),
            "shape": "dot",
            "size": 10,
            "color": MARKED if vertex in on_marked_arc else PLAIN,
            "x": x,
            "y": -y,  # the layout's y grows upwards, and the screen's downwards
        }
        for vertex, (x, y) in enumerate(_positions(graph).tolist())
    ]


def _edges(graph: Graph, marked: Mask, marked_width: int) -> list[dict[str, Any]]:
    unmarked_colour = FAINT if marked.any() else PLAIN
    has_opposite = graph.has_arcs(graph.heads, graph.tails)
    edges = []
    for arc in range(graph.m):
        edge = {
            "from": int(graph.tails[arc]),
            "to": int(graph.heads[arc]),
            "arrows": {"to": {"enabled": True, "scaleFactor": 0.6}},
            "color": MARKED if marked[arc] else unmarked_colour,
            "width": marked_width if marked[arc] else 1,
            # Opposite arcs curve apart, or one would hide the other.
            "smooth": {"type": "curvedCW", "roundness": 0.15} if has_opposite[arc] else False,
        }
        if graph.weighted:
            edge["label" if graph.m <= MOST_WEIGHTS_WRITTEN else "title"] = f"{graph.weights[arc]:.6g}"
        edges.append(edge)
    # Later edges are drawn on top, so the marked ones go last.
    return [edges[arc] for arc in np.argsort(marked, kind="stable")]
