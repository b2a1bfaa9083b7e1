"""Labels and coordinates of vertices."""

import math
from collections.abc import Mapping

import numpy as np

from explorer.formats.draft import Draft
from explorer.formats.numerals import PLAIN
from explorer.graph import Floats

_COORDINATES = (("x", "y"), ("lon", "lat"), ("lng", "lat"), ("long", "lat"), ("longitude", "latitude"))


def describe(draft: Draft, name: str, attributes: Mapping[str, str]) -> None:
    """Take a vertex's label and position from attributes with the usual names."""
    attributes = {key.lower(): value for key, value in attributes.items()}
    label = attributes.get("label", attributes.get("name"))
    if label is not None:
        draft.labels[name] = label
    for x, y in _COORDINATES:
        if x in attributes and y in attributes:
            place(draft, name, attributes[x], attributes[y])
            draft.geographic |= x != "x"
            break


def place(draft: Draft, name: str, x: str, y: str, downwards: bool = False) -> None:
    """Set a position, unless it is no pair of numbers. On a screen, y grows `downwards`."""
    if PLAIN.fullmatch(x.strip()) and PLAIN.fullmatch(y.strip()):
        draft.positions[name] = (float(x), -float(y) if downwards else float(y))


def all_labels(draft: Draft) -> list[str] | None:
    return [draft.labels.get(name, name) for name in draft.index] if draft.labels else None


def all_positions(draft: Draft) -> Floats | None:
    if not draft.positions or len(draft.positions) < len(draft.index):
        return None
    points = np.array([draft.positions[name] for name in draft.index], dtype=np.float64)
    if not np.isfinite(points).all():
        return None
    if draft.geographic and (np.abs(points) <= (360, 90)).all():
        points[:, 0] *= math.cos(math.radians(points[:, 1].mean()))
    return points
