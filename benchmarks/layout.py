"""Compare the layout with Graphviz's sfdp: `python -m benchmarks.layout [FILE ...]`. docs/speed.md has the method."""

from __future__ import annotations

import argparse
import json
import math
import shutil
import statistics
import subprocess
import time
from dataclasses import replace
from pathlib import Path

import networkx as nx
import numpy as np
from scipy.spatial import KDTree

from explorer import families
from explorer.errors import InputError
from explorer.formats import read_path
from explorer.graph import Floats, Graph, Ints
from explorer.player.layout import layout
from explorer.story.tours.build import drawable

BLOCK = 500


def edges(graph: Graph) -> Ints:
    """Two opposite arcs are one line in a picture."""
    return np.unique(np.sort(np.column_stack([graph.tails, graph.heads]), axis=1), axis=0)


def crossings(graph: Graph, at: Floats) -> int:
    """The pairs of straight edges that cross. Each has the ends of the other strictly on its two sides."""
    a, b = edges(graph).T
    separates = np.empty((len(a), len(a)), dtype=bool)
    for start in range(0, len(a), BLOCK):
        rows = slice(start, start + BLOCK)
        (x, y), (dx, dy) = at[a[rows]].T[..., None], (at[b[rows]] - at[a[rows]]).T[..., None]
        side = np.sign(dx * (at[:, 1] - y) - dy * (at[:, 0] - x)).astype(np.int8)
        separates[rows] = side[:, a] * side[:, b] < 0
    return int(np.count_nonzero(separates & separates.T)) // 2


def sfdp(graph: Graph) -> Floats:
    """With its defaults, but for points in place of boxes, and no removal of overlaps, which adds crossings."""
    lines = [*map(str, range(graph.n)), *(f"{a} -- {b}" for a, b in edges(graph))]
    source = "graph { overlap=true; node [shape=point]; " + "; ".join(lines) + " }"
    drawn = subprocess.run(["sfdp", "-Tjson0"], input=source, capture_output=True, text=True, check=True)
    return np.array([vertex["pos"].split(",") for vertex in json.loads(drawn.stdout)["objects"]], dtype=float)


def geometric(n: int) -> Graph:
    """Random points in a square, joined when close: about eight neighbours each."""
    near = KDTree(np.random.RandomState(0).rand(n, 2)).query_pairs(math.sqrt(8 / math.pi / n), output_type="ndarray")
    return families.numbered(n, near.ravel(), near[:, ::-1].ravel(), None, None)


def graphs(files: list[Path]) -> dict[str, Graph]:
    made = {
        "ring 12 × 12": families.ring(12, 12, 2, 0),
        "ring 16 × 32": families.ring(16, 32, 3, 0),
        "ring 16 × 125": families.ring(16, 125, 6, 0),
        "grid 15 × 20": Graph.from_networkx(nx.grid_2d_graph(15, 20)),
        "grid 40 × 50": Graph.from_networkx(nx.grid_2d_graph(40, 50)),
        "geometric 250": geometric(250),
        "geometric 2,000": geometric(2000),
    }
    for path in files:
        try:
            made[path.name] = read_path(path).graph
        except InputError as error:
            print(f"Left out {path.name}: {error}")
    return {name: replace(graph, positions=None) for name, graph in made.items() if drawable(graph)}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="*", type=Path)
    files = parser.parse_args().files
    if not shutil.which("sfdp"):
        parser.error("sfdp is not on PATH: install Graphviz")
    print("| graph | vertices | edges | crossings | sfdp's | ratio | time (s) |\n" + "|---" * 7 + "|")
    ratios = []
    for name, graph in graphs(files).items():
        start = time.process_time()
        at = layout(graph)
        seconds = time.process_time() - start
        if not np.array_equal(at, layout(graph)):
            raise SystemExit(f"Two layouts of {name} differ.")
        ours, theirs = crossings(graph, at), crossings(graph, sfdp(graph))
        ratios.append((ours + 1) / (theirs + 1))  # a planar graph can have none
        sizes = f"{graph.n:,} | {len(edges(graph)):,}"
        print(f"| {name} | {sizes} | {ours:,} | {theirs:,} | {ratios[-1]:.2f} | {seconds:.2f} |", flush=True)
    print(f"\nGeometric mean of the ratios: {statistics.geometric_mean(ratios):.2f}")


if __name__ == "__main__":
    main()
