"""Mermaid state diagrams, after mermaid.js.org/syntax/stateDiagram.html."""

import re

from explorer.formats.draft import Draft
from explorer.formats.limits import check_depth
from explorer.formats.model import ReadError
from explorer.wording import quote

_STATE = r"(\[\*\]|[^\s:{}-]++(?:-(?!-)[^\s:{}-]*+)*+)(?::::[\w-]++)?"
_TRANSITION = re.compile(rf"{_STATE}\s*+-->\s*+{_STATE}\s*+(?::(.*))?")
_DECLARATION = re.compile(rf'(?:state\s++)?(?:"([^"]*+)"\s++as\s++)?{_STATE}\s*+(?:<<\w++>>|(\{{)|:(.*))?')
_IGNORED = re.compile(r"--|(?:direction|classDef|class|style|hide|scale|accTitle|accDescr|note)\b[ :].*")
_LONG_NOTE = re.compile(r"note (?:left|right) of [^:]*+")


def read(text: str, draft: Draft, first_line: int) -> None:
    """Composite states are flattened."""
    around: list[str] = []  # the composite states that are open
    is_in_note = False
    for number, line in draft.numbered_lines(text):
        line = line.partition("%%")[0].strip().removesuffix(";")
        if is_in_note or _LONG_NOTE.fullmatch(line):
            is_in_note = line != "end note"
        elif number >= first_line and line:
            _statement(line, number, around, draft)


def _statement(line: str, number: int, around: list[str], draft: Draft) -> None:
    if transition := _TRANSITION.fullmatch(line):
        tail, head, label = transition.groups("")
        draft.arc(_name(tail, "start", around), _name(head, "end", around), number, [("label", label.strip())])
    elif line == "}" and around:
        around.pop()
    elif _IGNORED.fullmatch(line):
        return
    elif declaration := _DECLARATION.fullmatch(line):
        title, name, opens, description = declaration.groups("")
        draft.vertex(name)
        if label := title or description.strip():
            draft.labels[name] = label
        if opens:
            around.append(name)
            check_depth(len(around), number)
            draft.note("A composite state is one vertex, with no arcs to or from the states inside it.")
    else:
        raise ReadError(f"expected a state, or a transition such as “a --> b”, not {quote(line)}.", number)


def _name(state: str, role: str, around: list[str]) -> str:
    """[*] is two vertices, a start and an end, and each composite state has its own."""
    if state != "[*]":
        return state
    return f"[{role} of {around[-1]}]" if around else f"[{role}]"
