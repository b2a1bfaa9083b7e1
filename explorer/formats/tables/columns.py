"""Which columns of a table hold the ends of its arcs."""

from collections.abc import Sequence

from explorer.formats.draft import Draft
from explorer.formats.model import ReadError
from explorer.formats.names import Ends, find_ends, find_name, words
from explorer.formats.numerals import is_number, is_whole
from explorer.formats.tables.rows import Row, usual_width
from explorer.formats.weights import WEIGHT_NAMES
from explorer.wording import listing, quote

_NOT_ENDS = {*WEIGHT_NAMES, "unnamed", "unnamed 0", "index", "idx", "id", "row", "no", "nr", "edge", "edge id", ""}
_CHOOSE = "If it is an edge list, choose its columns with --source and --target."


def name_columns(header: Sequence[str], body: Sequence[Row], spaced: bool) -> tuple[str, ...]:
    """A distinct name for each column."""
    if not header:
        width = usual_width(body) if spaced else max(len(row.cells) for row in body)
        return tuple("index" if i == 0 and _has_index(body) else f"column {i + 1}" for i in range(width))
    if header[0] and all(len(row.cells) == len(header) + 1 for row in body) and _counts_rows(body):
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
        _refuse_code(body)
        if not named:
            _refuse_other_text(len(names), body, spaced)
        ends = _first_two(names, body)
    if names[ends.target].lower() in WEIGHT_NAMES:
        raise ReadError(f"The columns {listing(names)} do not hold both a source and a target. {_CHOOSE}")
    if not ends.certain and (named or ends.source):
        draft.note(f"Arcs run from {quote(names[ends.source])} to {quote(names[ends.target])}.")
    return ends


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


def _column(body: Sequence[Row], i: int) -> list[str]:
    return [row.cells[i] for row in body if len(row.cells) > i]


def _counts_rows(body: Sequence[Row]) -> bool:
    first = _column(body, 0)
    return bool(first) and all(is_whole(cell) and int(cell) == int(first[0]) + i for i, cell in enumerate(first))


def _has_index(body: Sequence[Row]) -> bool:
    """Whether the first column counts the rows while the next two hold names."""
    return _counts_rows(body) and not any(all(map(is_number, _column(body, i))) for i in (1, 2))


def _refuse_code(body: Sequence[Row]) -> None:
    first, second = _column(body, 0), _column(body, 1)
    if 2 * second.count("=") > len(second):
        raise ReadError(f"The file looks like settings or source code, not a graph. {_CHOOSE}")
    if all(cell.startswith(("(", "[")) and not cell.endswith((")", "]")) for cell in first):
        raise ReadError("The file looks like a list in a programming language. Write its arcs without brackets.")
    if 2 * sum(cell.endswith(":") for cell in first) > len(first):
        raise ReadError(f"The file looks like YAML or an adjacency list, which cannot be read. {_CHOOSE}")


def _refuse_other_text(width: int, body: Sequence[Row], spaced: bool) -> None:
    """With no header to vouch for it, a text must look like arcs: prose and adjacency lists do not."""
    first, second, third = (_column(body, i) for i in range(3))
    wordy = 2 * sum(len(cell.split()) > 3 for cell in first + second) >= len(body)
    if (wordy and set(first).isdisjoint(second)) or (spaced and width > 5):
        raise ReadError(f"The file looks like prose or some other text, not a graph. {_CHOOSE}")
    if width < 3 or _has_index(body) or 2 * sum(map(is_number, third)) >= len(third):
        return
    if spaced or len(set(first) & set(third)) > len(set(first) & set(second)):
        row = next(row for row in body if len(row.cells) > 2 and not is_number(row.cells[2]))
        message = f"{quote(' '.join(row.cells))} is not two names and a weight, so this may be no graph. {_CHOOSE}"
        raise ReadError(message, row.line)
