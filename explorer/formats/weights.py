"""Which attribute is the weight, and its values."""

import re
from collections.abc import Collection, Iterable
from itertools import filterfalse

import numpy as np

from explorer.formats.doubts import IGNORE_WEIGHTS, Alternative
from explorer.formats.draft import Column, Draft
from explorer.formats.model import WeightError
from explorer.formats.names import WEIGHT_NAMES, find_name, is_key, words
from explorer.formats.numerals import PLAIN, WITH_COMMA, WITH_POINT, is_number, to_float
from explorer.graph import Floats
from explorer.wording import counted, listing, quote

_UNIT = re.compile(r"(?<=\d) ?[^\W\d_]++$")
_BACKWARD = {"reverse", "backward"}  # as in pgRouting's reverse_cost
_SYMBOL = re.compile(r"\w")
_MEASURE = re.compile(r"[\d.,]++ ?[^\W\d_]++")


def read_weights(draft: Draft) -> Floats | None:
    """The weight of each arc in the draft, or None for a graph without weights."""
    name = draft.preview.weight = _choose(draft)
    if name is None:
        return None
    cells = _without_unit(_complete(draft, name), draft)
    weights = np.array(_parse(draft, cells), dtype=np.float64)
    for arc in np.flatnonzero(np.isinf(weights))[:1]:
        raise _fault(draft, arc, f"the weight {quote(cells[arc])} is too large.")
    return weights


def _fault(draft: Draft, arc: int, message: str) -> WeightError:
    return WeightError(message, draft.lines[arc], draft.unit)


def _choose(draft: Draft) -> str | None:
    if draft.options.ignores_weights:
        return None
    if draft.options.weight is not None:
        return _requested(draft, draft.options.weight)
    filled = [name for name, column in draft.columns.items() if column.cells or not draft.tails]
    # An attribute may be declared and never used, but a table's empty weight column is a fault.
    named = _usual(filled) or _usual(draft.preview.columns and draft.columns)
    if len(named) > 1:
        draft.doubt(f"The weight is {quote(named[0])}, not {listing(named[1:])}.", *_weighing_by(named[1:]))
    if named and (backward := [name for name in filled if _BACKWARD.intersection(words(name))]):
        advice = "Give each arc back a row of its own."
        draft.note(f"{quote(backward[0])} was ignored, so each row is one arc, from source to target. {advice}")
    return named[0] if named else _guess(draft, filled)


def _weighing_by(names: list[str]) -> list[Alternative]:
    return [Alternative(f"weigh by {quote(name)}", {"weight": name}) for name in names[:3]]


def _usual(names: Collection[str]) -> list[str]:
    return [name for usual in WEIGHT_NAMES for name in names if name.strip().lower() == usual]


def _requested(draft: Draft, wanted: str | int) -> str:
    name = find_name(wanted, draft.preview.columns or list(draft.columns))
    if name is None or name not in draft.columns:
        choices = f"The choices are {listing(draft.columns)}." if draft.columns else "The file has none."
        raise WeightError(f"There is no column or attribute {quote(str(wanted))} to take weights from. {choices}")
    return name


def _guess(draft: Draft, names: Collection[str]) -> str | None:
    """The one numeric column that is called like a weight, or else the only numeric one."""
    numeric = [name for name in filterfalse(is_key, names) if _mostly_numeric(draft.columns[name], draft)]
    likely = [name for name in numeric if set(words(name)) & set(WEIGHT_NAMES) or name == "column 3"]
    match likely or numeric:
        case []:
            _report_unused(draft)
        case [name]:
            found = f"The weights were taken from {quote(name)}."
            if numeric != likely:
                draft.doubt(found, *_weighing_by([other for other in numeric if other != name]), IGNORE_WEIGHTS)
            elif list(draft.columns) != ["column 3"]:
                draft.note(found)
            return name
        case choices:
            draft.doubt(f"Any of {listing(choices)} could be the weight, so none was used.", *_weighing_by(choices))
    return None


def _report_unused(draft: Draft) -> None:
    unused = list(filterfalse(is_key, draft.columns))
    found = f"No weights were found in {listing(unused)}, so every arc counts as 1."
    if measured := [name for name in unused if _MEASURE.fullmatch("".join(draft.columns[name].cells[:1]))]:
        draft.doubt(found, *_weighing_by(measured))
    elif unused:
        draft.note(found)


def _mostly_numeric(column: Column, draft: Draft) -> bool:
    """A few bad cells must lead to a refusal, and not to a graph that has quietly lost its weights."""
    others = [cell for cell in draft.watched(column.cells) if not is_number(cell)]
    # A machine's symbols, such as 0, 1 and _, are single characters beside other columns.
    are_symbols = len(others) > 1 and len(draft.columns) > 1 and all(map(_SYMBOL.fullmatch, column.cells))
    return not are_symbols and 2 * (len(column.cells) - len(others)) >= len(draft.tails)


def _complete(draft: Draft, name: str) -> list[str]:
    column, arcs = draft.columns[name], len(draft.tails)
    if len(column.cells) == arcs:
        return column.cells
    stated = dict(zip(column.arcs, column.cells, strict=True))
    if name != "weight" or draft.default_weight is None:
        arc = next(arc for arc in range(arcs) if arc not in stated)
        raise _fault(draft, arc, f"the weight is missing: the arc has no value for {quote(name)}.")
    draft.note(f"Gave the format's default weight {draft.default_weight} to {counted(arcs - len(stated), 'arc')}.")
    return [stated.get(arc, draft.default_weight) for arc in range(arcs)]


def _without_unit(cells: list[str], draft: Draft) -> list[str]:
    """A unit is dropped only if every weight has the same one."""
    unit = _UNIT.search(cells[0][-20:]) if cells else None
    if unit is None or not all(cell.endswith(unit[0]) and is_number(cell.removesuffix(unit[0])) for cell in cells):
        return cells
    draft.note(f"The weights are in {quote(unit[0].strip())}.")
    return [cell.removesuffix(unit[0]) for cell in cells]


def _parse(draft: Draft, cells: list[str]) -> list[float]:
    if not draft.expects_decimal_comma and all(map(PLAIN.fullmatch, draft.watched(cells))):
        return list(map(float, cells))
    style = _style(draft, cells)
    return [to_float(cell, style) for cell in draft.watched(cells)]


def _style(draft: Draft, cells: list[str]) -> re.Pattern[str]:
    """The one way of writing numbers that fits every cell."""
    no_point, no_comma = (_first_misfit(draft.watched(cells), style) for style in (WITH_POINT, WITH_COMMA))
    if no_point is not None and no_comma is not None:
        arc = max(no_point, no_comma)
        fault = "mixes decimal points and commas with those above" if is_number(cells[arc]) else "is not a number"
        raise _fault(draft, arc, f"the weight {quote(cells[arc])} {fault}.")
    if no_point is None and no_comma is None:
        return _ambiguous_style(draft, cells)
    if no_comma is None:
        draft.note("Commas in the weights were read as decimal commas.")
        return WITH_COMMA
    return WITH_POINT


def _first_misfit(cells: Iterable[str], style: re.Pattern[str]) -> int | None:
    return next((arc for arc, cell in enumerate(cells) if not style.fullmatch(cell)), None)


def _ambiguous_style(draft: Draft, cells: list[str]) -> re.Pattern[str]:
    """Every mark is followed by three digits, as in 1,234."""
    arc = next((arc for arc, cell in enumerate(cells) if "," in cell or "." in cell), None)
    if arc is None:
        return WITH_POINT
    cell = cells[arc]
    if not draft.expects_decimal_comma:
        either = f"{to_float(cell, WITH_POINT):.15g} or {to_float(cell, WITH_COMMA):.15g}"
        raise _fault(draft, arc, f"the weight {quote(cell)} is ambiguous; write it as {either}.")
    style = WITH_COMMA if "," in cell else WITH_POINT
    draft.note(f"The weight {quote(cell)} was read as {to_float(cell, style):.15g}, not as a number of thousands.")
    return style
