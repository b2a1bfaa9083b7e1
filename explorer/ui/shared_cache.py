"""Results about the samples, computed once for all visitors. Nothing about a visitor's own graph gets here."""

from __future__ import annotations

import copyreg
import hashlib
import threading
from collections import OrderedDict
from collections.abc import Callable, Hashable
from copy import deepcopy
from dataclasses import dataclass, fields
from typing import Any, TypeVar
from weakref import WeakValueDictionary

from explorer import samples
from explorer.graph import Graph
from explorer.ui.memory import bytes_held

T = TypeVar("T")
MOST_BYTES = 200 * 2**20

# A graph is copied without what it has cached: other visitors' threads add to a sample's caches during the copy.
copyreg.pickle(Graph, lambda graph: (Graph, tuple(getattr(graph, field.name) for field in fields(graph))))


@dataclass(frozen=True)
class _Entry:
    value: Any
    size: int


class SharedCache:
    """Holds values up to a total size, and drops those used longest ago.

    Streamlit's own caches are bounded only by a count, and they must not be called from a job's thread.
    """

    def __init__(self, most_bytes: int) -> None:
        self._most_bytes = most_bytes
        self._entries: OrderedDict[str, _Entry] = OrderedDict()
        self._lock = threading.Lock()  # guards both dictionaries
        self._key_locks: WeakValueDictionary[str, threading.Lock] = WeakValueDictionary()

    def get_copy(
        self, key: Hashable, compute: Callable[[], T], *, is_complete: Callable[[T], bool] = lambda value: True
    ) -> T:
        """A copy of the key's value, so that no visitor can change another's.

        Callers who ask together wait for one computation. If it fails or is not complete, the next caller computes.
        """
        name = digest(key)
        with self._lock:
            key_lock = self._key_locks.setdefault(name, threading.Lock())
        with key_lock:
            entry = self._look_up(name)
            if entry is None:
                value = compute()
                entry = _Entry(value, size=bytes_held(value))
                if is_complete(value):
                    self._store(name, entry)
        return deepcopy(entry.value)

    def _look_up(self, name: str) -> _Entry | None:
        with self._lock:
            if name in self._entries:
                self._entries.move_to_end(name)
            return self._entries.get(name)

    def _store(self, name: str, entry: _Entry) -> None:
        if entry.size > self._most_bytes:
            return  # it would push out all the others, and then itself
        with self._lock:
            self._entries[name] = entry
            total = sum(each.size for each in self._entries.values())
            while total > self._most_bytes:
                _, oldest = self._entries.popitem(last=False)
                total -= oldest.size


get_copy = SharedCache(MOST_BYTES).get_copy


def is_sample(graph: Graph | None) -> bool:
    """Whether it equals an opened sample in every name, arc, weight and position. No sample is read to find out."""
    return graph is not None and any(each.fingerprint == graph.fingerprint for each in samples.opened_graphs())


def digest(key: Hashable) -> str:
    """A short name for a key, which holds on to none of the key's memory."""
    return hashlib.sha256(ascii(key).encode()).hexdigest()[:20]
