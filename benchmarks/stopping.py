"""Downloads and experiments on awkward graphs: `python -m benchmarks.stopping [SHAPE ...]`.

Stopped work ends at its next report, so the longest gap between two reports is how long Stop can take.
"""

from __future__ import annotations

import sys
import time
from collections.abc import Callable, Iterator
from functools import partial

import numpy as np

from benchmarks.shapes import SHAPES
from explorer import report
from explorer.analysis.accuracy import accuracy
from explorer.analysis.tradeoff import tradeoff
from explorer.analysis.trials import Clock
from explorer.formats import WRITERS, write_graph
from explorer.graph import Graph
from explorer.player.offline import story_and_layout, story_page
from explorer.sharing import packing, saved
from explorer.sharing.exploration import Exploration

SIZES = (480, 4800)
EXPERIMENT_SECONDS = 3
Tick = Callable[..., None]


def tasks(graph: Graph) -> Iterator[tuple[str, Callable[[Tick], object]]]:
    exploration = Exploration.of_graph(graph, "Awkward")
    story, at = story_and_layout(graph, exploration.settings)
    yield "keep in the browser", lambda tick: packing.pack(exploration)
    yield "saved exploration", lambda tick: saved.save(exploration)
    yield "three graph files", lambda tick: b"".join(write_graph(graph, format, tick) for format in WRITERS)
    yield "page for class", partial(story_page, story, at, exploration.title)
    for page, view in exploration.views.items():
        yield f"{page} trace", partial(report.trace_json, graph, view.settings)
    yield "accuracy", lambda tick: accuracy(graph, 10, 0.5, "teaching", Clock(EXPERIMENT_SECONDS, tick))
    yield "trade-off", lambda tick: tradeoff(graph, 0, Clock(EXPERIMENT_SECONDS, tick))


def measure(task: Callable[[Tick], object]) -> str:
    times = [time.process_time()]
    made = task(lambda *_: times.append(time.process_time()))
    times.append(time.process_time())
    size = f"{len(made) / 1e6:.1f}" if isinstance(made, str | bytes) else ""
    return f"{times[-1] - times[0]:.2f} | {np.diff(times).max():.2f} | {size}"


def main() -> None:
    print("| graph | vertices | task | CPU (s) | longest gap (s) | file (MB) |\n" + "|---" * 6 + "|")
    for shape in sys.argv[1:] or SHAPES:
        for graph in map(SHAPES[shape], SIZES):
            for name, task in tasks(graph):
                print(f"| {shape} | {graph.n:,} | {name} | {measure(task)} |", flush=True)


if __name__ == "__main__":
    main()
