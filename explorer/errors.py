"""The exceptions that bad input raises."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Iterator
from contextlib import contextmanager


class InputError(ValueError):
    """A graph, file or setting that cannot be used. The message names the cause and is fit to show to a person."""


class NegativeCycleError(InputError):
    """The weights of a cycle add up to less than 0, so shortest paths and roundtrips are not defined.

    Attributes
    ----------
    cycle : list
        The vertices of one negative cycle in order, each once. It need not be the most negative one.
    length : float
        The sum of its weights.
    """

    def __init__(self, message: str, cycle: Iterable[Hashable] = (), length: float = 0.0, graph: object = None) -> None:
        # pickle calls the class with the message alone and then restores the attributes, hence the defaults.
        super().__init__(message)
        self.cycle = list(cycle)
        self.length = length
        self._graph = graph  # explorer.graph.refused_graph returns it, for drawing


def negative_cycle_behind(error: BaseException) -> NegativeCycleError | None:
    """The negative cycle that this error is or was raised for, if any. The file readers raise their own kind."""
    for candidate in (error, error.__cause__, error.__context__):
        if isinstance(candidate, NegativeCycleError):
            return candidate
    return None


@contextmanager
def negative_cycles_unwrapped() -> Iterator[None]:
    """Raise a reader's error for a negative cycle as a NegativeCycleError. It keeps the reader's advice."""
    try:
        yield
    except InputError as error:
        found = negative_cycle_behind(error)
        if found is None or found is error:
            raise
        raise NegativeCycleError(str(error), cycle=found.cycle, length=found.length, graph=found._graph) from None
