"""Pasted code may hold several values. One may list the vertices; the others are the graph, its rows or its lists."""

import re
from collections.abc import Sequence
from itertools import chain
from typing import Any

from explorer.formats.draft import Draft
from explorer.formats.files.literals import Statement
from explorer.formats.files.node_link import text_of
from explorer.formats.model import ReadError
from explorer.wording import listing, quote

_VERTICES = re.compile(r"(?i:v|.*(?:nodes?|vertices|vertex)(?:_from)?)")


def the_graph(statements: Sequence[Statement], draft: Draft) -> Any:
    """The one value that holds the arcs, or None."""
    named: dict[str, list[Any]] = {}
    for name, value in statements:
        named.setdefault(name, []).append(value)
    named.pop("print", None)
    if sum(map(len, named.values())) > 1:
        if all(_is_column(name, values) for name, values in named.items()):
            return {name: values[0] for name, values in named.items()}
        named = {name: values for name, values in named.items() if not _set_aside(name, values, draft)}
    match list(named.items()):
        case [(_, [value])]:
            return value
        case [(name, values)]:
            return list(chain(*values)) if name.endswith("_from") else values
        case [_, _, *_]:
            raise ReadError(f"The text holds several values: {listing(named)}. Keep only the graph.")
    return None


def is_flat(value: Any) -> bool:
    return isinstance(value, list) and not any(isinstance(item, list | dict) for item in value)


def _is_column(name: str, values: Sequence[Any]) -> bool:
    """Whether the variable is like src = ["a", "b"]: a column of a table, or a vertex with its neighbours."""
    return len(values) == 1 and is_flat(values[0]) and "." not in name and not _VERTICES.fullmatch(name)


def _set_aside(name: str, values: Sequence[Any], draft: Draft) -> bool:
    """Deal with values that hold no arcs: the vertices, a setting such as n = 3, or an empty graph. True if so."""
    if _VERTICES.fullmatch(name) and all(isinstance(value, list) and list not in map(type, value) for value in values):
        for vertex in chain(*values):
            if isinstance(vertex, str):
                draft.vertex(text_of(vertex))
        return True
    if name and isinstance(values[0], str):
        draft.note(f"Skipped {quote(f'{name} = {values[0]}')}.")
        return True
    return not any(values)
