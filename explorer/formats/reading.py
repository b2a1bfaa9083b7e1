"""From a file to a graph: refuse what is too large, decode, tell the format, read, assemble."""

import os
from collections.abc import Iterable
from contextlib import nullcontext
from dataclasses import replace
from pathlib import Path
from typing import IO

from explorer.formats.archives import ZIP, unpack
from explorer.formats.assembly import assemble
from explorer.formats.decoding import decode
from explorer.formats.detection import detect, foreign_name_refused, is_code, refuse_binary
from explorer.formats.doubts import IGNORE_WEIGHTS, Alternative, Doubt
from explorer.formats.draft import Draft, Progress
from explorer.formats.files import dimacs, dot, gexf, gml, graphml, matrix_market, mermaid, pajek, sif, structures
from explorer.formats.limits import MAX_BYTES, check_bytes
from explorer.formats.model import FORMATS, ReadError, Reading, ReadOptions, WeightError
from explorer.formats.tables import tabular, xlsx
from explorer.formats.writing import CSV_OPENINGS
from explorer.graph import Graph
from explorer.wording import quote

_AUTOMATIC = ReadOptions()
_TRIED_BYTES = 100_000
_TEXT_READERS = {
    "graphml": graphml.read,
    "gml": gml.read,
    "gexf": gexf.read,
    "pajek": pajek.read,
    "dot": dot.read,
    "dimacs": dimacs.read,
    "mtx": matrix_market.read,
    "json": structures.read,
    "code": structures.read,
    "mermaid": mermaid.read,
    "sif": sif.read,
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
        _check_request(data, options)
        data, name = unpack(data, name, draft)
        graph = _graph(data, name, draft)
    except ReadError as error:
        ignoring = [IGNORE_WEIGHTS] if isinstance(error, WeightError) else []
        error.preview, error.ways_out = draft.preview, _working([*draft.ways_out, *ignoring], data, name, draft)
        raise
    tried = (Doubt(doubt.text, _working(doubt.alternatives, data, name, draft, graph)) for doubt in draft.doubts)
    doubts = tuple(doubt for doubt in tried if doubt.alternatives)
    draft.report(1)
    notices = (*map(str, doubts), *draft.notices)
    return Reading(graph, draft.preview.format or "edgelist", notices, draft.preview, doubts)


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


def _check_request(data: bytes, options: ReadOptions) -> None:
    if options.format is not None and options.format not in FORMATS:
        raise ReadError(f"There is no format {quote(options.format)}. The formats are {', '.join(FORMATS)}.")
    check_bytes(len(data))


def _graph(data: bytes, name: str, draft: Draft) -> Graph:
    options = draft.options
    refuse_binary(data)
    draft.report(0)
    draft.exact_names = draft.is_our_csv = data.startswith(CSV_OPENINGS)
    if options.format == "xlsx" or data.startswith(ZIP):
        xlsx.read(data, draft)
    else:
        text = decode(data, draft)
        format = draft.preview.format = options.format or ("csv" if draft.is_our_csv else detect(text, name, draft))
        if format in ("edgelist", "adjlist", "matrix") and is_code(text):  # these then say what its rows mean
            format = "code"
        with foreign_name_refused(name, draft) if format is None else nullcontext():
            _TEXT_READERS.get(format or "", tabular.read_text)(text, draft)
    if options.chooses_ends and not draft.preview.columns:
        draft.note("This file has no columns to choose from, so --source and --target were ignored.")
    return assemble(draft)


def _working(
    alternatives: Iterable[Alternative], data: bytes, name: str, draft: Draft, found: Graph | None = None
) -> tuple[Alternative, ...]:
    """Advice must work, so a small file is read in each other way before that way is offered."""

    def works(alternative: Alternative) -> bool:
        try:
            other = _graph(data, name, Draft(draft.options.following(alternative), lambda _: draft.report()))
        except ReadError:
            return False
        return other.m > 0 and (found is None or other.fingerprint != found.fingerprint)

    distinct = {alternative.flags: alternative for alternative in alternatives}
    return tuple(each for each in distinct.values() if len(data) > _TRIED_BYTES or works(each))
