"""What a run can be asked for, checked once, and the numbers that follow from it."""

from __future__ import annotations

import math
from collections.abc import Callable, Hashable, Iterable, Iterator
from dataclasses import dataclass, replace
from numbers import Integral, Real
from typing import Any

from explorer.engine import methods
from explorer.engine.checks import whole_number
from explorer.errors import InputError

PRESETS = ("teaching", "practical", "paper")
MAX_K = 100
MAX_EPS = 100
MAX_ROUNDS = 100
MAX_PICKS = 1000
MAX_RADIUS = 1e304  # above any roundtrip, and its limit cannot overflow


@dataclass(frozen=True)
class Sizes:
    """How much is sampled on a graph of a given size."""

    q: int
    pool: int  # each S_k
    rounds: int  # of picking witnesses, each with its own pool
    picks: int  # witnesses in a round
    high: int  # HighGirth's sample
    # Only this many pools come from the seed's main stream. The `paper` preset has 2 ln n of those, which is what
    # shared seeds mean, so the pools that bring it to 2 log₂ n shift no other draw.
    main_rounds: int


@dataclass(frozen=True)
class Settings:
    """The method and its options, which docs/api.md describes. The method's record says which of them it reads.

    A size or `cap` left as None follows the preset. `q` names the vertices of Q in place of a random draw.
    `min_vertices` and `through` restrict the cycles that count. `source` and `radius` are the probe's.
    """

    method: str = "auto"
    eps: float = 0.5
    k: int = 2
    seed: int = 0
    preset: str = "practical"
    reduce_degree: bool = False
    rescale_weights: bool = False
    prune: bool = True
    cap: bool | None = None
    q: tuple[Hashable, ...] | None = None
    q_size: int | None = None
    pool_size: int | None = None
    rounds: int | None = None
    picks: int | None = None
    high_size: int | None = None
    min_vertices: int = 2
    through: Hashable | None = None
    source: Hashable | None = None
    radius: float | None = None

    def __post_init__(self) -> None:
        for name, choices in (("method", tuple(methods.METHODS)), ("preset", PRESETS)):
            if getattr(self, name) not in choices:
                raise InputError(f"The {name} must be one of {', '.join(choices)}, not {getattr(self, name)!r}.")
        if isinstance(self.eps, bool) or not isinstance(self.eps, Real) or not 0 < self.eps <= MAX_EPS:
            raise InputError(f"eps (ε) must be a number above 0 and at most {MAX_EPS}, not {self.eps!r}.")
        for name, value in self._plain_values():
            object.__setattr__(self, name, value)  # the way to set a field of a frozen dataclass
        if self.rescale_weights and self.spec.result == "spanner":
            raise InputError("Rescaling the weights keeps only the shortest cycles, so it cannot precede the spanner.")

    def _plain_values(self) -> Iterator[tuple[str, object]]:
        """Check the other fields, and give each as a built-in type: NumPy's scalars overflow and lose precision."""
        yield "eps", float(self.eps)
        yield "k", whole_number("k", self.k, least=1, most=MAX_K)
        yield "seed", whole_number("seed", self.seed, least=0)
        largest = {"q_size": None, "pool_size": None, "high_size": None, "rounds": MAX_ROUNDS, "picks": MAX_PICKS}
        for name, most in largest.items():
            if getattr(self, name) is not None:
                yield name, whole_number(name, getattr(self, name), least=1, most=most)
        for name in ("reduce_degree", "rescale_weights", "prune"):
            yield name, _switch(name, getattr(self, name))
        if self.cap is not None:
            yield "cap", _switch("cap", self.cap)
        if self.q is not None:
            yield "q", _vertices(self.q)
        yield "min_vertices", whole_number("min_vertices", self.min_vertices, least=2, most=3)
        for name in ("through", "source"):
            if not _hashable(getattr(self, name)):
                raise InputError(f"{name} must be a vertex, not {getattr(self, name)!r}.")
        if self.radius is not None:
            yield "radius", _radius(self.radius)

    def renamed(self, name: Callable[[Hashable], Hashable]) -> Settings:
        """The same settings for a graph in which each vertex v is called name(v)."""
        q = None if self.q is None else tuple(map(name, self.q))
        through = None if self.through is None else name(self.through)
        source = None if self.source is None else name(self.source)
        return replace(self, q=q, through=through, source=source)

    @property
    def spec(self) -> methods.Method:
        """The record of the method. `solve.prepare` settles what "auto" and k = 1 mean on a given graph."""
        return methods.METHODS[self.method]

    @property
    def restricted(self) -> bool:
        """Whether only some cycles count, so that the answer need not be the girth."""
        return self.min_vertices > 2 or self.through is not None

    @property
    def capped(self) -> bool:
        """Whether the unweighted algorithm stops at depth n^¼ and leaves longer cycles to HighGirth."""
        return self.preset == "paper" if self.cap is None else self.cap

    @property
    def factor(self) -> float:
        """The promise: answer ÷ girth, or the spanner's stretch, is at most this."""
        return self.spec.factor(self)

    @property
    def delta(self) -> float:
        """The band width δ that makes `factor` the literal promise. It is 0 for a method that rounds no distance."""
        return 0.0 if self.spec.delta is None else self.spec.delta(self)

    @property
    def alpha(self) -> float:
        """The samples have about n^α vertices. It is 0 for a method that draws none."""
        return 0.0 if self.spec.alpha is None else self.spec.alpha(self)

    def sizes(self, n: int) -> Sizes:
        """The sample sizes for a graph of n ≥ 2 vertices: those that are set, and the preset's for the rest."""
        n_to_alpha = n**self.alpha
        log_n = math.log(n)
        rounds: float
        picks: float
        if self.preset == "paper":
            q = 100 * n_to_alpha * log_n
            pool = 100 * n_to_alpha * log_n
            picks = 10 * log_n
            high = 100 * n**0.75 * log_n
            main_rounds = 2 * log_n
            # Setting the picks gives up the proof, and then more rounds would change what a shared seed keeps.
            rounds = main_rounds if self.picks else 2 * math.log2(n)
        else:
            is_teaching = self.preset == "teaching"  # a small Q leaves the pruned searches something to find
            q = max(2, n_to_alpha / 2) if is_teaching else n_to_alpha
            pool = 2 * n_to_alpha if is_teaching else n_to_alpha
            picks = 2 if is_teaching else 3
            high = n**0.75
            main_rounds = 3
            rounds = 3
        return Sizes(
            q=min(n, self.q_size or round(q)),
            pool=min(n, self.pool_size or round(pool)),
            rounds=self.rounds or math.ceil(rounds),
            picks=min(n, self.picks or math.ceil(picks)),
            high=min(n, self.high_size or round(high)),
            main_rounds=self.rounds or math.ceil(main_rounds),
        )


def default_eps(method: str) -> float:
    """The ε of a caller who gives none. It refuses an unknown method as `Settings` does."""
    return Settings(method).spec.default_eps


def _switch(name: str, value: Any) -> bool:
    """The value as a built-in bool, if it is true, false, 1 or 0."""
    if getattr(value, "shape", None) == ():  # a NumPy scalar. The command's help needs this module, but not NumPy
        value = value.item()
    if not isinstance(value, Integral) or value not in (0, 1):
        raise InputError(f"{name} must be true or false, not {value!r}.")
    return bool(value)


def _vertices(q: object) -> tuple[Hashable, ...]:
    """A chosen Q as a tuple, if it is a list of one or more possible vertices."""
    if isinstance(q, str) or not isinstance(q, Iterable):
        raise InputError(f"q must be a list of vertices, not {q!r}.")
    vertices = tuple(q)
    if not vertices:
        raise InputError("A chosen Q needs at least one vertex.")
    if not _hashable(vertices):
        raise InputError(f"q must be a list of vertices, not {vertices!r}.")
    return vertices


def _hashable(value: object) -> bool:
    try:
        hash(value)
    except TypeError:
        return False
    return True


def _radius(radius: float) -> float:
    if isinstance(radius, bool) or not isinstance(radius, Real) or not 0 <= radius <= MAX_RADIUS:
        raise InputError(f"radius must be a number from 0 to {MAX_RADIUS:g}, not {radius!r}.")
    return float(radius)
