"""The second half of RandomSamples and RandomSamplesWt (Lemma 4.1): the witnesses R^j(u), and the pruning test.

A vertex passes the test if it is within the limit of every witness. For a source u and a band j, the witnesses are
picked in rounds k = 1, 2, …:

1. The candidates T_k are the vertices of the pool S_k that lie in u's ball and pass the test against the witnesses so
   far. So they are a random sample of the part of the ball that still passes.
2. A few of them become witnesses. If there were too few, they all do, and the rounds end.

Where the hit set is empty, a round very likely leaves at most 0.8 of the vertices that passed (Lemma 2.3). The rounds
go on until a pool holds almost none of them, which is when about n/|S_k| are left.

`pruning_test` in examples/girth_2_plus_eps.py does this for one pair (u, j). Here each row of an array is one such
pair, and a witness is named by its column in the table of distances.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from explorer.engine.distances import TOLERANCE
from explorer.graph import Floats, Ints, Mask

NONE = -1  # in an array of vertices, arcs, columns or bands: there is none


@dataclass(frozen=True)
class Round:
    """One round k for many rows at once: T_k as (row, pool column) pairs, and which of them were picked."""

    rows: Ints
    columns: Ints
    picked: Mask


@dataclass(frozen=True)
class Draw:
    """R^j(u) for many pairs (u, j), one to a row."""

    witnesses: Ints  # each row lists pool columns, and is padded with NONE
    rounds: list[Round]
    lookups: Ints  # the distances read for each row


@dataclass(frozen=True)
class Pools:
    """The pools S_k, and the distance from every vertex to each of their vertices."""

    vertices: Ints  # of all the pools, in increasing order: one for each column
    distance_to: Floats  # [v, column] is d(v, vertices[column]), or infinite if that is past every limit in use
    rounds: list[Ints]  # the columns of each pool, in the order they were drawn
    picks: int  # how many witnesses a round picks
    to_first_pool: Floats  # the distance from each vertex to S_1. A smaller ball has no witnesses

    @property
    def slots(self) -> int:
        """The most witnesses that one band can have."""
        return self.picks * len(self.rounds)

    def draw(
        self,
        sources: Ints,
        tops: Floats,
        limit: float | Floats,
        allowed: Mask | None = None,
        mask_of_row: Ints | None = None,
    ) -> Draw:
        """For each row, pick the witnesses of the ball d(sources[row], ·) < tops[row].

        `limit` is one for all, or one for each row. Only `allowed` vertices are picked. That is one mask for all, or
        a stack of masks, of which `mask_of_row` gives each row its own.
        """
        witnesses = np.full((len(sources), self.slots), NONE)
        lookups = np.ones(len(sources), dtype=np.int64)  # each row starts by reading `to_first_pool`
        rounds = []
        active = np.flatnonzero(self.to_first_pool[sources] < tops)  # the rows whose rounds go on
        for k, pool in enumerate(self.rounds):
            if not len(active):
                break

            # Step 1: the pool's vertices in the ball, …
            in_ball = self.distance_to[sources[active, None], pool] < tops[active, None]
            if allowed is None:
                lookups[active] += len(pool)
            else:
                masks = np.atleast_2d(allowed)[:, self.vertices[pool]]
                usable = masks[0] if mask_of_row is None else masks[mask_of_row[active]]
                lookups[active] += usable.sum(axis=-1)
                in_ball &= usable
            place_in_active, place_in_pool = np.nonzero(in_ball)
            rows = active[place_in_active]
            columns = pool[place_in_pool]

            # … which pass the test against the witnesses of the earlier rounds.
            if k > 0:
                failed_at, tests = self.test(self.vertices[columns], witnesses=witnesses, rows=rows, limit=limit)
                np.add.at(lookups, rows, tests)
                passed = failed_at == NONE
                rows = rows[passed]
                columns = columns[passed]

            # Step 2. A pool is in random order, so the first few candidates of a row are a uniform sample of T_k.
            rank_in_row = np.arange(len(rows)) - np.searchsorted(rows, rows)
            picked = rank_in_row < self.picks
            witnesses[rows[picked], k * self.picks + rank_in_row[picked]] = columns[picked]
            rounds.append(Round(rows=rows, columns=columns, picked=picked))
            active = rows[rank_in_row == self.picks - 1]  # those that had enough candidates
        return Draw(witnesses=witnesses, rounds=rounds, lookups=lookups)

    def test(self, vertices: Ints, witnesses: Ints, rows: Ints, limit: float | Floats) -> tuple[Ints, Ints]:
        """Test each vertices[i] against witnesses[rows[i]]. The limit is one for all, or one for each row.

        Returns, for each vertex, the first witness that is farther than the limit (NONE if it passes), and how many
        distances were read.
        """
        failed_at = np.full(len(vertices), NONE)
        tests = np.zeros(len(vertices), dtype=np.int64)
        limit_of_vertex = np.broadcast_to(limit * TOLERANCE, len(witnesses))[rows]
        undecided = np.arange(len(vertices))
        for slot in witnesses.T:  # the first witness of every row, then the second, and so on
            column = slot[rows[undecided]]
            has_witness = column != NONE  # a vertex whose row has no more witnesses has passed
            undecided = undecided[has_witness]
            column = column[has_witness]
            if not len(undecided):
                break
            tests[undecided] += 1
            too_far = self.distance_to[vertices[undecided], column] > limit_of_vertex[undecided]
            failed_at[undecided[too_far]] = column[too_far]
            undecided = undecided[~too_far]
        return failed_at, tests
