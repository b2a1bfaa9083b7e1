"""GEXF, as Gephi and networkx write it."""

from collections import defaultdict

from explorer.formats.draft import Draft
from explorer.formats.files.xml_stream import Element, elements
from explorer.formats.vertices import describe, place

_TIMES = ("start", "end", "timestamp", "timestamps", "intervals")


def read(text: str, draft: Draft) -> None:
    draft.default_weight = "1"
    reader = _Reader(draft)
    handlers = {
        "default": reader.default,
        "attribute": reader.attribute,
        "attvalue": reader.attvalue,
        "position": reader.position,
        "node": reader.node,
        "edge": reader.edge,
    }
    for element in elements(text, "gexf", draft):
        if element.tag in handlers:
            handlers[element.tag](element)
        if not element.attributes.keys().isdisjoint(_TIMES):
            draft.note("Times were ignored: every edge is present, with the last value given for each attribute.")


class _Reader:
    def __init__(self, draft: Draft) -> None:
        self.draft = draft
        self.titles: dict[tuple[str, str], str] = {}
        self.defaults: defaultdict[str, dict[str, str]] = defaultdict(dict)

    def default(self, element: Element) -> None:
        if attribute := element.within("attribute"):
            attribute.values["default"] = element.text.strip()

    def attribute(self, attribute: Element) -> None:
        group = attribute.within("attributes")
        kind = group.attributes.get("class", "node") if group else "node"
        title = attribute.attributes.get("title", attribute.require("id"))
        title = self.titles[kind, attribute.require("id")] = "weight" if title.lower() == "weight" else title
        if "default" in attribute.values:
            self.defaults[kind][title] = attribute.values["default"]

    def attvalue(self, attvalue: Element) -> None:
        if owner := attvalue.within("node", "edge"):
            key = attvalue.attributes.get("id") or attvalue.require("for")
            owner.values[self.titles.get((owner.tag, key), key)] = attvalue.require("value").strip()

    def position(self, position: Element) -> None:
        if node := position.within("node"):
            place(self.draft, node.require("id"), position.attributes.get("x", ""), position.attributes.get("y", ""))

    def node(self, node: Element) -> None:
        name = node.require("id")
        self.draft.declare(name)
        describe(self.draft, name, node.values | _own(node, "label"))
        if node.within("node"):
            self.draft.note("Nested nodes were flattened; each group is a vertex beside its members.")

    def edge(self, edge: Element) -> None:
        graph = edge.within("graph")
        kind = edge.attributes.get("type") or (graph.attributes.get("defaultedgetype") if graph else None)
        if kind is None:
            self.draft.note("The file has no defaultedgetype, so by the rules of GEXF its edges are undirected.")
        values = self.draft.inherit(self.defaults["edge"], edge.values | _own(edge, "weight", "label"))
        directed = kind is not None and kind.strip().lower() == "directed"
        self.draft.arc(edge.require("source"), edge.require("target"), edge.line, values.items(), directed)


def _own(element: Element, *names: str) -> dict[str, str]:
    return {name: element.attributes[name].strip() for name in names if name in element.attributes}
