"""Results about the samples, computed once for all visitors. Nothing about a visitor's own graph gets here."""

from __future__ import annotations

import copyreg
import hashlib
from collections.abc import Callable, Hashable
from copy import deepcopy
from dataclasses import fields
from typing import Any, TypeVar

import streamlit as st

from explorer import samples
from explorer.graph import Graph

T = TypeVar("T")
MOST_RESULTS = 200

# A graph is copied without what it has cached: other visitors' threads add to a sample's caches during the copy.
copyreg.pickle(Graph, lambda graph: (Graph, tuple(getattr(graph, field.name) for field in fields(graph))))


def is_sample(graph: Graph | None) -> bool:
    """Whether it equals a sample in every name, arc, weight and position."""
    if graph is None:
        return False
    names = (samples.DEFAULT, *samples.catalogue())  # a sample is read when first asked for, and most want the default
    return any(samples.sample(name).graph.fingerprint == graph.fingerprint for name in names)


def copy_of(
    kind: str, key: Hashable, compute: Callable[[], T], is_whole: Callable[[T], bool] = lambda value: True
) -> T:
    """Visitors who ask together wait for one computation. Each gets a copy, so none can change another's.

    A value that was cut short is not kept for the next visitor.
    """
    name = digest((kind, key))
    value: T = _original(name, compute)
    if not is_whole(value):
        _original.clear(name, compute)
    return deepcopy(value)


def digest(key: Hashable) -> str:
    return hashlib.sha256(ascii(key).encode()).hexdigest()[:20]


@st.cache_resource(max_entries=MOST_RESULTS, show_spinner=False)
def _original(name: str, _compute: Callable[[], Any]) -> Any:
    return _compute()
