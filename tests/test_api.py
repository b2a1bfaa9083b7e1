"""The public functions: what they accept, what they refuse and what they leave alone."""

import copy
import io
import math
import pickle
from decimal import Decimal
from fractions import Fraction

import networkx as nx
import numpy as np
import pytest

import explorer
from explorer import InputError
from explorer.engine.methods import method_names
from explorer.graph import refused_graph
from tests.engine.graphs import drawn_q, hidden_cycle, of_kind
from tests.oracle import Oracle, check_girth


def weighted(*arcs, kind=nx.DiGraph):
    G = kind()
    G.add_weighted_edges_from(arcs)
    return G


def test_the_callers_graph_is_never_changed():
    G = hidden_cycle(0, "whole")
    G.add_edge(0, 0, weight=1, colour="red")
    G.nodes[0]["name"] = "first"
    before = copy.deepcopy(G)
    for method in method_names("girth"):
        explorer.girth(G, method, reduce_degree=True, rescale_weights=True)
    H = explorer.roundtrip_spanner(G).graph
    assert H.nodes[0]["name"] == "first"
    H.nodes[0]["name"] = "changed"
    explorer.stretch(G, H)
    explorer.find_k_cycle(G, 3, trials=2)
    list(explorer.steps(G))
    assert nx.utils.graphs_equal(G, before)


@pytest.mark.parametrize("G", [nx.DiGraph(), nx.empty_graph(3, nx.DiGraph), nx.DiGraph([(0, 0), (0, 1)])])
@pytest.mark.parametrize("reduced", [False, True])
def test_a_graph_without_cycles(G, reduced):
    for method in method_names("girth"):
        check_girth(Oracle(G), explorer.girth(G, method, reduce_degree=reduced, rescale_weights=reduced), 1)
    H = explorer.roundtrip_spanner(G, reduce_degree=reduced).graph
    assert (list(H), H.number_of_edges(), explorer.stretch(G, H).max) == (list(G), 0, 1)
    assert explorer.find_k_cycle(G, 2, trials=1).cycle == []


@pytest.mark.parametrize(
    ("G", "length"),
    [
        (nx.path_graph(3), 2),
        (weighted((0, 1, 5), (0, 1, 2), (1, 0, 1), (1, 1, 0), kind=nx.MultiDiGraph), 3),
        (weighted((0, 1, Decimal("0.5")), (1, 0, Fraction(1, 4))), 0.75),
        (weighted((0, 1, np.float32(2)), (1, 0, np.int8(100))), 102),
        (weighted((0, 1, 0), (1, 0, -0.0), (1, 2, 1), (2, 1, 1)), 0),
        (nx.DiGraph([("007", 7), (7, (7,)), ((7,), "007")]), 3),
        (nx.complete_graph(5, nx.DiGraph).subgraph([3, 1]), 2),
        (nx.DiGraph([(0, 1), (1, 0), (0, 0, {"weight": "a loop's weight is never read"})]), 2),
    ],
)
def test_any_networkx_graph_will_do(G, length):
    result = explorer.girth(G)
    assert result.lower_bound <= result.length == length
    assert all(G.has_edge(*arc) for arc in nx.utils.pairwise(result.cycle, cyclic=True))


@pytest.mark.parametrize(
    ("weight", "message"),
    [
        (-1.5, "cycle [ab] → [ab] → [ab] has the negative length -0.5"),
        (math.nan, "a → b is not a finite"),
        (math.inf, "a → b is not a finite"),
        ("3", "a → b has the weight '3'"),
        (None, "a → b has no weight"),
        (1e308, "too large"),
        (10**400, "too large"),
    ],
)
def test_a_bad_weight_is_named(weight, message):
    with pytest.raises(InputError, match=message):
        explorer.girth(weighted(("b", "a", 1), ("a", "b", weight)))


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        *(({"eps": eps}, "eps") for eps in (0, -1, math.nan, math.inf, "1", True, None, Fraction(1, 10**400))),
        *(({"eps": eps}, "too small") for eps in (1e-9, 5e-324)),
        ({"eps": 5e-324, "rescale_weights": True}, "too small"),
        ({"eps": 1e-9, "method": "general"}, "too small"),
        *(({"k": k}, "k must") for k in (0, 1.5, 101, None)),
        ({"seed": -1}, "seed must"),
        ({"method": "fast"}, "method must"),
        ({"method": "spanner"}, "roundtrip_spanner"),
        ({"method": "probe"}, "call steps"),
        ({"source": 0}, "through=v"),
        *(({"min_vertices": least}, "from 2 to 3") for least in (1, 4, "3", None)),
        *(({"min_vertices": 3, "method": method}, "cannot go with") for method in ("unweighted", "general")),
        ({"through": 0, "method": "weighted"}, "cannot go with"),
        ({"through": "nobody"}, "not a vertex"),
        ({"through": [0]}, "must be a vertex"),
        ({"preset": "big"}, "preset must"),
        ({"q_size": 0}, "q_size must"),
        ({"rounds": 10**6}, "rounds must"),
        *(({"prune": prune}, "true or false") for prune in ("no", None, 2, np.ones(2))),
        ({"q": []}, "at least one"),
        ({"q": ["nobody"]}, "not a vertex"),
        ({"q": ["tail"]}, "lies on a cycle"),
        *(({"q": q}, "list of vertices") for q in (0, "tail", [[0]])),
    ],
)
def test_a_bad_setting_is_named(settings, message):
    with pytest.raises(InputError, match=message):
        explorer.girth(weighted((0, 1, 1), (1, 2, 9), (2, 0, 1), (0, "tail", 1)), **settings)


def test_other_refusals():
    G = nx.cycle_graph(6000, nx.DiGraph)
    with pytest.raises(InputError, match="samples are too large"):
        explorer.girth(G, preset="paper")
    with pytest.raises(InputError, match="too small"):
        explorer.roundtrip_spanner(G, eps=1e-4)
    with pytest.raises(InputError, match="cannot precede the spanner"):
        explorer.roundtrip_spanner(G, rescale_weights=True)
    with pytest.raises(InputError, match="Expected a networkx graph"):
        explorer.girth(7)
    with pytest.raises(TypeError, match="epsilon"):
        explorer.girth(G, epsilon=1)
    for arguments in ({"k": 1}, {"k": 3, "trials": 0}):
        with pytest.raises(InputError, match="whole number"):
            explorer.find_k_cycle(G, **arguments)


def test_numpy_scalars_mean_what_python_numbers_mean():
    G = hidden_cycle(2, "fractional")
    numpy = {"eps": np.float16(0.5), "k": np.uint8(3), "seed": np.int64(4), "picks": np.int8(50), "prune": np.True_}
    plain = {name: value.item() for name, value in numpy.items()}
    assert list(explorer.steps(G, "general", **numpy)) == list(explorer.steps(G, "general", **plain))


def test_the_method_follows_the_graph():
    assert explorer.girth(hidden_cycle(0)).method == "unweighted"
    G = hidden_cycle(0, "whole")
    assert explorer.girth(G) == explorer.girth(G, "weighted") == explorer.girth(G, "general", k=1)
    counted = explorer.girth(G, "unweighted")
    assert counted.length == len(counted.cycle)


def test_a_seed_fixes_the_run_and_q_can_be_chosen():
    G = hidden_cycle(0)
    assert drawn_q(G, seed=1) == drawn_q(G, seed=1) != drawn_q(G, seed=2)
    assert drawn_q(G, q=np.array([3, 5, 3])) == (3, 5)


def test_steps_end_with_the_plain_answer():
    G = explorer.read_graph("sample:weighted-ring")
    steps, result = explorer.steps(G, seed=2, preset="teaching"), explorer.girth(G, seed=2, preset="teaching")
    assert next(steps).kind == "core_found"
    assert list(of_kind(steps, "cycle_found")[-1].vertices) == result.cycle


def test_a_result_prints_its_answer_first():
    G = nx.cycle_graph(3, nx.DiGraph)
    printed = "GirthResult(length=3, cycle=[0, 1, 2], lower_bound=3, method='exact', factor=1)"
    assert str(explorer.girth(G, "exact")) == printed
    assert "19, ... 480 more]" in str(explorer.girth(nx.cycle_graph(500, nx.DiGraph), "exact"))
    assert str(explorer.roundtrip_spanner(G)) == "SpannerResult(graph=<3 arcs on 3 vertices>, factor=6)"


def test_every_public_name_is_there():
    assert all(callable(getattr(explorer, name)) for name in explorer.__all__)
    assert set(explorer.__all__) <= set(dir(explorer)) and not hasattr(explorer, "grith")


@pytest.mark.parametrize("mode", ["r", "rb"])
def test_an_open_file_and_columns_by_number(tmp_path, mode):
    (tmp_path / "g.csv").write_text("km,end,start\n5,b,a\n7,c,b\n")
    with (tmp_path / "g.csv").open(mode) as file:
        G = explorer.read_graph(file, source=3, target=2, weight=1)
        assert not file.closed
    assert list(G.edges(data="weight")) == [("a", "b", 5), ("b", "c", 7)]


NEGATIVE = [("a", "b", 1), ("b", "c", -3), ("c", "a", 1.5), ("c", "d", 2)]


@pytest.mark.parametrize(
    "call",
    [
        explorer.girth,
        explorer.roundtrip_spanner,
        explorer.steps,
        explorer.show,
        explorer.short_cycles,
        explorer.greedy_spanner,
        lambda arcs: explorer.stretch(arcs, arcs),
        lambda arcs: explorer.read_graph(io.StringIO("".join(f"{u} {v} {w}\n" for u, v, w in arcs))),
    ],
)
def test_a_negative_cycle_is_carried_as_data_and_survives_pickling(call):
    with pytest.raises(explorer.NegativeCycleError) as caught:
        call(NEGATIVE)
    error = pickle.loads(pickle.dumps(caught.value))
    assert isinstance(error, InputError) and str(error) == str(caught.value)
    assert (error.cycle, error.length) in [(list(cycle), -0.5) for cycle in ("abc", "bca", "cab")]
    assert list(refused_graph(error).to_networkx().edges(data="weight")) == NEGATIVE
