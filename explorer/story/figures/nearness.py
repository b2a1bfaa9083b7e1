"""The nearness table of a ball. It is for the viewer: the algorithm reads only the columns of its witnesses."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from explorer.engine.distances import TOLERANCE, distances
from explorer.graph import Graph, Ints
from explorer.story.figures.kinds import Place, Table
from explorer.story.stage import Stage
from explorer.story.words import num

MOST_ROWS = 60


class Nearness:
    """`near[a, b]` says whether members[a] reaches members[b] within the limit. They are in order of distance from u.

    Of a ball with more than `most` vertices it takes an even selection, and every vertex of `needed`.
    """

    def __init__(
        self, graph: Graph, u: int, ball: Ints, limit: float, most: int = MOST_ROWS, needed: Sequence[int] = ()
    ) -> None:
        self.graph, self.limit, self.size = graph, limit, len(ball)
        ordered = ball[np.argsort(distances(graph, np.array([u]))[0, ball], kind="stable")]
        chosen = np.arange(len(ball)) % math.ceil(len(ball) / most) == 0
        self.members = ordered[chosen | np.isin(ordered, needed)]
        self.near = distances(graph, self.members, limit * TOLERANCE)[:, self.members] < math.inf

    @property
    def share_filled(self) -> float:
        """Of the cells off the diagonal."""
        count = len(self.members)
        return (int(self.near.sum()) - count) / max(1, count * (count - 1))

    @property
    def mutual_pairs(self) -> int:
        return int(np.triu(self.near & self.near.T, 1).sum())

    def table(self, stage: Stage, witnesses: Sequence[int] = (), place: Place = "side") -> Table:
        members = self.members.tolist()
        title = f"Does {{x}} reach {{y}} within {num(self.limit)}?"
        if len(members) < self.size:
            title += f" {len(members):,} of {self.size:,}"
        return Table(
            stage.shown.numbers(self.graph.names(members)).tolist(),
            [np.packbits(row).tobytes().hex() for row in self.near],
            [members.index(r) for r in dict.fromkeys(witnesses)],
            title=title,
            place=place,
        )
