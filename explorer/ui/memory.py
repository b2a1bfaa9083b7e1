"""An estimate of the memory that a value keeps alive."""

from __future__ import annotations

import gc
import sys
from types import BuiltinFunctionType, CodeType, FunctionType, ModuleType

import numpy as np

_PART_OF_THE_PROGRAM = (type, ModuleType, CodeType, BuiltinFunctionType)


def bytes_held(value: object) -> int:
    """The sizes of all the objects that the value refers to, directly or not, each counted once.

    It follows closures, because a story holds its whole run that way. So a pickle's length would not do.
    """
    seen = {id(value): value}  # holding the objects keeps their ids from being used again
    unvisited = [value]
    total = 0
    while unvisited:
        current = unvisited.pop()
        total += _own_size(current)
        for other in _referents(current):
            if id(other) not in seen and not isinstance(other, _PART_OF_THE_PROGRAM):
                seen[id(other)] = other
                unvisited.append(other)
    return total


def _own_size(value: object) -> int:
    if hasattr(type(value), "memory_usage"):
        return object.__sizeof__(value)  # pandas would add its arrays, which are counted when they are reached
    return sys.getsizeof(value)


def _referents(value: object) -> list[object]:
    if isinstance(value, FunctionType):
        return [value.__closure__, value.__defaults__]  # not its globals, which lead to the whole program
    if isinstance(value, np.ndarray):
        return [value.base]  # a view keeps its whole array alive, and the collector does not know it
    return gc.get_referents(value)
