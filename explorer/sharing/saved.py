"""An exploration as a JSON file. The graph is always inside, so the file does not depend on the samples."""

from __future__ import annotations

import json
from dataclasses import asdict, fields
from typing import Any

import numpy as np

from explorer import samples
from explorer.engine.settings import Settings
from explorer.errors import InputError
from explorer.formats.limits import check_bytes, check_size
from explorer.graph import Floats, Graph
from explorer.sharing.exploration import Exploration, View, check_q, page_of

FORMAT = "girth-explorer-exploration"
VERSION = 1


def save(exploration: Exploration) -> bytes:
    graph = exploration.graph
    document = {
        "format": FORMAT,
        "version": VERSION,
        "title": exploration.title,
        "sample": exploration.sample,
        "notices": exploration.notices,
        "page": exploration.page,
        "views": {page: asdict(view) for page, view in exploration.views.items()},
        "positions": _listed(exploration.positions),
        "graph": {
            "ids": graph.ids,
            "labels": graph.labels,
            "positions": _listed(graph.positions),
            "tails": graph.tails.tolist(),
            "heads": graph.heads.tolist(),
            "weights": graph.weights.tolist() if graph.weighted else None,
        },
    }
    return json.dumps(document, allow_nan=False, separators=(",", ":")).encode()


def load(data: bytes) -> Exploration:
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
    graph = _graph(_field(document, "graph", dict))
    views = {
        page: _view(_field(_field(document, "views", dict), page, dict), page, graph) for page in ("girth", "spanner")
    }
    page, sample = _field(document, "page", str), _field(document, "sample", str | None)
    if page not in views:
        raise _damaged("page")
    same = sample in samples.catalogue() and samples.sample(sample).graph.fingerprint == graph.fingerprint
    title, notices = _field(document, "title", str), tuple(_items(document, "notices", str))
    return Exploration(graph, title, views, sample if same else None, notices, _points(document, graph.n), page)


def _graph(part: dict[str, Any]) -> Graph:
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
    return Graph.build(ids, tails, heads, weights, labels, _points(part, len(ids)))


def _view(part: dict[str, Any], page: str, graph: Graph) -> View:
    given = dict(_field(part, "settings", dict))
    if given.keys() - {field.name for field in fields(Settings)}:
        raise _damaged("settings")
    if given.get("q") is not None:
        given["q"] = tuple(_items(given, "q", str))
    view = View(Settings(**given), _field(part, "step", int), _field(part, "vertex", int | None))
    check_q(graph, view.settings)
    if page_of(view.settings.method) != page or view.step < 1 or (view.vertex or 0) < 0:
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
