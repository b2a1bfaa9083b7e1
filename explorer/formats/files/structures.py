"""What a pasted value means: a list of arcs, a matrix, lists of neighbours, columns or a node-link graph."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial
from itertools import islice, zip_longest
from typing import Any

from explorer.formats.doubts import AS_ARCS, AS_LISTS, AS_MATRIX, Alternative
from explorer.formats.draft import TRIAL_LINES, Draft
from explorer.formats.files import node_link
from explorer.formats.files.literals import Group, Statement, parse
from explorer.formats.files.node_link import flatten, text_of
from explorer.formats.limits import MAX_VERTICES, check_length, check_size
from explorer.formats.model import ReadError
from explorer.formats.names import find_ends
from explorer.formats.numerals import is_number, is_whole
from explorer.formats.tables.rows import Table, trimmed
from explorer.formats.tables.tabular import row_candidates
from explorer.formats.weighing import OFFERED, STATED, USUAL, Candidate, read_best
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
    if records := _records(value):
        _read_records(records, draft)
    elif graph := node_link.unwrap(value):
        node_link.read(graph, draft)
    elif _are_end_lists(value, text):
        draft.note("The first list was read as the arcs' sources, and the second as their targets.")
        _read_arcs(list(zip(*value, strict=True)), draft)
    else:
        _read_value(value, draft)
    if _UNDIRECTED.search(text[:2000]):
        draft.make_undirected(range(len(draft.tails)))


def _read_value(value: Any, draft: Draft) -> None:
    while isinstance(value, dict) and len(value) == 1 and next(iter(value)) in _WRAPPERS:
        (value,) = value.values()
    if isinstance(value, dict):
        _read_dict(value, draft)
    elif isinstance(value, list):
        _read_list([value] if isinstance(value, Group) and _is_flat(value) else value, draft)
    else:
        raise ReadError(_NO_GRAPH)


def _records(value: Any) -> list[dict[str, Any]]:
    """The dicts of a table, such as [{"id": "a", "needs": ["b"]}], if the value is one and names no source."""
    if isinstance(value, dict) and len(value) == 1:  # as in {"tasks": […]}
        value = next(iter(value.values()))
        if not (isinstance(value, list) and len(value) > 1) or any(key in value[0] for key in _NEIGHBOUR_KEYS[:2]):
            return []
    if not (isinstance(value, list) and value and all(isinstance(item, dict) for item in value)):
        return []
    return [] if "data" in value[0] or find_ends(list(flatten(value[0]))) else value


def _read_records(records: Sequence[Mapping[str, Any]], draft: Draft) -> None:
    """As a table with a column for each key, in which a record with a list has a row for each of its items."""
    check_size(arcs=len(records))
    keys = list(dict.fromkeys(key for record in records[:TRIAL_LINES] for key in record))
    # The lists go right after the first key, since they are the likeliest to name the neighbours.
    listed = [key for key in keys if any(isinstance(record.get(key), list) for record in records[:TRIAL_LINES])]
    keys = list(dict.fromkeys([*[key for key in keys if key not in listed][:1], *listed, *keys]))
    rows: list[Sequence[Any]] = [keys]
    for record in draft.watched(records):
        values = [record.get(key) for key in keys]
        length = max((len(value) for value in values if isinstance(value, list)), default=1)
        draft.count_inherited(len(keys) * max(length, 1))
        rows += zip_longest(*(value if isinstance(value, list) else [value] * max(length, 1) for value in values))
    read_best(row_candidates(_table(rows, draft, has_header=True), draft), draft)


def _is_flat(value: Any) -> bool:
    return isinstance(value, list) and not any(isinstance(item, list) for item in value)


def _are_end_lists(items: Any, text: str) -> bool:
    """Whether there is a list of sources and one of targets, as in PyTorch Geometric."""
    if not isinstance(items, list) or len(items) != 2:
        return False
    if not all(type(item) is list and _is_flat(item) for item in items):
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
    named = {name: values for name, values in named.items() if not _set_aside(name, values, draft)}
    if not named:
        raise ReadError(_NO_GRAPH)
    if len(named) > 1:
        raise ReadError(f"The text holds several values: {listing(named)}. Keep only the graph.")
    ((name, values),) = named.items()
    if len(values) == 1:
        return values[0]
    return [item for value in values for item in value] if name.endswith("_from") else values


def _set_aside(name: str, values: Sequence[Any], draft: Draft) -> bool:
    """Deal with values that hold no arcs: the vertices, a setting such as n = 3, or an empty graph. True if so."""
    if _VERTICES.fullmatch(name) and all(map(_is_flat, values)):
        for vertex in (item for value in values for item in value if isinstance(item, str)):
            draft.vertex(text_of(vertex))
        return True
    if name and isinstance(values[0], str):
        draft.note(f"Skipped {quote(f'{name} = {values[0]}')}.")
        return True
    return not any(values)


def _read_dict(value: Mapping[Any, Any], draft: Draft) -> None:
    keys, values = [text_of(key) for key in value], list(value.values())
    if _are_columns(keys, values):
        return read_best(row_candidates(_table([keys, *zip(*values, strict=True)], draft), draft), draft)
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
    for number, (name, around) in enumerate(draft.top(lists.items()), 1):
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
        yield _neighbour(item, lists)


def _neighbour(item: Any, lists: Mapping[str, Any]) -> tuple[Any, Any]:
    match item:
        case [str() as first, str() as second] if text_of(item) not in lists:
            return (second, first) if is_number(first) and not is_number(second) else (first, second)
        case [list() as head, weight] | [head, dict() as weight]:
            return head, weight
        case dict() if key := next((key for key in _NEIGHBOUR_KEYS if key in item), None):
            return item[key], {name: value for name, value in item.items() if name != key}
        case dict() if len(item) == 1:
            return next(iter(item.items()))
    return item, None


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
    check_length(max(map(len, items)))
    if all(len(item) == 2 and isinstance(item[0], str) and type(item[1]) in (list, dict) for item in items):
        _read_lists({text_of(name): around for name, around in items}, draft)
    else:
        read_best(_list_candidates(items, draft), draft)


def _list_candidates(items: Sequence[Any], draft: Draft) -> Iterator[Candidate]:
    """The items may be the neighbours of the vertices 0, 1 and so on, or else the rows of a table."""
    format, lengths = draft.options.format, set(map(len, items))
    is_nested = any(isinstance(part, list | dict) for item in draft.watched(items) for part in item)
    by_place = _by_place(items, draft) if len(items) <= MAX_VERTICES and format not in ("edgelist", "matrix") else None
    if by_place and (format == "adjlist" or len(lengths) > 1 or max(lengths) < 2 or is_nested):
        yield Candidate(partial(_read_by_place, by_place), STATED, (AS_LISTS,))
        return
    if by_place and all(name not in around and len(set(around)) == len(around) for name, around in by_place.items()):
        yield Candidate(partial(_read_by_place, by_place), OFFERED, (AS_LISTS,))
    if is_nested and format == "adjlist":
        yield Candidate(partial(_read_lists, {text_of(item[0]): item[1:] for item in items if item}))
    elif is_nested:
        yield Candidate(partial(_read_arcs, items), USUAL, (AS_ARCS,))
    else:
        # Pairs, and triples in round brackets, are arcs even where they make a square.
        is_like_arcs = max(lengths) < 3 or (max(lengths) == 3 and isinstance(items[0], Group))
        for each in row_candidates(_table(items, draft), draft):
            yield (
                replace(each, standing=each.standing + OFFERED) if is_like_arcs and AS_MATRIX in each.choices else each
            )


def _read_by_place(lists: Mapping[str, Any], draft: Draft) -> None:
    first = int(next(iter(lists)))
    draft.note(f"Read the lists as the neighbours of the vertices {first}, {first + 1} and so on.")
    _read_lists(lists, draft)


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
    for number, item in enumerate(draft.top(items), 1):
        match item:
            case [[tail, head], str() as weight]:
                _add(tail, head, weight, number, draft)
            case [tail, head] | [tail, head, _] | [tail, head, _, dict()]:
                _add(tail, head, item[-1] if len(item) > 2 else None, number, draft)
            case _:
                raise draft.fault("expected two vertices, and at most a weight or a dict.", number)


def _table(items: Iterable[Sequence[Any]], draft: Draft, has_header: bool = False) -> Table:
    cells = (["" if cell is None else text_of(cell) for cell in item] for item in items)
    rows = [trimmed(number, each, "item") for number, each in enumerate(draft.watched(cells), 1 - has_header)]
    if not any(row.cells for row in rows):
        raise ReadError(_NO_GRAPH)
    return Table.of([row for row in rows if row.cells], "code", has_header)
