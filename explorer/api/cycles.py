"""The public functions that find cycles."""

from __future__ import annotations

from itertools import islice
from typing import Any

from explorer.api.arguments import checked_settings, graph_for
from explorer.api.results import GirthResult, KCycleResult
from explorer.engine.algorithms.short_cycles import Cycle, list_short_cycles
from explorer.engine.checks import whole_number
from explorer.engine.reductions.colouring import colourings
from explorer.engine.run import Run, drain
from explorer.engine.settings import Settings
from explorer.engine.solve import prepare, solve_girth
from explorer.errors import InputError
from explorer.graph import Weight
from explorer.inputs import to_graph


def girth(
    G: Any,
    method: str = "auto",
    eps: float = 0.5,
    k: int = 2,
    seed: int = 0,
    preset: str = "practical",
    reduce_degree: bool = False,
    rescale_weights: bool = False,
    *,
    weight: Weight = "weight",
    **options: Any,
) -> GirthResult:
    """Find a short cycle of a directed graph, and prove a lower bound on the shortest.

    The girth is the length of the shortest cycle. Self-loops do not count, and two opposite arcs do.

    Parameters
    ----------
    G : graph
        A networkx graph, a list of arcs, a dict, a DataFrame or a matrix. An undirected edge is two arcs.
    method : str
        "unweighted" counts arcs, and its cycle is at most 2 times the girth. The factor of "weighted" is 2+ε, and that
        of "general" is 2k+ε. "auto" is "weighted" if G has weights and "unweighted" if not. "exact" finds the girth
        itself, and is not from the paper.
    eps : float
        ε, above 0 and at most 100.
    k : int
        For "general", from 1 to 100.
    seed : int
        The same seed and graph, with its vertices in the same order, give the same run.
    preset : str
        The sizes of the samples: "practical", "teaching" or "paper".
    reduce_degree : bool
        Replace vertices of high degree by trees first.
    rescale_weights : bool
        Round the weights first. "unweighted" and "exact" ignore it.
    weight : str, function or None
        The arcs' attribute that holds the weights, a function of (u, v, data), or None to count arcs.
    **options
        min_vertices : 3 asks for the shortest cycle of at least three vertices. It is exact, and not from the paper.
        through : a vertex, to ask for the shortest cycle through it. This is exact too.
        q : the vertices of the sample Q, in place of a random draw.
        q_size, pool_size, high_size : the sizes of Q, of each pool and of HighGirth's sample.
        rounds, picks : the rounds of witnesses, and the picks in each.
        cap : for "unweighted", stop the searches at depth n^¼ and run HighGirth. It is on in the "paper" preset.
        prune : False runs the same searches without witnesses.

    Returns
    -------
    GirthResult
        With `length`, `cycle` and `lower_bound`. If there is no cycle, `length` is `math.inf` and `cycle` is empty.

    Raises
    ------
    NegativeCycleError
        If a cycle's weights add up to less than 0. Negative arcs alone are allowed.
    InputError
        If G or a setting cannot be used, or the samples would not fit in memory.

    Notes
    -----
    The methods are Theorems 1.2 to 1.4 of Dalirrooyfard and Vassilevska Williams. Unless `cap` is on, the factor
    holds on every seed, and only the time is left to chance. With the paper's sample sizes and reductions, and a fixed
    ε, the time is Õ(m·n^(3/4)) for "unweighted", Õ(m√n) for "weighted" and Õ(m·n^α) for "general", where α is
    `alpha_k(k)`. "exact" takes Õ(mn) at worst, and is often the fastest on a graph that has short cycles.

    Examples
    --------
    >>> import networkx as nx
    >>> girth(nx.cycle_graph(5, nx.DiGraph)).length
    5.0
    >>> girth(nx.path_graph(5, nx.DiGraph)).cycle
    []
    >>> girth(nx.petersen_graph(), min_vertices=3).length
    5.0
    """
    gives = Settings(method=method).spec.result
    if gives != "girth":
        other_function = "roundtrip_spanner" if gives == "spanner" else "steps"
        raise InputError(f"The {method} is not a girth method: call {other_function}.")
    settings = checked_settings(
        method=method,
        eps=eps,
        k=k,
        seed=seed,
        preset=preset,
        reduce_degree=reduce_degree,
        rescale_weights=rescale_weights,
        **options,
    )
    graph, _ = graph_for(G, weight, settings)
    graph, settings = prepare(graph, settings)
    run = Run(settings)
    answer = drain(solve_girth(graph, run))
    return GirthResult.of(answer, run)


def short_cycles(G: Any, limit: int | None = 10, min_vertices: int = 2, weight: Weight = "weight") -> list[Cycle]:
    """List a shortest cycle through each vertex, shortest first. This is exact, and not from the paper.

    No cycle is listed twice, and a vertex that lies on a listed cycle adds no other. So the whole list has at most n
    cycles, and is not a list of all the cycles.

    Parameters
    ----------
    G : graph
        A networkx graph, a list of arcs, a dict, a DataFrame or a matrix. An undirected edge is two arcs.
    limit : int or None
        The most cycles to list. None lists a cycle for every vertex that lies on one.
    min_vertices : int
        2, or 3 to leave out the cycles that are two opposite arcs. Self-loops never count.
    weight : str, function or None
        The arcs' attribute that holds the weights, a function of (u, v, data), or None to count arcs.

    Returns
    -------
    list of Cycle
        Each has `length` and `cycle`. The first is a shortest cycle of G. The list is empty if there is none.

    Raises
    ------
    NegativeCycleError
        If a cycle's weights add up to less than 0. Negative arcs alone are allowed.
    InputError
        If G, `limit` or `min_vertices` cannot be used.

    Notes
    -----
    It makes a few searches from each vertex, each only as far as it must. That is Õ(mn) at worst, and far less where
    cycles are short. The memory is that of a block of searches, and not n × n.

    Examples
    --------
    >>> arcs = [("a", "b"), ("b", "a"), ("b", "c"), ("c", "d"), ("d", "b")]
    >>> short_cycles(arcs)
    [Cycle(length=2.0, cycle=['a', 'b']), Cycle(length=3.0, cycle=['c', 'd', 'b'])]
    """
    graph, _ = to_graph(G, weight)
    return drain(list_short_cycles(graph, limit=limit, min_vertices=min_vertices))


def find_k_cycle(G: Any, k: int, trials: int = 100, seed: int = 0) -> KCycleResult:
    """Look for a cycle of exactly k arcs by the random colouring of the hardness proof (Theorem 1.1).

    Parameters
    ----------
    G : graph
        A networkx graph, a list of arcs, a dict, a DataFrame or a matrix. Weights are ignored.
    k : int
        The number of arcs, at least 2.
    trials : int
        How many colourings to try. All are tried, even after a success.
    seed : int
        The same seed and graph give the same colourings.

    Returns
    -------
    KCycleResult
        With `cycle`, `successes` and `trials`. An empty `cycle` does not prove that there is none.

    Raises
    ------
    InputError
        If G or a setting cannot be used.

    Notes
    -----
    A given k-cycle survives one colouring with probability k/k^k. Each trial costs one run of a girth algorithm.

    Examples
    --------
    >>> sorted(find_k_cycle([(0, 1), (1, 2), (2, 0)], 3).cycle)
    [0, 1, 2]
    """
    trials = whole_number("trials", trials, 1)
    graph, _ = to_graph(G, weight=None)
    tried = islice(colourings(graph, k, seed), trials)
    found = [colouring.answer.cycle for colouring in tried if colouring.answer.length == k]
    return KCycleResult(cycle=list(found[0]) if found else [], successes=len(found), trials=trials)
