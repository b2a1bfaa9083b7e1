"""What a pasted value means: a list of arcs, a matrix, lists of neighbours, columns or a node-link graph."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial
from itertools import chain, zip_longest
from typing import Any

from explorer.formats.doubts import AS_ARCS, AS_LISTS, AS_MATRIX, Alternative
from explorer.formats.draft import TRIAL_LINES, Draft
from explorer.formats.files import node_link
from explorer.formats.files.literals import Group, parse
from explorer.formats.files.mappings import NO_GRAPH, add_arc, read_lists
from explorer.formats.files.node_link import flatten, text_of
from explorer.formats.files.statements import is_flat, the_graph
from explorer.formats.limits import MAX_VERTICES, check_length, check_size
from explorer.formats.model import ReadError
from explorer.formats.names import find_ends
from explorer.formats.numerals import is_whole
from explorer.formats.tables.rows import Table, trimmed
from explorer.formats.tables.tabular import row_candidates
from explorer.formats.weighing import OFFERED, USUAL, Candidate, read_best

_WRAPPERS = {"graph", "adjacency", "adjacency_list", "adj", "edges", "matrix"}
_UNDIRECTED = re.compile(r"\b(?:Edge(?:Data)?View|(?:nx|networkx)\.Graph)\(")


def read(text: str, draft: Draft) -> None:
    if "\t" in text[:1000].strip().partition("\n")[0]:
        draft.ways_out.append(Alternative("read it as a table", {"format": "tsv"}))
    statements = parse(text, draft)
    draft.unit, draft.preview.format = "item", "code"
    value = the_graph(statements, draft)
    if records := _records(value):
        _read_records(records, draft)
    elif graph := node_link.unwrap(value):
        node_link.read(graph, draft)
    elif _are_end_lists(value, text):
        draft.note("The first list was read as the arcs' sources, and the second as their targets.")
        _read_arcs(zip(*value, strict=True), draft)
    else:
        _read_value(value, draft)
    if _UNDIRECTED.search(text[:2000]):
        draft.make_undirected(range(len(draft.tails)))


def _are_end_lists(value: Any, text: str) -> bool:
    """Whether there is a list of sources and one of targets, as in PyTorch Geometric. Two tuples are two arcs."""
    if not isinstance(value, list) or list(map(type, value)) != [list, list]:
        return False
    tails, heads = value
    return len(tails) == len(heads) and (len(tails) > 3 or "edge_index" in text[:200]) and all(map(is_flat, value))


def _read_value(value: Any, draft: Draft) -> None:
    match value:
        case dict() if len(value) == 1 and _WRAPPERS.issuperset(value):
            _read_value(next(iter(value.values())), draft)
        case dict():
            _read_dict(value, draft)
        case Group() if is_flat(value):
            _read_list([value], draft)
        case [_, *_] if all(isinstance(item, list) for item in value):
            _read_list(value, draft)
        case _:
            raise ReadError(NO_GRAPH)


def _records(value: Any) -> list[dict[str, Any]]:
    """The dicts of a table, such as [{"id": "a", "needs": ["b"]}], if the value is one and holds no links."""
    is_wrapped = isinstance(value, dict)  # as in {"tasks": […]}
    match list(value.values()) if is_wrapped else [value]:
        case [[dict() as first, *others] as records] if all(isinstance(item, dict) for item in others):
            # A key above such dicts may be a vertex, with its neighbours.
            are_neighbours = is_wrapped and (not others or "target" in first or "to" in first)
            return [] if are_neighbours or "data" in first or find_ends(list(flatten(first))) else records
    return []


def _read_records(records: Sequence[Mapping[str, Any]], draft: Draft) -> None:
    """As a table with a column for each key, in which a record with a list has a row for each of its items."""
    check_size(arcs=len(records))
    listed = {key for record in records[:TRIAL_LINES] for key, value in record.items() if isinstance(value, list)}
    # The lists go right after the first key, since they are the likeliest to name the neighbours.
    found = dict.fromkeys(chain(*records[:TRIAL_LINES]))
    plain = [key for key in found if key not in listed]
    keys = [*plain[:1], *(key for key in found if key in listed), *plain[1:]]
    rows: list[Sequence[Any]] = [keys]
    for record in draft.watched(records):
        values = list(map(record.get, keys))
        length = max([1, *(len(value) for value in values if isinstance(value, list))])
        draft.count_inherited(len(keys) * length)
        rows += zip_longest(*(value if isinstance(value, list) else [value] * length for value in values))
    read_best(_row_candidates(rows, draft, has_header=True), draft)


def _read_dict(value: Mapping[Any, Any], draft: Draft) -> None:
    keys, values = list(map(text_of, value)), list(value.values())
    plain = {item for item in values if isinstance(item, str | bool)}
    if _are_columns(keys, values):
        read_best(_row_candidates([keys, *zip(*values, strict=True)], draft), draft)
    elif all(map(_is_keyed_arc, value.items())):
        _read_arcs(([*key, item] for key, item in value.items()), draft)
    elif (plain and plain.isdisjoint(keys)) or value.keys() & {"nodes", "vertices"}:
        raise ReadError(NO_GRAPH)
    else:
        read_lists(dict(zip(keys, values, strict=True)), draft)


def _are_columns(keys: Sequence[str], values: Sequence[Any]) -> bool:
    """Lists of one length are columns, unless the one called "source" lists "target": then those are vertices."""
    ends = find_ends(keys)
    if ends is None or not ends.certain or not all(map(is_flat, values)) or len(set(map(len, values))) > 1:
        return False
    return keys[ends.target] not in values[ends.source]


def _is_keyed_arc(entry: tuple[Any, Any]) -> bool:
    """Whether the entry is like ("a", "b"): 2, and not a grid point with its neighbours."""
    match entry:
        case [[_, _], str()]:
            return True
        case [[_, _], dict() as data]:
            return set(map(type, data)) == {str}
    return False


def _read_list(items: Sequence[Any], draft: Draft) -> None:
    check_size(arcs=len(items))
    check_length(max(map(len, items)))
    if all(len(item) == 2 and isinstance(item[0], str) and type(item[1]) in (list, dict) for item in items):
        read_lists({text_of(name): around for name, around in items}, draft)
    else:
        read_best(_list_candidates(items, draft), draft)


def _list_candidates(items: Sequence[Any], draft: Draft) -> Iterator[Candidate]:
    """The items may be the neighbours of the vertices 0, 1 and so on, or else the rows of a table."""
    format, are_flat = draft.options.format, all(map(is_flat, draft.watched(items)))
    lengths = set(map(len, items))
    if format not in ("edgelist", "matrix") and (lists := _by_place(items, draft)):
        is_table = are_flat and len(lengths) == 1 and max(lengths) > 1 and format != "adjlist"
        if not is_table:
            yield Candidate(partial(_read_by_place, lists))
            return
        if all(len({name, *around}) > len(around) for name, around in lists.items()):
            yield Candidate(partial(_read_by_place, lists), OFFERED, (AS_LISTS,))
    if are_flat:
        yield from _as_rows(items, draft)
    elif format == "adjlist":
        yield Candidate(partial(read_lists, {text_of(item[0]): item[1:] for item in filter(None, items)}))
    else:
        yield Candidate(partial(_read_arcs, items), USUAL, (AS_ARCS,))


def _as_rows(items: Sequence[Any], draft: Draft) -> Iterator[Candidate]:
    """Pairs, and triples in round brackets, are arcs even where they make a square."""
    longest_arc = 3 if isinstance(items[0], Group) else 2
    as_matrix = OFFERED if max(map(len, items)) <= longest_arc else USUAL
    for each in _row_candidates(items, draft):
        yield replace(each, standing=each.standing + as_matrix) if AS_MATRIX in each.choices else each


def _read_by_place(lists: Mapping[str, Any], draft: Draft) -> None:
    first = int(next(iter(lists)))
    draft.note(f"Read the lists as the neighbours of the vertices {first}, {first + 1} and so on.")
    read_lists(lists, draft)


def _by_place(items: Sequence[Any], draft: Draft) -> dict[str, Any] | None:
    """The lists under the numbers of their places, if they name no other vertices."""
    if len(items) > MAX_VERTICES or Group in map(type, items):
        return None
    for first in (0, 1):
        heads = (part[0] if isinstance(part, list) and part else part for item in draft.watched(items) for part in item)
        if all(isinstance(head, str) and is_whole(head) and first <= int(head) < first + len(items) for head in heads):
            return {str(place): item for place, item in enumerate(items, first)}
    return None


def _read_arcs(items: Iterable[Any], draft: Draft) -> None:
    for number, item in enumerate(draft.top(items), 1):
        match item:
            case [[tail, head], str() as data] | [tail, head, data] | [tail, head, _, dict() as data]:
                add_arc(tail, head, data, number, draft)
            case [tail, head]:
                add_arc(tail, head, None, number, draft)
            case _:
                raise draft.fault("expected two vertices, and at most a weight or a dict.", number)


def _row_candidates(items: Iterable[Sequence[Any]], draft: Draft, has_header: bool = False) -> Iterator[Candidate]:
    cells = (["" if cell is None else text_of(cell) for cell in item] for item in items)
    rows = (trimmed(number, each, "item") for number, each in enumerate(draft.watched(cells), 1 - has_header))
    filled = [row for row in rows if row.cells]
    if not filled:
        raise ReadError(NO_GRAPH)
    return row_candidates(Table.of(filled, "code", has_header), draft)
