"""GraphML, with the extensions of yEd and the conventions of igraph and OSMnx."""

from explorer.formats.draft import Column, Draft
from explorer.formats.files.xml_stream import Element, elements
from explorer.formats.model import ReadError
from explorer.formats.names import WEIGHT_NAMES
from explorer.formats.numerals import PLAIN
from explorer.formats.vertices import describe


def read(text: str, draft: Draft) -> None:
    reader = _Reader(draft)
    handlers = {
        "default": reader.default,
        "key": reader.key,
        "data": reader.data,
        "node": reader.node,
        "edge": reader.edge,
        "graph": reader.graph,
        "hyperedge": _refuse_hyperedge,
        "NodeLabel": _yed_label,
        "EdgeLabel": _yed_label,
        "Geometry": _yed_geometry,
        "Arrows": reader.yed_arrows,
    }
    for element in elements(text, "graphml", draft):
        if element.tag in handlers:
            handlers[element.tag](element)


class _Reader:
    def __init__(self, draft: Draft) -> None:
        self.draft = draft
        self.names: dict[str, str] = {}
        self.defaults: dict[str, dict[str, str]] = {"node": {}, "edge": {}}
        self.graphs = 0

    def default(self, element: Element) -> None:
        if key := element.within("key"):
            key.values["default"] = element.text.strip()

    def key(self, key: Element) -> None:
        name = key.attributes.get("attr.name", key.require("id"))
        self.names[key.require("id")] = "" if "yfiles.type" in key.attributes else name
        for kind, defaults in self.defaults.items():
            if key.attributes.get("for", "all") not in (kind, "all"):
                continue
            if kind == "edge" and name.lower() in WEIGHT_NAMES:
                self.draft.columns.setdefault(name, Column())
            if key.values.get("default"):
                defaults[name] = key.values["default"]

    def data(self, data: Element) -> None:
        key = data.require("key")
        if data.parent is not None and (name := self.names.get(key, key)):
            data.parent.values[name] = data.text

    def node(self, node: Element) -> None:
        if node.within("data") is None:
            name = node.require("id")
            self.draft.declare(name)
            describe(self.draft, name, self.draft.inherit(self.defaults["node"], node.values))

    def edge(self, edge: Element) -> None:
        graph = edge.within("graph", "data")
        if graph is not None and graph.tag == "data":
            return
        stated = self.draft.inherit(self.defaults["edge"], edge.values)
        values = ((name, value.strip()) for name, value in stated.items())
        self.draft.arc(edge.require("source"), edge.require("target"), edge.line, values, self.directed(edge))

    def directed(self, edge: Element) -> bool:
        if "directed" in edge.attributes:
            return edge.attributes["directed"].strip().lower() not in ("false", "0")
        graph = edge.within("graph")
        while graph is not None and "edgedefault" not in graph.attributes:
            graph = graph.within("graph")
        if graph is None:
            self.draft.note("The file has no edgedefault; its edges were taken as directed.")
        return graph is None or graph.attributes["edgedefault"].strip().lower() != "undirected"

    def graph(self, graph: Element) -> None:
        if graph.within("graph") is not None:
            self.draft.note("Nested graphs were flattened; each group is a vertex beside its members.")
            return
        self.graphs += 1
        if self.graphs > 1:
            raise ReadError("a second graph begins here; save each graph in a file of its own.", graph.line)
        self.draft.geographic |= any(mark in graph.values.get("crs", "") for mark in ("4326", "longlat"))

    def yed_arrows(self, arrows: Element) -> None:
        if arrows.attributes.get("source", "none") != "none" or arrows.attributes.get("target") == "none":
            self.draft.note("Some arrowheads in the drawing differ from their edge's direction, and were ignored.")


def _refuse_hyperedge(element: Element) -> None:
    raise ReadError("a hyperedge joins any number of vertices and cannot be read as an arc.", element.line)


def _yed_label(label: Element) -> None:
    if (owner := label.within("node", "edge")) and label.text.strip():
        owner.values.setdefault("label", label.text.strip())


def _yed_geometry(geometry: Element) -> None:
    """yEd gives a box by its top left corner, with y growing downwards."""
    box = [geometry.attributes.get(name, "0") for name in ("x", "y", "width", "height")]
    if (node := geometry.within("node")) and all(map(PLAIN.fullmatch, box)):
        x, y, width, height = map(float, box)
        node.values.setdefault("x", repr(x + width / 2))
        node.values.setdefault("y", repr(-y - height / 2))
