"""Why stopping a search early is not enough, and what pruning saves and costs on a large graph."""

from __future__ import annotations

import numpy as np

from explorer.engine.distances import tree
from explorer.story import words
from explorer.story.frames import Frame
from explorer.story.lessons import payoff
from explorer.story.lessons.script import Script
from explorer.story.words import num


def write(s: Script) -> None:
    stage, graph, search = s.stage, s.graph, s.search
    sources = payoff.typical_sources(s)
    u, depth = sources[0], int(search.depth)
    out, back = tree(graph, u, depth), tree(graph.reverse, u)
    source = [stage.vertices("source", [u]), stage.texts("tag", {u: "u"})]

    def up_to(j: int) -> Frame:
        ball = np.flatnonzero(out.distance <= j).tolist()
        caption = f"Up to band {j}, the ball has {words.vertices(len(ball))}: {len(ball) / graph.n:.0%} of the graph."
        return s.frame(caption, stage.tree("tree", tree(graph, u, j)), stage.vertices("kept", ball), *source)

    s.dial(
        f"Pruning is safe. But is it needed? This ring has {num(graph.n)} vertices, drawn as clouds of dots, and each "
        "has about 6 arcs into the next cloud.\n"
        f"Here the {{radius}} is {num(search.radius)}, so each BFS must go as far as band {depth}, from where one arc "
        "could close a cycle. Slide {j} and watch the ball grow.",
        "Band {j}",
        [(str(j), up_to(j)) for j in range(1, depth + 1)],
        start=1,
        slider=True,
    )
    useful = [v for v in out if v != u and out[v] + back[v] <= search.radius]
    s.draw(
        "Every ball is a large share of the graph, so {n} stopped searches still cost a large share of {n}·{m}.\n"
        "And the flood is wasted. Only a vertex that can get back to {u} in time matters. Such a vertex is in the "
        "crowd of {u}, and the empty hit set told us that crowds are small.",
        f"Of the {len(out) - 1} other vertices in this ball, {len(useful) or 'none'} can be on a cycle of length at "
        f"most {num(search.radius)} through {{u}}.",
        stage.vertices("ball", out),
        stage.vertices("kept", useful),
        *source,
    )
    s.dial(
        "Here is the same search without and with pruning. It keeps a vertex only if the vertex passes the witnesses' "
        "test, and prunes the others.\n"
        "A pruned vertex's arcs are never scanned, so most of the ball is never even reached. Try other starts.",
        "Start",
        [(str(number), payoff.flood_and_trickle(s, source)) for number, source in enumerate(sources, 1)],
    )
    ledger = payoff.whole_ledger(s)
    s.show(
        ledger,
        "Pruning is not free, so here is everything. Both runs pay for {Q}. With pruning we also pay for the pools and "
        "for the tests, and in return the searches shrink. Point at a bar for its figure.",
    )
    small = s.on("ring")
    small.dial(
        "On a small graph the balls are small anyway, and the pools and tests cost more than they save. Compare the "
        "two.\n"
        "That leaves the real puzzle. Why should a handful of random witnesses prune nearly everything?",
        "Graph:",
        [(f"{small.graph.n} vertices", payoff.whole_ledger(small)), (f"{num(graph.n)} vertices", ledger)],
    )
    s.remember("balls are large, but little of a ball matters. Pruning pays when they are large enough.")
