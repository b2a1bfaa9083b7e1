"""The largest input that is read."""

import re

from explorer.formats.model import ReadError

MAX_BYTES = 20 * 2**20
MAX_UNPACKED_BYTES = 100 * 2**20
MAX_VERTICES = 100_000
MAX_ARCS = 1_000_000
MAX_COLUMNS = 5_000
MAX_CELLS = 10_000_000
MAX_DEPTH = 100

_FILLED_LINE = re.compile(r"^[ \t]*+[^\s#%/*,;]", re.M)


def check_bytes(size: int) -> None:
    if size > MAX_BYTES:
        raise ReadError(f"The file is too large: the limit is {MAX_BYTES // 2**20} MB ({MAX_BYTES:,} bytes).")


def check_size(vertices: int = 0, arcs: int = 0) -> None:
    if vertices > MAX_VERTICES:
        raise ReadError(f"The graph has too many vertices: the limit is {MAX_VERTICES:,}.")
    if arcs > MAX_ARCS:
        raise ReadError(f"The graph has too many arcs: the limit is {MAX_ARCS:,}.")


def check_length(items: int) -> None:
    """No list or line of a graph is longer than the graph may be, so one that is need not be read to its end."""
    if items > MAX_ARCS:
        raise ReadError(f"A list in the file has too many items: the limit is {MAX_ARCS:,}, as for arcs.")


def count_lines(text: str) -> int:
    """The lines that hold data, for refusing a file before it is parsed. 0 if they are too few to matter."""
    return _FILLED_LINE.subn("", text)[1] if text.count("\n") >= MAX_ARCS else 0


def check_depth(depth: int, line: int) -> None:
    if depth > MAX_DEPTH:
        raise ReadError(f"the file is nested too deeply; the limit is {MAX_DEPTH} levels.", line)
