"""The sample graphs that ship with the package. sample_graphs/make.py writes them and their catalogue."""

from __future__ import annotations

import json
import os
import threading
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from explorer.engine.settings import Settings
from explorer.errors import InputError
from explorer.formats import Reading, ReadOptions, read_path
from explorer.graph import Graph

_INSTALLED = Path(__file__).with_name("sample_graphs")
FOLDER = _INSTALLED if _INSTALLED.is_dir() else Path(__file__).parents[1] / "sample_graphs"
PREFIX = "sample:"
DEFAULT = "ring"  # of an address that has parameters, but names no graph
FRONT = "river"  # what a first visit opens on
_LOADING = threading.Lock()
_graphs: dict[str, Graph] = {}  # those that have been read


@dataclass(frozen=True)
class Sample:
    """`settings` are the ones under which it shows what `shows` says."""

    name: str
    title: str
    shows: str
    group: str
    settings: Settings

    @property
    def path(self) -> Path:
        return FOLDER / f"{self.name}.graphml"

    @property
    def graph(self) -> Graph:
        with _LOADING:  # without it, each of a class that arrives together would read the file
            if self.name not in _graphs:
                _graphs[self.name] = read_path(self.path).graph
            return _graphs[self.name]


@cache
def catalogue() -> dict[str, Sample]:
    entries = json.loads((FOLDER / "catalogue.json").read_text("utf-8"))
    return {
        name: Sample(name, entry["title"], entry["shows"], entry["group"], Settings(**entry["settings"]))
        for name, entry in entries.items()
    }


def sample(name: str) -> Sample:
    if name not in catalogue():
        raise InputError(f"There is no sample called {name!r}. The samples are {', '.join(catalogue())}.")
    return catalogue()[name]


def read_source(source: str | os.PathLike[str], options: ReadOptions) -> Reading:
    """Read a path or "sample:NAME"."""
    named = isinstance(source, str) and source.startswith(PREFIX)
    return read_path(sample(str(source).removeprefix(PREFIX)).path if named else Path(source), options)


def opened_graphs() -> list[Graph]:
    """The graphs of the samples that somebody has asked for."""
    return list(_graphs.values())
