"""The public function that reads a file."""

from __future__ import annotations

import os
from typing import IO, Any

import networkx as nx

from explorer.errors import InputError, negative_cycles_unwrapped
from explorer.formats import ReadOptions, read_file
from explorer.inputs import warn
from explorer.samples import read_source


def read_graph(
    path: str | os.PathLike[str] | IO[Any],
    *,
    format: str | None = None,
    weight: str | int | None = None,
    **options: Any,
) -> nx.DiGraph[Any]:
    """Read a directed graph from a file in any format of docs/formats.md.

    Parameters
    ----------
    path : str, path or open file
        The file, or "sample:NAME" for one of the samples. An open file is left open.
    format : str, optional
        Such as "csv" or "graphml". By default it is told from the content.
    weight : str or int, optional
        The attribute or column that holds the weights, or "none" to ignore them. By default it is told from the file.
    **options
        source, target : the columns in which arcs start and end. A column is a name, or a number counted from 1.
        encoding : such as "utf-8" or "cp1250".
        header : whether the first row names the columns.
        tidy : whether to merge spellings, drop remarks and split lists in names.

    Returns
    -------
    networkx.DiGraph
        Weights are under "weight". Self-loops are left out, and of parallel arcs the lightest is kept.
        `G.graph["notices"]` lists what was left out or assumed.

    Raises
    ------
    NegativeCycleError
        If a cycle's weights add up to less than 0.
    InputError
        If the file is missing, too large or malformed. The message names the line where there is one.

    Warns
    -----
    UserWarning
        If the file can be read in another way. The message names the argument that chooses it.

    Notes
    -----
    The time is about linear in the size of the file. With negative weights, Bellman–Ford adds O(mn) at worst.
    """
    read_options = ReadOptions(format=format, weight=weight, **options)
    with negative_cycles_unwrapped():
        if isinstance(path, str | os.PathLike):
            reading = read_source(path, read_options)
        elif hasattr(path, "read"):
            reading = read_file(path, read_options)
        else:
            raise InputError(f"Expected a path or an open file, not {type(path).__name__}.")
    for doubt in reading.doubts:
        warn(doubt.for_python())
    graph = reading.graph.to_networkx()
    graph.graph["notices"] = list(reading.notices)
    return graph
