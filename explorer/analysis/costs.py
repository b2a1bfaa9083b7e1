"""All the work of a run, by what it was spent on, and what the other ways to do the job would cost."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import astuple, dataclass, replace

from explorer.engine.events import Event, RecursionEntered, SampleDrawn, Vertex
from explorer.engine.run import Run
from explorer.engine.settings import Settings
from explorer.engine.solve import solve
from explorer.graph import Graph

PATIENCE = 10_000_000  # a run that is made only for comparison is given up past this much work


@dataclass
class Costs:
    """Arcs scanned, except `tests`: distances looked up. `plain` is every other ordinary search."""

    q: int = 0
    pools: int = 0
    tests: int = 0
    searches: int = 0
    plain: int = 0

    @property
    def total(self) -> int:
        return sum(astuple(self))


class Account:
    """Show it each event of the run. `drawn` has the vertices of the first Q and of the pools that follow it."""

    def __init__(self, run: Run) -> None:
        self.run = run
        self.finished = True
        self.drawn: dict[str, list[Vertex]] = {"q": [], "pools": []}
        self._arcs = {"q": 0, "pools": 0, "plain": 0}
        self._purpose = "plain"
        self._samples = 0

    def see(self, event: Event) -> None:
        self._book()
        if isinstance(event, RecursionEntered):
            self._purpose = "plain"
        elif isinstance(event, SampleDrawn):
            self._purpose = {"Q": "q", "H": "plain"}.get(event.name, "pools")
            self._samples += event.name == "Q"
            if self._samples == 1:
                self.drawn[self._purpose] += event.vertices

    @property
    def costs(self) -> Costs:
        self._book()
        return Costs(tests=self.run.work.lookups, searches=self.run.work.search_arcs, **self._arcs)

    def _book(self) -> None:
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
    most = max(PATIENCE, account.run.work.total)
    return account_for(graph, replace(account.run.settings, prune=False), watch, most)
