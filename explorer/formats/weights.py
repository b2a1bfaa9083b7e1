"""Which attribute is the weight, and its values."""

import math
import re
from collections.abc import Collection

import numpy as np

from explorer.formats.draft import Column, Draft
from explorer.formats.model import WeightError
from explorer.formats.names import find_name, words
from explorer.formats.numerals import PLAIN, WITH_COMMA, WITH_POINT, is_number, to_float
from explorer.graph import MAX_TOTAL_WEIGHT, TOO_HEAVY, Floats
from explorer.wording import counted, listing, quote

WEIGHT_NAMES = ("weight", "length", "distance", "cost", "value")
WAY_OUT = "To ignore weights, use --weight none."
_NUMBERING = {"id", "osmid", "key", "index", "idx", "unnamed", "row", "no", "nr"}


def read_weights(draft: Draft) -> Floats | None:
    """The weight of each arc in the draft, or None for a graph without weights."""
    name = draft.preview.weight = _choose(draft)
    if name is None:
        return None
    cells = _complete(draft, name)
    weights = np.array(_parse(draft, cells), dtype=np.float64)
    for arc in np.flatnonzero((weights < 0) | (weights == math.inf))[:1]:
        fault = "negative" if weights[arc] < 0 else "too large"
        raise _fault(draft, arc, f"the weight {quote(cells[arc])} is {fault}.")
    if (weights / MAX_TOTAL_WEIGHT).sum() > 1:
        raise WeightError(f"{TOO_HEAVY} {WAY_OUT}")
    return weights


def _fault(draft: Draft, arc: int, message: str) -> WeightError:
    return WeightError(f"{message} {WAY_OUT}", draft.lines[arc], draft.unit)


def _choose(draft: Draft) -> str | None:
    if draft.options.ignores_weights:
        return None
    if draft.options.weight is not None:
        return _requested(draft, draft.options.weight)
    filled = [name for name, column in draft.columns.items() if column.cells or not draft.tails]
    # An attribute may be declared and never used, but a table's empty weight column is a fault.
    named = _usual(filled) or _usual(draft.preview.columns and draft.columns)
    if len(named) > 1:
        draft.note(f"The weight is {quote(named[0])}, not {listing(named[1:])}; --weight chooses another.")
    return named[0] if named else _guess(draft, filled)


def _usual(names: Collection[str]) -> list[str]:
    return [name for usual in WEIGHT_NAMES for name in names if name.strip().lower() == usual]


def _requested(draft: Draft, wanted: str | int) -> str:
    name = find_name(wanted, draft.preview.columns or list(draft.columns))
    if name is None or name not in draft.columns:
        choices = f"The choices are {listing(draft.columns)}." if draft.columns else "The file has none."
        raise WeightError(f"There is no column or attribute {quote(str(wanted))} to take weights from. {choices}")
    return name


def _guess(draft: Draft, names: Collection[str]) -> str | None:
    names = [name for name in names if not _numbers_rows(name)]
    numeric = [name for name in names if _mostly_numeric(draft.columns[name], len(draft.tails))]
    likely = [name for name in numeric if set(words(name)) & set(WEIGHT_NAMES) or name == "column 3"]
    choices = likely or numeric
    if len(choices) == 1:
        if len(draft.columns) > 1 or choices != ["column 3"]:
            draft.note(f"The weights were taken from {quote(choices[0])}; --weight chooses another, or none.")
        return choices[0]
    if choices:
        draft.note(f"Any of {listing(choices)} could be the weight, so none was used; --weight chooses one.")
    elif unused := [name for name in draft.columns if not _numbers_rows(name)]:
        draft.note(f"No weights were found in {listing(unused)}, so every arc counts as 1.")
    return None


def _numbers_rows(name: str) -> bool:
    parts = words(name)
    return not parts or parts[-1] in _NUMBERING or parts[0] == "unnamed"


def _mostly_numeric(column: Column, arcs: int) -> bool:
    """A few bad cells must lead to a refusal, and not to a graph that has quietly lost its weights."""
    return 2 * sum(map(is_number, column.cells)) >= arcs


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


def _parse(draft: Draft, cells: list[str]) -> list[float]:
    if not draft.expects_decimal_comma and all(map(PLAIN.fullmatch, cells)):
        return list(map(float, cells))
    style = _style(draft, cells)
    return [to_float(cell, style) for cell in cells]


def _style(draft: Draft, cells: list[str]) -> re.Pattern[str]:
    """The one way of writing numbers that fits every cell."""
    no_point, no_comma = (_first_misfit(cells, style) for style in (WITH_POINT, WITH_COMMA))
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


def _first_misfit(cells: list[str], style: re.Pattern[str]) -> int | None:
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
