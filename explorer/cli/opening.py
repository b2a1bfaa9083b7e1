"""What `girth-explorer open` starts the app on."""

from __future__ import annotations

from pathlib import Path

from explorer import samples
from explorer.formats import ReadOptions, read, read_path
from explorer.formats.limits import MAX_BYTES
from explorer.sharing import saved
from explorer.sharing.exploration import Exploration


def read_opening(source: str, options: ReadOptions) -> Exploration:
    """A graph file, a saved exploration or "sample:NAME". A fault is reported here, before any server starts."""
    if source.startswith(samples.PREFIX):
        return Exploration.of_sample(source.removeprefix(samples.PREFIX))
    path = Path(source)
    try:
        with path.open("rb") as stream:
            data = stream.read(MAX_BYTES + 1)
    except OSError:
        reading = read_path(path, options)  # which says why
    else:
        if saved.is_saved(data):
            return saved.load(data)
        reading = read(data, path.name, options)
    return Exploration.of_graph(reading.graph, path.name.encode(errors="replace").decode(), reading.notices)
