"""From a file to a graph: refuse what is too large, decode, tell the format, read, assemble."""

import os
from dataclasses import replace
from pathlib import Path
from typing import IO

from explorer.formats.assembly import assemble
from explorer.formats.decoding import decode
from explorer.formats.detection import detect, refuse_binary
from explorer.formats.draft import Draft, Progress
from explorer.formats.files import dimacs, dot, gexf, gml, graphml, matrix_market, node_link, pajek
from explorer.formats.limits import MAX_BYTES, check_bytes
from explorer.formats.model import FORMATS, ReadError, Reading, ReadOptions
from explorer.formats.tables import tabular, xlsx
from explorer.wording import quote

_AUTOMATIC = ReadOptions()
_TEXT_READERS = {
    "graphml": graphml.read,
    "gml": gml.read,
    "gexf": gexf.read,
    "pajek": pajek.read,
    "dot": dot.read,
    "dimacs": dimacs.read,
    "mtx": matrix_market.read,
    "json": node_link.read,
}


def read(data: bytes, name: str = "", options: ReadOptions = _AUTOMATIC, progress: Progress | None = None) -> Reading:
    r"""Read a graph from a file's content. The file's `name` is only a hint of its format.

    `progress` is called with the share that is done, and may raise to abandon the work. Bad input raises ReadError.

    >>> reading = read(b"from,to,cost\np,q,2\nq,p,3\nq,q,1\n")
    >>> reading.format, reading.graph.ids, reading.graph.weights.tolist(), reading.notices
    ('csv', ('p', 'q'), [2.0, 3.0], ('Left out 1 self-loop.',))
    """
    draft = Draft(options, progress)
    try:
        _fill(data, name, draft)
        graph = assemble(draft)
    except ReadError as error:
        error.preview = draft.preview
        raise
    draft.report(1)
    return Reading(graph, draft.preview.format or "edgelist", tuple(draft.notices), draft.preview)


def read_path(
    path: str | os.PathLike[str], options: ReadOptions = _AUTOMATIC, progress: Progress | None = None
) -> Reading:
    """Like `read`, for a file on disk."""
    file = Path(path)
    try:
        if file.is_dir():
            raise ReadError(f"{file} is a folder, not a file.")
        check_bytes(file.stat().st_size)
        with file.open("rb") as stream:
            data = stream.read(MAX_BYTES + 1)  # a pipe has no size to check
    except FileNotFoundError:
        raise ReadError(f"There is no file {file}.") from None
    except OSError as error:
        raise ReadError(f"Cannot read {file}: {error.strerror}.") from None
    return read(data, file.name, options, progress)


def read_file(file: IO[str] | IO[bytes], options: ReadOptions = _AUTOMATIC) -> Reading:
    """Like `read`, for the rest of a file that is open as text or as bytes. The file is left open."""
    try:
        content = file.read(MAX_BYTES + 1)
    except UnicodeError:
        raise ReadError("The file is not in the encoding that it was opened with; open it in binary mode.") from None
    except (OSError, ValueError, EOFError) as error:
        raise ReadError(f"Cannot read the open file: {error}.") from None
    if isinstance(content, str):
        content, options = content.encode(errors="backslashreplace"), replace(options, encoding="utf-8")
    return read(content, str(getattr(file, "name", "")), options)


def _fill(data: bytes, name: str, draft: Draft) -> None:
    options = draft.options
    if options.format is not None and options.format not in FORMATS:
        raise ReadError(f"There is no format {quote(options.format)}. The formats are {', '.join(FORMATS)}.")
    check_bytes(len(data))
    refuse_binary(data)
    draft.report(0)
    if options.format == "xlsx" or data.startswith(b"PK\x03\x04"):
        xlsx.read(data, draft)
    else:
        text = decode(data, draft)
        format = draft.preview.format = options.format or detect(text, name)
        _TEXT_READERS.get(format or "", tabular.read_text)(text, draft)
    if options.chooses_ends and not draft.preview.columns:
        draft.note("This file has no columns to choose from, so --source and --target were ignored.")
