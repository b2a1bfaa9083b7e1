"""Mermaid flowcharts, after mermaid.js.org/syntax/flowchart.html. State diagrams go on to mermaid_states.py."""

import html
import re
from itertools import product

from explorer.formats.doubts import AS_ARCS
from explorer.formats.draft import Draft
from explorer.formats.files import mermaid_states
from explorer.formats.model import ReadError, ReadOptions
from explorer.wording import listing, quote

_FRONT_MATTER = r"(?:\s*+---\s*?\n(?s:.*?)\n---)?"
_FIRST_LINE = r"(?:flowchart(?:-elk)?|graph)(?:[ \t]++(?:TB|TD|BT|LR|RL)\b|(?=[ \t\r]*+[;\n]))"
_COMMENTS = r"(?:\s++|%%\{(?s:.*?)\}%%|%%.*+)*+"
_HEADED = re.compile(f"{_FRONT_MATTER}{_COMMENTS}{_FIRST_LINE}")
_STATES = re.compile(f"{_FRONT_MATTER}{_COMMENTS}stateDiagram")
_TELLING = re.compile(r"\w[(\[{]++(?![-\d.]*+[)\]])|[->]\ ?\|| & |-\.|\w ?--- ?\w|:::|^\s*+subgraph\b|--[ox] ", re.M)
_IGNORED = re.compile(
    r"""(?: [\s;]++ | %%\{(?s:.*?)\}%% | %%.*+ | end(?=[ \t\r]*+(?:[;\n]|%%|\Z)) | accDescr\s*+\{[^}]*+\}
          | acc(?:Title|Descr)\s*+:.*+ | (?:classDef|class|style|linkStyle|click|direction)[ \t]++\w[^\n;]*+ )*+""",
    re.X,
)
_SUBGRAPH = re.compile(r"subgraph\b[ \t]*+([\w-]*+)[^\n;]*+")
_NODE = re.compile(
    r"""[ \t]*+(?P<id>\w(?:\w|[-./](?=\w))*+)
        (?P<shape> \[(?:"[^"]*+"|[^\]"\n])*+\]++ | \((?:"[^"]*+"|[^)"\n])*+\)++ | @?\{(?:"[^"]*+"|[^}"])*+\}++
                 | >(?:"[^"]*+"|[^\]"\n])*+\] )?
        (?::::[\w]++(?:-\w++)*+)?(?P<more>[ \t]*+&)?""",
    re.X,
)
_CLOSING = r"(?:-{2,}+[>ox]|-{3,}+|={2,}+[>ox]|={3,}+|-?\.++-[>ox]?|~{3,}+)"
_LINK = re.compile(
    rf"""\s*+(?:\w++@)?(?P<back>[<ox])?
         (?:(?={_CLOSING})|(?:--|==|-\.)(?P<inside>[^\n]{{1,200}}?))(?P<line>{_CLOSING})
         (?:[ \t]*+\|(?P<after>[^|\n]*+)\|)?\s*+""",
    re.X,
)
_END = re.compile(r"[ \t\r]*+(?:[;\n]|%%.*+|\Z)")


def is_mermaid(opening: str, draft: Draft) -> bool:
    """Without its first line, a flowchart must parse and use something that a list of arrows lacks."""
    if _STATES.match(opening):
        return True
    if (headed := _HEADED.match(opening)) and re.search(r"--|==|-\.|[A-Z]{2}$", opening[: headed.end() + 2000]):
        return True
    sample = opening if len(opening) < 5000 else opening[: opening.rfind("\n", 0, 5000) + 1]
    telling, trial = _TELLING.search(sample), _Parser(sample, Draft(ReadOptions()))
    try:
        if not telling or not trial.parse():
            return False
    except ReadError:
        return False
    if len(trial.labelled) > len(dict(trial.labelled)):  # as in "a[i] --> a[j]"
        return False
    line = sample[sample.rfind("\n", 0, telling.start()) + 1 :].splitlines()[0]
    draft.doubt(f"Read {quote(line.strip())} as part of a Mermaid flowchart.", AS_ARCS)
    return True


def read(text: str, draft: Draft) -> None:
    draft.exact_names = True
    if headed := _STATES.match(text):
        mermaid_states.read(text, draft, first_line=headed[0].count("\n") + 2)
        return
    parser = _Parser(text, draft)
    parser.parse()
    if linked := [name for name in parser.subgraphs if name in draft.index]:
        draft.note(f"A link to a subgraph was read as an arc to one vertex of that name: {listing(linked)}.")


class _Parser:
    def __init__(self, text: str, draft: Draft) -> None:
        self.text, self.draft = text, draft
        self.at, self.line = 0, 1
        self.subgraphs: list[str] = []
        self.labelled: set[tuple[str, str]] = set()

    def take(self, pattern: re.Pattern[str]) -> re.Match[str] | None:
        if match := pattern.match(self.text, self.at):
            self.at, self.line = match.end(), self.line + match[0].count("\n")
        return match

    def fault(self, wanted: str) -> ReadError:
        found = self.text[self.at : self.at + 80].partition("\n")[0].strip()
        return ReadError(f"expected {wanted}, not {quote(found) if found else 'the end of the line'}.", self.line)

    def parse(self) -> bool:
        """True if there was an arc."""
        self.take(_HEADED)
        while self.take(_IGNORED) and self.at < len(self.text):
            if subgraph := self.take(_SUBGRAPH):
                self.subgraphs.append(subgraph[1])
            else:
                self.statement()
            if not self.line % 1000:
                self.draft.report(self.at / len(self.text))
        return bool(self.draft.tails)

    def statement(self) -> None:
        tails = self.nodes()
        while link := self.take(_LINK):
            heads, label = self.nodes(), _plain(link["inside"] or link["after"] or "")
            directed = link["line"][-1] in ">ox" and not link["back"]
            if link["line"][0] != "~":  # an invisible link only moves boxes
                for tail, head in product(tails, heads):
                    self.draft.arc(tail, head, self.line, [("label", label)], directed)
            tails = heads
        if not self.take(_END):
            raise self.fault("a Mermaid link such as “-->”")

    def nodes(self) -> list[str]:
        names = []
        while node := self.take(_NODE):
            names.append(node["id"])
            self.draft.vertex(node["id"])
            if node["shape"] and (label := _label(node["shape"])):
                self.draft.labels[node["id"]] = label
                self.labelled.add((node["id"], label))
            if not node["more"]:
                return names
        raise self.fault("the id of a Mermaid node")


def _label(shape: str) -> str:
    if shape.startswith("@"):
        stated = re.search(r'label:\s*+("[^"]*+"|[^,}]*+)', shape)
        return _plain(stated[1]) if stated else ""
    while shape[:1] + shape[-1:] in ("[]", "()", "{}", ">]", "//", "\\\\", "/\\", "\\/"):
        shape = shape[1:-1][:2000]
    return _plain(shape)


def _plain(text: str) -> str:
    text = re.sub(r"<br ?/?>", " ", text.strip().strip('"`'))
    return " ".join(re.sub(r"#(\d{1,7}|[a-z]++);", _entity, text).split())


def _entity(match: re.Match[str]) -> str:
    return html.unescape(f"&#{match[1]};" if match[1].isdigit() else f"&{match[1]};")
