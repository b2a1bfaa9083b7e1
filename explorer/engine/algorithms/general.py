"""A (2k+ε)-approximation of the girth for k ≥ 2 (Theorem 4.3, section 4.2). With k = 2 it is the 4+ε of Theorem 4.2.

The scales are ρ_i = ρ_0 (1+δ)^i. With β = k(1 + (k+1)δ), δ is chosen so that 2β(1+δ) = 2k+ε, and α is `alpha_k(k)`.

1. Draw a sample Q of about n^α vertices, and keep the shortest cycle through it.
2. The hit set V'_i holds each v that is within βρ_i of some other vertex q of Q, both ways. Take the largest i for
   which it is empty, and let the guess g' be ρ_i. The cycle of step 1 has length at most 2β(1+δ)g' = (2k+ε)g'. So it
   will do, unless there is a short cycle: one of at most g'.
3. Draw pools of witnesses, for the searches along the arcs and again for those against them.
4. All vertices start on. Each vertex u that is still on takes a turn, which sees only vertices that are on. It grows
   the sets S^1(u) along the arcs and T^1(u) against them, which together hold every short cycle through u.
   a. If both have at most n^α vertices, it searches them plainly, and switches u off.
   b. If S^1 is larger (T^1 is the mirror image), it grows S^2, S^3, … until some S^l is little larger than S^(l−1).
      Every short cycle through S^(l−1) lies in S^l (Lemma 4.4). So it recurses on S^l and switches off S^(l−1).

Suppose that the shortest cycle is short, and take the first turn that switches off one of its vertices. Case a finds a
cycle no longer. In case b the subgraph has the same girth as the graph, so the factors of the recursion do not
multiply. That holds on every seed. The time is very likely Õ(m·n^α), as a turn spends about n^α for each vertex that it
switches off.

The set S^l(u) holds the vertices within (2l−1)g'/2 of u whose detour is at most about l·g'. The detour of x is
d(u, x) + d(x, r) − d(u, r), at its largest over u's witnesses r. `search/levels.py` finds these sets.
"""

from __future__ import annotations

from collections.abc import Collection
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
from explorer.engine.reductions.prelude import core_to_search
from explorer.engine.run import PYTHON_STEP, Answer, Run, Steps, filtered, lower_bound_past
from explorer.engine.search.hitting import draw_q, first_hit_scale
from explorer.engine.search.levels import LevelSearch, Witnesses, dijkstra, level_radius, max_detour
from explorer.engine.search.pools import draw_pools
from explorer.engine.search.scales import Scales
from explorer.graph import Graph

TINY = 4  # a subgraph this small is solved exactly
SHRINK = 0.75  # and so is one that keeps more than this share of the vertices, which bounds the depth of the recursion
TURNS_PER_REPORT = 256


def general_girth(graph: Graph, run: Run, recursion_depth: int = 0) -> Steps[Answer]:
    """Find a cycle of at most 2k+ε times the girth, and a lower bound."""
    k = run.settings.k
    delta = run.settings.delta
    is_outermost = recursion_depth == 0
    answer = Answer()
    core = yield from core_to_search(graph, answer)
    if core is None:
        return answer
    run.check_fit(core.n, tables=2)
    rho = Scales.geometric(core, delta)
    beta = k * (1 + (k + 1) * delta)

    # Steps 1 and 2: the shortest cycle through Q, and the guess g'.
    q = yield from draw_q(core, run, may_choose=is_outermost)
    first_hit = yield from first_hit_scale(
        core,
        q,
        run,
        answer,
        radius_at=lambda scale: beta * rho[scale],
        scale_for=lambda radius: rho.first_reaching(radius * TOLERANCE / beta),
    )
    i = first_hit - 1
    if i < 0 or rho[i] < 2 * core.weights.min():  # a cycle has two arcs or more, so none is short
        return answer
    guess = rho[i]
    small = core.n**run.settings.alpha
    yield GuessChosen(scale=i, guess=guess, small=small)

    # Step 3. The pools must know every distance that is compared: in the test of level k, and in picking witnesses.
    farthest_witness = max(guess, level_radius(k, guess) * (1 + delta))
    farthest_tested = max_detour(k, guess, delta) + farthest_witness
    witness_limit = beta * guess
    directions = []
    for inward in (False, True):
        facing = core.reverse if inward else core
        pools = yield from draw_pools(facing, run, max_distance=max(farthest_tested, witness_limit))
        directions.append(
            LevelSearch(facing, run, inward=inward, pools=pools, rho=rho, guess=guess, witness_limit=witness_limit)
        )
        yield from run.progress_if_due(effort=PYTHON_STEP * core.m)

    # Step 4: the turns.
    turns = _Turns(
        graph=core,
        run=run,
        recursion_depth=recursion_depth,
        answer=answer,
        outward=directions[0],
        inward=directions[1],
        guess=guess,
        small=small,
        on=set(range(core.n)),
        lower=lower_bound_past(core, guess),
    )
    for u in range(core.n):
        if is_outermost:
            run.progress("searches", done=u, total=core.n)
        if u in turns.on:
            yield from turns.take_turn(u)
        if is_outermost and u % TURNS_PER_REPORT == 0:
            yield run.progress("searches", done=u, total=core.n)
    yield from answer.prove(turns.lower)
    return answer


@dataclass(kw_only=True)
class _Turns:
    """The state of step 4. A vertex goes off once every short cycle through it is found, or handed to a recursion."""

    graph: Graph
    run: Run
    recursion_depth: int
    answer: Answer
    outward: LevelSearch  # finds the sets S^l
    inward: LevelSearch  # finds the sets T^l
    guess: float  # g'
    small: float  # n^α
    on: set[int]
    lower: float  # when all are off, the girth is at least this, or is the answer's length

    def take_turn(self, u: int) -> Events:
        """Deal with every short cycle through u, and switch off u and perhaps more."""
        both_sets: set[int] = set()
        for direction in (self.outward, self.inward):
            witnesses = direction.witnesses(u, self.on)
            first_set = yield from direction.search(u, level=1, on=self.on, witnesses=witnesses)
            yield SizeTested(level=1, size=len(first_set), bound=self.small)
            if len(first_set) > self.small:
                yield from self._grow_and_recurse(u, direction, witnesses, first_set)
                return
            both_sets.update(first_set)
        yield from self._search_plainly(u, inside=both_sets)
        yield self._switch_off(u, [u])

    def _search_plainly(self, u: int, inside: set[int]) -> Events:
        """Case a: record the shortest cycle through u in S^1 ∪ T^1."""
        visited = dijkstra(self.outward.arcs_out, source=u, radius=self.guess, inside=inside)
        self.run.work.search_arcs += visited.arcs
        yield from self.run.progress_if_due(effort=PYTHON_STEP * visited.arcs)
        if self.answer.beaten_by(self.graph, visited.cycle_length):
            yield from self.answer.record_cycle(self.graph, visited.cycle())

    def _grow_and_recurse(
        self, u: int, direction: LevelSearch, witnesses: Witnesses, first_set: Collection[int]
    ) -> Events:
        """Case b: find a level l at which S^l is small enough, recurse on it, and switch off S^(l−1)."""
        k = self.run.settings.k
        alpha = self.run.settings.alpha
        inner = first_set
        for level in range(2, k + 1):
            outer = yield from direction.search(u, level=level, on=self.on, witnesses=witnesses)
            # The recursion costs |S^l|^(1+α), and each vertex of S^(l−1) can pay n^α.
            affordable_size = (len(inner) * self.small) ** (1 / (1 + alpha))
            yield SizeTested(level=level, size=len(outer), bound=affordable_size)
            # With the paper's samples some level passes (Lemma 4.5). With smaller ones, level k may have to do.
            if len(outer) <= affordable_size or level == k:
                yield from self._recurse(sorted(outer))
                yield self._switch_off(u, sorted(inner))
                return
            inner = outer

    def _recurse(self, vertices: list[int]) -> Events:
        """Solve the subgraph on these vertices, and take over its cycle and its bound."""
        part = self.graph.induced(np.array(vertices))
        exactly = part.n <= TINY or part.n > SHRINK * self.graph.n
        deeper = self.recursion_depth + 1
        yield RecursionEntered(depth=deeper, vertices=part.ids, exactly=exactly)
        # Neither run may report its bounds, since a lower bound for the subgraph is not one for the graph.
        if exactly:
            steps = exact_girth(part, self.run)
            found = yield from filtered(steps, keep=lambda event: isinstance(event, CycleFound | Progress))
        else:
            steps = general_girth(part, self.run, recursion_depth=deeper)
            found = yield from filtered(steps, keep=lambda event: not isinstance(event, BoundProved))
        yield RecursionLeft(depth=deeper)
        self.answer.keep_if_shorter(found.cycle, found.length)
        if found.cycle:  # the recursion is not exact, so the subgraph may hide a cycle as short as its bound
            self.lower = min(self.lower, found.lower)

    def _switch_off(self, u: int, vertices: list[int]) -> SwitchedOff:
        self.on.difference_update(vertices)
        ids = self.graph.ids
        return SwitchedOff(source=ids[u], vertices=tuple(ids[v] for v in vertices))
