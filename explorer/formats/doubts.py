"""Where a text has two readings: what was read, and the options that choose another."""

import shlex
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any


@dataclass(frozen=True)
class Alternative:
    """Another way to read a file. `action` completes "To …", and `options` are fields of ReadOptions."""

    action: str
    options: Mapping[str, Any] = field(hash=False)

    @property
    def flags(self) -> str:
        """
        >>> Alternative("…", {"weight": "cost (€)", "header": False}).flags
        "--weight 'cost (€)' --no-header"
        """
        return " ".join(_flag(name, value) for name, value in self.options.items())


@dataclass(frozen=True)
class Doubt:
    """`text` says what was read, and quotes the doubtful part."""

    text: str
    alternatives: tuple[Alternative, ...]

    def __str__(self) -> str:
        return advised(self.text, self.alternatives)

    def for_python(self) -> str:
        """The same, with the arguments of `read_graph` in place of the command's flags."""
        sentences = [self.text]
        for each in self.alternatives:
            arguments = ", ".join(f"{name}={value!r}" for name, value in each.options.items())
            sentences.append(f"To {each.action}, pass {arguments}.")
        return " ".join(sentences)


def advised(text: str, alternatives: Iterable[Alternative]) -> str:
    return " ".join([text, *(f"To {each.action}, use {each.flags}." for each in alternatives)])


def _flag(name: str, value: str | bool) -> str:
    if isinstance(value, bool):
        return f"--{name}" if value else f"--no-{name}"
    return f"--{name}{'=' if value.startswith('-') else ' '}{shlex.quote(value)}"


AS_ARCS = Alternative("read it as a list of arcs", {"format": "edgelist"})
AS_LISTS = Alternative("read it as an adjacency list", {"format": "adjlist"})
AS_MATRIX = Alternative("read it as a matrix", {"format": "matrix"})
WITH_HEADER = Alternative("take the first row for a header", {"header": True})
WITHOUT_HEADER = Alternative("read it without a header", {"header": False})
AS_WRITTEN = Alternative("keep the names as written", {"tidy": False})
SPLIT_NAMES = Alternative("split such names", {"tidy": True})
TRIM_NAMES = Alternative("trim such names", {"tidy": True})
IGNORE_WEIGHTS = Alternative("ignore weights", {"weight": "none"})
