"""Bytes to a graph with notices, and graphs and tables to bytes. docs/formats.md describes each format.

The readers and writers are imported on first use, so that the command can list the formats without loading NumPy.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from explorer.formats.model import FORMATS, WRITERS, Preview, ReadError, Reading, ReadOptions, WeightError

if TYPE_CHECKING:
    from explorer.formats.reading import read, read_file, read_path
    from explorer.formats.writing import write_graph, write_table
else:

    def __getattr__(name: str) -> object:
        if name not in __all__:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return getattr(import_module(".reading" if name.startswith("read") else ".writing", __name__), name)


__all__ = [
    "FORMATS",
    "WRITERS",
    "Preview",
    "ReadError",
    "ReadOptions",
    "Reading",
    "WeightError",
    "read",
    "read_file",
    "read_path",
    "write_graph",
    "write_table",
]
