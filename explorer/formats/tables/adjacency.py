"""Adjacency lists: a vertex and then its neighbours, after a colon, after an arrow or in a row of cells."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import chain
from typing import NamedTuple

from explorer.formats.doubts import AS_ARCS, AS_LISTS, WITHOUT_HEADER
from explorer.formats.draft import Draft
from explorer.formats.model import ReadError
from explorer.formats.names import find_ends, words
from explorer.formats.numerals import is_number, is_whole
from explorer.formats.tables.lines import ARROW, BULLET, NUMBER, content, unquoted
from explorer.formats.tables.neighbours import ListStyle
from explorer.formats.tables.rows import SAMPLE_ROWS, Row, split_words
from explorer.wording import listing, quote

_COLON = re.compile(r"""("[^"]++"|[^\t,;]+?)\s?:(?:\s++|$)(.*)|([^\s:,;]++):([^:]*+|.*[(\[{].*)""")
_PRINTED = re.compile(r"(\w++(?:\[[^\]]++\])?)(?: *+= *+| ++)(\[.*\]|\{.*\}|set\(\))")  # by print(vertex, neighbours)
_TWO_NAMES = re.compile(r"\w++(?:[-,> ]++[^\W\d]\w*+)++|\d++[-,> ]++\d++")
_TOKEN = re.compile(r"[^\s,;|()\[\]{}'\"]++")
_HEAD_WORD = re.compile(
    r"(?i:vertex|node|adjacency list of(?: vertex| node)?) (.+)|(?:adj\w*+|graph|[gG])[\[(](.+)[\])]"
)
_WEIGHT_IN_CELL = re.compile(rf"(?<=\S)(?:[:=,]{NUMBER}|\({NUMBER}\))$")
_LIST_WORDS = {"neighbors", "neighbours", "adjacent", "adjacency", "successors", "targets", "target", "edges"}


class Entry(NamedTuple):
    """A vertex, and the pieces of text that list its neighbours."""

    line: int
    name: str
    lists: list[str]


def _split_line(line: str) -> tuple[str, str] | None:
    """The vertex and the rest, if a colon or an arrow stands between them."""
    if bullet := BULLET.match(line):
        line = line[bullet.end() :]
    first, *rest = ARROW.split(line, 1)
    colon = _COLON.fullmatch(line)
    if colon and len(name := colon[1] or colon[3]) < len(first):
        return name.strip(), colon[2] or colon[4] or ""
    if printed := _PRINTED.fullmatch(line):
        return printed[1], printed[2]
    return (first.strip().removesuffix(":"), rest[1]) if rest and first else None


def has_heads(lines: Sequence[str]) -> bool:
    """Whether the lines begin with a vertex and a colon or an arrow, apart from titles and YAML's items."""
    lines = [line for line in lines if _split_line(line) or not line.startswith("- ")]
    return bool(lines) and 2 * sum(bool(_split_line(line)) for line in lines) >= len(lines)


def has_colons(lines: Sequence[str]) -> bool:
    """Whether the lines are lists such as "A: B, C", and not rows whose names or weights come with a colon."""
    lines = [line for line in lines if ":" in line or not line.startswith("- ")]
    pairs = [pair for line in lines if (pair := _split_line(ARROW.sub(",", line)))]
    if not pairs or 2 * len(pairs) < len(lines) or any(_is_row(*pair) for pair in pairs):
        return False
    heads = {_head(_HEAD_WORD.sub(lambda match: match[1] or match[2], name)) for name, _ in pairs}
    listed = {name.strip() for _, rest in pairs for name in (*rest.split(","), *_TOKEN.findall(rest))}
    linked, distinct = not heads.isdisjoint(listed), len(heads) == len(pairs) > 1
    if any(ARROW.search(line) for line in lines):
        numbered = [name for name, _ in pairs] == [str(i + 1) for i in range(len(pairs))]
        return linked and distinct and not (numbered and all(len(ARROW.findall(line)) == 1 for line in lines))
    if not any(_PRINTED.fullmatch(line) or re.search(r":(?:\s|$)", line) for line in lines):
        return linked and distinct
    return linked or (len(pairs) == len(lines) and not any(re.search(r"\t|[,;|] ?\d|\" ", rest) for _, rest in pairs))


def _is_row(name: str, rest: str) -> bool:
    """Whether the line is an arc with a weight, a row of a matrix, or two names that each hold a colon."""
    if is_number(rest):
        return bool(_TWO_NAMES.fullmatch(name))
    if re.search(r"[(\[{]", rest) and not rest.startswith("[0"):
        return False
    return _TOKEN.findall(rest).count("0") > 1 or bool(re.search(r": [^\W\d]", rest))


def _head(name: str) -> str:
    return unquoted(name.strip())


def read_lines(text: str, draft: Draft) -> None:
    entries: list[Entry] = []
    skipped = []
    for number, line in content(text, draft):
        if pair := _split_line(line):
            entries.append(Entry(number, _head(pair[0]), [ARROW.sub(",", pair[1]).strip()]))
        elif entries and line.startswith("- "):
            entries[-1].lists.append(line[2:])
        elif len(split_words(line)) == 1 and unquoted(line)[0].isalnum():
            entries.append(Entry(number, unquoted(line), []))
        elif not entries or not any(map(str.isalnum, line)):
            skipped.append(line)
        else:
            raise ReadError(f"expected a vertex, a colon or arrow, and its neighbours, not {quote(line)}.", number)
    if skipped:
        draft.note(f"Skipped lines that list no neighbours: {listing(skipped)}.")
    entries = _without_head_words(entries)
    _read(entries, draft, separated=any(re.search("[,;|]", text) for entry in entries for text in entry.lists))
    if not ARROW.search(text[:1000]):
        _refuse_settings(entries, draft)


def _without_head_words(entries: list[Entry]) -> list[Entry]:
    """Programs print "Vertex 0: 1 2"."""
    matches = [_HEAD_WORD.fullmatch(entry.name) for entry in entries]
    listed = "\n".join(text for entry in entries for text in entry.lists)
    if not any(matches) or re.search(r"(?i)\b(?:vertex|node) ", listed):
        return entries
    return [entry._replace(name=m[1] or m[2]) if m else entry for entry, m in zip(entries, matches, strict=True)]


def _refuse_settings(entries: Sequence[Entry], draft: Draft) -> None:
    unlinked = set(draft.heads).isdisjoint(draft.index[entry.name] for entry in entries if entry.name in draft.index)
    wordy = len(draft.tails) <= len(entries) or not all("," in "".join(entry.lists) for entry in entries)
    if draft.options.format is None and unlinked and wordy and draft.tails:
        draft.ways_out.append(AS_LISTS)
        raise ReadError(
            "No name that begins a line is listed on another, so this may be settings or notes, not a graph."
        )


def fits_rows(sample: Sequence[Row]) -> bool:
    """Whether rows of unequal length, or with a weight on each neighbour, list vertices that occur elsewhere too."""
    firsts = {row.cells[0] for row in sample}
    rows = [[_WEIGHT_IN_CELL.sub("", cell) for cell in row.cells[1:]] for row in sample]
    if "" in firsts or len(firsts) < len(sample) or find_ends(sample[0].cells):
        return False
    if any(len(set(cells)) < len(cells) for cells in rows):
        return False
    if len(rows[0]) == 1 and (rows[0][0] not in firsts or is_whole(rows[0][0])):  # perhaps a title, or counts
        sample, rows = sample[1:], rows[1:]
    widths, uses = {len(cells) for cells in rows if cells}, Counter(chain.from_iterable(rows))
    if len(firsts) == SAMPLE_ROWS and len(widths) > 3 and all(map(is_whole, [*firsts, *uses])):
        return True  # the rest of a long file may hold the neighbours' rows
    if any(row.cells[0] in cells for row, cells in zip(sample, rows, strict=True) if is_whole(row.cells[0])):
        return False  # a weight or a row's number that equals the source by chance
    long = [cells for cells in rows if len(cells) > 1]
    weighted = any(cells != row.cells[1:] for cells, row in zip(rows, sample, strict=True))
    if not long or not (len(widths) > 1 or weighted) or firsts.isdisjoint(cell for cells in long for cell in cells[1:]):
        return False
    known = [cell in firsts or uses[cell] > 1 for cells in long for cell in cells]
    return 2 * sum(known) > len(known) and not firsts.isdisjoint(cells[0] for cells in rows if cells)


def read_rows(rows: Iterable[Row], draft: Draft) -> None:
    entries = [Entry(line, cells[0], cells[1:]) for line, cells in rows]
    cells = [cell for entry in entries for cell in entry.lists]
    if len(cells) > len(entries) and all(re.fullmatch(r"\d++,\d++", cell) for cell in cells):  # neighbour,weight
        entries = [entry._replace(lists=[cell.replace(",", ":") for cell in entry.lists]) for entry in entries]
    _read(entries, draft, separated=True)
    first = next((entry for entry in entries if len(entry.lists) > 1), entries[0])
    draft.doubt(f"Read {listing([first.name, *first.lists])} as a vertex and its neighbours.", AS_ARCS)


def _read(entries: list[Entry], draft: Draft, separated: bool) -> None:
    draft.preview.format = "adjlist"
    if entries and _is_header(entries[0], entries[1:], draft):
        header, *entries = entries
        draft.doubt(f"Took {listing([header.name, *filter(None, header.lists)])} for a header.", WITHOUT_HEADER)
    style = ListStyle({entry.name for entry in entries}, separated)
    for done, (line, name, lists) in enumerate(entries):
        if not name:
            raise draft.fault(f"the vertex is missing before {listing(lists)}.", line)
        draft.vertex(name)
        for head, weight in style.neighbours(lists):
            draft.arc(name, head, line, [("weight", weight)])
        if not done % 1000:
            draft.report(done / len(entries))


def _is_header(first: Entry, rest: Sequence[Entry], draft: Draft) -> bool:
    if draft.options.header is not None:
        return draft.options.header
    cells = [first.name, *first.lists]
    if any(first.name in text for entry in rest[:200] for text in entry.lists):
        return False
    ends = find_ends(cells)
    return bool(ends and ends.certain) or any(_LIST_WORDS.intersection(words(cell)) for cell in cells[:2])
