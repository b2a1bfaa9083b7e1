"""Which columns of a table hold the ends of its arcs."""

from collections.abc import Sequence
from itertools import combinations, pairwise

from explorer.formats.doubts import Alternative
from explorer.formats.draft import Draft
from explorer.formats.model import ReadError
from explorer.formats.names import Ends, find_ends, find_name, words
from explorer.formats.numerals import is_number, is_whole
from explorer.formats.tables.lines import BULLET
from explorer.formats.tables.rows import Row, column, counts_rows, usual_width
from explorer.formats.weights import WEIGHT_NAMES
from explorer.wording import listing, quote

_NOT_ENDS = {*WEIGHT_NAMES, "unnamed", "unnamed 0", "index", "idx", "id", "row", "no", "nr", "edge", "edge id", ""}
_FORMS = "One that always works is an arc on each line, as in “a b” or “a -> b: 2”."


def name_columns(header: Sequence[str], body: Sequence[Row], spaced: bool) -> tuple[str, ...]:
    """A distinct name for each column."""
    if not header:
        width = usual_width(body) if spaced else max(len(row.cells) for row in body)
        return tuple("index" if i == 0 and _has_index(body) else f"column {i + 1}" for i in range(width))
    if header[0] and all(len(row.cells) == len(header) + 1 for row in body) and _has_row_names(body):
        header = ["", *header]  # R leaves out the corner above its row names
    names: dict[str, None] = {}
    for i, cell in enumerate(header):
        name = cell.strip() or ("unnamed" if i == 0 else f"column {i + 1}")
        while name in names:
            name += f" ({i + 1})"
        names[name] = None
    return tuple(names)


def choose_ends(names: Sequence[str], body: Sequence[Row], draft: Draft, named: bool, spaced: bool) -> Ends:
    source, target = (_requested(wanted, names) for wanted in (draft.options.source, draft.options.target))
    if source is not None and source == target:
        raise ReadError("The source and the target must be different columns.")
    if source is None and target is None:
        return _unchosen_ends(names, body, draft, named, spaced)
    usual = find_ends(names) or _first_two(names, body)
    if source is None:
        source = usual.source if usual.source != target else usual.target
    if target is None:
        target = usual.target if usual.target != source else usual.source
    return Ends(source, target, certain=True)


def _unchosen_ends(names: Sequence[str], body: Sequence[Row], draft: Draft, named: bool, spaced: bool) -> Ends:
    ends = find_ends(names)
    if ends is None:
        ends = _first_two(names, body)
        if (linked := _linked_ends(names, body, ends)) and _is_beside(body, ends, linked, spaced):
            tail, head = (quote(body[0].cells[i]) for i in linked[:2])
            found = f"Read {listing(body[0].cells)} as an arc from {tail} to {head}."
            draft.doubt(found, _choosing(names, ends))
            return linked
        if linked:
            found = f"No name is in both {quote(names[ends.source])} and {quote(names[ends.target])}, the arcs' ends."
            draft.doubt(found, _choosing(names, linked))
        _refuse_other_text(names, body, draft, named, spaced)
    if names[ends.target].lower() in WEIGHT_NAMES:
        raise ReadError(f"The columns {listing(names)} do not hold both a source and a target.")
    if not ends.certain and (named or ends.source):
        draft.note(f"Arcs run from {quote(names[ends.source])} to {quote(names[ends.target])}.")
    return ends


def _choosing(names: Sequence[str], ends: Ends) -> Alternative:
    source, target = (names[i] if any(map(is_number, names)) else str(i + 1) for i in ends[:2])
    return Alternative(f"let arcs run from column {source} to column {target}", {"source": source, "target": target})


def _linked_ends(names: Sequence[str], body: Sequence[Row], ends: Ends) -> Ends | None:
    """Two columns that share names, where the ends share none and so could make no path."""
    places = [i for i, name in enumerate(names[:20]) if name.lower() not in WEIGHT_NAMES and name != "index"]
    cells = {i: set(column(body, i)) - {""} for i in (*places, *ends[:2])}
    if cells[ends.source] & cells[ends.target]:
        return None
    shared = {Ends(i, j): len(cells[i] & cells[j]) for i, j in combinations(places, 2)}
    best = max(shared, key=shared.__getitem__, default=None)
    return best if best and shared[best] else None


def _is_beside(body: Sequence[Row], first: Ends, linked: Ends, spaced: bool) -> bool:
    """Whether a relation or a weight stands between or before the ends. Numbers after two names are likely weights."""
    if len(body[0].cells) <= linked.target:
        return False
    named = not all(map(is_number, column(body, linked.target)))
    if linked.source == first.target:
        return named and linked.target == first.target + 1 and all(map(is_number, column(body, first.source)))
    middle = {cell for row in body for cell in row.cells[first.target : linked.target]}
    phrase = spaced and all(cell.isalpha() for cell in middle)  # as in "a depends on b"
    if linked.source != first.source or (linked.target != first.target + 1 and not phrase):
        return False
    return named or (len(middle) == 1 < len(body) and not any(map(is_number, middle)))


def _requested(wanted: str | int | None, names: Sequence[str]) -> int | None:
    if wanted is None:
        return None
    name = find_name(wanted, names)
    if name is None:
        raise ReadError(f"There is no column {quote(str(wanted))}. The columns, counted from 1, are {listing(names)}.")
    return names.index(name)


def _first_two(names: Sequence[str], body: Sequence[Row]) -> Ends:
    places = [i for i, name in enumerate(names) if " ".join(words(name)) not in _NOT_ENDS]
    if len(places) > 2 and places[0] == 0 and _has_index(body):
        del places[0]
    return Ends(places[0], places[1]) if len(places) > 1 else Ends(0, 1)


def _has_row_names(body: Sequence[Row]) -> bool:
    """After filtering, the rows that are left keep their numbers."""
    first = column(body, 0)
    rising = all(map(is_whole, first)) and all(int(a) < int(b) for a, b in pairwise(first))
    return counts_rows(body) or (rising and not any(map(is_number, column(body, 1))))


def _has_index(body: Sequence[Row]) -> bool:
    """Whether the first column holds bullets, or counts the rows while the next two hold names."""
    first = column(body, 0)
    if usual_width(body) > 2 and all(BULLET.fullmatch(f"{cell} ") for cell in first):
        return not column(body, 1)[0].endswith(".")
    return counts_rows(body) and not any(all(map(is_number, column(body, i))) for i in (1, 2))


def _refuse_other_text(names: Sequence[str], body: Sequence[Row], draft: Draft, named: bool, spaced: bool) -> None:
    """With no header to vouch for it, a text must look like arcs."""
    first, second, third = (column(body, i) for i in range(3))
    if 2 * second.count("=") > len(second):
        raise ReadError(f"The file looks like settings or source code, not a graph in a known form. {_FORMS}")
    if all(cell.count("(") + cell.count("[") > cell.count(")") + cell.count("]") for cell in first):
        raise draft.fault(f"{quote(first[0])} is code or a formula in a form that is not known. {_FORMS}", body[0].line)
    if named:
        return
    wordy = 2 * sum(len(cell.split()) > 3 for cell in first + second) >= len(body) and set(first).isdisjoint(second)
    row: Row | None = None
    if wordy or (spaced and len(names) > 5):
        row = body[0]
    elif spaced and len(names) > 2 and not _has_index(body) and 2 * sum(map(is_number, third)) < len(third):
        row = next(row for row in body if len(row.cells) > 2 and not is_number(row.cells[2]))
    if row is None:
        return
    if not set(first).isdisjoint(second):
        draft.ways_out.append(_choosing(names, Ends(0, 1)))
    elif len(names) == 3 and 2 * len(set(second)) <= len(second):
        draft.ways_out.append(_choosing(names, Ends(0, 2)))
    found = quote(" ".join(row.cells))
    raise draft.fault(f"{found} is not two names and a weight, and the form is not known. {_FORMS}", row.line)
