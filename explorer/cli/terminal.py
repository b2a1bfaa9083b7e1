"""Reports and progress as text for a terminal."""

from __future__ import annotations

import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from explorer.engine.events import Event, Progress
from explorer.formats import FORMATS
from explorer.graph import Graph
from explorer.report import Report
from explorer.story.words import STAGES


def printable(text: str) -> str:
    """A name from a file must not be able to steer the terminal."""
    return "".join(c if c.isprintable() else c.encode("unicode_escape").decode() for c in text)


def info_text(info: Report) -> str:
    span = info["weight_range"]
    rows = [
        ("Format", FORMATS[info["format"]]),
        ("Weights", f"{span[0]:.12g} to {span[1]:.12g}" if span else "none"),
        ("On cycles", f"{info['nodes_on_cycles']:,} vertices"),
        ("Components", f"{info['components_with_cycles']:,} strongly connected, with a cycle"),
    ]
    return _lines(info, rows)


def girth_text(found: Report, graph: Graph) -> str:
    which = _restriction(found, graph)
    title = "Length" if which else "Girth"
    rows = [("Method", f"exact, and not from the paper: the shortest cycle{which}")] if which else []
    if not found["cycle"]:
        return _lines(found, [*rows, (title, f"infinite: the graph has no cycle{which}")])
    if not which:
        ignores = found["graph"]["weighted"] and not graph.weighted
        ignored = ", counting arcs and ignoring the weights" if ignores else ""
        rows = [("Method", f"{found['method']}, factor {found['factor']:g}{ignored}")]
    length, lower = f"{found['length']:.12g}", f"{found['lower_bound']:.12g}"
    cycle = [graph.label(graph.index[vertex]) for vertex in (*found["cycle"], found["cycle"][0])]
    rows += [
        (title, f"exactly {length}" if found["length"] == found["lower_bound"] else f"from {lower} to {length}"),
        ("Cycle", f"{' -> '.join(cycle)} (length {length})"),
        _work(found),
    ]
    if found["miss_chance"]:
        rows.append(("Caution", f"with the cap, the factor fails with a chance of at most {found['miss_chance']:.2g}"))
    if len(found["cycle"]) == 2:
        rows.append(("Hint", f"this cycle is two opposite arcs; {_longer_flags(found)} finds the shortest with more"))
    return _lines(found, rows)


def _restriction(found: Report, graph: Graph) -> str:
    settings, words = found["settings"], ""
    if settings["min_vertices"] == 3:
        words += " of at least three vertices"
    if settings["through"] is not None:
        words += f" through {graph.label(graph.index[settings['through']])}"
    return words


def _longer_flags(found: Report) -> str:
    """The flags that ask the same question about cycles of at least three vertices."""
    flags = "--min-vertices 3"
    if found["method"] != "exact":
        flags += " --method exact"
    if found["method"] == "unweighted" and found["graph"]["weighted"]:
        flags += " --weight none"
    return flags


def spanner_text(built: Report) -> str:
    stretch, share = built["stretch"], built["arcs_kept"] / max(built["graph"]["arcs"], 1)
    origins = f"{built['tree_arcs']:,} from Q's trees, {built['search_arcs']:,} from searches"
    sampled = f", from {stretch['sources']:,} sampled sources" if stretch["sampled"] else ""
    rows = [
        ("Spanner", f"{built['arcs_kept']:,} arcs kept ({share:.1%}): {origins}"),
        ("Pairs", f"{stretch['pairs']:,} with a roundtrip{sampled}; {stretch['share_exact']:.1%} kept exactly"),
        ("Stretch", f"max {stretch['max']:.4g} (bound {built['factor']:g}), mean {stretch['mean']:.4g}, "
                    f"median {stretch['median']:.4g}, 95th percentile {stretch['p95']:.4g}"),
        _work(built),
    ]  # fmt: skip
    return _lines(built, rows)


@contextmanager
def progress_line() -> Iterator[Callable[[Event], None]]:
    """Show progress on standard error once a run has lasted a second, if that is a terminal."""
    due, width = time.monotonic() + 1, 0

    def watch(event: Event) -> None:
        nonlocal due, width
        if isinstance(event, Progress) and time.monotonic() > due and sys.stderr.isatty():
            line = f"{STAGES[event.stage]}: {event.done:,} of {event.total:,} (Ctrl+C stops)"
            due, width = time.monotonic() + 0.2, max(width, len(line))
            print(f"\r{line:{width}}", end="", file=sys.stderr, flush=True)

    try:
        yield watch
    finally:
        if width:
            print(f"\r{'':{width}}\r", end="", file=sys.stderr)


def _work(report: Report) -> tuple[str, str]:
    return "Work", f"{report['arcs_scanned']:,} arcs scanned, {report['work']['lookups']:,} distances looked up"


def _lines(report: Report, rows: list[tuple[str, str]]) -> str:
    graph = report["graph"]
    rows = [("Graph", f"{graph['nodes']:,} vertices, {graph['arcs']:,} arcs"), *rows]
    rows += [("Notice", notice) for notice in graph["notices"]]
    return "\n".join(f"{name + ':':<12}{printable(text)}" for name, text in rows)
