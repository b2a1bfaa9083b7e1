"""Names that may be a list of names, or a name with a remark. Either cuts a cycle without a sign.

A name stays as it is written unless the whole file says otherwise, and is doubted only if tidying gives another vertex.
"""

import re
from collections.abc import Sequence
from functools import partial
from itertools import product

from explorer.formats.doubts import AS_WRITTEN, SPLIT_NAMES, TRIM_NAMES, Alternative
from explorer.formats.draft import Draft
from explorer.formats.evidence import overlap, share
from explorer.formats.tables.lines import unquoted
from explorer.formats.weighing import OFFERED, USUAL, Candidate, read_best
from explorer.wording import listing, quote

Changes = dict[str, Sequence[str]]

# An ordinary name of several parts, such as "User Service", "api/db" or "Draft (archived)". "b c" is too short.
_PHRASE = re.compile(r"(?=.*\w{3})(?!\w\w? )[\w/@](?:[-–\w .'/&+]|:\w)*+(?:\([\w ]*+\))?(?<!\.)")
_MARKUP = re.compile(r"</?[a-z]++>|&nbsp;|\x1b\[[\d;]*+m")
_BRACKET = re.compile(r"[()\[\]{}]")
_BULLET = re.compile(r"^(?:[-*•]|\d++[.):]?) ++")
_REMARK = re.compile(r"""(?<=[\w'"])(?: *+[(\[{]| ++[-–—] |: |[:=](?=\w++$)).*+""", re.S)
_LIST_SIGNS = (",", ";", "|", "\n", "\t", " and ")
_WEAK_SIGNS = ("&", "/", "+", " ")  # these are common inside names


def tidy_names(draft: Draft) -> None:
    _weigh(_lists(draft), SPLIT_NAMES, draft)
    _weigh(_stems(draft), TRIM_NAMES, draft)


def example(changes: Changes) -> str:
    name = next(iter(changes))
    more = f" (and {len(changes) - 1:,} more like it)" if len(changes) > 1 else ""
    return f"Read {quote(name)} as {listing(changes[name])}{more}."


def _weigh(changes: Changes, tidying: Alternative, draft: Draft) -> None:
    """Choose between the names as written and as changed."""
    if not changes:
        return
    are_phrases = all(map(_PHRASE.fullmatch, changes))
    if draft.preview.format in ("edgelist", "adjlist") and not draft.preview.columns:
        # One typed name like "Draft (archived)" may well be meant so. If most arcs have such a one, it is a habit.
        is_sure = share(not changes.keys().isdisjoint(arc[1:]) for arc in draft.arcs()) > 0.5
        may_tidy = is_sure or not are_phrases
    else:
        # A table's cells are meant as they stand, unless several are lists of names that nearly all are vertices.
        are_vertices = share(part in draft.index for parts in changes.values() for part in parts) > 0.9
        are_lists = tidying is SPLIT_NAMES and len(changes) > 1 and are_vertices
        is_sure = may_tidy = are_lists and not (are_phrases or draft.exact_names)
    tidied = Candidate(partial(_copy, draft, changes), USUAL if may_tidy else OFFERED, (tidying,))
    as_written = Candidate(partial(_copy, draft, {}), USUAL if may_tidy == is_sure else OFFERED, (AS_WRITTEN,))
    read_best([tidied, as_written], draft)


def _copy(source: Draft, changes: Changes, draft: Draft) -> None:
    """Make the changes in the draft itself, or give a trial the arcs that they would make."""
    if draft.is_trial:
        for line, tail, head in source.arcs():
            for ends in product(changes.get(tail, [tail]), changes.get(head, [head])):
                draft.arc(*ends, line)
    elif changes:
        draft.note(example(changes))
        draft.rename(changes)


def _lead_nowhere(changes: Changes, draft: Draft) -> bool:
    """Whether most of the names do, as they stand. One that is a source and a target is a name."""
    passed = set(draft.tails).intersection(draft.heads)
    return share(draft.index[name] in passed for name in changes) < 0.5


def _lists(draft: Draft) -> Changes:
    """Names that are made of other vertices' names, and all others with the same sign in them."""
    names = draft.unusual_names()
    for sign in (*_LIST_SIGNS, *_WEAK_SIGNS):
        split: Changes = {name: _parts(name, sign) for name in draft.watched(names) if sign in name}
        split = {name: parts for name, parts in split.items() if len(parts) > 1}
        enough = any if sign in _LIST_SIGNS else all
        is_known = any(enough(part in draft.index for part in parts) for parts in split.values())
        if is_known and (draft.options.tidy or _lead_nowhere(split, draft)):
            return split | {name: _parts(name, sign) for name in names if re.fullmatch(r"\[[^\[\]]*+\]", name)}
    return {}


def _parts(name: str, sign: str) -> list[str]:
    if name[0] + name[-1] in ("[]", "{}", "()"):
        name = name[1:-1]
    if _BRACKET.search(name) or (sign == " " and _stem(name) != name):
        return []
    return [unquoted(part) for part in map(str.strip, name.split(sign)) if part]


def _stem(name: str) -> str:
    """
    >>> [_stem(name) for name in ("b (calls)", "A[Start]", "'a'", "2. b", "(0", "a;", "x'")]
    ['b', 'A', 'a', 'b', '0', 'a', "x'"]
    """
    return unquoted(_REMARK.sub("", _BULLET.sub("", _MARKUP.sub("", name))).strip("()[]{} ").rstrip(".,:;")) or name


def _stems(draft: Draft) -> Changes:
    """Names that are another vertex's but for a remark, a label or some punctuation, and all others like them."""
    stems = {}
    for name in draft.watched(draft.unusual_names()):
        after_label = name.rpartition(": ")[2]
        stem = after_label if after_label != name and after_label in draft.index else _stem(name)
        if stem != name:
            stems[name] = stem
    changes: Changes = {name: [stem] for name, stem in stems.items()}
    if stems and _lead_nowhere(changes, draft) and _join_arcs(stems, draft):
        return changes
    # With no evidence, --tidy takes off only what stands in brackets.
    return {name: stem for name, stem in changes.items() if draft.options.tidy and _BRACKET.search(name)}


def _join_arcs(stems: dict[str, str], draft: Draft) -> bool:
    """Whether a stem is a vertex. Remarks may also stand on both sides, as in "1 a -> b (calls)"; then stems meet."""
    if not draft.index.keys().isdisjoint(stems.values()):
        return True
    trimmed = [(stems.get(tail, tail), stems.get(head, head)) for _, tail, head in draft.arcs()]
    return set(draft.tails).isdisjoint(draft.heads) and overlap(trimmed) > 0
