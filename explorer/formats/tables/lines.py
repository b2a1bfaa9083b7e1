"""Typed lines: their comments, arrows and quotes."""

import re
from collections.abc import Iterator

from explorer.formats.draft import Draft
from explorer.formats.limits import MAX_ARCS, check_length

COMMENT_MARKS = ("#", "%", "//")
ARROW = re.compile(
    r"""( <[-=]{1,3}> | [↔⟷⇄] | (?<=\s)--(?=\s)                                   # both ways
        | [-–—−]{1,4}> | (?<=\s)-\ > | ={1,2}> | [→⟶⇒➔➜➝➞↦⊣] | (?<![-|:+])--?\|(?![-|])(?=\ ?\w)  # forward
        | <-{1,3} | [←⟵] )""",
    re.X,
)
BULLET = re.compile(r"(?:[-*+•–·]|\d++[.)]|\(\d++\)|\[\d++\])\s++(?![-=<>→])")
NUMBER = r"[-+]?[.]?\d[\d.]*+(?:[eE][-+]?\d++)?"
# "c ->" may be an empty list. It is a wrapped chain if the line has another arrow, or if a name alone follows.
_WRAPS_AFTER_ARROW = re.compile(r"[>→][^>→\n]++(?<=[-= ])[>→][ \r]*+\n|[-= ][>→][ \r]*+\n[ \t]*+\w[^>→\n]*+$", re.M)
_QUOTED = re.compile(r"""(\*\*|["'`])((?:(?!\1).)++)\1|[“‘]([^“‘”’]++)[”’]""")


class Comments:
    """Tells the comment lines of one text. A mark that begins a line's second name, as in "#a,#b", begins names."""

    def __init__(self, text: str, separators: str) -> None:
        gap = f"[{re.escape(separators)}]"
        second_name = rf"^(?!MARK\s)(?:(?!{gap}).)++{gap}++ *MARK\w"
        used = [mark for mark in COMMENT_MARKS if mark in text]
        self.name_marks = tuple(mark for mark in used if re.search(second_name.replace("MARK", mark), text, re.M))

    def __contains__(self, line: str) -> bool:
        if not line.startswith(COMMENT_MARKS):
            return False
        return not (line.startswith(self.name_marks) and line.lstrip("#%/")[:1].strip())


def content(text: str, draft: Draft) -> Iterator[tuple[int, str]]:
    """The numbered lines that are neither blank nor comments, without a comment at their end."""
    comments = Comments(text, separators=">→")
    for number, line in draft.numbered_lines(text):
        line = line.partition(" # ")[0].partition(" // ")[0].strip()
        if len(line) > MAX_ARCS:  # an arc takes at most an arrow, two commas or four spaces
            check_length(max(line.count(">"), line.count(",") // 2, line.count(" ") // 4))
        if line and line not in comments:
            yield number, line


def statements(text: str, draft: Draft) -> Iterator[tuple[int, str]]:
    """The lines of content, each joined with those that continue it."""
    wraps = _WRAPS_AFTER_ARROW.search(text, 0, 100_000) is not None
    start, parts = 0, list[str]()
    for number, line in draft.top(content(text, draft)):
        if parts and line.startswith("- ") and parts[0].endswith(":") and ":" not in line and not ARROW.search(line):
            parts.append(f"{line[2:]},")  # an item of YAML
        elif parts and (ARROW.match(line) or (wraps and parts[-1].endswith(("->", "=>", "→")))):
            parts.append(line)
        else:
            if parts:
                yield start, " ".join(parts)
            start, parts = number, [line]
    if parts:
        yield start, " ".join(parts)


def top_comments(text: str) -> str:
    comments = re.match(r"(?:\s*+[#%].*+)*+", text)
    return comments[0] if comments else ""


def unquoted(name: str) -> str:
    match = _QUOTED.fullmatch(name)
    return (match[2] or match[3]) if match else name


def splitter(separator: str) -> re.Pattern[str]:
    """A pattern that finds the pieces between the separators that stand outside quotes and brackets."""
    return re.compile(rf'(?:"[^"]*+"|\([^()]*+\)|\[[^\[\]]*+\]|\{{[^{{}}]*+\}}|(?!{separator}).)++')
