"""Reports and progress as text for a terminal."""

from __future__ import annotations

import sys
import time
from collections.abc import Callable, Hashable, Iterator, Sequence
from contextlib import contextmanager

from explorer.analysis.true_girth import no_cycle_sentence
from explorer.api import Cycle
from explorer.engine.distances import TOLERANCE
from explorer.engine.events import Event, Progress
from explorer.engine.methods import METHODS
from explorer.formats import FORMATS
from explorer.graph import Graph
from explorer.report import Report
from explorer.story.words import STAGES
from explorer.wording import counted, percent, stretch_text

Row = tuple[str, str]  # a heading and its text
Watch = Callable[[Event], object]


def printable(text: str) -> str:
    """A name from a file must not be able to steer the terminal."""
    return "".join(c if c.isprintable() else c.encode("unicode_escape").decode() for c in text)


def info_text(info: Report) -> str:
    span = info["weight_range"]
    rows = [
        ("Format", FORMATS[info["format"]]),
        ("Weights", f"{span[0]:.12g} to {span[1]:.12g}" if span else "none"),
        ("On cycles", f"{info['nodes_on_cycles']:,} vertices"),
        _components_row(info),
    ]
    return _lines(info, rows)


def girth_text(found: Report, graph: Graph, exact: Cycle | None) -> str:
    """The run's answer, and then the `exact` one if it is given."""
    settings = found["settings"]
    restriction = _restriction(graph, min_vertices=settings["min_vertices"], through=settings["through"])
    heading = "Length" if restriction else "Girth"
    rows = [("Method", f"exact, and not from the paper: the shortest cycle{restriction}")] if restriction else []
    if not found["cycle"]:
        return _lines(found, [*rows, (heading, f"infinite: {_no_cycle_text(graph, restriction)}")])
    if not restriction:
        ignored = ", counting arcs and ignoring the weights" if _ignores_weights(found) else ""
        rows = [("Method", f"{found['method']}, factor {found['factor']:g}{ignored}")]
    length, lower = found["length"], found["lower_bound"]
    rows += [
        (heading, f"exactly {length:.12g}" if length == lower else f"from {lower:.12g} to {length:.12g}"),
        ("Cycle", _cycle_text(found["cycle"], length, graph)),
        _work_row(found),
    ]
    if found["miss_chance"]:
        rows.append(("Caution", f"with the cap, the factor fails with a chance of at most {found['miss_chance']:.2g}"))
    last_cycle = found["cycle"]
    if exact:
        verdict = f"the girth is {exact.length:.12g}, by a separate search that is not the paper's method"
        if exact.length * TOLERANCE < length:
            rows += [("Exact", verdict), ("Shortest", _cycle_text(exact.cycle, exact.length, graph))]
            last_cycle = exact.cycle
        else:
            rows.append(("Exact", f"{verdict}; so the cycle above is a shortest one"))
    if len(last_cycle) == 2:
        rows.append(("Hint", f"this cycle is two opposite arcs; {_longer_flags(found)} finds the shortest with more"))
    return _lines(found, rows)


def _restriction(graph: Graph, min_vertices: int, through: Hashable | None = None) -> str:
    """The words after "cycle" that say which cycles count. They are empty if all do."""
    words = " of at least three vertices" if min_vertices == 3 else ""
    if through is not None:
        words += f" through {graph.label(graph.index[through])}"
    return words


def _ignores_weights(found: Report) -> bool:
    return METHODS[found["method"]].counts_arcs and found["graph"]["weighted"]


def _longer_flags(found: Report) -> str:
    """The flags that ask the same question about cycles of at least three vertices."""
    flags = "--min-vertices 3"
    if not METHODS[found["method"]].can_restrict:
        flags += " --method exact"
    if _ignores_weights(found):
        flags += " --weight none"
    return flags


def cycles_text(found: Report, graph: Graph) -> str:
    cycles, restriction = found["cycles"], _restriction(graph, min_vertices=found["min_vertices"])
    rows = [
        ("Method", f"exact, and not from the paper: a shortest cycle{restriction} through each vertex"),
        _components_row(found),
    ]
    for place, cycle in enumerate(cycles, start=1):
        rows.append((f"Cycle {place}", _cycle_text(cycle["cycle"], cycle["length"], graph)))
    if not cycles:
        rows.append(("Cycles", f"none: {_no_cycle_text(graph, restriction)}"))
    elif all(len(cycle["cycle"]) == 2 for cycle in cycles):
        rows.append(("Hint", "each cycle listed is two opposite arcs; --min-vertices 3 lists those with more"))
    if len(cycles) == found["limit"]:
        rows.append(("Hint", f"the list stops at {counted(len(cycles), 'cycle')}; a higher --limit may find more"))
    return _lines(found, rows)


def spanner_text(built: Report, graph: Graph) -> str:
    """For the paper's spanner or the greedy one. Neither keeps an arc that lies on no cycle."""
    from_paper = built["method"] in METHODS
    kept, on_cycles, stretch = built["arcs_kept"], built["arcs_on_cycles"], built["stretch"]
    rows = [] if from_paper else [("Method", "greedy, and not from the paper")]
    if not on_cycles:
        return _lines(built, [*rows, ("Spanner", f"0 arcs kept: {_no_cycle_text(graph)}")])
    size = f"{kept:,} arcs kept of the {on_cycles:,} that lie on cycles ({percent(kept / on_cycles)})"
    if from_paper:
        size += f": {built['tree_arcs']:,} from Q's trees, {built['search_arcs']:,} from searches"
    rows.append(("Spanner", size))
    if on_no_cycle := graph.m - on_cycles:
        rows.append(("Left out", f"also {counted(on_no_cycle, 'arc')} on no cycle, which no roundtrip can use"))
    sampled = f", from {stretch['sources']:,} sampled sources" if stretch["sampled"] else ""
    worst, mean, median, p95 = (stretch_text(stretch[name]) for name in ("max", "mean", "median", "p95"))
    rows += [
        ("Pairs", f"{stretch['pairs']:,} with a roundtrip{sampled}; {percent(stretch['share_exact'])} kept exactly"),
        ("Stretch", f"max {worst} (bound {built['factor']:g}), mean {mean}, median {median}, 95th percentile {p95}"),
    ]
    if from_paper:
        rows.append(_work_row(built))
    return _lines(built, rows)


@contextmanager
def progress_line() -> Iterator[Watch]:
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


def _no_cycle_text(graph: Graph, restriction: str = "") -> str:
    """The sentence, made to follow a colon."""
    sentence = no_cycle_sentence(graph, restriction)
    return sentence[0].lower() + sentence[1:-1]


def _cycle_text(cycle: Sequence[Hashable], length: float, graph: Graph) -> str:
    labels = [graph.label(graph.index[vertex]) for vertex in (*cycle, cycle[0])]
    return f"{' -> '.join(labels)} (length {length:.12g})"


def _components_row(report: Report) -> Row:
    return "Components", f"{report['components_with_cycles']:,} strongly connected, with a cycle"


def _work_row(report: Report) -> Row:
    return "Work", f"{report['arcs_scanned']:,} arcs scanned, {report['work']['lookups']:,} distances looked up"


def _lines(report: Report, rows: list[Row]) -> str:
    graph = report["graph"]
    rows = [("Graph", f"{graph['nodes']:,} vertices, {graph['arcs']:,} arcs"), *rows]
    rows += [("Notice", notice) for notice in graph["notices"]]
    return "\n".join(f"{name + ':':<11} {printable(text)}" for name, text in rows)
