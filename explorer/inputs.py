"""A graph as a program holds it: in networkx, a list, a dict, a DataFrame or a matrix. docs/api.md has the rules."""

from __future__ import annotations

import os
import sys
import warnings
from collections.abc import Hashable, Iterable, Mapping, Sequence
from itertools import chain
from numbers import Real
from typing import TYPE_CHECKING, Any

import networkx as nx
import numpy as np
from networkx.classes.reportviews import OutEdgeDataView, OutEdgeView
from scipy import sparse

from explorer.errors import InputError
from explorer.graph import Graph, Weight
from explorer.wording import counted, listing

if TYPE_CHECKING:
    import pandas as pd

END_COLUMNS = (
    ("source", "target"),
    ("from", "to"),
    ("src", "dst"),
    ("tail", "head"),
    ("u", "v"),
    ("origin", "destination"),
)
LIKE_WEIGHT = {"weight", "weights", "w", "length", "len", "distance", "dist", "cost", "value", "time", "duration"}
FORMS = "a networkx graph, a list of arcs, a dict of lists, a DataFrame of arcs or a square matrix"


def to_graph(data: Any, weight: Weight = "weight") -> tuple[Graph, nx.Graph[Any]]:
    """The validated graph, and the data in networkx with all its attributes. The second may be `data` itself."""
    if not callable(weight) and not isinstance(weight, Hashable):
        raise InputError(f"weight must be an attribute's name, a function or None, not {weight!r}.")
    network = _network(data)
    graph = Graph.from_networkx(network, weight)
    if graph.m and not graph.weighted and weight is not None and not callable(weight):
        _check_unweighted(network, weight, any_number=network is not data)
    return graph, network


def _check_unweighted(network: nx.Graph[Any], weight: Hashable, any_number: bool) -> None:
    """No arc has the weight. That is an error if it was named, and worth a warning if another attribute could be it."""
    attributes = dict(chain.from_iterable(data.items() for *_, data in network.edges(data=True)))
    if weight != "weight":
        others = f"The arcs have {listing([str(name) for name in attributes])}." if attributes else "Arcs have none."
        raise InputError(f"No arc has the attribute {weight!r}. {others}")
    for name, value in attributes.items():
        if name != weight and (_like_weight(name) or (any_number and isinstance(value, Real))):
            warn(
                f"No arc has a 'weight', so every arc counts as 1. Pass weight={name!r} to use that attribute, "
                "or weight=None to count arcs without this warning."
            )
            return


def _like_weight(name: Hashable) -> bool:
    return not LIKE_WEIGHT.isdisjoint(str(name).lower().replace("_", " ").split())


def warn(message: str) -> None:
    """Blame the first caller outside this package."""
    frame, level = sys._getframe(), 1
    while frame.f_back and frame.f_globals.get("__name__", "").startswith("explorer."):
        frame, level = frame.f_back, level + 1
    warnings.warn(message, stacklevel=level)


def _network(data: Any) -> nx.Graph[Any]:
    if isinstance(data, nx.Graph):
        return data
    if isinstance(data, str | bytes | os.PathLike) or hasattr(data, "read"):
        raise InputError(f"Expected {FORMS}. To read a file or a sample, call read_graph first.")
    if isinstance(data, OutEdgeView | OutEdgeDataView):
        raise InputError("A view of edges does not say whether they are directed. Pass the graph itself.")
    if "pandas" in sys.modules and isinstance(data, sys.modules["pandas"].DataFrame):  # pandas is slow to import
        return _from_frame(data)
    if sparse.issparse(data):
        return _from_sparse(data)
    if isinstance(data, np.ndarray):
        return _from_array(data)
    if isinstance(data, Mapping):
        return _from_mapping(data)
    if isinstance(data, Iterable):
        return _from_rows(list(data))
    raise InputError(f"Expected {FORMS}, not {type(data).__name__}.")


def _from_arcs(arcs: Iterable[Any], vertices: Iterable[Any] = ()) -> nx.MultiDiGraph[Any]:
    """Each arc is (u, v), (u, v, weight) or (u, v, attributes)."""
    network: nx.MultiDiGraph[Any] = nx.MultiDiGraph()
    network.add_nodes_from(map(_vertex, vertices))
    for arc in arcs:
        if not _is_row(arc) or len(arc) not in (2, 3):
            raise InputError(f"An arc must be (u, v) or (u, v, weight), not {arc!r:.80}.")
        attributes: Mapping[Any, Any] = {}
        if len(arc) == 3:
            attributes = arc[2] if isinstance(arc[2], Mapping) else {"weight": arc[2]}
        u, v = _vertex(arc[0], arc), _vertex(arc[1], arc)
        network.edges[u, v, network.add_edge(u, v)].update(attributes)
    return network


def _vertex(name: Any, arc: Any = None) -> Hashable:
    try:
        hash(name)
        if name is not None and name == name:  # NaN differs from itself, and pandas' NA will not say
            return name
    except TypeError:
        pass
    place = "" if arc is None else f", in the arc {arc!r:.80}"
    raise InputError(f"{name!r:.80} cannot be a vertex{place}.")


def _is_row(value: object) -> bool:
    return isinstance(value, Sequence | np.ndarray) and not isinstance(value, str | bytes)


def _from_rows(rows: list[Any]) -> nx.Graph[Any]:
    square = all(isinstance(row, list) and len(row) == len(rows) for row in rows)
    if square and len(rows) > 1 and all(isinstance(cell, Real) for row in rows for cell in row):
        if len(rows) > 3:
            return _from_dense(np.array(rows))
        if _is_like_matrix(np.array(rows)) and rows != [[0, 1], [1, 0]]:
            warn("These rows were read as arcs. For a matrix pass numpy.array(rows); for arcs, tuples leave no doubt.")
    return _from_arcs(rows)


def _is_like_matrix(square: np.typing.NDArray[Any]) -> bool:
    """Whether the diagonal is empty, or there are only zeros and ones."""
    diagonal = square.diagonal()
    return bool(((diagonal == 0) | (diagonal == np.inf)).all() or (len(square) > 2 and np.isin(square, (0, 1)).all()))


def _is_like_arcs(square: np.typing.NDArray[Any]) -> bool:
    """Whether each row begins with two different whole numbers, and no two rows begin alike."""
    pairs = {(u, v) for u, v in square[:, :2].tolist() if u != v and u % 1 == v % 1 == 0}
    return len(pairs) == len(square) and square.tolist() != [[0, 1], [1, 0]]


def _from_mapping(table: Mapping[Any, Any]) -> nx.Graph[Any]:
    if table and all(isinstance(key, tuple) and isinstance(value, Real) for key, value in table.items()):
        return _from_arcs((*arc, weight) for arc, weight in table.items())
    tuples_are_vertices = any(isinstance(key, tuple) for key in table)
    arcs: list[tuple[Any, ...]] = []
    for u, around in table.items():
        if isinstance(around, Mapping):
            arcs += [(u, v, data) for v, data in around.items()]
        elif isinstance(around, Iterable) and not isinstance(around, str | bytes):
            for item in around:
                pair = _is_row(item) and len(item) == 2
                if pair and (not tuples_are_vertices or _vertex(item[0]) in table):
                    arcs.append((u, *item))
                else:
                    arcs.append((u, item))
        else:
            raise InputError(f"The neighbours of {u!r} must be a list or a dict, not {around!r:.80}.")
    return _from_arcs(arcs, table)


def _from_frame(frame: pd.DataFrame) -> nx.Graph[Any]:
    columns: list[Any] = list(frame.columns)
    index = list(frame.index)
    if len(set(columns)) < len(columns):
        raise InputError("Two columns of the DataFrame have the same name.")
    if len(index) == len(columns) and set(index) == set(columns):
        if columns == list(range(len(columns))):
            return _from_array(frame.loc[columns].to_numpy())
        return _from_dense(frame.loc[columns].to_numpy(), columns)
    if len(columns) < 2:
        raise InputError("A DataFrame of arcs needs two columns, for where they start and where they end.")
    if len(index) == len(columns) > 3 and frame.select_dtypes("number").shape == frame.shape and not _ends(columns):
        warn("This square DataFrame was read as arcs. A matrix has the same names in its index as in its columns.")
    ends = _ends(columns) or columns[:2]
    others = [name for name in columns if name not in ends]
    if columns == [0, 1, 2]:
        return _from_arcs(frame.itertuples(index=False, name=None))
    if not _ends(columns) and others not in ([], ["weight"]):
        warn(f"Arcs were read from the column {ends[0]!r} to {ends[1]!r}. To choose, name two 'source' and 'target'.")
    rows = frame[[*ends, *others]].itertuples(index=False, name=None)
    return _from_arcs((u, v, dict(zip(others, cells, strict=True))) for u, v, *cells in rows)


def _ends(columns: list[Any]) -> list[Any]:
    """The two columns whose names say that they are the ends of the arcs, if there are such."""
    by_name = {str(name).strip().lower(): name for name in columns}
    for tail, head in END_COLUMNS:
        if tail in by_name and head in by_name:
            return [by_name[tail], by_name[head]]
    return []


def _from_array(array: np.typing.NDArray[Any]) -> nx.Graph[Any]:
    if array.ndim != 2:
        raise InputError(f"An array must be a square matrix or have a row for each arc, not the shape {array.shape}.")
    if array.shape[1] in (2, 3):
        if len(array) != array.shape[1] or array.dtype.kind in "OU":
            return _from_arcs(array.tolist())
        plain = np.ma.filled(array, 0)
        if array.dtype.kind in "iuf" and (_is_like_arcs(plain) or not _is_like_matrix(plain)):
            warn("This square array was read as a matrix. If its rows are arcs, pass them as a list of tuples.")
    return _from_dense(array)


def _from_dense(array: np.typing.NDArray[Any], names: Sequence[Hashable] | None = None) -> nx.Graph[Any]:
    """0, infinity and a masked entry are no arc."""
    if array.dtype.kind == "c":
        raise InputError("A matrix must hold real numbers, not complex ones.")
    try:
        cells = np.asarray(np.ma.filled(array, 0), dtype=np.float64)
    except (TypeError, ValueError, OverflowError):
        raise InputError("A matrix must hold only numbers, with 0 for no arc.") from None
    return _from_sparse(sparse.coo_array(cells), names)


def _from_sparse(matrix: Any, names: Sequence[Hashable] | None = None) -> nx.Graph[Any]:
    """Row u and column v hold the arc u → v. A matrix of ones has no weights."""
    if matrix.ndim != 2 or matrix.shape[0] != matrix.shape[1]:
        raise InputError(f"A matrix must be square, and this one has the shape {matrix.shape}.")
    entries = sparse.coo_array(matrix, copy=True)
    entries.sum_duplicates()
    present = (entries.row != entries.col) & (entries.data != np.inf)
    tails, heads, weights = entries.row[present], entries.col[present], entries.data[present]
    if zeros := int((weights == 0).sum()):
        warn(f"Read {counted(zeros, 'stored zero')} as arcs of weight 0, as SciPy does. eliminate_zeros() drops them.")
    names = range(matrix.shape[0]) if names is None else names
    arcs = [(names[u], names[v]) for u, v in zip(tails.tolist(), heads.tolist(), strict=True)]
    network: nx.DiGraph[Any] = nx.DiGraph()
    network.add_nodes_from(names)
    if (weights == 1).all():
        network.add_edges_from(arcs)
    else:
        network.add_weighted_edges_from((u, v, w) for (u, v), w in zip(arcs, (weights + 0).tolist(), strict=True))
    return network
