"""Numbers as people write them: with a decimal point or comma, and with grouped digits."""

import re

from explorer.formats.model import ReadError
from explorer.wording import quote


def _pattern(point: str, groups: str) -> re.Pattern[str]:
    whole = rf"(?:[1-9][0-9]{{0,2}}(?:[{groups} \u00a0\u202f'’][0-9]{{3}})++|[0-9]++)"
    return re.compile(rf"[-+−]?(?:{whole}(?:[{point}][0-9]*+)?|[{point}][0-9]++)(?:[eE][-+]?[0-9]++)?")


PLAIN = re.compile(r"[-+]?(?:[0-9]++(?:\.[0-9]*+)?|\.[0-9]++)(?:[eE][-+]?[0-9]++)?")
WITH_POINT = _pattern(".", ",")
WITH_COMMA = _pattern(",", ".")
_GROUPS = dict.fromkeys(" \u00a0\u202f'’")
_TO_PLAIN = {
    WITH_POINT: str.maketrans({**_GROUPS, "−": "-", ",": None}),
    WITH_COMMA: str.maketrans({**_GROUPS, "−": "-", ".": None, ",": "."}),
}


def is_number(text: str) -> bool:
    return bool(WITH_POINT.fullmatch(text) or WITH_COMMA.fullmatch(text))


def is_whole(text: str) -> bool:
    return text.isascii() and text.isdigit() and len(text) < 100


def to_float(text: str, style: re.Pattern[str]) -> float:
    """The value of a text that matches `style`, which is WITH_POINT or WITH_COMMA."""
    return float(text.translate(_TO_PLAIN[style]))


def to_whole(text: str, line: int) -> int:
    if not is_whole(text):
        raise ReadError(f"expected a whole number, not {quote(text)}.", line)
    return int(text)
