"""The exact girth to show beside the paper's answer, where it is cheap, and the words for a graph with no cycle."""

from __future__ import annotations

from collections.abc import Callable

from explorer.engine.algorithms.short_cycles import Cycle
from explorer.engine.events import Event
from explorer.engine.run import Run, drain
from explorer.engine.settings import Settings
from explorer.engine.solve import prepare, solve_girth
from explorer.graph import Graph
from explorer.wording import counted, quote

WORK_BUDGET = 20_000_000  # arcs scanned
LOOPS_NAMED = 3


class _OverBudget(Exception):
    """Ends the exact run from inside its watcher."""


def exact_if_cheap(
    graph: Graph, watch: Callable[[Event], object] = lambda event: None, budget: int = WORK_BUDGET
) -> Cycle | None:
    """A shortest cycle, or None if finding it scans more arcs than the budget. It is not the paper's method.

    The budget counts work and not time, so a graph gets the same answer on every machine. With no cycle, the length
    is infinite and the cycle is empty. `watch` sees each event, and may raise to stop the work.
    """
    graph, settings = prepare(graph, Settings(method="exact"))
    run = Run(settings)

    def watch_within_budget(event: Event) -> None:
        watch(event)
        if run.work.total > budget:
            raise _OverBudget

    try:
        answer = drain(solve_girth(graph, run), watch_within_budget)
    except _OverBudget:
        return None
    return Cycle(length=answer.length, cycle=list(answer.cycle))


def no_cycle_sentence(graph: Graph, restriction: str = "", name: Callable[[int], str] | None = None) -> str:
    """Say that the graph has no cycle, and name its self-loops, which a reader may well count as cycles.

    `restriction` follows the word "cycle", as in " through a". `name` writes a vertex from its number; the default
    is its label in quotes.

    >>> no_cycle_sentence(Graph.build("ab", tails=[0], heads=[1]))
    'The graph has no cycle.'
    >>> no_cycle_sentence(Graph.build("ab", tails=[0, 1], heads=[1, 1]))
    'The graph has no cycle; the self-loop at “b” is not counted as one.'
    """
    return f"The graph has no cycle{restriction}{self_loop_clause(graph, name)}."


def self_loop_clause(graph: Graph, name: Callable[[int], str] | None = None) -> str:
    """What must end any sentence that says "no cycle" of this graph. It is empty if there is no self-loop."""
    if not graph.self_loops:
        return ""
    shown = graph.numbers(graph.self_loops[:LOOPS_NAMED]).tolist()
    names = ", ".join(name(vertex) if name else quote(graph.label(vertex)) for vertex in shown)
    if len(graph.self_loops) == 1:
        return f"; the self-loop at {names} is not counted as one"
    if unnamed := len(graph.self_loops) - len(shown):
        names += f" and {counted(unnamed, 'other vertex', 'other vertices')}"
    return f"; the self-loops at {names} are not counted as cycles"
