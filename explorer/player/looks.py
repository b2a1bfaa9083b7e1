"""How each role is drawn. Roles that can meet differ in shape or dash as well as in colour.

A vertex shows the last `body` that it has, and every `half` and `halo`. Colours are named in web/drawing/palette.js.
"""

from typing import Any

Look = dict[str, Any]


def _body(shape: str, colour: str, **more: Any) -> Look:
    return {"kind": "body", "shape": shape, "colour": colour, **more}


def _halo(shape: str, colour: str, size: float, **more: Any) -> Look:
    return {"kind": "halo", "shape": shape, "colour": colour, "size": size, **more}


def _arc(colour: str, width: float, **more: Any) -> Look:
    return {"kind": "arc", "colour": colour, "width": width, **more}


_COLOURS = (
    ("circle", "blue"),
    ("square", "orange"),
    ("hexagon", "purple"),
    ("diamond", "green"),
    ("cross", "red"),
    ("triangle", "grey"),
)

LOOKS: dict[str, Look] = {
    "q": _body("diamond", "orange", solid=True, size=1.1),
    "high": _body("square", "green"),
    "from_q": {"kind": "half", "shape": "right", "colour": "blue"},
    "to_q": {"kind": "half", "shape": "left", "colour": "orange"},
    "hit": _body("hexagon", "purple", solid=True, size=1.1),
    "crowd": _body("circle", "green", solid=True),
    "returns": _body("circle", "green", solid=True),
    "pool": _halo("square", "green", 1.45, hollow=True),
    "source": _body("square", "ink", solid=True, size=1.15),
    "start": _body("circle", "ink", solid=True, size=1.15),
    "ghost": _body("circle", "blue", hollow=True, dash=[2.5, 2.5], size=1.1),
    "ball": _body("circle", "blue", hollow=True, dash=[2.5, 2.5], size=1.1),
    "left": _body("circle", "blue", solid=True),
    "centre": _body("circle", "ink", solid=True),
    "band": _halo("circle", "sky", 1.75),
    "candidate": _halo("hexagon", "yellow", 1.7),
    "witness": _halo("triangle", "green", 1.4, solid=True),
    "kept": _body("circle", "blue", solid=True),
    "kept_inward": _body("hexagon", "orange"),
    "inner": _halo("circle", "sky", 1.6),
    "pruned": _body("cross", "red", solid=True, size=1.1),
    "done": _body("circle", "grey"),
    "off": _body("square", "grey", faint=True),
    "aside": _body("circle", "line", hollow=True, dash=[2, 3], faint=True),
    "added": _body("square", "grey", unlabelled=True),
    "on_cycle": _body("circle", "green", solid=True),
    "on_shortest": _halo("circle", "purple", 1.5),
    "pair": _body("square", "ink", solid=True, size=1.15),
    "focus": _halo("circle", "ink", 1.7, hollow=True),
    "tag": {"kind": "tag", "colour": "ink"},
    "distance": {"kind": "number", "colour": "blue"},
    "height": {"kind": "number", "colour": "purple"},
    "negative": _arc("red", 3),
    "note": {"kind": "note", "colour": "ink"},
    "out_tree": _arc("blue", 2),
    "in_tree": _arc("orange", 2, dash=[6, 3]),
    "tree": _arc("blue", 2),
    "longer_cycle": _arc("red", 4, dash=[8, 4]),
    "cycle": _arc("green", 4, trace=True),
    "exact_cycle": _arc("purple", 3.5, dash=[3, 4]),
    "detour": _arc("red", 3.5, dash=[8, 4], trace=True),
    "approach": _arc("green", 7),
    "onward": _arc("blue", 3.5),
    "scanned": _arc("ink", 2.5, dash=[3, 3]),
    "there": _arc("green", 4, trace=True),
    "back": _arc("red", 4, dash=[8, 4]),
    "span_tree": _arc("blue", 1.3, quiet=True),
    "span_search": _arc("orange", 2.6, dash=[7, 3], quiet=True),
    "span_many": _arc("orange", 1, even=True),
    "span_new": _arc("red", 4),
    "dropped": _arc("grey", 1, dash=[1.5, 4], faint=True, quiet=True),
    "aside_trip": _arc("blue", 2),
    "dropped_way": _arc("ink", 2.5, dash=[3, 3]),
    "aside_arc": _arc("line", 1, dash=[1, 5], faint=True),
    **dict.fromkeys(("chosen", "hub_arc", "light"), _arc("blue", 2.6)),
    **{f"colour_{i}": _body(shape, colour, solid=True) for i, (shape, colour) in enumerate(_COLOURS)},
}
