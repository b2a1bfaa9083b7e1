"""What the algorithms report as they run. Vertices appear under the graph's ids; docs/api.md lists the kinds.

A field with `compare=False` is not part of the record. It lets a viewer replay or draw more of the run.
"""

from __future__ import annotations

from collections.abc import Hashable, Iterator
from dataclasses import dataclass, field
from typing import ClassVar

from explorer.engine.distances import Tree
from explorer.engine.search.pruned import Search
from explorer.engine.search.records import Outcome
from explorer.graph import Graph

Vertex = Hashable
Vertices = tuple[Hashable, ...]
Arc = tuple[Hashable, Hashable]


@dataclass(frozen=True)
class Event:
    """One thing that a run did. `kind` is the name of its class, as in "cycle_found"."""

    kind: ClassVar[str]


Events = Iterator[Event]


@dataclass(frozen=True)
class CoreFound(Event):
    """The part of the graph that lies on cycles. The algorithm works on nothing else."""

    kind = "core_found"
    vertices: Vertices
    components: int
    graph: Graph = field(repr=False, compare=False)


@dataclass(frozen=True)
class SampleDrawn(Event):
    """A sample of vertices. `name` is "Q", "H" for HighGirth's sample, or "S1", "S2", … for the pools."""

    kind = "sample_drawn"
    name: str
    vertices: Vertices


@dataclass(frozen=True)
class SampleSearched(Event):
    """The searches out of and into one vertex of Q, each as far as `radius`."""

    kind = "sample_searched"
    root: Vertex
    radius: float
    outward: Tree
    inward: Tree


@dataclass(frozen=True)
class HitSet(Event):
    """The hit set V'_i. Each vertex v comes with its certificate (q, d(v, q), d(q, v))."""

    kind = "hit_set"
    scale: int
    radius: float
    vertices: Vertices
    certificates: tuple[tuple[Vertex, float, float], ...]


@dataclass(frozen=True)
class DepthCapped(Event):
    """The cap n^¼ cut the depth. HighGirth's sample misses a cycle longer than `cap` with at most this chance."""

    kind = "depth_capped"
    depth: int
    cap: int
    miss_chance: float


@dataclass(frozen=True)
class ScaleChosen(Event):
    """Pruned searches follow. They find every cycle or roundtrip within `radius`, and prune past `limit`."""

    kind = "scale_chosen"
    scale: int
    radius: float
    limit: float
    search: Search = field(repr=False, compare=False)


@dataclass(frozen=True)
class SearchStarted(Event):
    """A pruned search begins. Its bands, witnesses and vertices follow."""

    kind = "search_started"
    source: Vertex
    scale: int
    radius: float


@dataclass(frozen=True)
class BandEntered(Event):
    """The search reached the distances low ≤ d < high. Band 0 holds distance 0."""

    kind = "band_entered"
    source: Vertex
    band: int
    low: float
    high: float


@dataclass(frozen=True)
class WitnessesDrawn(Event):
    """One round of R^j(u): `candidates` is T_k^j(u), and `witnesses` are the picks from it."""

    kind = "witnesses_drawn"
    source: Vertex
    band: int
    round: int
    candidates: Vertices
    witnesses: Vertices


@dataclass(frozen=True)
class VertexKept(Event):
    """The vertex passed the test. `depth` is its distance from the source along the search's tree."""

    kind = "vertex_kept"
    source: Vertex
    vertex: Vertex
    parent: Vertex | None
    depth: float


@dataclass(frozen=True)
class VertexPruned(Event):
    """The vertex failed the test: its `distance` to the witness is above `limit`."""

    kind = "vertex_pruned"
    source: Vertex
    vertex: Vertex
    witness: Vertex
    distance: float
    limit: float
    parent: Vertex | None
    depth: float


@dataclass(frozen=True)
class VertexPrunedInward(VertexPruned):
    """The same in a search against the arcs, so `distance` runs from the witness to the vertex."""

    kind = "vertex_pruned_inward"


@dataclass(frozen=True)
class SearchesDone(Event):
    """A block of pruned searches ended. The outcome has the counts for each source."""

    kind = "searches_done"
    sources: Vertices
    outcome: Outcome = field(repr=False, compare=False)


@dataclass(frozen=True)
class CycleFound(Event):
    """A simple cycle: its vertices in order, without the first again at the end."""

    kind = "cycle_found"
    vertices: Vertices
    length: float


@dataclass(frozen=True)
class BoundProved(Event):
    """The girth is at least `lower`."""

    kind = "bound_proved"
    lower: float


@dataclass(frozen=True)
class Progress(Event):
    """`done` of `total` units of one stage: "sample", "pools", "searches" or "scales"."""

    kind = "progress"
    stage: str
    done: int
    total: int


@dataclass(frozen=True)
class ComponentStarted(Event):
    """The spanner starts on its next strongly connected component. The largest comes first."""

    kind = "component_started"
    vertices: Vertices


@dataclass(frozen=True)
class ArcsAdded(Event):
    """Arcs new to the spanner. `origin` is "tree" or "search"."""

    kind = "arcs_added"
    origin: str
    arcs: tuple[Arc, ...]


@dataclass(frozen=True)
class GuessChosen(Event):
    """The general algorithm now deals with cycles up to `guess` (g'). Sets of up to `small` vertices are small."""

    kind = "guess_chosen"
    scale: int
    guess: float
    small: float


@dataclass(frozen=True)
class LevelSearched(Event):
    """S^level(u), or T^level(u) if `inward`. `pruned` holds (vertex, parent, depth, witness, limit)."""

    kind = "level_searched"
    source: Vertex
    level: int
    inward: bool
    radius: float
    vertices: Vertices
    parents: tuple[Vertex | None, ...]
    pruned: tuple[tuple[Vertex, Vertex | None, float, Vertex, float], ...]


@dataclass(frozen=True)
class SizeTested(Event):
    """Is |S^level| at most `bound`? At level 1 the bound is n^α, and above it (|S^(level−1)|·n^α)^(1/(1+α))."""

    kind = "size_tested"
    level: int
    size: int
    bound: float


@dataclass(frozen=True)
class RecursionEntered(Event):
    """The algorithm starts again on these vertices, or solves them `exactly` if they are few or nearly all."""

    kind = "recursion_entered"
    depth: int
    vertices: Vertices
    exactly: bool


@dataclass(frozen=True)
class RecursionLeft(Event):
    """The recursion that was entered at this depth has ended."""

    kind = "recursion_left"
    depth: int


@dataclass(frozen=True)
class SwitchedOff(Event):
    """The turn of `source` ended, and no later turn will see these vertices."""

    kind = "switched_off"
    source: Vertex
    vertices: Vertices


@dataclass(frozen=True)
class Reweighted(Event):
    """Until `Restored`, the run is on `graph`, where the arc u → v weighs w + h(u) − h(v) ≥ 0.

    `potentials` lists h in the order of the vertices: the length of the shortest path that ends there, or 0.
    """

    kind = "reweighted"
    potentials: tuple[float, ...]
    graph: Graph = field(repr=False, compare=False)


@dataclass(frozen=True)
class DegreeReduced(Event):
    """Until `Restored`, the run is on `graph`: degrees are at most `degree`, and distances `factor` times ours."""

    kind = "degree_reduced"
    degree: int
    factor: int
    graph: Graph = field(repr=False, compare=False)


@dataclass(frozen=True)
class ThresholdTried(Event):
    """One step of the binary search for W: do the arcs no heavier than `weight` hold a cycle?"""

    kind = "threshold_tried"
    weight: float
    cyclic: bool
    candidates: int


@dataclass(frozen=True)
class WeightsRescaled(Event):
    """Until `Restored`, the run is on `graph`: no arc above `cutoff`, and weights in whole multiples of `unit`."""

    kind = "weights_rescaled"
    threshold: float
    cutoff: float
    unit: float
    scales_before: int
    scales_after: int
    graph: Graph = field(repr=False, compare=False)


@dataclass(frozen=True)
class Restored(Event):
    """The innermost reduction is undone."""

    kind = "restored"
