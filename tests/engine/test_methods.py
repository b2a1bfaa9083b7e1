"""The records of the methods are true of their runs, and a new record is all that a new method needs."""

import dataclasses
import math

import pytest

import explorer
from explorer.engine.algorithms.exact import exact_girth
from explorer.engine.methods import METHODS, Method
from explorer.engine.settings import Settings
from tests.engine.graphs import hidden_cycle, of_kind


def weight_of(G, cycle):
    return sum(G[u][v]["weight"] for u, v in zip(cycle, [*cycle[1:], cycle[0]], strict=True))


def new_girth(graph, run):
    """The algorithm of the added method. Being exact, it keeps any factor."""
    return (yield from exact_girth(graph, run))


NEW = Method(
    name="new",
    title="New: factor 2+ε",
    algorithm=f"{__name__}:new_girth",
    result="girth",
    from_paper=False,
    exact=False,
    counts_arcs=False,
    factor=lambda settings: 2 + settings.eps,
    delta=lambda settings: settings.eps / 7,
    alpha=None,
    default_eps=0.25,
    uses_eps=True,
    uses_k=False,
    uses_q=False,
    uses_cap=False,
    uses_source=False,
    can_restrict=False,
    can_reduce_degree=True,
    can_rescale_weights=True,
)


def test_a_record_and_an_algorithm_make_a_method(monkeypatch):
    monkeypatch.setitem(METHODS, NEW.name, NEW)
    G = hidden_cycle(3, "whole")
    found = explorer.girth(G, "new", eps=0.7)
    assert (found.method, found.factor) == ("new", 2.7)
    assert found.length == weight_of(G, found.cycle) == explorer.girth(G, "exact").length
    assert Settings("new", eps=0.7).delta == pytest.approx(0.1)
    events = list(explorer.steps(G, "new", rescale_weights=True, reduce_degree=True))
    assert len(of_kind(events, "weights_rescaled")) == len(of_kind(events, "degree_reduced")) == 1
    with pytest.raises(explorer.InputError, match="cannot go with the new method"):
        explorer.girth(G, "new", min_vertices=3)


def test_a_new_method_inherits_nothing():
    assert all(field.default is dataclasses.MISSING for field in dataclasses.fields(Method))


@pytest.mark.parametrize("name", [name for name in METHODS if name != "auto"])
def test_a_setting_changes_the_run_just_when_the_record_says_so(name):
    method = METHODS[name]
    G = hidden_cycle(3, "whole")
    needed = {"source": next(iter(G)), "radius": 20} if method.uses_source else {}

    def changes_run(**settings):
        before = explorer.steps(G, name, preset="teaching", **needed)
        after = explorer.steps(G, name, preset="teaching", **needed, **settings)
        return repr(list(before)) != repr(list(after))

    assert changes_run(eps=3) == method.uses_eps
    assert changes_run(k=3) == method.uses_k
    assert changes_run(seed=1) == method.uses_samples
    assert changes_run(q_size=9) == method.uses_q
    assert changes_run(cap=True) == method.uses_cap
    assert changes_run(reduce_degree=True) == method.can_reduce_degree
    assert changes_run(weight=None) != method.counts_arcs
    if method.result != "spanner":  # which refuses it
        assert changes_run(rescale_weights=True) == method.can_rescale_weights


@pytest.mark.parametrize("eps", [1e-6, 0.5, 100])
def test_each_delta_gives_its_factor(eps):
    weighted, general, spanner = (Settings(name, eps, k=3) for name in ("weighted", "general", "spanner"))
    assert math.isclose(2 * (1 + weighted.delta) ** 2, weighted.factor)
    assert math.isclose(6 * (1 + 4 * general.delta) * (1 + general.delta), general.factor)
    assert math.isclose(1 + 4 * (1 + spanner.delta) ** 2, spanner.factor)
