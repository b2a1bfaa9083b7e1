"""networkx's edge list, where a dictionary follows the two names: `a b {'weight': 2}`. A name may be a tuple."""

import ast
import re
from collections.abc import Iterator, Sequence
from functools import partial

from explorer.formats.draft import Draft
from explorer.formats.model import ReadError, ReadOptions
from explorer.formats.tables.lines import NUMBER, content
from explorer.formats.tables.rows import split_words
from explorer.formats.weighing import STATED, Candidate
from explorer.wording import quote

_DICTIONARY = re.compile(r"([^{]*+)(?<=\s)(\{(?:['\"].*)?\})")
_TUPLES = re.compile(rf"(\([^()]*+\)) ++(\([^()]*+\))(?: ++({NUMBER}))?\s*+")
_ONLY_WEIGHT = re.compile(r"\{'weight': ([-+.\de]++)\}")
_NUMPY_SCALAR = re.compile(r"np\.\w++\(([^()]*+)\)")


def candidates(text: str, lines: Sequence[str], _: ReadOptions) -> Iterator[Candidate]:
    first = "".join(lines[:1])
    match = _DICTIONARY.fullmatch(first)
    if _TUPLES.fullmatch(match[1] if match else first) or (match and len(split_words(match[1])) == 2):
        yield Candidate(partial(_read, text), STATED)


def _read(text: str, draft: Draft) -> None:
    draft.preview.format = "edgelist"
    for number, line in draft.top(content(text, draft)):
        match = _DICTIONARY.fullmatch(line)
        ends, attributes = (match[1], _attributes(match[2], number)) if match else (line, [])
        if tuples := _TUPLES.fullmatch(ends):
            draft.arc(tuples[1], tuples[2], number, attributes or [("weight", tuples[3])])
        elif len(names := split_words(ends)) == 2:
            draft.arc(names[0], names[1], number, attributes)
        else:
            draft.refuse(f"expected two names and a dictionary, not {quote(line)}.", number)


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
