"""Strong components in groups, for work that needs a table over the pairs of each."""

from __future__ import annotations

import numpy as np

from explorer.graph import Graph, Ints

GROUP_SIZE = 256  # vertices


def component_groups(graph: Graph, sources: Ints) -> list[Ints]:
    """The vertices of the sources' components. Small components share a group, since a call to SciPy has its cost."""
    sizes = np.bincount(graph.component)
    group_of = np.full(len(sizes), -1)
    groups, filled = 0, GROUP_SIZE
    for component in np.unique(graph.component[sources]).tolist():
        if filled + sizes[component] > GROUP_SIZE:
            groups += 1
            filled = 0
        group_of[component] = groups - 1
        filled += sizes[component]
    return [np.flatnonzero(group_of[graph.component] == group) for group in range(groups)]
