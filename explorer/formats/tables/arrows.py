"""Arcs written with arrows: `a -> b`, in chains, several to a line, with bullets, weights and remarks."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import product

from explorer.formats.doubts import AS_LISTS, AS_WRITTEN, WITHOUT_HEADER
from explorer.formats.draft import Draft
from explorer.formats.model import ReadError
from explorer.formats.names import find_ends
from explorer.formats.numerals import is_number, is_whole
from explorer.formats.tables.lines import ARROW, BULLET, NUMBER, content, opening
from explorer.wording import listing, quote

_PLAIN_NAME = r"\w[\w./]*+(?: \w[\w./]*+)*+"
_SIMPLE = re.compile(rf"(?!\d++\. )({_PLAIN_NAME}) *+(?:--?>|→) *+({_PLAIN_NAME})(?:: ({NUMBER}))?")
_LABELLED = rf"""(?:-{{1,2}}|=)\ ?(?:\([^()]{{1,40}}\)|\[[^\[\]]{{1,40}}\])\ ?[-=]{{1,2}}>    # a -(2)-> b
    | (?<=\s)[-=]{{1,2}}(?:{NUMBER}|\w[\w.\ ]{{0,40}}(?<!\ ))[-=]{{1,2}}>                  # a -2-> b
    | --\ ?(?:{NUMBER}|\w[\w.\ ]{{0,40}})\ ?-->                                            # a -- 2 --> b
    | -{{1,2}}>\ ?\({NUMBER}\)(?=\ ?\w)                                                   # a ->(2) b
"""
_ANY_ARROW = re.compile(rf"((?<!^)(?:{_LABELLED})|{ARROW.pattern[1:-1]})", re.X)
_TIGHT_WEIGHT = re.compile(r"(?<=\w)-(\d[\d.]*+)->")
_DASH = re.compile(r"(?<=\w)(?: ?[-–>] ?)(?=\w)")
_DASHED = re.compile(rf"\(?(\w++){_DASH.pattern}(\w++)\)?(?:[ \t:=(]++{NUMBER}\)?)?")
_IN_WORDS = re.compile(  # "from a to b", or "a b: 2"
    rf"(?i:from )?(\w++)(?: (?:[a-z]++ ){{0,2}}to |[, ]++(?=\w++: *+{NUMBER}))(\w++)(?:[ :=(]++({NUMBER})\)?)?\.?"
)
_TITLE = re.compile(r"(?:(?i:edges|arcs|graph)\s*+:|\w++\s*+=(?![=>\d]))\s*+(?=\S)")
_PIECE = re.compile(r"""(?:"[^"]*+"|\([^()]*+\)|\[[^\[\]]*+\]|\{[^{}]*+\}|[^,;])*+[,;]?""")
_CALLED = r"(?i:weight|cost|length|distance)"
_STATED_WEIGHT = re.compile(
    rf"""[\[(] \s*+ (?:\w++\s*+[=:]|{_CALLED}\ )? \s*+ "?([-+.\d][^\])"\s]*+(?:\ [a-z]++)?)"? \s*+ [\])]$   # b (2)
       | (?: ,?\ (?:with\ )?(?:{_CALLED}|w(?=\ ?=))\ ?[=:]? | [:=\t] | [,;](?=\s*+[-+.\d]) )              # b: 2
         \s*+([^\s\])]++)$""",
    re.X,
)
_WITH_WEIGHT = re.compile(rf"\s*+\(\w++, ?{NUMBER}\).*+")
_WEIGHT_ATTRIBUTE = re.compile(rf'\[(?:[^\[\]]{{0,200}}[ ,])?weight ?= ?"?({NUMBER})"?[^\[\]]*+\]$')
_WITH_UNIT = re.compile(r"(?<=\w):? (\d[\d.]*+ ?[a-z]++)$")
_INNER_COLON = re.compile(r":(?=\S)")
_LAST_NUMBER = re.compile(r"(?<=\S) ++([-+]?[.,]?\d[\d.,]*+(?:[eE][-+]?\d++)?)$")
_WEIGHT_WORD = re.compile(rf"(?:[:,;=]| {_CALLED})$")


def has_arrows(lines: Sequence[str]) -> bool:
    if not lines or (find_ends(re.split(r"[,;\t|]", lines[0])) and not ARROW.search(lines[0])):
        return False
    arrows = sum(len(ARROW.findall(line, 1)) for line in lines[:3]) + sum(bool(ARROW.search(x, 1)) for x in lines[3:])
    return 2 * arrows >= len(lines) or _has_dashes(lines)


def _has_dashes(lines: Sequence[str]) -> bool:
    """Whether every line is like "a-b", "a > b 2" or "a b: 2", and the dash is no part of a name."""
    if all(_IN_WORDS.fullmatch(line) or all(map(_IN_WORDS.fullmatch, line.split(", "))) for line in lines):
        return True
    matches = [_DASHED.fullmatch(piece.strip()) for line in lines for piece in re.split("[,;] ", line)]
    if len(lines) > 1 and all(line.count(", ") == 1 for line in lines):
        return False
    ends = [match.groups() for match in matches if match]
    return len(ends) == len(matches) and not {tail for tail, _ in ends}.isdisjoint(head for _, head in ends)


def are_lists(lines: Sequence[str]) -> bool:
    """Whether each line is a vertex, an arrow and its neighbours, and some have several."""
    split = [ARROW.split(line) for line in lines if ARROW.search(line)]
    if any(parts[-1].strip().lower() in ("null", "nil", "/", "∅") and len(parts) > 3 for parts in split):
        return True
    if all(_WITH_WEIGHT.fullmatch(parts[2]) and "(" not in parts[0] for parts in split) and split:
        return True
    if any(len(parts) > 3 or "," in parts[0] or _direction(parts[1]) != (True, False) for parts in split):
        return False
    sources, rests = [parts[0].strip() for parts in split], [parts[2].strip("; ") for parts in split]
    if len(set(sources)) < len(sources) or any(map(_label, _ANY_ARROW.findall("\n".join(lines)))):
        return False
    if all(map(is_whole, sources)) and all(re.fullmatch(r"[\d, ]*+", rest) for rest in rests):
        counts = {len(re.findall(r"\d++", rest)) for rest in rests} - {0}
        return len(counts) > 1 or max(counts, default=0) > 2
    style = _Style(lines)
    if any(rest[:1] in ("[", "{") for rest in rests) and not any(source[:1] in "[{" for source in sources):
        return True
    return any(len(style.names(style.split_weight(rest)[0])) > 1 for rest in rests)


def _label(arrow: str) -> str:
    """The text inside the arrow."""
    if arrow in ("--", "- >") or ARROW.fullmatch(arrow):
        return ""
    return re.sub(r"^(?:--|==|-|=)>?|[-=]++>$", "", arrow).strip(" ()[]:")


def _direction(arrow: str) -> tuple[bool, bool]:
    """Whether the arrow points forward, and backward. One that does neither, or both, is an undirected edge."""
    return arrow[-1] not in "-←⟵↔⟷⇄", arrow[0] in "<←⟵"


def _pieces(text: str) -> Iterable[str]:
    """Split after each comma and semicolon that is outside quotes and brackets."""
    return (piece[0] for piece in _PIECE.finditer(text)) if "," in text or ";" in text else [text]


def _chains(line: str) -> Iterator[str]:
    """A piece with an arrow begins a new chain. A piece without one is a weight or a further name."""
    start = end = 0
    has_arrow = False
    for piece in _pieces(line):
        if ARROW.search(piece):
            if has_arrow:
                yield line[start:end]
                start = end
            has_arrow = True
        end += len(piece)
    yield line[start:]


class _Style:
    """What belongs to a name is told from the other side of the arrows, where no weight or bullet can stand."""

    def __init__(self, lines: Sequence[str]) -> None:
        self.dashes = _has_dashes(lines)
        split = [[part.strip() for part in _ANY_ARROW.split(line)] for line in lines if ARROW.search(line)]
        sources, targets = [parts[0] for parts in split], [parts[-1] for parts in split]
        self.bullets = not any(BULLET.match(target) for target in targets)
        self.labels = all(re.match(r"\w++: \S", source) for source in sources) and ": " not in "".join(targets)
        sources = [self.unbulleted(source) for source in sources]
        self.colons_in_names = any(":" in source for source in sources)  # as in "09:15 -> 10:30"
        self.numbered_names = any(map(_LAST_NUMBER.search, sources))  # as in "Room 1 -> Room 2"
        self.indexed_names = any(re.search(r"\w[(\[]\d++[)\]]$", source) for source in sources)  # as in "f(1) -> f(2)"
        self.tight_weights = all(map(_TIGHT_WEIGHT.search, lines)) and not re.search(r"-\d", "\n".join(targets))
        self.units = all(map(_WITH_UNIT.search, targets)) and not any(map(_WITH_UNIT.search, sources))
        self.whole = set(sources) & set(targets) - {""}  # as in "Lee, Ann -> Roy" and "Roy -> Lee, Ann"
        self.remarks: dict[str, None] = {}

    def unbulleted(self, line: str) -> str:
        if self.bullets and (bullet := BULLET.match(line)):
            line = line[bullet.end() :]
        if self.labels and not self.dashes:
            return line.partition(": ")[2] or line
        title = _TITLE.match(line)
        return line[title.end() :] if title else line

    def statements(self, line: str) -> Iterator[list[str]]:
        """Each chain on the line, as names with arrows between them."""
        line = self.unbulleted(line).rstrip(",; ")
        if re.fullmatch(r"\{[^{}]*+\}|\[[^\[\]]*+\]|\([^()]*+\)|`[^`]*+`", line):
            line = line[1:-1]
        if self.dashes:
            line = _IN_WORDS.sub(lambda arc: f"{arc[1]}->{arc[2]}: {arc[3] or ''}".rstrip(": "), _DASH.sub("->", line))
        if self.tight_weights:
            line = _TIGHT_WEIGHT.sub(r" -\1->", line)
        for chain in _chains(line):
            yield from _side_by_side([part.strip() for part in _ANY_ARROW.split(chain.strip(",; "))])

    def names(self, part: str) -> list[str]:
        if part in self.whole and '"' not in part:
            return [part]
        if part[:1] + part[-1:] in ("{}", "[]") and "," in part:
            part = part[1:-1]
        names = [piece.strip(",; \t") for piece in _pieces(part)]
        return [name[1:-1] if len(name) > 2 and name[0] == name[-1] == '"' else name for name in names if name]

    def split_weight(self, end: str) -> tuple[str, str]:
        if end.endswith('"') or (self.indexed_names and re.fullmatch(r"\S++", end) and end.endswith((")", "]"))):
            return end, ""
        if (last := _LAST_NUMBER.search(end)) and not _WEIGHT_WORD.search(end[: last.start()]):
            if self.numbered_names and not _LAST_NUMBER.search(end[: last.start()]):
                self.remarks[
                    "Numbers after names were read as part of the names. Write a weight as in “a -> b: 2”."
                ] = None
                return end, ""
            self.remarks["The number at the end of each line was read as its weight."] = None
            return end[: last.start()], last[1]
        if own := (end.endswith("]") and _WEIGHT_ATTRIBUTE.search(end)) or (self.units and _WITH_UNIT.search(end)):
            return end[: own.start()].strip(), own[1]
        masked = _INNER_COLON.sub("_", end) if self.colons_in_names or "::" in end or ":/" in end else end
        stated = _STATED_WEIGHT.search(masked, max(0, len(end) - 100))
        if stated is None or (self.colons_in_names and not is_number(stated[1] or stated[2])):
            return end, ""
        return end[: stated.start()].strip(), stated[1] or stated[2]


def _side_by_side(parts: list[str]) -> list[list[str]]:
    """The arcs of "a->b b->c", which have only spaces between them; or else the one chain."""
    middles = [part.replace(" and ", " ").rsplit(None, 1) for part in parts[2:-1:2]]
    if not middles or any(len(pair) != 2 for pair in middles):
        return [parts]
    tails, heads = [parts[0], *(pair[1] for pair in middles)], [*(pair[0] for pair in middles), parts[-1]]
    bare = [re.sub(rf"[ :(]++{NUMBER}\)?$", "", head).strip() for head in heads]
    unlinked = set(tails[1:]).isdisjoint([*bare, tails[0]]) and set(bare[:-1]).isdisjoint([*tails, bare[-1]])
    if unlinked or any(" " in name for name in (*bare, tails[0])):
        return [parts]
    return [list(arc) for arc in zip(tails, parts[1::2], map(str.strip, heads), strict=True)]


def read(text: str, draft: Draft) -> None:
    lines = opening(text)
    style, skipped = _Style(lines), []
    for number, line in content(text, draft):
        if draft.tails and (simple := _SIMPLE.fullmatch(line)):  # the usual line, for speed
            head, weight = (
                (simple[2], simple[3]) if simple[3] or " " not in simple[2] else style.split_weight(simple[2])
            )
            draft.arc(simple[1], head, number, [("weight", weight)])
            continue
        for parts in style.statements(line):
            if len(parts) == 1:
                skipped.append(line)
            elif not draft.tails and _is_header(parts, draft):
                draft.doubt(f"Took {quote(line)} for a header.", WITHOUT_HEADER)
            else:
                _add_chain(parts, number, style, draft)
    for remark in style.remarks:
        draft.note(remark)
    if style.dashes:
        draft.note(f"Read {quote(lines[0])} from left to right. Write “a <-> b” for an edge that runs both ways.")
    if skipped:
        draft.note(f"Skipped lines that have no arrow: {listing(skipped)}.")
    if "weight" in draft.columns and not any(re.search(r"\d", cell) for cell in draft.columns["weight"].cells):
        draft.columns["label"] = draft.columns.pop("weight")
    _doubt_lists(lines, draft)


def _is_header(parts: list[str], draft: Draft) -> bool:
    ends = find_ends([part.partition(":")[0] for part in parts[::2]])
    return ends is not None and ends.certain and draft.options.header is not False


def _add_chain(parts: list[str], line: int, style: _Style, draft: Draft) -> None:
    parts[-1], weight = style.split_weight(parts[-1])
    groups = [style.names(part) for part in parts[::2]]
    if not all(groups[:-1]) or (not groups[-1] and len(groups) > 2):
        raise ReadError(f"expected a name on each side of the arrow in {quote(' '.join(parts).strip())}.", line)
    if listed := next((part for part, names in zip(parts[::2], groups, strict=True) if len(names) > 1), None):
        if draft.options.tidy is False:
            groups = [[part] for part in parts[::2]]
        elif not draft.doubts:
            draft.doubt(f"Read {quote(listed)} as several vertices.", AS_WRITTEN)
    if not groups[-1]:
        for name in groups[0]:
            draft.vertex(name)
    for tails, arrow, heads in zip(groups, parts[1::2], groups[1:], strict=False):
        forward, backward = _direction(arrow)
        label = _label(arrow)
        stated = label if is_number(label) or not weight else weight
        for ends in product(heads, tails) if backward and not forward else product(tails, heads):
            draft.arc(*ends, line, [("weight", stated)], directed=forward != backward)


def _doubt_lists(lines: Sequence[str], draft: Draft) -> None:
    """Where each vertex has one line, "0 -> 1 -> 2" and "0 -> 1, 2" may both list the neighbours of 0."""
    split = [[part.strip() for part in ARROW.split(line)] for line in lines]
    if all([is_number(part) for part in parts[::2]] == [False, True, False] for parts in split):
        draft.note(f"Read {quote(split[0][2])} in {quote(lines[0])} as a vertex. Write a weight as in “a -2-> b”.")
    if len({parts[0] for parts in split}) < max(2, len(lines)) or 2 * len(lines) <= len(draft.index):
        return
    chains = [line for line, parts in zip(lines, split, strict=True) if len(parts) > 3 and not re.search("[,:]", line)]
    numbers = [re.findall(r"\d++", line) for line in lines if re.fullmatch(r"[\d, ]++", ARROW.sub("", line))]
    if chains:
        draft.doubt(f"Read {quote(chains[0])} as a path, not as a vertex and its neighbours.", AS_LISTS)
    elif len(numbers) == len(lines) and all(len(set(row)) == 3 and row[2] in draft.index for row in numbers):
        draft.doubt(f"Read {quote(lines[0])} as one arc with a weight.", AS_LISTS)
