"""Telling the format from the content, and naming what is no graph."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import PurePath

from explorer.formats.draft import Draft
from explorer.formats.files.literals import as_code
from explorer.formats.files.mermaid import is_mermaid
from explorer.formats.model import ReadError
from explorer.formats.tables import lines
from explorer.formats.weighing import MARKED
from explorer.wording import quote

_SIGNATURES = {
    rb"\x89PNG": "a PNG image",
    rb"\xff\xd8\xff": "a JPEG image",
    rb"GIF8[79]a": "a GIF image",
    rb"II\*\x00|MM\x00\*": "a TIFF image",
    rb"BM....\x00\x00": "a BMP image",
    rb"RIFF....(?:WEBP|WAVE|AVI )|\x00...ftyp": "an image, sound or video",
    rb"%PDF-": "a PDF document",
    rb"%!PS": "a PostScript document",
    rb"\{\\rtf": "an RTF document",
    rb"\xd0\xcf\x11\xe0": "an old or password-protected Office file (.xls, .doc)",
    rb"7z\xbc\xaf|Rar!\x1a|\x28\xb5\x2f\xfd": "a 7z, RAR or Zstandard archive, to be unpacked first",
    rb"SQLite format 3": "an SQLite database",
    rb"PAR1\x15": "a Parquet table",
    rb"\x93NUMPY": "a NumPy array",
    rb"MATLAB \d\.\d MAT|\x89HDF": "a MATLAB or HDF5 file",
    rb"\x80[\x02-\x05]": "a Python pickle",
    rb"\x7fELF|MZ\x90\x00": "a program",
}
_FOREIGN_TEXT = {
    r"(?:sequence|class|er)Diagram": "a Mermaid diagram other than a flowchart or a state diagram",
    r"(?:~.*+\s++)*+<NUMBER OF (?:ZONES|NODES|LINKS)>": "a TNTP road network",
    r"\S++ \d++\r?\n\S++ \{.*\}\r?\n": "a multiline adjacency list of networkx",
    r"(?:\d++(?:[ \t]++[^\d\s].*+)?\r?\n)++#\r?\n\d": "a Trivial Graph Format file",
    r"@startuml": "a PlantUML diagram",
    r"(?i:nodedef>)": "a GDF graph",
    r"(?i:dl[\s,]+n\s*=)": "a UCINET DL graph",
    r"(?i:\*node data)": "a Netdraw VNA graph",
    r"\(tlp\s": "a Tulip graph",
    r"LEDA\.GRAPH": "a LEDA graph",
    r">>(?:di)?graph6<<|>>sparse6<<": "a graph6 graph",
    r"@prefix\s|<\w+://\S*>\s+<": "RDF data",
    r"(?:NAME|TYPE)\s*:.*\n(?:.*\n){0,5}DIMENSION\s*:": "a TSPLIB problem",
    r"(?:---\s*\n)?[\w-]+:[ \t\r]*\n[ \t]++(?:- )?[\w-]+:\s": "nested YAML",
    r"import [\w.]+.*\s+(?:import|from|def|class) |from [\w.]+ import |(?:def|function) \w+\(": "source code",
}
_FOREIGN_SUFFIXES = {
    **dict.fromkeys((".py", ".js", ".ts", ".c", ".h", ".cpp", ".java", ".rs", ".go", ".sh", ".sql"), "source code"),
    **dict.fromkeys((".yaml", ".yml", ".toml", ".ini"), "a settings file"),
    **dict.fromkeys((".md", ".rst", ".tex"), "a document"),
    **dict.fromkeys((".g6", ".s6", ".d6", ".tgf", ".lgl"), "a graph6, TGF or LGL graph"),
}
_COMMENTS = re.compile(r"(?:\s++|(?:#|%|//).*+|/\*(?s:.*?)\*/)*+")
_GAP = r"(?:\s++|//.*+|/\*(?s:.*?)\*/)*+"
_OPENINGS = {
    "dot": rf'(?i:(?:strict\s+)?(?:di)?graph\b{_GAP}(?:"(?:[^"\\]|\\.)*+"|[\w.-]++|<[^>]*+>)?{_GAP}\{{(?!\'))',
    "gml": r'(?:\w++\s++(?:"[^"]*+"|[\d.]++)\s++){0,20}graph\s*\[',
    "pajek": r"(?i:\*(?:vertices\s+\d|network\b))",
    "dimacs": r"(?:c(?:[ \t].*+)?\s++)*+p[ \t]+\S*[^\d\s]\S*[ \t]+\d+[ \t]+\d+\s*+(?:[-\d]|[acenv]\s|$)",
    "json": r'\{\s*["}]|\[\s*(?:[\[{"\]]|$)',
}
_XML_ROOT = re.compile(r"\s*+(?:<\?.*?\?>\s*+|<!--.*?-->\s*+)*+<(?:!DOCTYPE\s+)?(?:\w+:)?([\w.-]+)[\s/>]", re.S | re.I)
_SUFFIXES = {".graphml": "graphml", ".gexf": "gexf", ".gml": "gml", ".dot": "dot", ".gv": "dot", ".json": "json"}
_SUFFIXES |= {".adjlist": "adjlist", ".sif": "sif", ".mmd": "mermaid", ".mermaid": "mermaid"}
_CODE = re.compile(
    r"""(?: (?:import|from)\ [\w.]++(?:\ (?:as|import)\ .*+)?\s++ | [\w:\ ]{1,40}=\ *+\d++[,;\s]++ )*+
        (?: [\w:<>\[\],.\ ]{1,80}=\s*+(?:new\ [\w\[\]]++\s*+|[\w.]++(?=\())?[(\[{]   # edges = [
          | (?i:edges|arcs|graph):\s*+[(\[{]
          | [\w.]*(?i:edge|arc|array|matrix|tensor|dict)\w*+\((?:[\[{<]|[^()\n]*,)     # a call
          | (?:[-*]\ |1[.)]\ )? [(\[{]\s*+(?:[(\[{]|(?:'[^'\n]*+'|[^,:=()\[\]{}]++)[,:=]|[-\d.]++\s++[-\d.])
        )""",
    re.X,
)
_BRACKETED_NAMES = re.compile(
    r"""\([^()\n]*+\) (?: \t(?:\(|[^\t\n]*+\t) | ,[^\W\d]\w*+,\(                  # the first cell of a table
                        | [\ ;]++\([^()\n]*+\) (?:[\ ;]++[^(\s].*+|\s*\n\s*+\() )  # two to a line""",
    re.X,
)
_INDEXED = re.compile(r"\w++\[[^\]]++\] *+= *+\[(?!\[)")  # adj[0] = [1, 2] is a line of an adjacency list
_NETWORKX_LISTS = re.compile(r"^# GMT \w{3} \w{3} ", re.M)  # write_adjlist stamps its files so
_STRINGS = re.compile(r""""[^"\n]*+"|'[^'\n]*+'|\#.*+|//.*+""")


def _refusal(kind: str) -> ReadError:
    return ReadError(f"The file is {kind}. That is not among the graph formats that can be read.")


def refuse_binary(data: bytes) -> None:
    for signature, kind in _SIGNATURES.items():
        if re.match(signature, data[:300], re.S):
            raise _refusal(kind)


def _opening(text: str) -> str:
    comments = _COMMENTS.match(text)
    start = comments.end() if comments else 0
    return text[start : start + 100_000]


def is_code(text: str) -> bool:
    """Whether the text begins as a list or dict does, alone or in an assignment."""
    opening = as_code(_opening(text)[:5000].rstrip()).lstrip()
    if _INDEXED.match(opening) or _BRACKETED_NAMES.match(opening) or lines.ARROW.search(_STRINGS.sub("", opening)):
        return False
    return bool(_CODE.match(opening))


def detect(text: str, name: str, draft: Draft) -> str | None:
    """The format of a text, or None for rows and columns of some kind."""
    suffix = PurePath(name).suffix.lower()
    if declared := _declared_format(text):
        return declared
    opening = _opening(text)
    for format, pattern in _OPENINGS.items():
        if re.match(pattern, opening):
            return format
    if is_code(text):
        return "code"
    if is_mermaid(opening, draft):
        return "mermaid"
    _refuse_foreign(opening, suffix)
    return _SUFFIXES.get(suffix, "adjlist" if _NETWORKX_LISTS.search(lines.top_comments(text)) else None)


def _refuse_foreign(opening: str, suffix: str) -> None:
    for pattern, kind in _FOREIGN_TEXT.items():
        if re.match(pattern, opening):
            raise _refusal(kind)
    if suffix == ".metis" and not lines.ARROW.search(opening):  # its rows would pass for lists of neighbours
        raise _refusal("by its name a METIS graph")


@contextmanager
def foreign_name_refused(name: str, draft: Draft) -> Iterator[None]:
    """A file that is named like a program or a document is a graph only if the reading inside has a good score."""
    kind = _FOREIGN_SUFFIXES.get(PurePath(name).suffix.lower())
    try:
        yield
    except ReadError:
        if kind is None or draft.score >= MARKED.points:
            raise
    if kind is not None and draft.score < MARKED.points:
        raise _refusal(f"by its name {kind}")


def _declared_format(text: str) -> str | None:
    """The format that a banner or the root of XML names."""
    if text.lstrip()[:20].lower().lstrip("%").startswith("matrixmarket"):
        return "mtx"
    root = _XML_ROOT.match(text)
    if root is None:
        return None
    tag = root[1].lower()
    if tag in ("graphml", "gexf"):
        return tag
    if tag in ("html", "svg"):
        raise _refusal("an HTML page" if tag == "html" else "an SVG image")
    if text.lstrip().startswith(("<?", "<!")) or text.rstrip().endswith(f"</{root[1]}>"):
        raise _refusal(f"XML with the root {quote(root[1])}")
    return None
