"""Names that may not be what they seem: a second spelling, a name with a remark, a list of names.

Any of these cuts a cycle without a sign, so each is either tidied or doubted, whatever the format.
"""

import re
import unicodedata
from collections.abc import Sequence
from itertools import filterfalse

from explorer.formats.doubts import AS_WRITTEN, Alternative
from explorer.formats.draft import Draft
from explorer.formats.numerals import is_number
from explorer.formats.tables.lines import ARROW, unquoted
from explorer.wording import listing, quote

Changes = dict[str, Sequence[str]]

_LONGEST = 2000
_ORDINARY = re.compile(r"[0-9]++|[A-Za-z_]\w*+(?:[-.]\w++)*+", re.A)
_WHOLE_FLOAT = re.compile(r"(-?(?:0|[1-9][0-9]*+))\.0++")
_SCIENTIFIC = re.compile(r"-?[0-9]\.[0-9]++[eE]\+(?:0[0-9]|1[0-4])")
_MARKUP = re.compile(r"</?[a-z]++>|&nbsp;|\x1b\[[\d;]*+m")
_MISSING = ("nan", "NaN", "NA", "<NA>", "n/a", "null", "None")
_INVISIBLE = dict.fromkeys(map(ord, "\u200b\u200e\u200f\u2060\ufeff")) | {0xA0: " "}
_BRACKET = re.compile(r"[()\[\]{}]")
_BULLET = re.compile(r"^(?:[-*•]|\d++[.):]?) ++")
_REMARK = re.compile(r"""(?<=[\w'"])(?: *+[(\[{]| ++(?:[-–—]|//) |: |[:=](?=[\d.]++$)).*+""", re.S)
_SURE_SIGNS = (",", ";", "|", "\n", "\t")
_OTHER_SIGNS = (" and ", "&", "/", "+", " ")


def settle_names(draft: Draft) -> None:
    if draft.options.tidy is False:
        return
    if _unusual(draft):
        _settle_unusual(draft)
    missing = [name for name in _MISSING if name in draft.index and name not in draft.declared]
    if missing and len(missing) < len(draft.index) and all(is_number(n) or n in missing for n in draft.index):
        draft.note(f"Read {listing(missing)} as the name of a vertex, though it may stand for a missing number.")
    if not draft.declared and (pair := _look_alikes(draft)):
        draft.note(f"Some names differ only in case, width, spacing or a full stop, and stay apart: {listing(pair)}.")


def _settle_unusual(draft: Draft) -> None:
    forced = bool(draft.options.tidy)
    if changes := _lists(draft):
        _settle(draft, changes, forced or _are_slips(changes, draft), "split such names")
    if changes := _stems(draft):
        _settle(draft, changes, forced or _are_slips(changes, draft), "trim such names")
    if changes := _spellings(draft):
        _settle(draft, changes, forced or not draft.exact_names, "merge the spellings")
    if odd := [name for name in _unusual(draft) if ARROW.search(name)]:
        draft.note(f"The arrow in {listing(odd)} was read as part of a name.")


def _settle(draft: Draft, changes: Changes, apply: bool, action: str) -> None:
    name = max(changes, key=lambda name: sum(part in draft.index for part in changes[name]))
    tidied = listing(changes[name])
    more = f" (and {len(changes) - 1:,} more like it)" if len(changes) > 1 else ""
    if not apply:
        text = f"Read {quote(name)} as a name of its own{more}, though it may mean {tidied}."
        draft.doubt(text, Alternative(action, {"tidy": True}))
        return
    draft.rename(changes)
    if [unicodedata.normalize("NFC", name)] == changes[name]:
        draft.doubt(f"Merged two encodings of the accents in {tidied}{more}.", AS_WRITTEN)
    else:
        draft.doubt(f"Read {quote(name)} as {tidied}{more}.", AS_WRITTEN)


def _unusual(draft: Draft) -> list[str]:
    """A name in the file's own list of vertices is meant as it stands."""
    names = filterfalse(_ORDINARY.fullmatch, draft.index)
    return [name for name in draft.watched(names) if name not in draft.declared and len(name) < _LONGEST]


def _sources(draft: Draft) -> list[str]:
    names = list(draft.index)
    return [names[vertex] for vertex in set(draft.tails)]


def _lists(draft: Draft) -> Changes:
    """Names that are made of other vertices' names, and all others with the same sign in them."""
    names = _unusual(draft)
    for sign in (*_SURE_SIGNS, *_OTHER_SIGNS):
        split: Changes = {name: _parts(name, sign) for name in draft.watched(names) if sign in name}
        split = {name: parts for name, parts in split.items() if len(parts) > 1}
        sure = split and (sign in _SURE_SIGNS or split.keys().isdisjoint(_sources(draft)))
        enough = any if sure else all
        if any(enough(part in draft.index for part in parts) for parts in split.values()):
            return split | ({"[]": []} if "[]" in draft.index else {})
    return {}


def _parts(name: str, sign: str) -> list[str]:
    if name[0] + name[-1] in ("[]", "{}", "()"):
        name = name[1:-1]
    if _BRACKET.search(name) or (sign == " " and _stem(name) != name):
        return []
    return [unquoted(part.strip()) for part in name.split(sign) if part.strip()]


def _stem(name: str) -> str:
    """
    >>> [_stem(name) for name in ("b (calls)", "A[Start]", "'a'", "2. b", "(0", "a;", "x'")]
    ['b', 'A', 'a', 'b', '0', 'a', "x'"]
    """
    return unquoted(_REMARK.sub("", _BULLET.sub("", _MARKUP.sub("", name))).strip("()[]{} ").rstrip(".,:;")) or name


def _stems(draft: Draft) -> Changes:
    """Names with brackets, and names that are another vertex's but for some punctuation or a remark."""
    stems = {name: stem for name in draft.watched(_unusual(draft)) if (stem := _stem(name)) != name}
    if not any(stem in draft.index for stem in stems.values()):
        stems = {name: stem for name, stem in stems.items() if _BRACKET.search(name)}
    return {name: [stem] for name, stem in stems.items()}


def _are_slips(changes: Changes, draft: Draft) -> bool:
    """Whether typed lines end in names that lead nowhere as they stand, and somewhere once tidied."""
    if draft.preview.format not in ("edgelist", "adjlist") or draft.preview.columns:
        return False
    dead_ends = changes.keys().isdisjoint(_sources(draft)) or set(draft.tails).isdisjoint(draft.heads)
    return dead_ends and any(all(part in draft.index for part in parts) for parts in changes.values())


def _spelling(name: str) -> str:
    if _SCIENTIFIC.fullmatch(name):
        name = repr(float(name))
    whole = _WHOLE_FLOAT.fullmatch(name)
    return whole[1] if whole else unicodedata.normalize("NFC", name).translate(_INVISIBLE) or name


def _spellings(draft: Draft) -> Changes:
    """Nothing changes unless some vertex is spelt in two ways."""
    plain = {name: spelt for name in draft.watched(_unusual(draft)) if (spelt := _spelling(name)) != name}
    if len(set(plain.values())) == len(plain) and draft.index.keys().isdisjoint(plain.values()):
        return {}
    return {name: [spelt] for name, spelt in plain.items()}


def _look_alikes(draft: Draft) -> tuple[str, str] | None:
    seen: dict[str, str] = {}
    for name in draft.index:
        other = seen.setdefault(" ".join(unicodedata.normalize("NFKC", name).casefold().split()).rstrip("."), name)
        if other != name:
            return other, name
    return None
