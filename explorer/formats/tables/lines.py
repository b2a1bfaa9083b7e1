"""What the readers of typed lines share."""

import re
from collections.abc import Iterator
from itertools import islice

from explorer.formats.draft import Draft
from explorer.formats.limits import MAX_ARCS, check_length
from explorer.formats.model import ReadOptions

COMMENT_MARKS = ("#", "%", "//")
ARROW = re.compile(r"(<[-=]{1,3}>|[↔⟷⇄]|[-–—−]{1,4}>|(?<=\s)-\ >|={1,2}>|[→⟶⇒➔➜➝➞↦]|<-{1,3}|[←⟵]|(?<=\s)--(?=\s))")
BULLET = re.compile(r"(?:[-*+•–·]|\d++[.)]|\(\d++\)|\[\d++\])\s++(?![-=<>→])")
NUMBER = r"[-+]?[.]?\d[\d.]*+(?:[eE][-+]?\d++)?"
_QUOTED = re.compile(r"""(\*\*|["'`])((?:(?!\1).)++)\1|[“‘]([^“‘”’]++)[”’]""")


def content(text: str, draft: Draft) -> Iterator[tuple[int, str]]:
    """The numbered lines that are neither blank nor comments, without a comment at their end."""
    for number, line in draft.numbered_lines(text):
        line = line.partition(" # ")[0].strip()
        if len(line) > MAX_ARCS:
            check_length(max(line.count(">"), line.count(",") // 2, line.count(" ") // 4))
        if line and not line.startswith(COMMENT_MARKS):
            yield number, line


def opening(text: str) -> list[str]:
    """The first lines of the content, from which its style is told."""
    lines = content(text[: text.rfind("\n", 50_000, 100_000) + 1 or 100_000], Draft(ReadOptions()))
    return [line for _, line in islice(lines, 200)]


def unquoted(name: str) -> str:
    match = _QUOTED.fullmatch(name)
    return (match[2] or match[3]) if match else name
