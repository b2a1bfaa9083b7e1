"""GML: nested lists of keys and values."""

import html
import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from explorer.formats.draft import PROGRESS_STEP, Draft
from explorer.formats.limits import check_depth
from explorer.formats.model import ReadError
from explorer.formats.vertices import describe, place
from explorer.wording import quote

_GAP = r"(?:\s++|#.*+)*+"
_ITEM = re.compile(rf'{_GAP}(?:(\])|([^\W\d][\w.-]*+){_GAP}(\[|"[^"]*+"|[^\s\[\]"]++)|(\S++)|\Z)')
_ENTITY = re.compile(r"&#?\w{1,10};")


@dataclass(slots=True)
class _List:
    """`path` is the keys that lead here. An element holds the values of its graphics too, as "graphics.x"."""

    path: tuple[str, ...]
    line: int
    values: dict[str, str] = field(default_factory=dict)

    def take(self, key: str) -> str:
        if key not in self.values:
            raise ReadError(f"the {self.path[-1]} has no {quote(key)}.", self.line)
        return self.values.pop(key)


def read(text: str, draft: Draft) -> None:
    graphs, unmarked = 0, []
    for item in _lists(text, draft):
        if item.path == ("graph", "node"):
            _add_node(item, draft)
        elif item.path == ("graph", "edge"):
            directed = item.values.pop("directed", None)
            if directed is None:
                unmarked.append(len(draft.tails))
            ends = item.take("source"), item.take("target")
            values = ((key, value) for key, value in item.values.items() if not key.startswith("graphics."))
            draft.arc(*ends, item.line, values, directed != "0")
        elif item.path == ("graph",):
            graphs += 1
            if graphs > 1:
                raise ReadError("a second graph begins here; save each graph in a file of its own.", item.line)
            _set_direction(item.values.get("directed"), unmarked, draft)


def _add_node(node: _List, draft: Draft) -> None:
    name = node.take("id")
    draft.declare(name)
    describe(draft, name, node.values)
    place(draft, name, node.values.get("graphics.x", ""), node.values.get("graphics.y", ""), downwards=True)


def _set_direction(directed: str | None, arcs: list[int], draft: Draft) -> None:
    if directed is None and arcs:
        draft.note("The file does not say “directed 1”, so by the rules of GML its edges are undirected.")
    if directed is None or directed.lower() in ("0", "false"):
        draft.make_undirected(arcs)


def _lists(text: str, draft: Draft) -> Iterator[_List]:
    """Each list as it closes."""
    stack, line, counted_to = [_List((), 1)], 1, 0
    for count, match in enumerate(_ITEM.finditer(text)):
        if count % PROGRESS_STEP == 0:
            draft.report(match.start() / len(text))
        close, key, value, stray = match.groups()
        if value == "[":
            line, counted_to = line + text.count("\n", counted_to, match.start(2)), match.start(2)
            check_depth(len(stack), line)
            stack.append(_List((*stack[-1].path, key.lower()), line))
        elif key:
            stack[-1].values[key] = _ENTITY.sub(_character, value[1:-1]) if value[0] == '"' else value
        elif close and len(stack) > 1:
            yield (closed := stack.pop())
            if len(closed.path) == 3 and closed.path[2] == "graphics":
                stack[-1].values.update((f"graphics.{name}", cell) for name, cell in closed.values.items())
        elif close or stray:
            line = text.count("\n", 0, match.end()) + 1
            raise ReadError(f"expected a GML key and its value, not {quote(close or stray)}.", line)
    if len(stack) > 1:
        raise ReadError("this list is never closed; the file may have been cut short.", stack[-1].line)


def _character(entity: re.Match[str]) -> str:
    return html.unescape(entity[0])
