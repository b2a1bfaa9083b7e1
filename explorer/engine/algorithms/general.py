"""The (2k+ε)-approximation of the girth for k ≥ 2 (sections 4.1 and 4.2). k = 2 is the 4+ε theorem."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from explorer.engine.algorithms.exact import exact_girth
from explorer.engine.distances import TOLERANCE
from explorer.engine.events import (
    BoundProved,
    CycleFound,
    Events,
    GuessChosen,
    Progress,
    RecursionEntered,
    RecursionLeft,
    SizeTested,
    SwitchedOff,
)
from explorer.engine.reductions.prelude import prelude
from explorer.engine.run import PYTHON_STEP, Answer, Run, Steps, above, filtered
from explorer.engine.search.hitting import draw_q, first_hit_scale
from explorer.engine.search.levels import Side, dijkstra, level_allowance, level_radius
from explorer.engine.search.pools import draw_pools
from explorer.engine.search.scales import Scales
from explorer.graph import Graph

TINY = 4  # a subgraph this small is solved exactly
SHRINK = 0.75  # and so is one that keeps more than this share of the vertices; that bounds the depth
TURNS_PER_REPORT = 256


def general_girth(graph: Graph, run: Run, depth: int = 0) -> Steps[Answer]:
    """Theorem 4.3.

    V'_i has radius βρ_i. With g' = ρ_i for the largest i with V'_i empty, Q has a cycle of at most
    2β(1+δ)g' = (2k+ε)g'. The turns then deal with every cycle of at most g', so the factor holds on every seed.
    """
    answer, k, delta = Answer(), run.settings.k, run.settings.delta
    core = yield from prelude(graph, answer)
    if core is None:
        return answer
    run.check_fit(core.n, tables=2)
    rho, beta = Scales.geometric(core, delta), k * (1 + (k + 1) * delta)
    q = yield from draw_q(core, run, may_choose=depth == 0)
    first = yield from first_hit_scale(
        core, q, run, answer, lambda i: beta * rho[i], lambda radius: rho.first_reaching(radius * TOLERANCE / beta)
    )
    if first == 0 or rho[first - 1] < 2 * core.weights.min():  # no cycle fits in g'
        return answer
    guess, small = rho[first - 1], core.n**run.settings.alpha
    yield GuessChosen(first - 1, guess, small)
    reach = level_allowance(k, guess, delta) + max(guess, level_radius(k, guess) * (1 + delta))
    sides = []
    for inward, facing in ((False, core), (True, core.reverse)):
        pools = yield from draw_pools(facing, run, max(reach, beta * guess))
        sides.append(Side(facing, inward, pools, rho, guess, beta, run))
        yield from run.pulse(PYTHON_STEP * core.m)
    turns = _Turns(core, run, depth, answer, sides, guess, small, set(range(core.n)), above(core, guess))
    for u in range(core.n):
        if depth == 0:
            run.progress("searches", u, core.n)
        if u in turns.on:
            yield from turns.take(u)
        if depth == 0 and u % TURNS_PER_REPORT == 0:
            yield run.progress("searches", u, core.n)
    yield from answer.prove(turns.lower)
    return answer


@dataclass
class _Turns:
    """A vertex goes off once every cycle of at most g' through it is found, or handed to a recursion."""

    graph: Graph
    run: Run
    depth: int
    answer: Answer
    sides: list[Side]
    guess: float
    small: float
    on: set[int]
    lower: float

    def take(self, u: int) -> Events:
        near: set[int] = set()
        for side in self.sides:
            witnesses = side.witnesses(u, self.on)
            inner = yield from side.search(u, 1, self.on, witnesses)
            yield SizeTested(1, len(inner), self.small)
            if len(inner) > self.small:
                k, alpha = self.run.settings.k, self.run.settings.alpha
                for level in range(2, k + 1):
                    outer = yield from side.search(u, level, self.on, witnesses)
                    bound = (len(inner) * self.small) ** (1 / (1 + alpha))
                    yield SizeTested(level, len(outer), bound)
                    if len(outer) <= bound or level == k:
                        yield from self._recurse(sorted(outer))
                        yield self._switch_off(u, sorted(inner))
                        return
                    inner = outer
            near.update(inner)
        yield from self._search_exactly(u, near)
        yield self._switch_off(u, [u])

    def _search_exactly(self, u: int, near: set[int]) -> Events:
        """The small case: S ∪ T holds every cycle of at most g' through u."""
        visited = dijkstra(self.sides[0].out, u, self.guess, near)
        self.run.work.search_arcs += visited.arcs
        yield from self.run.pulse(PYTHON_STEP * visited.arcs)
        if self.answer.beaten_by(self.graph, visited.cycle_length):
            yield from self.answer.offer(self.graph, visited.cycle())

    def _recurse(self, vertices: list[int]) -> Events:
        part = self.graph.induced(np.array(vertices))
        exactly = part.n <= TINY or part.n > SHRINK * self.graph.n
        yield RecursionEntered(self.depth + 1, part.ids, exactly)
        if exactly:
            steps = exact_girth(part, self.run)
            found = yield from filtered(steps, lambda event: isinstance(event, CycleFound | Progress))
        else:  # a lower bound for the subgraph is not one for the graph
            steps = general_girth(part, self.run, self.depth + 1)
            found = yield from filtered(steps, lambda event: not isinstance(event, BoundProved))
        yield RecursionLeft(self.depth + 1)
        self.answer.take(found.cycle, found.length)
        self.lower = min(self.lower, found.lower if found.cycle else math.inf)

    def _switch_off(self, u: int, vertices: list[int]) -> SwitchedOff:
        self.on.difference_update(vertices)
        return SwitchedOff(self.graph.ids[u], tuple(self.graph.ids[v] for v in vertices))
