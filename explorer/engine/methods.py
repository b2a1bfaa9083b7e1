"""One record for each method: which algorithm it runs, what it promises, and which settings it reads.

Code elsewhere asks the record, through `settings.spec` or `METHODS[name]`, and does not compare names. No field has a
default, so a new method must answer every question. The command's help reads this module, so it loads no NumPy.
"""

from __future__ import annotations

import math
import pkgutil
from collections.abc import Callable, Generator
from dataclasses import dataclass, replace
from typing import Any, Literal, Protocol

from explorer.engine.alpha import alpha_k

Result = Literal["girth", "spanner", "search"]


class Accuracy(Protocol):
    """The two settings that a method's promise may depend on. `Settings` has them, and imports this module."""

    @property
    def eps(self) -> float: ...

    @property
    def k(self) -> int: ...


@dataclass(frozen=True, kw_only=True)
class Method:
    """What the rest of the program needs to know about one value of the `method` setting."""

    name: str
    title: str  # for a menu
    algorithm: str  # "module:function". It is imported on first use, as the algorithms import the settings
    result: Result  # a short cycle and a lower bound, a set of arcs, or the outcome of one pruned search
    from_paper: bool  # it is one of the paper's theorems
    exact: bool  # its answer is the girth itself
    counts_arcs: bool  # it takes every weight as 1

    factor: Callable[[Accuracy], float]  # answer ÷ girth, or the spanner's stretch, is at most this
    delta: Callable[[Accuracy], float] | None  # each scale is 1+δ times the last. None if it has no such scales
    alpha: Callable[[Accuracy], float] | None  # its samples have about n^α vertices. None if it draws none
    default_eps: float

    uses_eps: bool
    uses_k: bool
    uses_q: bool  # it draws Q, or takes the chosen one
    uses_cap: bool  # `cap` and `high_size`
    uses_source: bool  # `source` and `radius`
    can_restrict: bool  # `min_vertices` and `through`
    can_reduce_degree: bool
    can_rescale_weights: bool  # it needs a δ, and a factor of 2k+ε (2+ε if it does not use k)

    @property
    def uses_samples(self) -> bool:
        """Whether it reads `seed`, `preset`, `prune` and the sizes of the samples."""
        return self.alpha is not None

    def load_algorithm(self) -> Callable[..., Generator[Any, None, Any]]:
        """The generator function that `algorithm` names. It takes a `Graph` and a `Run`."""
        return pkgutil.resolve_name(self.algorithm)


def _two_scales_wide(slack: float) -> float:
    """The δ with (1+δ)² = 1 + slack. This form stays accurate when the slack is tiny."""
    return math.expm1(math.log1p(slack) / 2)


def _general_delta(settings: Accuracy) -> float:
    """The δ with 2k(1 + (k+1)δ)(1+δ) = 2k+ε, which is the positive root of aδ² + bδ = c."""
    a = settings.k + 1
    b = settings.k + 2
    c = settings.eps / (2 * settings.k)
    return 2 * c / (b + math.sqrt(b * b + 4 * a * c))


UNWEIGHTED = Method(
    name="unweighted",
    title="Unweighted: factor 2",
    algorithm="explorer.engine.algorithms.unweighted:unweighted_girth",
    result="girth",
    from_paper=True,
    exact=False,
    counts_arcs=True,
    factor=lambda settings: 2.0,
    delta=None,
    alpha=lambda settings: 0.5,
    default_eps=0.5,
    uses_eps=False,
    uses_k=False,
    uses_q=True,
    uses_cap=True,
    uses_source=False,
    can_restrict=False,
    can_reduce_degree=True,
    can_rescale_weights=False,
)

WEIGHTED = Method(
    name="weighted",
    title="Weighted: factor 2+ε",
    algorithm="explorer.engine.algorithms.weighted:weighted_girth",
    result="girth",
    from_paper=True,
    exact=False,
    counts_arcs=False,
    factor=lambda settings: 2 + settings.eps,
    delta=lambda settings: _two_scales_wide(settings.eps / 2),  # 2(1+δ)² = 2+ε
    alpha=lambda settings: 0.5,
    default_eps=0.5,
    uses_eps=True,
    uses_k=False,
    uses_q=True,
    uses_cap=False,
    uses_source=False,
    can_restrict=False,
    can_reduce_degree=True,
    can_rescale_weights=True,
)

GENERAL = Method(
    name="general",
    title="General: factor 2k+ε",
    algorithm="explorer.engine.algorithms.general:general_girth",
    result="girth",
    from_paper=True,
    exact=False,
    counts_arcs=False,
    factor=lambda settings: 2 * settings.k + settings.eps,
    delta=_general_delta,
    alpha=lambda settings: alpha_k(settings.k),
    default_eps=0.5,
    uses_eps=True,
    uses_k=True,
    uses_q=True,
    uses_cap=False,
    uses_source=False,
    can_restrict=False,
    can_reduce_degree=True,
    can_rescale_weights=True,
)

EXACT = Method(
    name="exact",
    title="Exact",
    algorithm="explorer.engine.algorithms.exact:exact_girth",
    result="girth",
    from_paper=False,
    exact=True,
    counts_arcs=False,
    factor=lambda settings: 1.0,
    delta=None,
    alpha=None,
    default_eps=0.5,
    uses_eps=False,
    uses_k=False,
    uses_q=False,
    uses_cap=False,
    uses_source=False,
    can_restrict=True,
    can_reduce_degree=True,
    can_rescale_weights=False,
)

SPANNER = Method(
    name="spanner",
    title="Roundtrip spanner: stretch 5+ε",
    algorithm="explorer.engine.algorithms.spanner:roundtrip_spanner",
    result="spanner",
    from_paper=True,
    exact=False,
    counts_arcs=False,
    factor=lambda settings: 5 + settings.eps,
    delta=lambda settings: _two_scales_wide(settings.eps / 4),  # 1 + 4(1+δ)² = 5+ε
    alpha=lambda settings: 0.5,
    default_eps=1.0,
    uses_eps=True,
    uses_k=False,
    uses_q=True,
    uses_cap=False,
    uses_source=False,
    can_restrict=False,
    can_reduce_degree=True,
    can_rescale_weights=False,
)

PROBE = Method(
    name="probe",
    title="Probe one vertex",
    algorithm="explorer.engine.algorithms.probe:probe",
    result="search",
    from_paper=False,
    exact=False,
    counts_arcs=False,
    factor=lambda settings: 1.0,
    delta=WEIGHTED.delta,  # it shows a search of the weighted method. A graph without weights needs no δ
    alpha=WEIGHTED.alpha,
    default_eps=0.5,
    uses_eps=True,
    uses_k=False,
    uses_q=False,
    uses_cap=False,
    uses_source=True,
    can_restrict=False,
    can_reduce_degree=False,
    can_rescale_weights=False,
)

# `solve.prepare` replaces this by the weighted, unweighted or exact method. Until then it promises what all three keep.
AUTO = replace(WEIGHTED, name="auto", title="Automatic", can_restrict=True)

METHODS = {method.name: method for method in (AUTO, UNWEIGHTED, WEIGHTED, GENERAL, EXACT, SPANNER, PROBE)}


def method_names(*results: Result) -> tuple[str, ...]:
    """The names of the methods that give one of these results, in the order of a menu.

    >>> method_names("spanner", "search")
    ('spanner', 'probe')
    """
    return tuple(name for name, method in METHODS.items() if method.result in results)
