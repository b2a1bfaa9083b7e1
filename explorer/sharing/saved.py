"""An exploration as a JSON file. The graph is always inside, so the file does not depend on the samples."""

from __future__ import annotations

import json
import re
from dataclasses import asdict, fields, replace
from typing import Any

import numpy as np

from explorer import samples
from explorer.engine.settings import Settings
from explorer.errors import InputError
from explorer.formats.limits import MAX_BYTES, check_bytes, check_size
from explorer.graph import Floats, Graph
from explorer.potentials import Tick
from explorer.sharing.exploration import Exploration, View, check_positions, check_settings, page_of

FORMAT = "girth-explorer-exploration"
VERSION = 1
# The first release refuses a setting that it does not know, so a file that does without these still opens there.
_WRITTEN_IF_SET = ("min_vertices", "through", "source", "radius")
_FORMAT_FIELD = re.compile(rf'"format"\s*:\s*"{FORMAT}"'.encode())


def save(exploration: Exploration) -> bytes:
    """The exploration as a file. One that would be too large to open again is refused."""
    document = {
        "format": FORMAT,
        "version": VERSION,
        "sample": exploration.sample,
        **place_part(exploration),
        **graph_part(exploration),
    }
    data = to_json(document)
    if len(data) > MAX_BYTES:
        raise InputError(
            f"This graph is too large for a saved exploration, which holds {MAX_BYTES // 2**20} MB. "
            "Keep the file that it came from."
        )
    return data


def is_saved(data: bytes) -> bool:
    """Whether the file means to be a saved exploration, damaged or not."""
    return data.lstrip().startswith(b"{") and _FORMAT_FIELD.search(data) is not None


def load(data: bytes, tick: Tick = lambda: None) -> Exploration:
    check_bytes(len(data))
    try:
        document = json.loads(data)
    except json.JSONDecodeError as error:
        raise InputError(
            f"The file is not valid JSON: line {error.lineno}, column {error.colno}: {error.msg}."
        ) from None
    except (ValueError, RecursionError):
        raise InputError("The file is not JSON text that can be read.") from None
    if not isinstance(document, dict) or document.get("format") != FORMAT:
        raise InputError("The file is not a saved exploration. To open a graph, use “Upload or paste a graph”.")
    if document.get("version") != VERSION:
        raise InputError(
            f"The file has format version {document.get('version')!r}; this release reads version {VERSION}."
        )
    exploration = at_place(from_graph_part(document, tick), document)
    sample = _field(document, "sample", str | None)
    if sample in samples.catalogue() and samples.sample(sample).graph.fingerprint == exploration.graph.fingerprint:
        exploration.sample = sample
    return exploration


def graph_part(exploration: Exploration) -> dict[str, Any]:
    """What stays the same while a graph is explored."""
    graph = exploration.graph
    loops = {"self_loops": graph.numbers(graph.self_loops).tolist()} if graph.self_loops else {}
    return {
        "title": exploration.title,
        "notices": exploration.notices,
        "graph": {
            "ids": graph.ids,
            "labels": graph.labels,
            "positions": _listed(graph.positions),
            "tails": graph.tails.tolist(),
            "heads": graph.heads.tolist(),
            "weights": graph.weights.tolist() if graph.weighted else None,
            **loops,
        },
    }


def from_graph_part(part: dict[str, Any], tick: Tick = lambda: None) -> Exploration:
    graph = _graph(_field(part, "graph", dict), tick)
    title = _field(part, "title", str).encode(errors="replace").decode()
    return Exploration.of_graph(graph, title, tuple(_items(part, "notices", str)))


def place_part(exploration: Exploration) -> dict[str, Any]:
    """What changes while a graph is explored."""
    views = {page: _view_part(view) for page, view in exploration.views.items()}
    return {"page": exploration.page, "views": views, "positions": _listed(exploration.positions)}


def at_place(exploration: Exploration, part: dict[str, Any]) -> Exploration:
    graph, given = exploration.graph, _field(part, "views", dict)
    views = {page: _view(_field(given, page, dict), page, graph) for page in exploration.views}
    page = _field(part, "page", str)
    if page not in views:
        raise _damaged("page")
    # These are drawn as they stand. The graph's own positions may have any size, since the layout scales them.
    positions = _points(part, graph.n)
    if positions is not None:
        check_positions(graph, positions)
    return replace(exploration, views=views, page=page, positions=positions)


def to_json(document: dict[str, Any]) -> bytes:
    return json.dumps(document, allow_nan=False, separators=(",", ":")).encode()


def _graph(part: dict[str, Any], tick: Tick) -> Graph:
    ids, tails, heads = _items(part, "ids", str), _items(part, "tails", int), _items(part, "heads", int)
    check_size(len(ids), len(tails))
    if not ids or len(set(ids)) < len(ids):
        raise _damaged("ids")
    for name, ends in (("tails", tails), ("heads", heads)):
        if len(ends) != len(tails) or not all(0 <= end < len(ids) for end in ends):
            raise _damaged(name)
    labels = None if part.get("labels", 0) is None else _items(part, "labels", str, len(ids))
    weights = (
        None
        if part.get("weights", 0) is None
        else _numbers(_items(part, "weights", int | float, len(tails)), "weights")
    )
    loops = _items(part, "self_loops", int) if "self_loops" in part else []
    if not all(0 <= vertex < len(ids) for vertex in loops):
        raise _damaged("self_loops")
    graph = Graph.build(ids, tails, heads, weights=weights, labels=labels, positions=_points(part, len(ids)), tick=tick)
    return replace(graph, self_loops=graph.names(loops)) if loops else graph


def _view_part(view: View) -> dict[str, Any]:
    part, usual = asdict(view), Settings()
    if view.live is None:
        del part["live"]
    for name in _WRITTEN_IF_SET:
        if part["settings"][name] == getattr(usual, name):
            del part["settings"][name]
    return part


def _view(part: dict[str, Any], page: str, graph: Graph) -> View:
    given = dict(_field(part, "settings", dict))
    if given.keys() - {field.name for field in fields(Settings)}:
        raise _damaged("settings")
    if given.get("q") is not None:
        given["q"] = tuple(_items(given, "q", str))
    view = View(
        Settings(**given),
        step=_field(part, "step", int),
        vertex=_field(part, "vertex", int | None),
        live=_field({"live": None, **part}, "live", str | None),
    )
    check_settings(graph, view.settings)
    if page_of(view.settings) != page or view.step < 1 or (view.vertex or 0) < 0:
        raise _damaged(page)
    return view


def _points(part: dict[str, Any], n: int) -> Floats | None:
    if _field(part, "positions", list | None) is None:
        return None
    points = _items(part, "positions", list, n)
    if not all(len(point) == 2 and all(isinstance(x, int | float) for x in point) for point in points):
        raise _damaged("positions")
    at = _numbers(points, "positions")
    if not np.isfinite(at).all():
        raise _damaged("positions")
    return at


def _numbers(values: list[Any], name: str) -> Floats:
    try:
        return np.array(values, dtype=np.float64)
    except OverflowError:
        raise _damaged(name) from None


def _field(part: dict[str, Any], name: str, kind: Any) -> Any:
    if name not in part or not isinstance(part[name], kind) or isinstance(part[name], bool):
        raise _damaged(name)
    return part[name]


def _items(part: dict[str, Any], name: str, kind: Any, count: int | None = None) -> list[Any]:
    items: list[Any] = _field(part, name, list)
    if count not in (None, len(items)) or not all(isinstance(x, kind) and not isinstance(x, bool) for x in items):
        raise _damaged(name)
    if kind is str and any(item != item.encode(errors="replace").decode() for item in items):
        raise _damaged(name)
    return items


def _damaged(name: str) -> InputError:
    return InputError(f"The file is damaged: its “{name}” is missing or does not fit the rest.")


def _listed(points: Floats | None) -> list[list[float]] | None:
    return None if points is None else points.tolist()
