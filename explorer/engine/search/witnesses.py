"""The second half of RandomSamples: the witnesses R^j(u), drawn from the pools, and the pruning test (Lemma 4.1)."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from explorer.engine.distances import TOLERANCE
from explorer.graph import Floats, Ints, Mask

NONE = -1


@dataclass(frozen=True)
class Round:
    """One round k for many rows at once: T_k as (row, pool column) pairs, and which of them were picked."""

    rows: Ints
    columns: Ints
    picked: Mask


@dataclass(frozen=True)
class Draw:
    """R^j(u) for many (u, j). Each row of `witnesses` lists pool columns and is padded with NONE."""

    witnesses: Ints
    rounds: list[Round]
    lookups: Ints


@dataclass(frozen=True)
class Pools:
    """`to[v, c]` is d(v, vertices[c]), or infinite if that is past every limit in use. `rounds[k]` is S_k."""

    vertices: Ints
    to: Floats
    rounds: list[Ints]
    picks: int
    nearest: Floats  # from each vertex to S_1; a smaller ball has no witnesses

    @property
    def slots(self) -> int:
        return self.picks * len(self.rounds)

    def draw(
        self, sources: Ints, tops: Floats, limit: float | Floats, allowed: Mask | None = None, layer: Ints | None = None
    ) -> Draw:
        """For each row, sample the ball d(source, ·) < top, thinning it by the earlier picks in every round.

        A pool is in random order, so the first few of its vertices that qualify are a uniform sample of T_k.
        Rows of several scales each have their own `limit`, and their own mask `allowed[layer[row]]`.
        """
        witnesses = np.full((len(sources), self.slots), NONE)
        lookups = np.ones(len(sources), dtype=np.int64)
        rounds = []
        active = np.flatnonzero(self.nearest[sources] < tops)
        for k, pool in enumerate(self.rounds):
            if not len(active):
                break
            in_ball = self.to[sources[active, None], pool] < tops[active, None]
            if allowed is None:
                lookups[active] += len(pool)
            else:
                usable = np.atleast_2d(allowed)[:, self.vertices[pool]][0 if layer is None else layer[active]]
                lookups[active] += usable.sum(axis=-1)
                in_ball &= usable
            row, member = np.nonzero(in_ball)
            rows, columns = active[row], pool[member]
            if k:
                failed_at, tests = self.test(self.vertices[columns], witnesses, rows, limit)
                np.add.at(lookups, rows, tests)
                rows, columns = rows[failed_at == NONE], columns[failed_at == NONE]
            rank = np.arange(len(rows)) - np.searchsorted(rows, rows)
            picked = rank < self.picks
            witnesses[rows[picked], k * self.picks + rank[picked]] = columns[picked]
            rounds.append(Round(rows, columns, picked))
            active = rows[rank == self.picks - 1]  # a row with too few candidates takes them all and stops
        return Draw(witnesses, rounds, lookups)

    def test(self, vertices: Ints, witnesses: Ints, rows: Ints, limit: float | Floats) -> tuple[Ints, Ints]:
        """Test vertices[i] against witnesses[rows[i]]. The limit is one for all, or one for each row.

        Returns the first witness farther than the limit (NONE if it passes) and how many distances were read.
        """
        failed_at = np.full(len(vertices), NONE)
        tests = np.zeros(len(vertices), dtype=np.int64)
        undecided = np.arange(len(vertices))
        farthest = np.broadcast_to(limit * TOLERANCE, len(witnesses))[rows]
        for slot in witnesses.T:
            column = slot[rows[undecided]]
            present = column != NONE
            undecided, column = undecided[present], column[present]
            if not len(undecided):
                break
            tests[undecided] += 1
            far = self.to[vertices[undecided], column] > farthest[undecided]
            failed_at[undecided[far]] = column[far]
            undecided = undecided[~far]
        return failed_at, tests
