"""XML as a stream of elements that know their line, in bounded memory and with no entities."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from xml.parsers import expat

from explorer.formats.draft import Draft
from explorer.formats.limits import check_depth
from explorer.formats.model import ReadError
from explorer.wording import quote

_CHUNK = 1 << 18


@dataclass(slots=True)
class Element:
    """`tag` has no namespace prefix. A reader gathers in `values` what the element's children say about it."""

    tag: str
    attributes: dict[str, str]
    line: int
    parent: Element | None
    pieces: list[str] = field(default_factory=list)
    values: dict[str, str] = field(default_factory=dict)

    @property
    def text(self) -> str:
        return "".join(self.pieces)

    def require(self, name: str) -> str:
        if name not in self.attributes:
            raise ReadError(f"the <{self.tag}> has no {quote(name)}.", self.line)
        return self.attributes[name]

    def within(self, *tags: str) -> Element | None:
        """The nearest element around this one that has one of the tags."""
        around = self.parent
        while around is not None and around.tag not in tags:
            around = around.parent
        return around


class _Collector:
    def __init__(self, root: str, skipped_lines: int) -> None:
        self.root, self.skipped_lines = root, skipped_lines
        self.open: list[Element] = []
        self.closed: list[Element] = []
        self.parser = expat.ParserCreate("utf-8")
        self.parser.buffer_text = True
        self.parser.StartElementHandler = self.start
        self.parser.EndElementHandler = lambda _: self.closed.append(self.open.pop())
        self.parser.CharacterDataHandler = lambda text: self.open[-1].pieces.append(text)
        self.parser.StartDoctypeDeclHandler = self.doctype

    @property
    def line(self) -> int:
        return self.parser.CurrentLineNumber + self.skipped_lines

    def start(self, name: str, attributes: dict[str, str]) -> None:
        tag, line = name.rpartition(":")[2], self.line
        if not self.open and tag.lower() != self.root:
            raise ReadError(f"expected <{self.root}>, not {quote(tag)}.", line)
        check_depth(len(self.open), line)
        self.open.append(Element(tag, attributes, line, self.open[-1] if self.open else None))

    def doctype(self, _name: str, _system: str | None, _public: str | None, has_declarations: bool) -> None:
        if has_declarations:
            raise ReadError("XML that declares entities is not read, since they can expand without limit.", self.line)

    def feed(self, chunk: str, last: bool) -> list[Element]:
        self.closed = []
        try:
            self.parser.Parse(chunk, last)
        except expat.ExpatError as error:
            raise ReadError(f"the XML is broken or cut short ({expat.ErrorString(error.code)}).", self.line) from None
        return self.closed


def elements(text: str, root: str, draft: Draft) -> Iterator[Element]:
    """Each element as it closes, so children come before their parent."""
    first = len(text) - len(text.lstrip())
    collector = _Collector(root, text.count("\n", 0, first))
    for start in range(first, len(text), _CHUNK):
        draft.report(start / len(text))
        yield from collector.feed(text[start : start + _CHUNK], start + _CHUNK >= len(text))
