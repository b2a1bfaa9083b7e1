"""Write the sample graphs and their catalogue: `python -m sample_graphs.make`.

The seeds are chosen so that each run shows what its line says. tests/test_samples.py holds them to it.
"""

from __future__ import annotations

import json
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from explorer import families
from explorer.families import WIDE, circle, numbered, ring, with_cycle, with_weights
from explorer.formats import write_graph
from explorer.graph import Floats, Graph
from sample_graphs.river import river, river_with_eddy


def rings_in_rings() -> Graph:
    """Three rings, each about ten times lighter than the last, joined both ways by arcs of middling weight."""
    parts = [
        (ring(10, 2, 2, 1), 100, (0, 0), 1.0),
        (ring(7, 2, 2, 2), 10, (4.7, 1.3), 0.95),
        (ring(6, 1, 1, 3), 1, (7.3, -1.7), 1.1),
    ]
    tails, heads, weights, at, start = [], [], [], [], 0
    for part, weight, centre, size in parts:
        assert part.positions is not None
        tails += (part.tails + start).tolist()
        heads += (part.heads + start).tolist()
        weights += [weight] * part.m
        at += (part.positions / WIDE * size + centre).tolist()
        start += part.n
    for tail, head, weight in [(5, 31, 450), (29, 7, 200), (25, 39, 35), (38, 27, 16), (37, 35, 1)]:
        tails, heads, weights = [*tails, tail], [*heads, head], [*weights, weight]
    return numbered(start, tails, heads, weights, at)


def hub() -> Graph:
    """A cycle of twelve around a hub that has an arc to eight of them and from three."""
    rim, out, back = np.arange(1, 13), [1, 2, 3, 5, 6, 7, 9, 10], [4, 8, 12]
    tails, heads = [*rim, *[0] * len(out), *back], [*np.roll(rim, 1), *out, *[0] * len(back)]
    return numbered(13, tails, heads, None, np.vstack([[0, 0], circle(12) * WIDE]))


def wide_weights() -> Graph:
    """A ring with weights from 1 to 10¹², spread evenly over the orders of magnitude."""
    graph = ring(8, 3, 2, 5)
    powers = np.random.RandomState(5).permutation(np.linspace(0, 12, graph.m))
    return with_weights(graph, [float(f"{10**power:.0e}") for power in powers])


def town() -> Graph:
    """Twelve places with a road each way between every two, a little longer than the straight line."""
    rng, n = np.random.RandomState(153), 12
    places: list[Floats] = []
    while len(places) < n:
        place = rng.rand(2) * WIDE * 100
        if all(np.hypot(*(place - other)) > 21 for other in places):
            places.append(place)
    at = np.round(places)
    tails, heads = np.nonzero(~np.eye(n, dtype=bool))
    lengths = np.round(np.hypot(*(at[tails] - at[heads]).T) * rng.uniform(1, 1.15, len(tails)))
    at[0, 0] += 9  # off the line between its two neighbours
    return Graph.build(list("ABCDEFGJKLMN"), tails, heads, lengths, positions=at)


def deadlock() -> Graph:
    """Programs, with an arc from each to those that it waits for."""
    at: dict[str, tuple[float, float]]
    at = {"login": (0, 1), "shop": (1.5, 2), "cart": (1.5, 0), "pay": (3, 1), "bank": (4.5, 2), "stock": (4.5, 0)}
    at |= {"mail": (6, 1), "audit": (3, 2.7), "ship": (6.2, -0.6)}
    waits = "login shop, shop pay, cart login, pay stock, stock cart, pay bank, bank audit, audit shop, stock mail"
    waits += ", mail bank, ship stock, mail ship"
    tails, heads = zip(*(map(list(at).index, pair.split()) for pair in waits.split(", ")), strict=True)
    return Graph.build(list(at), tails, heads, positions=list(at.values()))


def two_rings() -> Graph:
    """A heavy ring, joined both ways to a light cycle that has one shortcut."""
    heavy, light = ring(12, 2, 2, 1), np.arange(24, 34)
    rim = np.repeat(circle(12), 2, axis=0) * np.tile([1.9, 3.1], 12)[:, None]
    tails, heads = [*heavy.tails, *light, 31, 7, 32], [*heavy.heads, *np.roll(light, -1), 25, 31, 9]
    weights = [*[100] * heavy.m, *[20] * len(light), 30, 500, 500]
    return numbered(34, tails, heads, weights, np.vstack([rim, circle(10) * 1.7 + [5.4, 0]]))


def roomy_ring() -> Graph:
    """A weighted ring with a triangle, whose outer vertices stand well out, so that the arc back can be followed."""
    graph = with_cycle(ring(8, 3, 2, 25, 9), [2, 5, 8], 3)
    assert graph.positions is not None
    return replace(graph, positions=graph.positions * np.tile([1, 1.05, 1.4], 8)[:, None])


def downhill() -> Graph:
    """A weighted ring on hilly ground: each arc costs its climb as well, and gets it back going down."""
    graph = roomy_ring()
    height = np.random.RandomState(2).randint(0, 8, graph.n)
    weights = graph.weights + height[graph.heads] - height[graph.tails]
    return numbered(graph.n, graph.tails, graph.heads, weights, graph.positions)


GROUPS = {
    "Balls as shapes": ("river", "river-eddy"),
    "Pruning at work": ("ring", "weighted-ring", "wide-ring", "factor-two", "narrow-gap"),
    "Where the paper wins": ("big-ring", "dense-ring"),
    "Spanners": ("town", "tournament", "dense"),
    "Everyday graphs": ("deadlock", "city", "components", "long-cycle"),
    "Trading accuracy for time": ("two-rings", "nested", "levels"),
    "Reductions": ("hub", "weighted-hub", "wide-weights", "negative", "triangles"),
}


def samples() -> dict[str, tuple[str, str, Graph, dict[str, Any]]]:
    weighted_hub = with_weights(hub(), np.random.RandomState(1).randint(1, 10, hub().m))
    return {
        "river": (
            "River",
            "Every arc runs with the current, so every cycle goes round the island.",
            river(),
            {"seed": 3, "preset": "practical"},
        ),
        "river-eddy": (
            "River with a whirlpool",
            "Q misses the small whirlpool, and a pruned search finds it.",
            river_with_eddy(),
            {"seed": 3, "preset": "practical"},
        ),
        "ring": (
            "Ring with a hidden cycle",
            "Most cycles go the whole way round, but one turns back early.",
            families.ring_with_triangle(48, 14),
            {"seed": 0},
        ),
        "weighted-ring": (
            "Weighted ring",
            "A ring with weights, and a short cycle that only a pruned search finds.",
            families.ring_with_triangle(36, 1, heaviest=9),
            {"seed": 2},
        ),
        "factor-two": (
            "Exactly twice the girth",
            "An unlucky run, in which the factor 2 really happens.",
            with_cycle(ring(8, 4, 2, 1), [3, 7, 11, 15]),
            {"seed": 1},
        ),
        "city": (
            "City of one-way streets",
            "A map in metres. Short cycles are everywhere, so the first few searches find the shortest.",
            families.city(48, 2),
            {"seed": 2},
        ),
        "tournament": (
            "Tournament",
            "One arc between every two vertices. The spanner drops over 60% of them.",
            families.tournament(28, 1),
            {"method": "spanner", "eps": 1.0, "seed": 0},
        ),
        "dense": (
            "Dense weighted graph",
            "The spanner drops over 60% of the arcs, and its searches add arcs that Q's trees lack.",
            families.dense(30, 1),
            {"method": "spanner", "eps": 1.0, "seed": 0},
        ),
        "long-cycle": (
            "Long cycle",
            "The girth is far above the cap n^¼, so HighGirth's sample is what finds it.",
            families.long_cycle(40, 1),
            {"seed": 0, "cap": True},
        ),
        "components": (
            "Several components",
            "Vertices and arcs that lie on no cycle are set aside before the algorithm starts.",
            families.components(36, 1),
            {"seed": 0},
        ),
        "nested": (
            "Rings within rings (4+ε)",
            "Most turns are the small case. The light rings set off a recursion two deep.",
            rings_in_rings(),
            {"method": "general", "k": 2, "seed": 0},
        ),
        "levels": (
            "Growing levels (6+ε)",
            "The size test fails at level 2, so the sets grow to S³ before the recursion.",
            ring_and_city(),
            {"method": "general", "k": 3, "seed": 0},
        ),
        "hub": (
            "A hub",
            "Degree reduction turns the hub into a tree of equal depth and multiplies every distance by t.",
            hub(),
            {"seed": 0, "reduce_degree": True},
        ),
        "weighted-hub": (
            "A weighted hub",
            "Degree reduction turns the hub into trees of zero-weight arcs, and no distance changes.",
            weighted_hub,
            {"seed": 0, "reduce_degree": True},
        ),
        "wide-weights": (
            "Weights from 1 to 10¹²",
            "Rescaling drops the heaviest arcs and rounds the rest, which leaves about half the scales.",
            wide_weights(),
            {"seed": 0, "rescale_weights": True},
        ),
        "wide-ring": (
            "Wide ring",
            "Balls are large and the set-reduction lemma's premise holds, so candidates shrink round after round.",
            ring(12, 6, 3, 1),
            {"seed": 0, "picks": 1, "pool_size": 36},
        ),
        "big-ring": (
            "Big ring",
            "Large enough for the method to pay: the exact algorithm does over twice the work.",
            families.in_clouds(ring(16, 125, 6, 0), 16),
            {"seed": 0, "preset": "practical"},
        ),
        "dense-ring": (
            "Dense ring",
            "The spanner drops over half of the arcs. Without pruning it would keep every one.",
            families.dense_ring(8, 20, 0),
            {"method": "spanner", "eps": 1.0, "seed": 0},
        ),
        "town": (
            "Small map",
            "A road each way between every two places. One roundtrip grows over 5 times.",
            town(),
            {"method": "spanner", "eps": 1.0, "seed": 1},
        ),
        "deadlock": (
            "Programs that wait",
            "An arc means “waits for”, so a cycle is a deadlock.",
            deadlock(),
            {"seed": 5},
        ),
        "narrow-gap": (
            "Saved by the gap",
            "A vertex of the shortest cycle is kept only because the limit is above the radius.",
            roomy_ring(),
            {"eps": 1.5, "seed": 1},
        ),
        "two-rings": (
            "Two rings (4+ε)",
            "On the light ring the sets grow from S¹ to S², and one recursion settles many vertices.",
            two_rings(),
            {"method": "general", "k": 2, "seed": 0},
        ),
        "negative": (
            "Negative weights",
            "Some arcs are negative, but no cycle is. Reweighting removes them and changes no cycle's length.",
            downhill(),
            {"seed": 0},
        ),
        "triangles": (
            "Triangles among hexagons",
            "Colouring with k = 3 leaves a girth of 3, of 6, or no cycle at all.",
            with_cycle(ring(6, 3, 6, 1), [2, 5, 8]),
            {"seed": 0, "k": 3},
        ),
    }


def ring_and_city() -> Graph:
    """A heavy ring beside a light city."""
    heavy, light = ring(8, 2, 2, 1), families.city(35, 0)
    assert heavy.positions is not None and light.positions is not None
    tails = [*heavy.tails, *(light.tails + heavy.n), 5, heavy.n + 14]
    heads = [*heavy.heads, *(light.heads + heavy.n), heavy.n + 7, 7]
    weights = [*[40] * heavy.m, *np.round(light.weights / 10), 200, 200]
    at = np.vstack([heavy.positions / WIDE, light.positions / 100 + [3.6, 2]])
    return numbered(len(at), tails, heads, weights, at)


def write(folder: Path) -> None:
    catalogue, made = {}, samples()
    for name, group in ((name, group) for group, names in GROUPS.items() for name in names):
        title, shows, graph, settings = made[name]
        if graph.positions is not None:
            graph = replace(graph, positions=np.round(graph.positions, 3) + 0.0)
        (folder / f"{name}.graphml").write_bytes(write_graph(graph, "graphml"))
        catalogue[name] = {
            "title": title,
            "shows": shows,
            "group": group,
            "settings": {"preset": "teaching", **settings},
        }
    (folder / "catalogue.json").write_text(json.dumps(catalogue, indent=2, ensure_ascii=False) + "\n", "utf-8")


if __name__ == "__main__":
    write(Path(__file__).parent)
