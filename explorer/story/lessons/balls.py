"""Why balls get too large."""

from __future__ import annotations

import numpy as np

from explorer.engine.distances import tree
from explorer.story import words
from explorer.story.lessons.script import Script
from explorer.story.words import name, num


def write(s: Script) -> None:
    stage, graph, start = s.stage, s.graph, s.step("search")
    search, u = start.facts["search"], start.facts["u"]
    out, depth, radius = tree(graph, u, search.depth), int(search.depth), num(search.radius)
    source = [stage.vertices("source", [u]), stage.texts("tag", {u: "u"})]
    s.draw(
        f"In this wider ring, {{Q}} has left us a {{radius}} of {radius}. We must find any cycle that short, wherever "
        "it is.\n"
        "The obvious way: from every vertex {u}, run a BFS that stops early. Is that cheap?",
        f"Start a BFS from {{u}} = {name(u)}.",
        *source,
    )
    texts = {
        1: "The vertices at distance {j} from {u} form band {j}, written {B^j(u)}. All the bands so far form a ball.",
        2: "Each band can be several times the size of the one before, because each vertex has several arcs.",
        depth: f"A cycle of length {radius} can pass through band {depth}, so the BFS must come this far.\n"
        "Here the layers are narrow and the growth stops. With wide layers, a few bands swallow a large share of "
        "the graph.",
    }
    for j, text in texts.items():
        band, ball = (np.flatnonzero(chosen).tolist() for chosen in (out.distance == j, out.distance <= j))
        s.draw(
            text,
            f"{{B^{j}(u)}} has {words.vertices(len(band))}, and the ball has {len(ball)} of the graph's {graph.n}.",
            stage.tree("tree", tree(graph, u, j)),
            stage.vertices("kept", ball),
            stage.vertices("band", band),
            *source,
        )
    back = tree(graph.reverse, u)
    useful = [v for v in out if v != u and out[v] + back[v] <= search.radius]
    s.draw(
        "If every ball is a large share of the graph, {n} stopped searches cost nearly as much as {n} full ones.\n"
        "Yet the work is wasted. Only a vertex that can get back to {u} in time matters.",
        f"Of the {len(out) - 1} other vertices in this ball, {len(useful) or 'none'} can be on a cycle of length at "
        f"most {radius} through {{u}}.",
        stage.vertices("ghost", out),
        stage.vertices("kept", useful),
        *source,
    )
    s.show(
        s.step("searches-done"),
        "It has to be so. If many vertices of a ball were near each other both ways, one of them would probably be in "
        "{Q}, and the hit set would not have been empty.\n"
        "So we want a quick test that throws such vertices out. That is pruning, and the bars show what it saves.",
        bounds=None,
    )
