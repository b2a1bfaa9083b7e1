"""The validated directed graph that every other part works on."""

from __future__ import annotations

import hashlib
import math
from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cached_property
from itertools import chain, compress
from numbers import Real
from typing import Any

import networkx as nx
import numpy as np
from numpy.typing import ArrayLike, NDArray
from scipy.sparse import csr_array
from scipy.sparse.csgraph import connected_components

from explorer.errors import InputError, NegativeCycleError
from explorer.potentials import Reweighting, Tick, decimal_sum, reweight

Ints = NDArray[np.int64]
Floats = NDArray[np.float64]
Mask = NDArray[np.bool_]
Weight = Hashable | Callable[[Any, Any, Any], Any]  # as in networkx: an attribute, a function of (u, v, data), or None

MAX_TOTAL_WEIGHT = 1e303  # leaves the algorithms room to multiply a distance without overflow
TOO_HEAVY = f"The weights are too large: their sum must be at most {MAX_TOTAL_WEIGHT:g}."
LONGEST_LISTED = 40  # vertices of a cycle in a message


@dataclass(frozen=True, eq=False)
class Graph:
    """A simple directed graph with finite weights and no negative cycle. Make one with `build` or `from_networkx`.

    Vertices are 0..n-1, and `ids[v]` is the user's name for v. Arcs are 0..m-1, sorted by (tail, head).
    An unweighted graph has every weight 1. `positions` is an n × 2 array whose y grows upwards, as on a map.
    Whatever searches for shortest paths must do so in `nonnegative`.
    """

    ids: tuple[Hashable, ...]
    tails: Ints
    heads: Ints
    weights: Floats
    weighted: bool
    labels: tuple[str, ...] | None = None
    positions: Floats | None = None
    self_loops: tuple[Hashable, ...] = ()  # the ids of the vertices whose self-loops were left out

    @staticmethod
    def build(
        ids: Sequence[Hashable],
        tails: ArrayLike,
        heads: ArrayLike,
        weights: ArrayLike | None = None,
        labels: Sequence[str] | None = None,
        positions: ArrayLike | None = None,
        tick: Tick = lambda: None,
    ) -> Graph:
        """Check the weights, leave out self-loops and keep the lightest of parallel arcs.

        Looking for a negative cycle can take seconds. `tick` is called meanwhile, and may raise to abandon it.
        """
        tail, head = np.asarray(tails, dtype=np.int64), np.asarray(heads, dtype=np.int64)
        weight = np.ones(len(tail)) if weights is None else np.asarray(weights, dtype=np.float64) + 0.0
        for arc in np.flatnonzero(~np.isfinite(weight))[:1]:
            ends = f"{ids[tail[arc]]} → {ids[head[arc]]}"
            raise InputError(f"The weight {weight[arc]:g} of the arc {ends} is not a finite number.")
        _check_total(weight)
        # Sorting by (tail, head) puts parallel arcs side by side. `starts` has the first of each group.
        key = tail * len(ids) + head
        order = np.argsort(key)
        order = order[tail[order] != head[order]]
        starts = np.flatnonzero(np.diff(key[order], prepend=-1))
        graph = Graph(
            ids=tuple(ids),
            tails=tail[order[starts]],
            heads=head[order[starts]],
            weights=np.minimum.reduceat(weight[order], starts),
            weighted=weights is not None,
            labels=None if labels is None else tuple(labels),
            positions=None if positions is None else np.asarray(positions, dtype=np.float64).reshape(len(ids), 2),
            self_loops=tuple(ids[vertex] for vertex in np.unique(tail[tail == head]).tolist()),
        )
        if graph.has_negative:
            # Reweighting now refuses a negative cycle at once. The result fills the cached property.
            vars(graph)["_reweighting"] = graph._reweight(tick)
        return graph

    @staticmethod
    def from_networkx(graph: nx.Graph[Any], weight: Weight = "weight") -> Graph:
        """Copy any networkx graph. An undirected edge becomes two arcs. Either all arcs have a weight or none."""
        index = {vertex: i for i, vertex in enumerate(graph)}
        ids, around = list(index), dict(graph.adjacency())
        tails = np.repeat(np.arange(len(ids)), [len(around[vertex]) for vertex in ids])
        heads = np.fromiter(map(index.__getitem__, chain.from_iterable(map(around.__getitem__, ids))), np.int64)
        data: list[Any] = list(chain.from_iterable(around[vertex].values() for vertex in ids))
        if graph.is_multigraph() and not callable(weight):  # a function gets all the parallel arcs at once
            copies = [len(parallel) for parallel in data]
            tails, heads = np.repeat(tails, copies), np.repeat(heads, copies)
            data = [attributes for parallel in data for attributes in parallel.values()]
        proper = tails != heads
        loops = tails[~proper]  # set aside, because a self-loop's weight is never read
        tails, heads = tails[proper], heads[proper]
        data = list(compress(data, proper.tolist()))
        if weight is None:
            weights = []
        elif callable(weight):
            weights = [weight(ids[u], ids[v], d) for u, v, d in zip(tails.tolist(), heads.tolist(), data, strict=True)]
            shown = np.array([value is not None for value in weights], dtype=bool)
            tails, heads, weights = tails[shown], heads[shown], list(compress(weights, shown))
        else:
            weights = [attributes.get(weight) for attributes in data]
        floats = _as_floats(weights, arc_name=lambda arc: f"{ids[tails[arc]]} → {ids[heads[arc]]}")
        return Graph.build(
            ids,
            tails=np.append(tails, loops),
            heads=np.append(heads, loops),
            weights=None if floats is None else np.append(floats, np.zeros(len(loops))),
        )

    def to_networkx(self) -> nx.DiGraph[Any]:
        """A new DiGraph, with "weight" on arcs and "label", "x" and "y" on vertices where the graph has them."""
        graph: nx.DiGraph[Any] = nx.DiGraph()
        graph.add_nodes_from(self.ids)
        if self.labels is not None:
            nx.set_node_attributes(graph, dict(zip(self.ids, self.labels, strict=True)), "label")
        if self.positions is not None:
            for name, values in zip("xy", self.positions.T.tolist(), strict=True):
                nx.set_node_attributes(graph, dict(zip(self.ids, values, strict=True)), name)
        arcs = zip(self.arc_names(), self.weights.tolist(), strict=True)
        graph.add_edges_from((u, v, {"weight": w} if self.weighted else {}) for (u, v), w in arcs)
        return graph

    @property
    def n(self) -> int:
        """The number of vertices."""
        return len(self.ids)

    @property
    def m(self) -> int:
        """The number of arcs."""
        return len(self.tails)

    @cached_property
    def index(self) -> dict[Hashable, int]:
        """The number of the vertex that has each id."""
        return {vertex: i for i, vertex in enumerate(self.ids)}

    @cached_property
    def out_degree(self) -> Ints:
        return np.bincount(self.tails, minlength=self.n)

    @cached_property
    def first_arc(self) -> Ints:
        """The arcs out of v are first_arc[v] up to first_arc[v + 1]."""
        return np.concatenate([[0], np.cumsum(self.out_degree)])

    @cached_property
    def lightest_out(self) -> Floats:
        """The least weight of an arc out of each vertex; infinite where there is none."""
        lightest = np.full(self.n, np.inf)
        np.minimum.at(lightest, self.tails, self.weights)
        return lightest

    @cached_property
    def has_negative(self) -> bool:
        return bool((self.weights < 0).any())

    @property
    def nonnegative(self) -> Graph:
        """The same arcs, cycle lengths and roundtrips with weights ≥ 0: the graph itself, if it has no other."""
        return self._reweighted if self.has_negative else self

    @property
    def potentials(self) -> Floats:
        """Johnson's h: in `nonnegative`, the arc u → v weighs w + h[u] − h[v]."""
        return self._reweighting.potentials if self.has_negative else np.zeros(self.n)

    @cached_property
    def _reweighted(self) -> Graph:
        return replace(self, weights=self._reweighting.weights)

    @cached_property
    def _reweighting(self) -> Reweighting:
        return self._reweight(lambda: None)

    def _reweight(self, tick: Tick) -> Reweighting:
        """Find Johnson's potentials, or raise `NegativeCycleError`."""
        found = reweight(self.first_arc.tolist(), self.heads.tolist(), self.weights.tolist(), tick)
        if isinstance(found, Reweighting):
            _check_total(found.weights)
            return found
        names = [self.label(vertex) for vertex in found]
        if len(names) > LONGEST_LISTED:
            names[LONGEST_LISTED:] = [f"… ({len(names) - LONGEST_LISTED:,} more)"]
        length = decimal_sum(self._weights_around(found))
        raise NegativeCycleError(
            f"The cycle {' → '.join([*names, names[0]])} has the negative length {length:.12g}. "
            "Arcs may be negative, but cycles may not.",
            cycle=self.names(found),
            length=length,
            graph=replace(self),  # a copy without the cached tables
        )

    @cached_property
    def whole_weights(self) -> bool:
        """Whether every distance is a whole number that floating point holds exactly."""
        return bool((self.weights == np.floor(self.weights)).all() and np.abs(self.weights).sum() < 2**52)

    @cached_property
    def rounding(self) -> float:
        """The most by which adding up a path in floating point can be wrong, as a factor."""
        return 1.0 if self.whole_weights else 1 + self.n * 2.0**-52

    @cached_property
    def matrix(self) -> csr_array[np.float64]:
        """For SciPy. Built from its parts, so that a zero weight stays an arc."""
        parts = (self.weights, self.heads.astype(np.int32), self.first_arc.astype(np.int32))
        return csr_array(parts, shape=(self.n, self.n))

    @cached_property
    def reverse(self) -> Graph:
        """The graph with every arc turned round. Its arcs are sorted anew, so their numbers differ."""
        order = np.argsort(self.heads * self.n + self.tails)
        return replace(self, tails=self.heads[order], heads=self.tails[order], weights=self.weights[order])

    @cached_property
    def component(self) -> Ints:
        """The number of each vertex's strongly connected component."""
        if self.n == 0:
            return np.zeros(0, dtype=np.int64)
        return connected_components(self.matrix, connection="strong")[1].astype(np.int64)

    @cached_property
    def arc_on_cycle(self) -> Mask:
        """Whether each arc lies on some cycle, which it does if both its ends are in one strong component."""
        return self.component[self.tails] == self.component[self.heads]

    @cached_property
    def components_with_cycles(self) -> int:
        """How many strong components have more than one vertex."""
        return int(np.count_nonzero(np.bincount(self.component) > 1))

    @cached_property
    def fingerprint(self) -> str:
        """Equal for two graphs just when their names, arcs, weights and positions are."""
        digest = hashlib.sha256(repr((self.ids, self.labels, self.weighted)).encode("utf-8", "backslashreplace"))
        for array in (self.tails, self.heads, self.weights, self.positions):
            digest.update(b"" if array is None else array.tobytes())
        return digest.hexdigest()[:20]

    @cached_property
    def _arc_keys(self) -> Ints:
        """One number for each arc's (tail, head). They increase, so binary search finds an arc."""
        return self.tails * self.n + self.heads

    def label(self, vertex: int) -> str:
        """The text to show for a vertex: its label, or else its id."""
        return (self.labels[vertex] if self.labels else "") or str(self.ids[vertex])

    def names(self, vertices: ArrayLike) -> tuple[Hashable, ...]:
        """The ids of these vertices."""
        return tuple(map(self.ids.__getitem__, np.asarray(vertices, dtype=np.int64).tolist()))

    def arc_names(self, arcs: Ints | Mask | slice = slice(None)) -> tuple[tuple[Hashable, Hashable], ...]:
        """The ids of the tail and head of each of these arcs, or of all."""
        return tuple(zip(self.names(self.tails[arcs]), self.names(self.heads[arcs]), strict=True))

    def numbers(self, names: Sequence[Hashable]) -> Ints:
        """The vertices that have these ids: the inverse of `names`."""
        return np.fromiter(map(self.index.__getitem__, names), dtype=np.int64, count=len(names))

    def arcs_between(self, tails: ArrayLike, heads: ArrayLike) -> Ints:
        """The numbers of the arcs tails[i] → heads[i], which must exist."""
        keys = np.asarray(tails, dtype=np.int64) * self.n + np.asarray(heads, dtype=np.int64)
        return np.searchsorted(self._arc_keys, keys)

    def has_arcs(self, tails: Ints, heads: Ints) -> Mask:
        """Whether each tails[i] → heads[i] is an arc."""
        keys = tails * self.n + heads
        return np.searchsorted(self._arc_keys, keys) < np.searchsorted(self._arc_keys, keys, side="right")

    def arcs_out(self, vertices: Ints) -> Ints:
        """The arcs out of the first of the vertices, then those out of the second, and so on."""
        degrees = self.out_degree[vertices]
        # A vertex's arcs are consecutive, so each one's number is its place in the result plus the vertex's skip.
        skips = self.first_arc[vertices] - (np.cumsum(degrees) - degrees)
        return np.repeat(skips, degrees) + np.arange(degrees.sum())

    def cycle_length(self, cycle: ArrayLike) -> float:
        """The sum of the weights from each vertex to the next, and from the last back to the first."""
        if self.has_negative:  # weights cancel, which would lay their rounding bare
            return max(0.0, decimal_sum(self._weights_around(cycle)))
        return math.fsum(self._weights_around(cycle))

    def _weights_around(self, cycle: ArrayLike) -> list[float]:
        return self.weights[self.arcs_between(cycle, np.roll(cycle, -1))].tolist()

    def with_arcs(self, keep: Mask) -> Graph:
        """The same vertices with some of the arcs."""
        return replace(self, tails=self.tails[keep], heads=self.heads[keep], weights=self.weights[keep])

    def without_weights(self) -> Graph:
        """The same arcs, each with weight 1."""
        return replace(self, weights=np.ones(self.m), weighted=False) if self.weighted else self

    def induced(self, vertices: Ints) -> Graph:
        """The subgraph on the given vertices, which must be in increasing order."""
        inside = np.zeros(self.n, dtype=bool)
        number = np.empty(self.n, dtype=np.int64)  # read only inside, so a small subgraph costs little
        inside[vertices], number[vertices] = True, np.arange(len(vertices))
        arcs = self.arcs_out(vertices)
        arcs = arcs[inside[self.heads[arcs]]]
        return Graph(
            ids=self.names(vertices),
            tails=number[self.tails[arcs]],
            heads=number[self.heads[arcs]],
            weights=self.weights[arcs],
            weighted=self.weighted,
            labels=None if self.labels is None else tuple(self.labels[v] for v in vertices),
            positions=None if self.positions is None else self.positions[vertices],
        )

    def core(self) -> Graph:
        """The vertices and arcs that lie on some cycle."""
        on_cycle = self.arc_on_cycle
        vertices = np.flatnonzero(np.bincount(self.tails[on_cycle], minlength=self.n))
        if on_cycle.all() and len(vertices) == self.n:
            return self
        return self.with_arcs(on_cycle).induced(vertices)


def refused_graph(error: NegativeCycleError) -> Graph:
    """The graph in which the negative cycle was found. It can be laid out and drawn, but not searched."""
    assert isinstance(error._graph, Graph)
    return error._graph


def _check_total(weights: Floats) -> None:
    if np.abs(weights / MAX_TOTAL_WEIGHT).sum() > 1:
        raise InputError(TOO_HEAVY)


def _as_floats(weights: list[Any], arc_name: Callable[[int], str]) -> Floats | None:
    """The weights of all the arcs, or None if no arc has one."""
    kinds = set(map(type, weights))
    if kinds <= {type(None)}:
        return None
    if wrong := {kind for kind in kinds if not issubclass(kind, Real | Decimal)}:
        arc, weight = next((arc, weight) for arc, weight in enumerate(weights) if type(weight) in wrong)
        fault = "no weight, but others have one" if weight is None else f"the weight {weight!r}, not a number"
        raise InputError(f"The arc {arc_name(arc)} has {fault}.")
    try:
        return np.array(weights, dtype=np.float64)
    except OverflowError:
        raise InputError(TOO_HEAVY) from None
