"""Rulers of a weighted search: its scales and bands, its radius and its limit."""

from __future__ import annotations

import math
from collections.abc import Sequence

from explorer.engine.search.pruned import Search
from explorer.engine.search.scales import Scales
from explorer.story import words
from explorer.story.figures.kinds import Pin, Ruler

MOST_RUNGS = 80
MOST_DOTS = 120
ROOM = 1.08  # the ruler goes a little past the last pin


def rungs_up_to(scales: Scales, top: float) -> list[float]:
    """Of very many, the last: the earlier ones would lie too close together to draw."""
    return scales.rungs[scales.rungs <= top][-MOST_RUNGS:].tolist()


def search_ruler(search: Search, dots: Sequence[tuple[float, int]] = (), band: int | None = None) -> Ruler | None:
    """`dots` are vertices at their distance from u. A search of radius 0 has nothing to measure."""
    if search.limit == 0:
        return None
    radius, limit = words.apart(search.radius, search.limit, 3)
    pins = [Pin(search.radius, f"{{radius}} {radius}", "blue"), Pin(search.limit, f"{{limit}} {limit}", "red")]
    top, span = search.limit * ROOM, None
    if band is not None:
        span = (search.bands.low(band), search.bands[band])
    return Ruler(
        top,
        rungs_up_to(search.bands, top),
        [Pin(0, "0", "grey"), *pins],
        dots[:: max(1, math.ceil(len(dots) / MOST_DOTS))],
        span,
        title="The ball by distance from {u}, in bands" if dots else "Distances, in bands",
    )
