"""Graphviz's DOT language, parsed by recursive descent after the grammar at graphviz.org/doc/info/lang.html."""

import html
import re
from dataclasses import dataclass, field
from itertools import pairwise, product

from explorer.formats.draft import Column, Draft
from explorer.formats.files.dot_tokens import END, HTML, NAME, Token, tokens
from explorer.formats.limits import check_depth, check_size
from explorer.formats.model import ReadError
from explorer.formats.vertices import place
from explorer.wording import quote

Attributes = dict[str, str]
Members = dict[str, None]

_ESCAPE = re.compile(r"\\(\r\n|.)", re.S)
_NAME_ESCAPES = {'"': '"', "\\": "\\", "\n": "", "\r\n": ""}
_LABEL_ESCAPES = _NAME_ESCAPES | dict.fromkeys("nlr", "\n")
_DRAWING = re.compile(
    r"(?:arrow|font|label|head|tail|same|edge).+|.*color.*|penwidth|minlen|style|pos|x?lp|l(?:head|tail)|_.*"
    r"|constraint|decorate|tooltip|URL|href|class|comment|layer|source|target"
)


def read(text: str, draft: Draft) -> None:
    check_size(arcs=text.count("->"))  # before seconds go into parsing
    draft.exact_names = True
    _Parser(text, draft).graph()


def _unescape(text: str, escapes: dict[str, str]) -> str:
    return _ESCAPE.sub(lambda match: escapes.get(match[1], match[0]), text) if "\\" in text else text


@dataclass
class _Scope:
    """A graph or subgraph. `defaults` are the edge attributes that it sets itself."""

    members: Members = field(default_factory=dict)
    defaults: Attributes = field(default_factory=dict)
    subgraphs: dict[str, "_Scope"] = field(default_factory=dict)


class _Parser:
    def __init__(self, text: str, draft: Draft) -> None:
        self.draft = draft
        self.tokens = tokens(text, draft)
        self.next = next(self.tokens)
        self.strict = False
        self.directed = True
        self.strict_edges: dict[tuple[str, str], tuple[int, Attributes]] = {}
        self.edges = 0

    def accept(self, *kinds: str) -> Token | None:
        return self.expect(*kinds) if self.next.kind in kinds else None

    def expect(self, *kinds: str) -> Token:
        token = self.next
        if token.kind not in kinds:
            wanted = kinds[0] if kinds[0] in (NAME, END) else quote(kinds[0])
            raise ReadError(f"expected {wanted}, not {END if token.kind == END else quote(token.text)}.", token.line)
        self.next = next(self.tokens)
        return token

    def graph(self) -> None:
        self.strict = bool(self.accept("strict"))
        self.directed = self.expect("digraph", "graph").kind == "digraph"
        self.accept(NAME, HTML)
        self.block(_Scope(), {}, depth=1)
        self.accept(";")
        if self.next.kind in ("strict", "digraph", "graph"):
            raise ReadError("a second graph begins here; save each graph in a file of its own.", self.next.line)
        self.expect(END)
        for (tail, head), (line, attributes) in self.strict_edges.items():
            self.draft.arc(tail, head, line, attributes.items(), self.directed)

    def block(self, scope: _Scope, inherited: Attributes, depth: int) -> None:
        """Statements in braces. Each time a subgraph is opened, it sees the defaults that its parent has by then."""
        defaults = self.draft.inherit(inherited | scope.defaults, {})
        check_depth(depth, self.expect("{").line)
        while not self.accept("}"):
            if self.accept("edge"):
                stated = self.edge_attributes()
                scope.defaults.update(stated)
                defaults.update(stated)
                if "weight" in defaults:
                    self.draft.columns.setdefault("weight", Column())
            elif self.accept("node", "graph"):
                self.attributes()
            elif not self.accept(";"):
                self.statement(scope, defaults, depth)

    def statement(self, scope: _Scope, defaults: Attributes, depth: int) -> None:
        line, is_subgraph = self.next.line, self.next.kind in ("subgraph", "{")
        groups = [self.group(scope, defaults, depth)]
        while self.next.kind in ("->", "--"):
            self.expect("->" if self.directed else "--")
            groups.append(self.group(scope, defaults, depth))
        for group in groups:
            scope.members.update(group)
        if len(groups) > 1:
            self.connect(groups, defaults, self.edge_attributes(), line)
        elif (attributes := self.attributes()) and not is_subgraph:
            for name in groups[0]:
                self.describe(name, attributes)

    def group(self, scope: _Scope, defaults: Attributes, depth: int) -> Members:
        """The vertices on one side of an edge. An assignment such as rankdir=LR has none."""
        if self.next.kind in ("subgraph", "{"):
            return self.subgraph(scope, defaults, depth)
        names: Members = {}
        while not names or self.accept(","):
            name = _unescape(self.name(), _NAME_ESCAPES)
            if self.accept("="):
                self.name()
                return names
            while self.accept(":"):  # a port
                self.name()
            self.draft.vertex(name)
            names[name] = None
        return names

    def subgraph(self, parent: _Scope, defaults: Attributes, depth: int) -> Members:
        named = self.accept("subgraph") and self.next.kind in (NAME, HTML)
        scope = parent.subgraphs.setdefault(self.name(), _Scope()) if named else _Scope()
        self.draft.count_inherited(len(scope.members))
        if self.next.kind == "{" or not named:
            self.block(scope, defaults, depth + 1)
        return scope.members

    def name(self) -> str:
        pieces = [self.expect(NAME, HTML).text]
        while self.accept("+"):
            pieces.append(self.expect(NAME).text)
        return "".join(pieces)

    def attributes(self) -> Attributes:
        attributes = {}
        while self.accept("["):
            while not self.accept("]"):
                key = self.name()
                if self.accept("="):
                    is_html, value = self.next.kind == HTML, self.name()
                    attributes[key] = _text_of_html(value) if is_html else value
                self.accept(",", ";")
        return attributes

    def edge_attributes(self) -> Attributes:
        attributes, wanted = self.attributes(), self.draft.options.weight
        if attributes.pop("dir", None) not in (None, "forward" if self.directed else "none"):
            self.draft.note("The attribute dir only moves arrowheads in a drawing, and was ignored.")
        return {key: value.strip() for key, value in attributes.items() if key == wanted or not _DRAWING.fullmatch(key)}

    def describe(self, name: str, attributes: Attributes) -> None:
        if "label" in attributes:
            self.draft.labels[name] = _unescape(attributes["label"], _LABEL_ESCAPES | {"N": name[:200]})
        x, y, *_ = [*attributes.get("pos", "").rstrip("!").split(","), ""]
        place(self.draft, name, x, y)

    def connect(self, groups: list[Members], defaults: Attributes, own: Attributes, line: int) -> None:
        attributes = self.draft.inherit(defaults, own)
        for tails, heads in pairwise(groups):
            self.edges += len(tails) * len(heads)
            check_size(arcs=self.edges)
            self.draft.count_inherited(len(tails) * len(heads) * len(attributes))
            for tail, head in product(tails, heads):
                if self.strict:
                    self.merge(tail, head, attributes, own, line)
                else:
                    self.draft.arc(tail, head, line, attributes.items(), self.directed)

    def merge(self, tail: str, head: str, attributes: Attributes, own: Attributes, line: int) -> None:
        """In a strict graph, a repeated edge statement changes the edge that is there."""
        ends = (head, tail) if not self.directed and (head, tail) in self.strict_edges else (tail, head)
        if ends in self.strict_edges:
            attributes = self.draft.inherit(self.strict_edges[ends][1], own)
            self.draft.note("The graph is strict, so a repeated edge keeps the attributes that were given last.")
        self.strict_edges[ends] = (line, attributes)


def _text_of_html(markup: str) -> str:
    return " ".join(html.unescape(re.sub(r"<[^<>]*+>", " ", markup[:2000])).split())
