"""Names that may not be what they seem: a second spelling of a name, or a placeholder for none."""

import re
import unicodedata

from explorer.formats.doubts import AS_WRITTEN, Alternative
from explorer.formats.draft import Draft
from explorer.formats.evidence import share
from explorer.formats.numerals import is_number
from explorer.formats.tables.lines import ARROW
from explorer.formats.tidying import Changes, example, tidy_names
from explorer.wording import listing, quote

_WHOLE_FLOAT = re.compile(r"(-?(?:0|[1-9][0-9]*+))\.0++")
_SCIENTIFIC = re.compile(r"-?[0-9]\.[0-9]++[eE]\+(?:0[0-9]|1[0-4])")
_PLACEHOLDERS = ("-", "–", "—", "none", "None", "null", "NULL", "n/a", "N/A")
_MISSING_NUMBERS = ("nan", "NaN", "NA", "<NA>")
_INVISIBLE = dict.fromkeys(map(ord, "\u200b\u200e\u200f\u2060\ufeff")) | {0xA0: " "}


def settle_names(draft: Draft) -> None:
    if draft.options.tidy is False or (draft.is_our_csv and not draft.options.tidy):
        return
    if draft.unusual_names():  # most files have none, and each step would look for them again
        tidy_names(draft)
        _merge_spellings(draft)
    if not draft.exact_names:
        _drop_placeholders(draft)
        if odd := list(filter(ARROW.search, draft.unusual_names())):
            draft.note(f"The arrow in {listing(odd)} was read as part of a name.")
    if not draft.declared and (pair := _look_alikes(draft)):
        draft.note(f"Some names differ only in case, width, spacing or a full stop, and stay apart: {listing(pair)}.")


def _drop_placeholders(draft: Draft) -> None:
    """A target such as "None" is no vertex if it has no arcs of its own, and stands only where no other target does."""
    found = (draft.index.keys() & {*_PLACEHOLDERS, *_MISSING_NUMBERS}) - draft.declared
    if not found:
        return
    arcs = draft.arcs()
    with_other_arcs = {tail for _, tail, head in arcs if head not in found}
    is_empty = not any(tail in found or (head in found and tail in with_other_arcs) for _, tail, head in arcs)
    is_numbered = share(map(is_number, draft.index.keys() - found)) == 1
    if is_empty and with_other_arcs and (is_numbered or found.isdisjoint(_MISSING_NUMBERS)):
        draft.rename({name: [] for name in found})
        draft.note(f"Read the target {listing(sorted(found))} as no arc.")
    elif is_numbered:
        draft.note(f"Read {listing(sorted(found))} as the name of a vertex, though it may stand for a missing number.")


def _merge_spellings(draft: Draft) -> None:
    """Merge "2.0" with "2", and the like. Nothing changes unless some vertex is spelt in two ways."""
    plain = {name: spelt for name in draft.watched(draft.unusual_names()) if (spelt := _spelling(name)) != name}
    if len(set(plain.values())) == len(plain) and draft.index.keys().isdisjoint(plain.values()):
        return
    name = next(iter(plain))
    changes: Changes = {name: [spelt] for name, spelt in plain.items()}
    if draft.options.tidy or not draft.exact_names:
        draft.rename(changes)
        is_accent = unicodedata.normalize("NFC", name) == plain[name]
        accents = f"Merged two encodings of the accents in {quote(plain[name])}."
        draft.doubt(accents if is_accent else example(changes), AS_WRITTEN)
    else:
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
