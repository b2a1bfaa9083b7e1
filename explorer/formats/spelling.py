"""Names that may not be what they seem: a second spelling, a name with a remark, a list of names.

Any of these cuts a cycle without a sign. A name stays as it is written unless the whole file says otherwise, and it is
doubted only if tidying it would give another vertex.
"""

import re
import unicodedata
from collections.abc import Sequence
from functools import partial
from itertools import filterfalse, product

from explorer.formats.doubts import AS_WRITTEN, SPLIT_NAMES, TRIM_NAMES, Alternative
from explorer.formats.draft import Draft
from explorer.formats.numerals import is_number
from explorer.formats.tables.lines import ARROW, unquoted
from explorer.formats.weighing import OFFERED, USUAL, Candidate, read_best
from explorer.wording import listing, quote

Changes = dict[str, Sequence[str]]

_LONGEST = 2000
_ORDINARY = re.compile(r"[0-9]++|[A-Za-z_]\w*+(?:[-.]\w++)*+", re.A)
# An ordinary name of several parts, such as "User Service", "api/db" or "Draft (archived)". "b c" is too short.
_PHRASE = re.compile(r"(?=.*\w{3})(?!\w\w? )[\w/@](?:[-–\w .'/&+]|:\w)*+(?:\([\w ]*+\))?(?<!\.)")
_WHOLE_FLOAT = re.compile(r"(-?(?:0|[1-9][0-9]*+))\.0++")
_SCIENTIFIC = re.compile(r"-?[0-9]\.[0-9]++[eE]\+(?:0[0-9]|1[0-4])")
_MARKUP = re.compile(r"</?[a-z]++>|&nbsp;|\x1b\[[\d;]*+m")
_PLACEHOLDERS = ("-", "–", "—", "none", "None", "null", "NULL", "n/a", "N/A")
_MISSING_NUMBERS = ("nan", "NaN", "NA", "<NA>")
_INVISIBLE = dict.fromkeys(map(ord, "\u200b\u200e\u200f\u2060\ufeff")) | {0xA0: " "}
_BRACKET = re.compile(r"[()\[\]{}]")
_BULLET = re.compile(r"^(?:[-*•]|\d++[.):]?) ++")
_REMARK = re.compile(r"""(?<=[\w'"])(?: *+[(\[{]| ++[-–—] |: |[:=](?=\w++$)).*+""", re.S)
_LIST_SIGNS = (",", ";", "|", "\n", "\t", " and ")
_WEAK_SIGNS = ("&", "/", "+", " ")  # these are common inside names


def settle_names(draft: Draft) -> None:
    if draft.options.tidy is False:
        return
    if _unusual(draft):
        _weigh(_lists(draft), SPLIT_NAMES, draft)
        _weigh(_stems(draft), TRIM_NAMES, draft)
        _merge_spellings(draft)
        if not draft.exact_names and (odd := [name for name in _unusual(draft) if ARROW.search(name)]):
            draft.note(f"The arrow in {listing(odd)} was read as part of a name.")
    _drop_placeholders(draft)
    if not (draft.declared or draft.is_our_csv) and (pair := _look_alikes(draft)):
        draft.note(f"Some names differ only in case, width, spacing or a full stop, and stay apart: {listing(pair)}.")


def _drop_placeholders(draft: Draft) -> None:
    """A target such as "None" is no vertex if it has no arcs of its own, and stands only where no other target does."""
    found = {name for name in (*_PLACEHOLDERS, *_MISSING_NUMBERS) if name in draft.index and name not in draft.declared}
    if not found or draft.exact_names:
        return
    arcs = [(tail, head) for _, tail, head in draft.arcs()]
    with_other_arcs = {tail for tail, head in arcs if head not in found}
    is_numbered = len(found) < len(draft.index) and all(is_number(name) for name in draft.index if name not in found)
    is_empty = not any(tail in found or (head in found and tail in with_other_arcs) for tail, head in arcs)
    if is_empty and with_other_arcs and (is_numbered or found.isdisjoint(_MISSING_NUMBERS)):
        draft.rename({name: [] for name in found})
        draft.note(f"Read the target {listing(sorted(found))} as no arc.")
    elif is_numbered:
        draft.note(f"Read {listing(sorted(found))} as the name of a vertex, though it may stand for a missing number.")


def _weigh(changes: Changes, tidying: Alternative, draft: Draft) -> None:
    """Choose between the names as written and as changed."""
    if not changes or (draft.is_our_csv and not draft.options.tidy):
        return
    is_typed = draft.preview.format in ("edgelist", "adjlist") and not draft.preview.columns
    if is_typed:
        # One name like "Draft (archived)" may well be meant so. If most arcs have such a one, it is a habit.
        is_sure = 2 * sum(tail in changes or head in changes for _, tail, head in draft.arcs()) > len(draft.tails)
        may_tidy = is_sure or not all(map(_PHRASE.fullmatch, changes))
    else:
        is_sure = may_tidy = tidying is SPLIT_NAMES and _are_lists_of_vertices(changes, draft)
    tidied = Candidate(partial(_copy, draft, changes), USUAL if may_tidy else OFFERED, (tidying,))
    as_written = Candidate(partial(_copy, draft, {}), OFFERED if may_tidy and not is_sure else USUAL, (AS_WRITTEN,))
    read_best([tidied, as_written], draft)


def _are_lists_of_vertices(changes: Changes, draft: Draft) -> bool:
    """A table's cells are meant as they stand, unless several are lists of names that nearly all are vertices."""
    if len(changes) < 2 or draft.exact_names or all(map(_PHRASE.fullmatch, changes)):
        return False
    is_vertex = [part in draft.index for parts in changes.values() for part in parts]
    return sum(is_vertex) > 0.9 * len(is_vertex)


def _copy(source: Draft, changes: Changes, draft: Draft) -> None:
    """Make the changes in the draft itself, or give a trial the arcs that they would make."""
    if draft.is_trial:
        for line, tail, head in source.arcs():
            for ends in product(changes.get(tail, [tail]), changes.get(head, [head])):
                draft.arc(*ends, line)
    elif changes:
        draft.note(_example(changes))
        draft.rename(changes)


def _example(changes: Changes) -> str:
    name = next(iter(changes))
    more = f" (and {len(changes) - 1:,} more like it)" if len(changes) > 1 else ""
    return f"Read {quote(name)} as {listing(changes[name])}{more}."


def _unusual(draft: Draft) -> list[str]:
    """A name in the file's own list of vertices is meant as it stands."""
    names = filterfalse(_ORDINARY.fullmatch, draft.index)
    return [name for name in draft.watched(names) if name not in draft.declared and len(name) < _LONGEST]


def _sides(draft: Draft) -> tuple[set[str], set[str]]:
    """The names of the sources, and those of the targets."""
    names = list(draft.index)
    return {names[vertex] for vertex in set(draft.tails)}, {names[vertex] for vertex in set(draft.heads)}


def _is_supported(changes: Changes, draft: Draft) -> bool:
    """Whether most of the names lead nowhere as they stand. One that is a source and a target is a name."""
    sources, targets = _sides(draft)
    return 2 * len(changes.keys() & sources & targets) < len(changes)


def _lists(draft: Draft) -> Changes:
    """Names that are made of other vertices' names, and all others with the same sign in them."""
    names = _unusual(draft)
    for sign in (*_LIST_SIGNS, *_WEAK_SIGNS):
        split: Changes = {name: _parts(name, sign) for name in draft.watched(names) if sign in name}
        split = {name: parts for name, parts in split.items() if len(parts) > 1}
        enough = any if sign in _LIST_SIGNS else all
        is_known = any(enough(part in draft.index for part in parts) for parts in split.values())
        if is_known and (draft.options.tidy or _is_supported(split, draft)):
            return split | {name: _parts(name, sign) for name in names if re.fullmatch(r"\[[^\[\]]*+\]", name)}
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
    """Names that are another vertex's but for a remark, a label or some punctuation, and all others like them."""
    stems = {}
    for name in draft.watched(_unusual(draft)):
        after_label = name.rpartition(": ")[2]
        stem = after_label if after_label != name and after_label in draft.index else _stem(name)
        if stem != name:
            stems[name] = stem
    sources, targets = _sides(draft)
    # Remarks may stand on both sides, as in "1 a -> b (calls)". Then no stem is a vertex, but the stems meet.
    meeting = {stems.get(name, name) for name in sources} & {stems.get(name, name) for name in targets}
    is_known = any(stem in draft.index or (stem in meeting and sources.isdisjoint(targets)) for stem in stems.values())
    changes: Changes = {name: [stem] for name, stem in stems.items()}
    if is_known and _is_supported(changes, draft):
        return changes
    # With no evidence, --tidy takes off only what stands in brackets.
    return {name: stem for name, stem in changes.items() if draft.options.tidy and _BRACKET.search(name)}


def _merge_spellings(draft: Draft) -> None:
    """Merge "2.0" with "2", and the like. Nothing changes unless some vertex is spelt in two ways."""
    plain = {name: spelt for name in draft.watched(_unusual(draft)) if (spelt := _spelling(name)) != name}
    if len(set(plain.values())) == len(plain) and draft.index.keys().isdisjoint(plain.values()):
        return
    name = next(iter(plain))
    changes: Changes = {name: [spelt] for name, spelt in plain.items()}
    if draft.options.tidy or not draft.exact_names:
        draft.rename(changes)
        is_accent = unicodedata.normalize("NFC", name) == plain[name]
        accents = f"Merged two encodings of the accents in {quote(plain[name])}."
        draft.doubt(accents if is_accent else _example(changes), AS_WRITTEN)
    elif not draft.is_our_csv:
        text = f"Read {quote(name)} as a name of its own, though it may mean {quote(plain[name])}."
        draft.doubt(text, Alternative("merge the spellings", {"tidy": True}))


def _spelling(name: str) -> str:
    if _SCIENTIFIC.fullmatch(name):
        name = repr(float(name))
    whole = _WHOLE_FLOAT.fullmatch(name)
    return whole[1] if whole else unicodedata.normalize("NFC", name).translate(_INVISIBLE) or name


def _look_alikes(draft: Draft) -> tuple[str, str] | None:
    seen: dict[str, str] = {}
    for name in draft.index:
        other = seen.setdefault(" ".join(unicodedata.normalize("NFKC", name).casefold().split()).rstrip("."), name)
        if other != name:
            return other, name
    return None
