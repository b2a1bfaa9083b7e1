"""The girth, and why the exact answer is slow."""

from __future__ import annotations

import numpy as np

from explorer.engine.distances import arcs_scanned, distances, tree
from explorer.story import words
from explorer.story.frames import Bars
from explorer.story.lessons.script import Script
from explorer.story.words import name, num


def write(s: Script) -> None:
    stage, graph = s.stage, s.graph
    long, short = s.step("cycle").facts["vertices"], s.step("result").facts["exact"].cycle
    u = long[0]
    s.draw(
        f"This graph is directed: every arc is a one-way street. It has {{n}} = {graph.n} vertices and {{m}} = "
        f"{graph.m} arcs.\n"
        "Hover over any underlined word to see what it means.\n"
        "Press Continue, or the → key, to go on.",
        f"{graph.n} vertices in a ring of layers. Most arcs point clockwise, from one layer to the next.",
    )
    s.draw(
        "A cycle follows the arrows and ends where it began. Its length is the number of its arcs.\n"
        "This one goes the whole way round. Can you spot a shorter one?",
        f"The cycle {words.route(long)} has length {len(long)}.",
        stage.vertices("on_cycle", long),
        stage.cycle(long),
    )
    s.draw(
        f"One arc points backwards, and it closes a cycle of length {len(short)}.\nThe length of the shortest cycle is "
        "called the {girth}. Finding it is the whole problem, and a short cycle can hide anywhere.",
        f"The {{girth}} of this graph is {len(short)}: {words.route(short)}.",
        stage.vertices("on_cycle", short),
        stage.cycle(short),
    )
    out, every = tree(graph, u), arcs_scanned(graph, distances(graph, np.arange(graph.n)))
    one = arcs_scanned(graph, out.distance)
    s.draw(
        "You know one tool already. A BFS from a vertex {u} visits the others in order of distance. The first arc "
        "that leads back to {u} closes the shortest cycle through {u}.\nBut it says nothing of cycles that avoid {u}.",
        f"A BFS from {{u}} = {name(u)} scans {one} arcs and finds the cycle of length {len(long)}. It misses the one "
        f"of length {len(short)}.",
        stage.tree("tree", out),
        stage.cycle(long),
        stage.vertices("source", [u]),
        stage.texts("distance", {v: num(d) for v, d in out.items() if v != u}),
    )
    s.draw(
        "To be sure, search from every vertex. That is {n} searches of {m} arcs each.\nFor a million vertices and ten "
        "million arcs it is ten trillion steps, and nobody knows an exact method that is much faster on such a graph.",
        f"{graph.n} full searches scan {every:,} arcs in all.",
        stage.vertices("done", graph.ids),
        bars=Bars("Arcs scanned", (("one search", one), ("all searches", every))),
    )
    s.draw(
        "So we strike a bargain. We accept any cycle that is at most twice as long as the {girth}, and in return do "
        "the work of far fewer than {n} full searches.\nThe next four lessons show how.",
        f"Here the bargain allows any cycle of length up to {2 * len(short)}. The one of length {len(long)} will not "
        "do.",
        stage.cycle(long),
        stage.cycle(short, "exact_cycle"),
    )
