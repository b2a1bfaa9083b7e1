"""Seeded graphs on which the algorithms have something to do."""

import random

import networkx as nx

import explorer

# How a whole number from 1 to 9 becomes a weight.
WEIGHTS = {
    "whole": lambda w, rng: w,
    "fractional": lambda w, rng: w * rng.uniform(0.05, 0.1),
    "zeros": lambda w, rng: w if rng.random() < 0.7 else 0,
    "mixed": lambda w, rng: w if rng.random() < 0.9 else w + rng.random(),
    "tiny": lambda w, rng: w * rng.uniform(1, 2) * 1e-300,
    "subnormal": lambda w, rng: w * 5e-324,
    "huge": lambda w, rng: w * rng.uniform(1, 2) * 1e299,
    "wide": lambda w, rng: 10 ** rng.uniform(-6, 6),
}


def weigh(G, weights, rng):
    if weights:
        for _, _, data in G.edges(data=True):
            data["weight"] = WEIGHTS[weights](rng.randint(1, 9), rng)
    return G


def hidden_cycle(seed, weights=None):
    """A ring of layers with a few arcs back. They close short cycles, which a small Q is likely to miss."""
    rng = random.Random(seed)
    layers, width = rng.randint(5, 16), rng.randint(2, 4)
    G = nx.DiGraph()
    G.add_nodes_from(rng.sample(range(layers * width), layers * width))
    for v in G:
        ahead = (v // width + 1) % layers * width
        G.add_edges_from([(v, ahead + v % width), (v, ahead + rng.randrange(width))])
    for _ in range(rng.randint(1, 2)):
        v = rng.randrange(len(G))
        G.add_edge((v + rng.randint(1, 4) * width) % len(G), v)
    return weigh(G, weights, rng)


def scattered(seed, weights=None):
    """Anything from an empty graph or several components to a dense graph, sometimes with a hub."""
    rng = random.Random(seed)
    n = rng.randint(0, 24)
    G = nx.gnm_random_graph(n, int(n * rng.choice([1, 1.5, 2, 3, 8])), seed, directed=True)
    if rng.random() < 0.3:
        G.add_edges_from((0, v) for v in range(1, n))
    return weigh(G, weights, rng)


def clusters(seed, weights="whole"):
    """Light rings hung on a heavy one, which makes the general algorithm recurse."""
    rng = random.Random(seed)
    G = nx.DiGraph()
    for level, scale in enumerate((100, 10, 1)):
        size = rng.randint(5, 20 - 6 * level)
        ring = weigh(nx.circulant_graph(size, [1, 2][: rng.randint(1, 2)], nx.DiGraph), weights, rng)
        forward = [(u, v, w) for u, v, w in ring.edges(data="weight") if (v - u) % size <= 2]
        G.add_weighted_edges_from(((level, u), (level, v), w * scale) for u, v, w in forward)
        if level:
            G.add_weighted_edges_from(
                [((level - 1, 0), (level, 1), 90 * scale), ((level, 2), (level - 1, 1), 90 * scale)]
            )
    return G


def of_kind(events, kind):
    return [event for event in events if event.kind == kind]


def drawn_q(G, **settings):
    """The Q of the run with these settings."""
    steps = explorer.steps(G, **settings)
    return next((event.vertices for event in steps if event.kind == "sample_drawn" and event.name == "Q"), ())


def shifted(G, seed, potential=lambda rng: rng.randint(-20, 20)):
    """A copy with the same cycle lengths and roundtrips, in which many arcs are negative."""
    rng, H = random.Random(seed), G.copy()
    h = {v: potential(rng) for v in G}
    for u, v, data in H.edges(data=True):
        data["weight"] += h[u] - h[v]
    return H
