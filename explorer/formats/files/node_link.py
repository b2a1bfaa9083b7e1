"""Node-link JSON, as networkx, d3, vis.js, Cytoscape, graphology and the JSON Graph Format have it."""

from collections.abc import Mapping, Sequence
from typing import Any

from explorer.formats.draft import PROGRESS_STEP, Draft
from explorer.formats.limits import check_size
from explorer.formats.model import ReadError
from explorer.formats.names import find_ends
from explorer.formats.vertices import describe
from explorer.wording import listing, quote

Record = dict[str, str]

_LINKS = ("links", "edges", "arcs")
_IDS = {"id", "key"}
_NESTED = ("data", "attributes", "metadata", "properties", "position")


def read(graph: Mapping[str, Any], draft: Draft) -> None:
    """`graph` is what `unwrap` found."""
    draft.unit, draft.preview.format = "link", "json"
    links = next(graph[key] for key in _LINKS if isinstance(graph.get(key), list))
    nodes = _nodes(graph.get("nodes", graph.get("vertices", [])))
    check_size(len(nodes), len(links))
    records = [_link(link, number, draft, len(links)) for number, link in enumerate(links, 1)]
    names, meant = _identify(nodes, {record[end] for record in records for end in ("source", "target")}, draft)
    for name, node in zip(names, nodes, strict=True):
        draft.declare(name)
        describe(draft, name, node)
    directed = _is_directed(graph, draft)
    for number, record in enumerate(records, 1):
        tail, head = record.pop("source"), record.pop("target")
        one_way = record.pop("directed", str(directed)).lower() == "true" and record.pop("undirected", "") != "true"
        draft.arc(meant.get(tail, tail), meant.get(head, head), number, record.items(), one_way)


def unwrap(document: Any) -> dict[str, Any] | None:
    """The object that holds the nodes and the links, if the document is of this kind."""
    match document:
        case {"links": list() as links} | {"edges": list() as links} | {"arcs": list() as links} if not any(
            isinstance(link, str) for link in links[:1]
        ):
            return dict(document)
        case {"graphs": [_, _, *_]}:
            raise ReadError("The file holds several graphs; save each graph in a file of its own.")
        case {"elements": dict() as graph} | {"graph": dict() as graph} | {"graphs": [dict() as graph]}:
            return unwrap({key: value for key, value in document.items() if key == "directed"} | graph)
        case {"elements": [dict(), *_] as items} | ([dict(), *_] as items):
            nodes = [item for item in items if _is_cytoscape_node(item)]
            return {"nodes": nodes, "links": [item for item in items if not _is_cytoscape_node(item)]}
    return None


def _is_cytoscape_node(item: Any) -> bool:
    return isinstance(item, dict) and isinstance(item.get("data"), dict) and "source" not in item["data"]


def text_of(value: Any) -> str:
    match value:
        case str():
            return value if value.isascii() else value.encode(errors="backslashreplace").decode()
        case {"id": str() as name} | {"name": str() as name}:  # d3 puts the node itself in place of its id
            return text_of(name)
        case list() | tuple() if all(isinstance(part, str) for part in value):  # networkx writes a tuple so
            return f"({', '.join(map(text_of, value))})"
        case bool():
            return str(value).lower()
    return "[…]"


def flatten(item: Mapping[str, Any]) -> Record:
    nested = [item[key] for key in _NESTED if isinstance(item.get(key), dict)]
    own = {key: value for key, value in item.items() if not (key in _NESTED and isinstance(value, dict))}
    return {text_of(key): text_of(value) for part in (*nested, own) for key, value in part.items() if value is not None}


def _nodes(nodes: Any) -> list[Record]:
    if isinstance(nodes, dict):
        nodes = [(node if isinstance(node, dict) else {}) | {"id": name} for name, node in nodes.items()]
    if not isinstance(nodes, list):
        raise ReadError("The “nodes” are not a list.")
    check_size(vertices=len(nodes))
    return [flatten(node) if isinstance(node, dict) else {"id": text_of(node)} for node in nodes]


def _link(link: Any, number: int, draft: Draft, total: int) -> Record:
    """The link's attributes, with its ends under "source" and "target"."""
    if number % PROGRESS_STEP == 0:
        draft.report(number / total)
    if isinstance(link, list) and len(link) <= 3:
        link = dict(zip(("source", "target", "data" if dict in map(type, link) else "weight"), link, strict=False))
    record = flatten(link) if isinstance(link, dict) else {}
    keys = list(record)
    if not ("source" in record and "target" in record):
        if (ends := find_ends(keys)) is None:
            raise draft.fault("it has no “source” and “target”, so this is not a node-link graph.", number)
        record["source"], record["target"] = record.pop(keys[ends.source]), record.pop(keys[ends.target])
    if "[…]" in (record["source"], record["target"]):
        raise draft.fault("its source or target is not the id of a node.", number)
    return record


def _identify(nodes: Sequence[Record], ends: set[str], draft: Draft) -> tuple[list[str], Record]:
    """Each node's id, and the id that an end stands for where the links give places in the list of nodes."""
    places = [str(place) for place in range(len(nodes))]
    keys = [key for key in ("id", "key", "name", "label") if all(key in node for node in nodes)]
    are_places = ends <= set(places)
    for key in keys:
        names = [node[key] for node in nodes]
        if ends <= set(names) and (key in _IDS or not are_places):
            return names, {}
    if are_places and _IDS.isdisjoint(keys):
        return places, {}
    if not keys:
        raise ReadError(f"The nodes have no “id”, and links name {listing(sorted(ends - set(places)))}.")
    names = [node[keys[0]] for node in nodes]
    if not are_places:
        return names, {}
    draft.note(f"The links' ends do not match the nodes' {quote(keys[0])}, and were read as places in their list.")
    return names, dict(zip(places, names, strict=True))


def _is_directed(graph: Mapping[str, Any], draft: Draft) -> bool:
    match graph:
        case {"directed": stated}:
            return text_of(stated).lower() not in ("false", "0")
        case {"options": {"type": kind}}:
            return bool(kind != "undirected")
    draft.note("The file does not say whether it is directed; each link was read as an arc from source to target.")
    return True
