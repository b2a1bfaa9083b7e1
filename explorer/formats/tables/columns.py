"""Which columns of a table may hold the ends of its arcs."""

from collections.abc import Sequence
from itertools import combinations, pairwise, starmap

from explorer.formats.doubts import Alternative
from explorer.formats.model import ReadError, ReadOptions
from explorer.formats.names import WEIGHT_NAMES, Ends, find_ends, find_name, is_key, is_numbering
from explorer.formats.numerals import is_number, is_whole
from explorer.formats.tables.lines import BULLET
from explorer.formats.tables.rows import Row, cell_pairs, column, counts_rows, usual_width
from explorer.formats.weighing import OFFERED, UNUSUAL, USUAL, Standing, evidence
from explorer.wording import listing, quote

_MOST_COMPARED = 20  # columns
_MOST_PROPOSED = 3  # pairs, beside the first


def name_columns(header: Sequence[str], body: Sequence[Row], is_spaced: bool) -> tuple[str, ...]:
    """A distinct name for each column."""
    if not header:
        width = usual_width(body) if is_spaced else max((len(row.cells) for row in body), default=0)
        return tuple("index" if i == 0 and _has_index(body) else f"column {i + 1}" for i in range(width))
    if header[0] and body and all(len(row.cells) == len(header) + 1 for row in body) and _has_row_names(body):
        header = ["", *header]  # R leaves out the corner above its row names
    names: dict[str, None] = {}
    for i, cell in enumerate(header):
        name = cell.strip() or ("unnamed" if i == 0 else f"column {i + 1}")
        while name in names:
            name += f" ({i + 1})"
        names[name] = None
    return tuple(names)


def likely_ends(names: Sequence[str], body: Sequence[Row], is_headed: bool) -> dict[Ends, Standing]:
    """The columns that the header names. Failing that the first two, and other pairs that share their values.

    The likeliest pair comes first.
    """
    if named := find_ends(names):
        return {named: USUAL}
    first = _first_two(names, body)
    places = [i for i, name in enumerate(names[:_MOST_COMPARED]) if name.lower() not in (*WEIGHT_NAMES, "unnamed")]
    numeric = {i for i in places if all(is_number(cell) for cell in column(body, i) if cell)}
    shares = {first: evidence(cell_pairs(body, first, are_lists=True))}
    for pair in starmap(Ends, combinations(places, 2)):
        # Small numbers are shared by chance, as ids and weights are. They count only if the first two share nothing.
        if not (shares[first] and numeric.issuperset(pair[:2])):
            shares[pair] = evidence(cell_pairs(body, pair, are_lists=True))
    standings = {first: USUAL}
    for pair in sorted(shares, key=shares.__getitem__, reverse=True)[:_MOST_PROPOSED]:
        # A trial takes each cell for one name, so it misses what the cells share as lists.
        in_lists = Standing(max(0, shares[pair] - evidence(cell_pairs(body, pair, are_lists=False))))
        if pair == first:
            standings[pair] = in_lists
        elif shares[pair]:
            may_win = not numeric.issuperset(pair[:2]) or _vouches_for(pair, first, names, body, is_headed)
            standings[pair] = in_lists + (UNUSUAL if may_win else OFFERED)
    return dict(sorted(standings.items(), key=lambda item: (not item[1].may_win, -shares[item[0]])))


def _vouches_for(pair: Ends, first: Ends, names: Sequence[str], body: Sequence[Row], is_headed: bool) -> bool:
    """Whether two columns of numbers are a key and a reference to it, or stand beside a date, an id or a relation."""
    if is_headed and pair.source > first.source:
        before = column(body, first.source)
        return len(set(before)) == len(before) or not all(map(is_number, before))
    between = {cell for row in body for cell in row.cells[pair.source + 1 : pair.target]}
    if all(map(is_number, between)):
        return False
    has_gaps = len([cell for cell in column(body, pair.target) if cell]) < len(body)
    is_reference = is_headed and (has_gaps or is_key(names[pair.target]))
    return is_reference or (not is_headed and 2 * len(between) <= len(body))


def chosen_ends(names: Sequence[str], usual: Ends, options: ReadOptions) -> Ends:
    """The columns that the user asks for. An end that is left open is one of the `usual` two."""
    if not options.chooses_ends:
        return usual
    source, target = (_requested(wanted, names) for wanted in (options.source, options.target))
    if source is not None and source == target:
        raise ReadError("The source and the target must be different columns.")
    if source is None:
        source = usual.source if usual.source != target else usual.target
    if target is None:
        target = usual.target if usual.target != source else usual.source
    return Ends(source, target, certain=True)


def choosing(names: Sequence[str], ends: Ends, is_headed: bool) -> Alternative:
    """The options that choose these ends."""
    if is_headed and max(ends.source, ends.target) < len(names):
        source, target = names[ends.source], names[ends.target]
        action = f"let arcs run from {quote(source)} to {quote(target)}"
    else:
        source, target = str(ends.source + 1), str(ends.target + 1)
        action = f"let arcs run from column {source} to column {target}"
    return Alternative(action, {"source": source, "target": target})


def _requested(wanted: str | int | None, names: Sequence[str]) -> int | None:
    if wanted is None:
        return None
    name = find_name(wanted, names)
    if name is None:
        raise ReadError(f"There is no column {quote(str(wanted))}. The columns, counted from 1, are {listing(names)}.")
    return names.index(name)


def _first_two(names: Sequence[str], body: Sequence[Row]) -> Ends:
    """The first two columns that are not empty, and hold neither a weight nor the rows' numbers."""
    places = [i for i, name in enumerate(names) if not is_numbering(name) and name.lower() not in WEIGHT_NAMES]
    places = [i for i in places if any(column(body, i))]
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
