"""How series look in every chart."""

from collections.abc import Sequence
from typing import Any

import altair as alt

from explorer import colours


def colour(name: str) -> str:
    """One of explorer/colours.py, in a shade for both themes: the server is not told when the theme changes."""
    return colours.COLOURS[name].either


COLOURS = tuple(map(colour, ("red", "blue", "purple", "green", "pink", "orange")))  # for series with none of their own
SHAPES = ("square", "circle", "cross", "triangle-up", "diamond", "triangle-down")
GREY = colour("grey")


def series(
    field: str, everything: Sequence[str], shown: Sequence[str], inks: Sequence[str] = COLOURS
) -> dict[str, Any]:
    """Colour and shape channels. A series looks the same whichever of the others are shown."""
    places = [place for place, name in enumerate(everything) if name in shown]
    domain = [everything[place] for place in places]
    columns = 1 if max(map(len, domain), default=0) > 24 else 2  # a single row would run off a phone
    legend = alt.Legend(title=None, orient="bottom", columns=columns, symbolOpacity=1, labelLimit=0)
    return {
        "color": alt.Color(f"{field}:N", legend=legend).scale(domain=domain, range=[inks[p] for p in places]),
        "shape": alt.Shape(f"{field}:N", legend=legend).scale(domain=domain, range=[SHAPES[p] for p in places]),
    }


def lines_with_points(base: alt.Chart, channels: dict[str, Any]) -> alt.LayerChart:
    lines = base.mark_line(strokeWidth=1.5).encode(color=channels["color"].legend(None))
    points = base.mark_point(filled=True, size=80, opacity=0.9).encode(**channels)
    return alt.LayerChart(layer=[lines, points]).resolve_scale(color="independent", shape="independent")
