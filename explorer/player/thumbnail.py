"""A small picture of one step, as SVG, for the site's index."""

from __future__ import annotations

import math
from collections.abc import Iterable

import numpy as np

from explorer.colours import COLOURS
from explorer.graph import Floats, Graph
from explorer.player.looks import LOOKS
from explorer.story.figures.kinds import Chart, Table
from explorer.story.frames import Frame

WIDTH, HEIGHT, MARGIN = 200, 120, 7
MOST_ARCS = 700
PLAIN = COLOURS["line"].light


def thumbnail(graph: Graph, at: Floats, frame: Frame) -> str:
    if isinstance(frame.figure, Table):
        shapes = _table(frame.figure)
    elif isinstance(frame.figure, Chart):
        shapes = _chart(frame.figure)
    else:
        shapes = _graph(graph, at, frame)
    return f'<svg viewBox="0 0 {WIDTH} {HEIGHT}" aria-hidden="true" stroke-linecap="round" fill="none">{shapes}</svg>'


def _graph(graph: Graph, at: Floats, frame: Frame) -> str:
    span = np.maximum(np.ptp(at, axis=0), 1e-9)
    scale = min((WIDTH - 2 * MARGIN) / span[0], (HEIGHT - 2 * MARGIN) / span[1])
    points = (at - at.min(axis=0) - span / 2) * [scale, -scale] + [WIDTH / 2, HEIGHT / 2]
    places = [f"{x:.0f} {y:.0f}" for x, y in points.tolist()]
    dot = min(7, max(1.2, 36 / math.sqrt(graph.n)))

    def lines(arcs: list[int]) -> Iterable[str]:
        return (
            f"M{places[graph.tails[arc]]}L{places[graph.heads[arc]]}" for arc in arcs[:: len(arcs) // MOST_ARCS + 1]
        )

    def dots(vertices: Iterable[int]) -> Iterable[str]:
        return (f"M{places[v]}h0" for v in vertices)

    arcs = [] if frame.alone else [_path(lines(list(range(graph.m))), PLAIN, 0.35)]
    vertices = [_path(dots(range(graph.n)), PLAIN, dot)]
    regions = []
    for mark, count in frame.picture:
        look, items = LOOKS[mark.role], mark.items[:count]
        colour = None if look["colour"] in ("ink", "grey", "line") else COLOURS[look["colour"]].either
        if colour and look["kind"] == "arc":
            arcs.append(_path(lines(items), colour, min(look["width"] / 1.8, 12 / math.sqrt(len(items)))))
        elif colour and look["kind"] == "region":  # dots so wide that they run together
            regions.append(f'<g opacity="{look["alpha"] + 0.2:.2g}">{_path(dots(items), colour, 3 * dot)}</g>')
        elif colour and look["kind"] == "body":
            vertices.append(_path(dots(items), colour, 1.4 * dot))
    return "".join(regions + arcs + vertices)


def _table(table: Table) -> str:
    size = len(table.vertices)
    cell, left = (HEIGHT - 2 * MARGIN) / size, (WIDTH - HEIGHT) / 2 + MARGIN
    filled = np.array([np.unpackbits(np.frombuffer(bytes.fromhex(row), np.uint8))[:size] for row in table.rows])

    def dots(chosen: np.typing.NDArray[np.bool_]) -> Iterable[str]:
        return (f"M{left + column * cell:.1f} {MARGIN + row * cell:.1f}h0" for row, column in np.argwhere(chosen))

    return _path(dots(filled == 0), PLAIN, cell * 0.3) + _path(dots(filled == 1), COLOURS["blue"].either, cell * 0.9)


def _chart(chart: Chart) -> str:
    shapes = []
    for curve in chart.curves:
        across = np.linspace(MARGIN, WIDTH - MARGIN, len(curve.values))
        down = HEIGHT - MARGIN - np.array(curve.values) / chart.top * HEIGHT
        route = "L".join(f"{x:.0f} {y:.0f}" for x, y in zip(across, down, strict=True))
        shapes.append(_path([f"M{route}"], COLOURS[curve.colour].either, 2.5))
    return "".join(shapes)


def _path(pieces: Iterable[str], colour: str, width: float) -> str:
    return f'<path d="{"".join(dict.fromkeys(pieces))}" stroke="{colour}" stroke-width="{width:.2g}"/>'
