"""The check that every count, size and seed from a caller goes through."""

import math
from numbers import Integral

from explorer.errors import InputError


def whole_number(name: str, value: object, least: int, most: int | None = None) -> int:
    """The value as a built-in int, if it is a whole number in range."""
    if isinstance(value, Integral) and not isinstance(value, bool) and least <= int(value) <= (most or math.inf):
        return int(value)
    span = f"of at least {least}" if most is None else f"from {least} to {most}"
    raise InputError(f"{name} must be a whole number {span}, not {value!r}.")
