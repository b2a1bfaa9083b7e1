"""Bytes to a graph with notices, and graphs and tables to bytes. docs/formats.md describes each format."""

from explorer.formats.model import FORMATS, Preview, ReadError, Reading, ReadOptions, WeightError
from explorer.formats.reading import read, read_path
from explorer.formats.writing import WRITERS, write_graph, write_table

__all__ = [
    "FORMATS",
    "WRITERS",
    "Preview",
    "ReadError",
    "ReadOptions",
    "Reading",
    "WeightError",
    "read",
    "read_path",
    "write_graph",
    "write_table",
]
