"""Stacked bars of a run's work, beside the unpruned and exact runs."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import astuple

from explorer.analysis.costs import Account, Costs
from explorer.graph import Graph
from explorer.story.figures.kinds import Ledger, Part, Stack
from explorer.story.words import num

PARTS = {
    "Q": "orange",
    "pools": "green",
    "tests": "red",
    "searches": "blue",
    "plain searches": "line",
}  # as in `Costs`
SMALL = 500  # about where the method draws level with the exact algorithm, on the graphs that suit it best
PAYS_OFF = ("See a graph where it pays", "big-ring")


def stack(name: str, costs: Costs, finished: bool = True) -> Stack:
    return Stack(name, astuple(costs), num(costs.total) if finished else f"over {num(costs.total)}")


def stacks(graph: Graph, own: Account, unpruned: Account | None, exact: int) -> list[Stack]:
    """This run, then the other ways to find the girth."""
    rows = [stack("this run", own.costs)]
    if unpruned:
        rows.append(stack("without pruning", unpruned.costs, unpruned.finished))
    return [*rows, stack("exact algorithm", Costs(plain=exact)), stack("textbook n·m", Costs(plain=graph.n * graph.m))]


def ledger(rows: Sequence[Stack], q: Sequence[int] = (), pools: Sequence[int] = ()) -> Ledger:
    vertices = {"Q": q, "pools": pools}
    parts = [Part(name, colour, vertices.get(name, ())) for name, colour in PARTS.items()]
    return Ledger(parts, rows, title="All the work: arcs and look-ups")


def verdict(rows: Sequence[Stack], n: int) -> tuple[str, bool]:
    """How the run compares with the exact algorithm, and whether it loses."""
    own_row, *_, exact_row, _textbook = rows
    own = sum(own_row.amounts)
    exact = sum(exact_row.amounts)
    if own <= exact:
        return f"The exact algorithm does {num(exact / max(own, 1), 2)} times the work of this run.", False
    lead = "The exact algorithm does less work here"
    if n < SMALL:
        return f"{lead}: a graph this small is for seeing the method, not for speed.", True
    return f"{lead}. Besides many vertices, sampling needs long cycles and large balls to pay.", True
