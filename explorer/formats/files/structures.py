"""What a pasted value means: a list of arcs, a matrix, lists of neighbours, columns or a node-link graph."""

import re
from collections.abc import Iterator, Mapping, Sequence
from itertools import islice
from typing import Any

from explorer.formats.doubts import AS_ARCS, AS_LISTS, AS_MATRIX, Alternative
from explorer.formats.draft import Draft
from explorer.formats.files import node_link
from explorer.formats.files.literals import Group, Statement, parse
from explorer.formats.files.node_link import flatten, text_of
from explorer.formats.limits import MAX_VERTICES, check_length, check_size
from explorer.formats.model import ReadError
from explorer.formats.names import find_ends
from explorer.formats.numerals import is_number, is_whole
from explorer.formats.tables import adjacency, edge_table, matrix
from explorer.formats.tables.header import Header
from explorer.formats.tables.matrix_shape import find_shape, is_hollow
from explorer.formats.tables.rows import SAMPLE_ROWS, Row, trimmed
from explorer.wording import listing, quote

_NO_GRAPH = "The text is a list or dict, but holds no arcs, lists of neighbours, matrix or “links” in a known form."
_VERTICES = re.compile(r"(?i:v|.*(?:nodes?|vertices|vertex)(?:_from)?)")
_WRAPPERS = ("graph", "adjacency", "adjacency_list", "adj", "edges", "matrix")
_NEIGHBOUR_KEYS = ("target", "to", "node", "vertex", "neighbor", "neighbour", "dest", "id", "name")
_UNDIRECTED = re.compile(r"\b(?:Edge(?:Data)?View|(?:nx|networkx)\.Graph)\(")


def read(text: str, draft: Draft) -> None:
    if "\t" in text[:1000].strip().partition("\n")[0]:
        draft.ways_out.append(Alternative("read it as a table", {"format": "tsv"}))
    statements = parse(text, draft)
    draft.unit, draft.preview.format = "item", "code"
    value = _the_graph(statements, draft)
    if graph := node_link.unwrap(value):
        return node_link.read(graph, draft)
    while isinstance(value, dict) and len(value) == 1 and next(iter(value)) in _WRAPPERS:
        (value,) = value.values()
    if isinstance(value, dict):
        _read_dict(value, draft)
    elif isinstance(value, list) and _are_end_lists(value, text):
        draft.note("The first list was read as the arcs' sources, and the second as their targets.")
        _read_arcs(list(zip(*value, strict=True)), draft)
    elif isinstance(value, list):
        _read_list([value] if isinstance(value, Group) and _is_flat(value) else value, draft)
    else:
        raise ReadError(_NO_GRAPH)
    if _UNDIRECTED.search(text[:2000]):
        draft.make_undirected(range(len(draft.tails)))
    return None


def _is_flat(value: Any) -> bool:
    return isinstance(value, list) and not any(isinstance(item, list) for item in value)


def _are_end_lists(items: Sequence[Any], text: str) -> bool:
    """Whether there is a list of sources and one of targets, as in PyTorch Geometric."""
    if len(items) != 2 or not all(type(item) is list and _is_flat(item) for item in items):
        return False
    return len(items[0]) == len(items[1]) and (len(items[0]) > 3 or "edge_index" in text[:200])


def _the_graph(statements: Sequence[Statement], draft: Draft) -> Any:
    """Of several values, one may list the vertices. The others are the graph, its rows or its lists."""
    statements = [each for each in statements if each.name != "print"]
    if len(statements) == 1:
        return statements[0].value
    named: dict[str, list[Any]] = {}
    for name, value in statements:
        named.setdefault(name, []).append(value)
    all_lists = all(isinstance(value, list) and all(isinstance(x, str) for x in value) for _, value in statements)
    if all_lists and len(named) == len(statements) and not any("." in n or _VERTICES.fullmatch(n) for n in named):
        return dict(statements)
    for name, values in list(named.items()):
        if _VERTICES.fullmatch(name) and all(map(_is_flat, values)):
            for vertex in (item for value in named.pop(name) for item in value if isinstance(item, str)):
                draft.vertex(text_of(vertex))
        elif name and isinstance(values[0], str):
            draft.note(f"Skipped {quote(f'{name} = {named.pop(name)[0]}')}.")
        elif not any(values):
            del named[name]
    if not named:
        raise ReadError(_NO_GRAPH)
    if len(named) > 1:
        raise ReadError(f"The text holds several values: {listing(named)}. Keep only the graph.")
    ((name, values),) = named.items()
    if len(values) == 1:
        return values[0]
    return [item for value in values for item in value] if name.endswith("_from") else values


def _read_dict(value: Mapping[Any, Any], draft: Draft) -> None:
    keys, values = [text_of(key) for key in value], list(value.values())
    if _are_columns(keys, values):
        return _read_table([keys, *zip(*values, strict=True)], draft)
    if value and all(map(_is_keyed_arc, value, values)):
        return _read_arcs([[*key, item] for key, item in value.items()], draft)
    plain = [item for item in values if isinstance(item, str | bool)]
    if (plain and set(keys).isdisjoint(plain)) or "nodes" in value or "vertices" in value:
        raise ReadError(_NO_GRAPH)
    return _read_lists(dict(zip(keys, values, strict=True)), draft)


def _are_columns(keys: Sequence[str], values: Sequence[Any]) -> bool:
    ends = find_ends(keys)
    if ends is None or not ends.certain or not all(map(_is_flat, values)) or len(set(map(len, values))) > 1:
        return False
    return keys[ends.target] not in values[ends.source]


def _is_keyed_arc(key: Any, item: Any) -> bool:
    """Whether the entry is like ("a", "b"): 2, and not a grid point with its neighbours."""
    is_data = isinstance(item, str) or (isinstance(item, dict) and item and all(type(name) is str for name in item))
    return isinstance(key, tuple) and len(key) == 2 and bool(is_data)


def _read_lists(lists: Mapping[str, Any], draft: Draft) -> None:
    for name in lists:
        draft.vertex(name)
    for number, (name, around) in enumerate(lists.items(), 1):
        for head, attributes in _neighbours(around, lists):
            _add(name, head, attributes, number, draft)


def _neighbours(around: Any, lists: Mapping[str, Any]) -> Iterator[tuple[Any, Any]]:
    """Each neighbour, and its weight or its dict of attributes."""
    if isinstance(around, dict):
        if any(isinstance(item, list) for item in around.values()):
            raise ReadError(_NO_GRAPH)
        yield from around.items()
        return
    if not isinstance(around, list):
        around = [] if around is None else [around]
    elif _is_one_weighted(around, lists):
        around = [around]
    check_length(len(around))
    for item in around:
        match item:
            case [str() as first, str() as second] if text_of(item) not in lists:
                yield (second, first) if is_number(first) and not is_number(second) else (first, second)
            case [list() as head, weight] | [head, dict() as weight]:
                yield head, weight
            case dict() if key := next((key for key in _NEIGHBOUR_KEYS if key in item), None):
                yield item[key], {name: value for name, value in item.items() if name != key}
            case dict() if len(item) == 1:
                yield from item.items()
            case _:
                yield item, None


def _is_one_weighted(around: Sequence[Any], lists: Mapping[str, Any]) -> bool:
    """Whether the list is like ("b", 2), in a graph whose vertices are not numbers."""
    match around:
        case [str() as name, str() as weight]:
            return is_number(weight) and not is_number(name) and not any(map(is_number, islice(lists, 200)))
    return False


def _add(tail: Any, head: Any, data: Any, number: int, draft: Draft) -> None:
    ends = text_of(tail), text_of(head)
    if "[…]" in ends:
        raise draft.fault("one end of the arc is not a name or a number.", number)
    if isinstance(data, dict) and data and all(map(is_whole, map(str, data))):  # networkx numbers parallel arcs
        for parallel in data.values():
            _add(tail, head, parallel, number, draft)
    else:
        attributes = flatten(data if isinstance(data, dict) else {"weight": data})
        draft.arc(*ends, number, attributes.items())


def _read_list(items: Sequence[Any], draft: Draft) -> None:
    if not items or not all(isinstance(item, list) for item in items):
        raise ReadError(_NO_GRAPH)
    check_size(arcs=len(items))
    format, lengths = draft.options.format, set(map(len, items))
    check_length(max(lengths))
    if lengths == {2} and all(isinstance(a, str) and type(b) in (list, dict) for a, b in items):
        return _read_lists({text_of(name): around for name, around in items}, draft)
    by_place = _by_place(items, draft) if len(items) <= MAX_VERTICES else None
    if format == "adjlist" and by_place is None:
        return _read_lists({text_of(item[0]): item[1:] for item in items if item}, draft)
    unlike_arcs = len(lengths) > 1 or lengths <= {0, 1} or isinstance(items[0][0], Group)
    if by_place and (format == "adjlist" or (format != "edgelist" and unlike_arcs)):
        first = next(iter(by_place))
        draft.doubt(f"Read the lists as the neighbours of the vertices {first}, {int(first) + 1} and so on.", AS_ARCS)
        return _read_lists(by_place, draft)
    if any(isinstance(part, list | dict) for item in draft.watched(items) for part in item):
        return _read_arcs(items, draft)
    if by_place and all(name not in around and len(set(around)) == len(around) for name, around in by_place.items()):
        draft.doubt(f"Read {quote(text_of(items[0]))} as an arc, not as the first vertex's neighbours.", AS_LISTS)
    return _read_table(items, draft)


def _by_place(items: Sequence[Any], draft: Draft) -> dict[str, Any] | None:
    """The lists under the numbers of their places, if they name no other vertices."""
    if any(isinstance(item, Group) for item in items):
        return None
    for first in (0, 1):
        heads = (part[0] if isinstance(part, list) and part else part for item in draft.watched(items) for part in item)
        if all(isinstance(head, str) and is_whole(head) and first <= int(head) < first + len(items) for head in heads):
            return {str(place): item for place, item in enumerate(items, first)}
    return None


def _read_arcs(items: Sequence[Any], draft: Draft) -> None:
    for number, item in enumerate(items, 1):
        match item:
            case [[tail, head], str() as weight]:
                _add(tail, head, weight, number, draft)
            case [tail, head] | [tail, head, _] | [tail, head, _, dict()]:
                _add(tail, head, item[-1] if len(item) > 2 else None, number, draft)
            case _:
                raise draft.fault("expected two vertices, and at most a weight or a dict.", number)


def _read_table(items: Sequence[Any], draft: Draft) -> None:
    cells = (["" if cell is None else text_of(cell) for cell in item] for item in items)
    rows = [row for number, each in enumerate(draft.watched(cells), 1) if (row := trimmed(number, each, "item")).cells]
    sample: list[Row] = rows[:SAMPLE_ROWS]
    if not sample:
        raise ReadError(_NO_GRAPH)
    format, width = draft.options.format, len(items[0])
    in_square_brackets = type(items[0]) is list
    if in_square_brackets and width == len(items) == 2 and is_hollow([row.cells for row in sample]):
        draft.doubt(f"Read {quote(text_of(items[0]))} as an arc.", AS_MATRIX)
    may_be_matrix = width > 2 and (in_square_brackets or width > 3) and not draft.options.chooses_ends
    if format != "edgelist" and adjacency.fits_rows(sample):
        return adjacency.read_rows(rows, draft)
    wanted = format == "matrix" or (format != "edgelist" and may_be_matrix)
    if wanted and (shape := find_shape(sample, draft, spaced=False)):
        return matrix.read(rows, sample, shape, draft, spaced=False)
    ends = find_ends(sample[0].cells)
    headed = draft.options.header or (draft.options.header is None and ends is not None and ends.certain)
    header = Header(1, sample[0].cells) if headed else Header(0)
    return edge_table.read(rows, sample, header, draft, edge_table.Dialect())
