"""Which columns of a table may hold the ends of its arcs."""

from collections.abc import Iterator, Sequence
from itertools import combinations, pairwise

from explorer.formats.doubts import Alternative
from explorer.formats.evidence import overlap
from explorer.formats.model import ReadError, ReadOptions
from explorer.formats.names import WEIGHT_NAMES, Ends, find_ends, find_name, is_key, is_numbering
from explorer.formats.numerals import is_number, is_whole
from explorer.formats.tables.lines import BULLET
from explorer.formats.tables.rows import Row, cell_pairs, column, counts_rows, usual_width
from explorer.formats.weighing import OFFERED, UNUSUAL, USUAL, Standing
from explorer.wording import listing, quote

_MOST_COMPARED = 20  # columns
_MOST_PROPOSED = 3  # pairs, beside the first


def name_columns(header: Sequence[str], body: Sequence[Row], is_spaced: bool) -> tuple[str, ...]:
    """A distinct name for each column."""
    if not header:
        width = usual_width(body) if is_spaced else max((len(row.cells) for row in body), default=0)
        return tuple("index" if i == 0 and _has_index(body) else f"column {i + 1}" for i in range(width))
    if header[0] and {len(row.cells) for row in body} == {len(header) + 1} and _has_row_names(body):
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
    named = find_ends(names)
    first = named or _first_two(names, body)
    shares, standings = {first: overlap(cell_pairs(body, first))}, {first: USUAL}
    if named and (named.certain or shares[first]):
        return standings
    for pair, by_chance in _other_pairs(names, body, first):
        # What may be shared by chance counts only if the first two share nothing.
        if not (by_chance and shares[first]) and (shared := overlap(cell_pairs(body, pair))):
            may_win = not named and (not by_chance or _vouches_for(pair, first, names, body, is_headed))
            shares[pair], standings[pair] = shared, UNUSUAL if may_win else OFFERED
    ranked = sorted(shares, key=lambda pair: (not standings[pair].may_win, -shares[pair]))
    return {pair: standings[pair] for pair in (*ranked[:_MOST_PROPOSED], first)}


def _other_pairs(names: Sequence[str], body: Sequence[Row], first: Ends) -> Iterator[tuple[Ends, bool]]:
    """Each pair, and whether it may share values by chance. Numbers do, such as ids and weights."""
    places = [i for i, name in enumerate(names[:_MOST_COMPARED]) if name.lower() not in (*WEIGHT_NAMES, "unnamed")]
    numeric = {i for i in places if all(map(is_number, filter(None, column(body, i))))}
    for pair in combinations(places, 2):
        if set(pair) != {first.source, first.target}:
            yield Ends(*pair), numeric.issuperset(pair)


def _vouches_for(pair: Ends, first: Ends, names: Sequence[str], body: Sequence[Row], is_headed: bool) -> bool:
    """Whether two columns of numbers are a key and a reference to it, or stand beside a date, an id or a relation."""
    if is_headed and pair.source > first.source:
        before = column(body, first.source)
        return len(set(before)) == len(before) or not all(map(is_number, before))
    between = {cell for row in body for cell in row.cells[pair.source + 1 : pair.target]}
    is_reference = is_key(names[pair.target]) or not all(row.cell(pair.target) for row in body)
    return not all(map(is_number, between)) and (is_reference if is_headed else 2 * len(between) <= len(body))


def chosen_ends(names: Sequence[str], usual: Ends, options: ReadOptions) -> Ends:
    """The columns that the user asks for. An end that is left open is one of the `usual` two."""
    if not options.chooses_ends:
        return usual
    source, target = (_requested(wanted, names) for wanted in (options.source, options.target))
    if source is None:
        source = usual.source if usual.source != target else usual.target
    if target is None:
        target = usual.target if usual.target != source else usual.source
    if source == target:
        raise ReadError("The source and the target must be different columns.")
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
