"""Arcs written with arrows: `a -> b`, in chains, several to a line, with bullets, weights and remarks."""

import re
from collections.abc import Sequence
from itertools import product

from explorer.formats.doubts import AS_LISTS, AS_WRITTEN, WITHOUT_HEADER
from explorer.formats.draft import Draft
from explorer.formats.model import ReadError
from explorer.formats.names import find_ends
from explorer.formats.numerals import is_number, is_whole
from explorer.formats.tables.arrow_syntax import ANY_ARROW, Style, direction_of, has_dashes, label_of
from explorer.formats.tables.lines import ARROW, NUMBER, content, opening
from explorer.wording import listing, quote

_PLAIN_NAME = r"\w[\w./]*+(?: \w[\w./]*+)*+"
_SIMPLE = re.compile(rf"(?!\d++\. )({_PLAIN_NAME}) *+(?:--?>|→) *+({_PLAIN_NAME})(?:: ({NUMBER}))?")
_WITH_WEIGHT = re.compile(rf"\s*+\(\w++, ?{NUMBER}\).*+")


def has_arrows(lines: Sequence[str]) -> bool:
    if not lines or (find_ends(re.split(r"[,;\t|]", lines[0])) and not ARROW.search(lines[0])):
        return False
    arrows = sum(len(ARROW.findall(line, 1)) for line in lines[:3])  # a few titles may stand above one long line
    arrows += sum(bool(ARROW.search(line, 1)) for line in lines[3:])
    return 2 * arrows >= len(lines) or has_dashes(lines)


def are_lists(lines: Sequence[str]) -> bool:
    """Whether each line is a vertex, an arrow and its neighbours, and some have several."""
    split = [ARROW.split(line) for line in lines if ARROW.search(line)]
    if any(parts[-1].strip().lower() in ("null", "nil", "/", "∅") and len(parts) > 3 for parts in split):
        return True
    if all(_WITH_WEIGHT.fullmatch(parts[2]) and "(" not in parts[0] for parts in split) and split:
        return True
    if any(len(parts) > 3 or "," in parts[0] or direction_of(parts[1]) != (True, False) for parts in split):
        return False
    sources, rests = [parts[0].strip() for parts in split], [parts[2].strip("; ") for parts in split]
    if len(set(sources)) < len(sources) or any(map(label_of, ANY_ARROW.findall("\n".join(lines)))):
        return False
    if all(map(is_whole, sources)) and all(re.fullmatch(r"[\d, ]*+", rest) for rest in rests):
        counts = {len(re.findall(r"\d++", rest)) for rest in rests} - {0}
        return len(counts) > 1 or max(counts, default=0) > 2
    style = Style(lines)
    if any(rest[:1] in ("[", "{") for rest in rests) and not any(source[:1] in "[{" for source in sources):
        return True
    return any(len(style.names(style.split_weight(rest)[0])) > 1 for rest in rests)


def read(text: str, draft: Draft) -> None:
    lines = opening(text)
    style, skipped = Style(lines), []
    for number, line in content(text, draft):
        if draft.tails and (simple := _SIMPLE.fullmatch(line)):  # the usual line, for speed
            tail, head, weight = simple.groups()
            if not weight and " " in head:
                head, weight = style.split_weight(head)
            draft.arc(tail, head, number, [("weight", weight)])
            continue
        for parts in style.statements(line):
            if len(parts) == 1:
                skipped.append(line)
            elif not draft.tails and _is_header(parts, draft):
                draft.doubt(f"Took {quote(line)} for a header.", WITHOUT_HEADER)
            else:
                _add_chain(parts, number, style, draft)
    for remark in sorted(style.remarks):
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


def _add_chain(parts: list[str], line: int, style: Style, draft: Draft) -> None:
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
        forward, backward = direction_of(arrow)
        label = label_of(arrow)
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
