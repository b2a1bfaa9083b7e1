"""A graph with its title and notices as one short text, for an address or for a browser's storage."""

from __future__ import annotations

import base64
import json
import zlib
from dataclasses import dataclass
from weakref import WeakKeyDictionary

from explorer.errors import InputError
from explorer.formats.limits import MAX_BYTES
from explorer.graph import Graph
from explorer.sharing import saved
from explorer.sharing.exploration import Exploration

MOST_ARCS = 200_000  # packing more would hold up the page
MOST_CHARACTERS = 2_000_000  # browsers give a site about five million


@dataclass(frozen=True)
class Packed:
    """`size` is the number of bytes that the text unpacks to."""

    text: str
    size: int


_packed: WeakKeyDictionary[Graph, dict[tuple[str, ...], Packed | None]] = WeakKeyDictionary()


def pack(exploration: Exploration) -> Packed | None:
    """The graph as text, or None if it is too large. Each graph is packed once."""
    known, name = _packed.setdefault(exploration.graph, {}), (exploration.title, *exploration.notices)
    if name not in known:
        known[name] = _pack(exploration)
    return known[name]


def unpack(text: str, most_bytes: int = MAX_BYTES) -> Exploration:
    """The graph that `pack` made this text of. No more than `most_bytes` are unpacked, whatever it holds."""
    stream = zlib.decompressobj()
    try:
        data = stream.decompress(base64.urlsafe_b64decode(text + "=="), most_bytes + 1)
    except (ValueError, zlib.error):
        raise InputError("Its graph has been cut short or changed.") from None
    if len(data) > most_bytes:
        raise InputError(f"Its graph unpacks to more than the limit of {most_bytes:,} bytes.")
    if not stream.eof:
        raise InputError("Its graph has been cut short or changed.")
    try:
        part = json.loads(data)
    except (ValueError, RecursionError):
        part = None
    if not isinstance(part, dict):
        raise InputError("What it holds is not a graph.")
    return saved.from_graph_part(part)


def _pack(exploration: Exploration) -> Packed | None:
    if exploration.graph.m > MOST_ARCS:
        return None
    data = saved.to_json(saved.graph_part(exploration))
    if len(data) > MAX_BYTES:
        return None
    text = base64.urlsafe_b64encode(zlib.compress(data)).decode().rstrip("=")
    if len(text) > MOST_CHARACTERS:
        return None
    return Packed(text, len(data))
