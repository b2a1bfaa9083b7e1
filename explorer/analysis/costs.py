"""All the work of a run, by what it was spent on, and what the other ways to do the job would cost."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import astuple, dataclass, replace

from explorer.engine.events import Event, RecursionEntered, SampleDrawn, Vertex
from explorer.engine.run import Run
from explorer.engine.settings import Settings
from explorer.engine.solve import solve
from explorer.graph import Graph

COMPARISON_BUDGET = 10_000_000  # a run that is made only for comparison is given up past this much work


@dataclass
class Costs:
    """A run's work, by what it was spent on."""

    q: int = 0  # arcs scanned by the searches from Q
    pools: int = 0  # arcs scanned by the searches into the pools
    tests: int = 0  # distances looked up
    searches: int = 0  # arcs scanned by the pruned searches
    plain: int = 0  # arcs scanned by every other ordinary search

    @property
    def total(self) -> int:
        return sum(astuple(self))


class Account:
    """Divides a run's work into `Costs`. Call `see` with each of the run's events.

    `drawn` has the vertices of the first Q and of the pools that follow it.
    """

    def __init__(self, run: Run) -> None:
        self.run = run
        self.finished = True
        self.drawn: dict[str, list[Vertex]] = {"q": [], "pools": []}
        self._arcs = {"q": 0, "pools": 0, "plain": 0}
        self._purpose = "plain"
        self._draws_of_q = 0

    def see(self, event: Event) -> None:
        self._count_new_arcs()
        if isinstance(event, RecursionEntered):
            self._purpose = "plain"
        elif isinstance(event, SampleDrawn):
            # The searches that follow a draw are that sample's. H is HighGirth's, and the others are the pools.
            self._purpose = {"Q": "q", "H": "plain"}.get(event.name, "pools")
            if event.name == "Q":
                self._draws_of_q += 1
            if self._draws_of_q == 1:
                self.drawn[self._purpose] += event.vertices

    @property
    def costs(self) -> Costs:
        self._count_new_arcs()
        return Costs(tests=self.run.work.lookups, searches=self.run.work.search_arcs, **self._arcs)

    def _count_new_arcs(self) -> None:
        """Add the arcs scanned since the last call to the present purpose."""
        self._arcs[self._purpose] += self.run.work.sample_arcs - sum(self._arcs.values())


def account_for(graph: Graph, settings: Settings, watch: Callable[[Event], object], most: int | None = None) -> Account:
    """Run with settings from `prepare`. Past `most` work it stops, and the account is not `finished`."""
    account = Account(Run(settings))
    for event in solve(graph, account.run):
        watch(event)
        account.see(event)
        if most is not None and account.run.work.total > most:
            account.finished = False
            break
    return account


def without_pruning(graph: Graph, account: Account, watch: Callable[[Event], object]) -> Account:
    """The same run with pruning off, followed for long enough to tell which is the dearer."""
    most = max(COMPARISON_BUDGET, account.run.work.total)
    return account_for(graph, replace(account.run.settings, prune=False), watch, most=most)
