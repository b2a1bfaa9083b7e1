"""Edge lists that are not tables: `a -> b`, and networkx's `a b {'weight': 2}`."""

import ast
import re
from collections.abc import Callable, Iterator
from itertools import islice

from explorer.formats.draft import Draft
from explorer.formats.model import ReadError, ReadOptions
from explorer.formats.names import find_ends
from explorer.formats.tables.rows import COMMENT_MARKS, split_words
from explorer.wording import listing, quote

_ARROW = re.compile(r"(<-{1,2}>|<=>|↔|-{1,2}>|=>|→|⟶|<-{1,2}|←|(?<=\s)--(?=\s))")
_STATED_WEIGHT = re.compile(
    r"[\[(]\s*+(?:\w++\s*+[=:]\s*+)?\"?([-+.\d][^\])\"\s]*+)\"?\s*+[\])]$|(?:[:=\t]|[,;](?=\s*+[-+.\d]))\s*+([^\s\])]++)$"
)
_INNER_COLON = re.compile(r":(?=\S)")
_LAST_NUMBER = re.compile(r"(?<=\S) ++([-+]?[.,]?\d[\d.,]*+(?:[eE][-+]?\d++)?)$")
_DICTIONARY = re.compile(r"([^{]*+)(?<=\s)(\{(?:['\"].*)?\})")
_ONLY_WEIGHT = re.compile(r"\{'weight': ([-+.\de]++)\}")
_NUMPY_SCALAR = re.compile(r"np\.\w++\(([^()]*+)\)")


def _content(text: str, draft: Draft) -> Iterator[tuple[int, str]]:
    lines = ((number, line.strip()) for number, line in draft.numbered_lines(text))
    return ((number, line) for number, line in lines if line and not line.startswith(COMMENT_MARKS))


def _opening(text: str) -> list[str]:
    return [line for _, line in islice(_content(text[:100_000], Draft(ReadOptions())), 200)]


def find_reader(text: str) -> Callable[[str, Draft], None] | None:
    """The reader for the text, if it is one of these two kinds."""
    lines = _opening(text)
    first = _DICTIONARY.fullmatch("".join(lines[:1]))
    if first is not None and len(split_words(first[1])) == 2:
        return _read_dictionaries
    return _read_arrows if _has_arrows(lines) else None


def _has_arrows(lines: list[str]) -> bool:
    if not lines or (find_ends(re.split(r"[,;\t|]", lines[0])) and not _ARROW.search(lines[0])):
        return False
    return 2 * sum(bool(_ARROW.search(line, 1)) for line in lines) >= len(lines)


def _read_arrows(text: str, draft: Draft) -> None:
    sources = [_ARROW.split(line)[0].strip() for line in _opening(text) if _ARROW.search(line)]
    colons_in_names = any(":" in source for source in sources)  # as in "09:15 -> 10:30"
    numbered_names = any(map(_LAST_NUMBER.search, sources))  # as in "Room 1 -> Room 2"
    lone = []
    for number, line in _content(text, draft):
        parts = [part.strip() for part in _ARROW.split(line.partition(" # ")[0].rstrip("; "))]
        if len(parts) == 1:
            lone.append(line)
            continue
        parts[-1], weight = _split_weight(parts[-1], numbered_names, colons_in_names, draft)
        names = [_name(part, number) for part in parts[::2]]
        if not draft.tails and (ends := find_ends(names)) and ends.certain and draft.options.header is not False:
            draft.note(f"Took {quote(line)} for a header; --no-header reads it as an arc.")
            continue
        for tail, arrow, head in zip(names, parts[1::2], names[1:], strict=False):
            forward, backward = arrow[-1] in ">→⟶", arrow[0] in "<←"
            ends_in_order = (head, tail) if backward and not forward else (tail, head)
            draft.arc(*ends_in_order, number, [("weight", weight)], directed=forward != backward)
    if lone:
        draft.note(f"Skipped lines that have no arrow: {listing(lone)}.")


def _split_weight(end: str, numbered_names: bool, colons_in_names: bool, draft: Draft) -> tuple[str, str]:
    if end.endswith('"'):
        return end, ""
    if (last := _LAST_NUMBER.search(end)) and end[last.start() - 1] not in ":,;=":
        if numbered_names and not _LAST_NUMBER.search(end[: last.start()]):
            draft.note("Numbers after names were read as part of the names. Write a weight as in “a -> b: 2”.")
            return end, ""
        draft.note("The number at the end of each line was read as its weight.")
        return end[: last.start()], last[1]
    masked = _INNER_COLON.sub("_", end) if colons_in_names or "::" in end or ":/" in end else end
    stated = _STATED_WEIGHT.search(masked, max(0, len(end) - 100))
    if stated is None:
        return end, ""
    return end[: stated.start()].strip(), stated[1] or stated[2]


def _name(part: str, line: int) -> str:
    if len(part) > 2 and part[0] == part[-1] == '"':
        return part[1:-1]
    if not part or any(mark in part for mark in ',;={}"'):
        raise ReadError(f"expected one name on each side of the arrow, not {quote(part)}.", line)
    return part


def _read_dictionaries(text: str, draft: Draft) -> None:
    for number, line in _content(text, draft):
        match = _DICTIONARY.fullmatch(line)
        names = split_words(match[1] if match else line)
        if len(names) != 2:
            raise ReadError(f"expected two names and a dictionary, not {quote(line)}.", number)
        draft.arc(names[0], names[1], number, _attributes(match[2], number) if match else ())


def _attributes(source: str, line: int) -> list[tuple[str, str]]:
    if source == "{}":
        return []
    if only := _ONLY_WEIGHT.fullmatch(source):
        return [("weight", only[1])]
    try:
        values = ast.literal_eval(_NUMPY_SCALAR.sub(r"\1", source[:10_000]))
        return [(repr(key).strip("'"), repr(value).strip("'")) for key, value in values.items()]
    except (ValueError, SyntaxError, TypeError, AttributeError, RecursionError, MemoryError):
        raise ReadError(f"{quote(source)} is not a dictionary of plain values.", line) from None
