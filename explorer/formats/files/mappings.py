"""A dict that gives each vertex its neighbours: in a list, in a list of pairs with weights, or in a dict."""

from collections.abc import Container, Iterable, Mapping
from itertools import islice
from typing import Any

from explorer.formats.draft import Draft
from explorer.formats.files.node_link import flatten, text_of
from explorer.formats.limits import check_length
from explorer.formats.model import ReadError
from explorer.formats.numerals import is_number, is_whole

NO_GRAPH = "The text is a list or dict, but holds no arcs, lists of neighbours, matrix or “links” in a known form."
_NEIGHBOUR_KEYS = ("target", "to", "node", "vertex", "neighbor", "neighbour", "dest", "id", "name")


def read_lists(lists: Mapping[str, Any], draft: Draft) -> None:
    for name in lists:
        draft.vertex(name)
    has_numbers = any(map(is_number, islice(lists, 200)))
    for number, (name, around) in enumerate(draft.top(lists.items()), 1):
        for head, data in _neighbours(around, lists, has_numbers):
            add_arc(name, head, data, number, draft)


def _neighbours(around: Any, vertices: Container[str], has_numbers: bool) -> Iterable[tuple[Any, Any]]:
    """Each neighbour, and its weight or its dict of attributes."""
    match around:
        case dict():
            if any(isinstance(item, list) for item in around.values()):
                raise ReadError(NO_GRAPH)
            return around.items()
        case [str() as name, str() as weight] if is_number(weight) and not (has_numbers or is_number(name)):
            return [(name, weight)]
        case list():
            check_length(len(around))
            return (_neighbour(item, vertices) for item in around)
    return [] if around is None else [(around, None)]


def _neighbour(item: Any, vertices: Container[str]) -> tuple[Any, Any]:
    match item:
        case [str() as first, str() as second] if text_of(item) not in vertices:
            return (second, first) if is_number(first) and not is_number(second) else (first, second)
        case [list() as head, weight] | [head, dict() as weight]:
            return head, weight
        case dict() if key := next((key for key in _NEIGHBOUR_KEYS if key in item), None):
            attributes = dict(item)
            return attributes.pop(key), attributes
        case dict() if len(item) == 1:
            return next(iter(item.items()))
    return item, None


def add_arc(tail: Any, head: Any, data: Any, number: int, draft: Draft) -> None:
    """`data` is a weight, a dict of attributes, or None."""
    ends = text_of(tail), text_of(head)
    if "[…]" in ends:
        raise draft.fault("one end of the arc is not a name or a number.", number)
    attributes = data if isinstance(data, dict) else {"weight": data}
    if attributes and all(map(is_whole, map(str, attributes))):  # networkx numbers parallel arcs
        for parallel in attributes.values():
            add_arc(tail, head, parallel, number, draft)
    else:
        draft.arc(*ends, number, flatten(attributes).items())
