"""The tokens of Graphviz's DOT language."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from explorer.formats.draft import PROGRESS_STEP, Draft
from explorer.formats.model import ReadError
from explorer.wording import quote

NAME, HTML, END = "a name", "an HTML string", "the end of the file"

_KEYWORDS = {"strict", "graph", "digraph", "subgraph", "node", "edge"}
_TOKEN = re.compile(
    r"""(?:\s++|//.*+|\#.*+|/\*(?s:.*?)\*/)*+
    (?: (?P<mark>->|--|[{}\[\]=;,:+])
      | (?P<word>-?(?:\d++\.?\d*+|\.\d++)(?:[eE][-+]?\d++)?(?![\w.])|[\w\x80-\U0010ffff]++(?!\.))
      | "(?P<string>(?:[^"\\]++|\\(?s:.))*+)"
      | (?P<html><)
      | (?P<stray>\S++)
      | (?P<end>\Z) )""",
    re.X,
)
_ANGLE = re.compile("[<>]")


class Token(NamedTuple):
    """`kind` is NAME, HTML, END, a keyword or a punctuation mark. A name's `text` still has its escapes."""

    kind: str
    text: str
    line: int


def tokens(text: str, draft: Draft) -> Iterator[Token]:
    position, line, counted_to, count = 0, 1, 0, 0
    while match := _TOKEN.match(text, position):
        group = match.lastgroup or "end"
        value, start, position = match[group], match.start(group), match.end()
        line, counted_to, count = line + text.count("\n", counted_to, start), start, count + 1
        if count % PROGRESS_STEP == 0:
            draft.report(position / len(text))
        if group == "mark":
            yield Token(value, value, line)
        elif group == "word" and value.lower() in _KEYWORDS:
            yield Token(value.lower(), value, line)
        elif group == "html":
            position = _end_of_html(text, start, line)
            yield Token(HTML, text[start + 1 : position - 1], line)
        elif group == "stray":
            raise ReadError(f"{quote(value)} is not valid DOT; a name with such signs needs double quotes.", line)
        else:
            yield Token(END if group == "end" else NAME, value, line)


def _end_of_html(text: str, start: int, line: int) -> int:
    depth = 0
    for angle in _ANGLE.finditer(text, start):
        depth += 1 if angle[0] == "<" else -1
        if depth == 0:
            return angle.end()
    raise ReadError("an HTML string is never closed.", line)
