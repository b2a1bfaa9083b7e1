"""The roles that a vertex or an arc can play in a picture: how each is drawn, and what the legend calls it.

explorer/colours.py gives each colour its one meaning. Roles that can meet differ in shape or dash as well.
"""

from typing import Literal, Required, TypedDict, Unpack

Kind = Literal["region", "body", "halo", "arc", "tag", "number", "note"]


class Style(TypedDict, total=False):
    """The keys are those of `Role` in web/types.js."""

    # The camera keeps a "part" in view. It keeps "context" too, unless the step has something for "now", or a "route".
    # A route gets a close-up when it cannot be read in place. A picture with none of them is about the whole graph.
    attention: Literal["context", "part", "now", "route"]
    selfEvident: bool  # it needs no entry in the legend; the hint and the table still name it
    shape: str  # of a vertex: a polygon of web/drawing/shapes.js, or else a circle
    size: float  # of a vertex, against an ordinary one
    width: float  # of an arc, or of a region's outline
    dash: list[float]
    solid: bool
    hollow: bool
    faint: bool
    unlabelled: bool  # the vertex's name is left out
    quiet: bool  # it fades in a spotlight, as the unmarked graph does
    even: bool  # each arc gets the same ink however many there are, so that two pictures can be compared
    trace: bool  # the arcs form a route, in order
    detail: bool  # it is left out on a map seen from far off, where a region or a line says the same
    # For regions:
    label: str  # written into the region where it has room, in place of its legend
    alpha: float  # of the fill
    banded: float  # how strongly the bands deepen its shade, from 0 to 1
    spreads: bool  # its members are listed from a source outwards, and come in as a front
    background: bool  # other regions and their labels may lie over it
    opaque: bool  # it hides the regions below it


class Look(Style, total=False):
    kind: Required[Kind]
    colour: Required[str]
    legend: Required[str]  # markup


def _region(legend: str, colour: str, **style: Unpack[Style]) -> Look:
    """A filled shape under the graph, round exactly the marked vertices."""
    return {"kind": "region", "legend": legend, "colour": colour, **style}


def _body(legend: str, colour: str, **style: Unpack[Style]) -> Look:
    """The vertex itself. It shows the last body that it has."""
    return {"kind": "body", "legend": legend, "colour": colour, **style}


def _halo(legend: str, colour: str, **style: Unpack[Style]) -> Look:
    """A shape behind the vertex."""
    return {"kind": "halo", "legend": legend, "colour": colour, **style}


def _arc(legend: str, colour: str, **style: Unpack[Style]) -> Look:
    return {"kind": "arc", "legend": legend, "colour": colour, **style}


def _text(legend: str, colour: str, kind: Kind, **style: Unpack[Style]) -> Look:
    """A tag is always drawn, a number where there is room, and a note only on hover and in the table."""
    return {"kind": kind, "legend": legend, "colour": colour, **style}


_SAMPLE = {
    "q": _body("in {Q}", "orange", shape="diamond", solid=True, size=1.1),
    "high": _body("HighGirth's sample", "orange", shape="square"),
    "from_q": _region(
        "reached from {q}", "blue", label="reached from q", alpha=0.28, width=1.6, spreads=True, attention="context"
    ),
    "to_q": _region(
        "reaches {q}", "orange", label="reaches q", alpha=0.3, width=1.6, spreads=True, attention="context"
    ),
    "out_tree": _arc("out-search", "blue", width=2, detail=True, selfEvident=True, attention="context"),
    "in_tree": _arc("in-search", "orange", width=2, dash=[6, 3], detail=True, selfEvident=True, attention="context"),
    "hit": _region("the hit set {V'_i}", "purple", label="hit set", alpha=0.38, width=2, opaque=True),
    "crowd": _region("in the crowd of {v}", "purple", alpha=0.3, width=1.6, dash=[5, 3]),
}

_SEARCH = {
    "source": _body("source {u}", "ink", shape="square", solid=True, size=1.1, attention="part"),
    "ball": _region(
        "the ball of {u}, in bands",
        "blue",
        label="the ball of u",
        alpha=0.17,
        banded=1,
        width=1.8,
        spreads=True,
        attention="context",
    ),
    "whole_ball": _region(
        "the ball of {u}",
        "blue",
        label="the ball of u",
        alpha=0.09,
        banded=0.35,
        width=1,
        spreads=True,
        background=True,
        selfEvident=True,
        attention="context",
    ),
    "band": _region("band {B^j(u)}", "blue", alpha=0.2, width=1.6, dash=[5, 3], attention="now"),
    "kept": _region("kept", "blue", label="kept", alpha=0.5, width=1.8, spreads=True, opaque=True, attention="part"),
    "left": _region(
        "still to search", "blue", label="still to search", alpha=0.3, banded=0.9, width=1.8, spreads=True, opaque=True
    ),
    "tree": _arc("search tree", "blue", width=2, detail=True, selfEvident=True, attention="part"),
    "distance": _text("distance", "blue", "number", selfEvident=True),
    "scanned": _arc("this arc", "ink", width=2.5, dash=[3, 3], selfEvident=True, attention="now"),
    "pruned": _body("pruned", "red", shape="cross", solid=True, size=1.1, attention="part"),
    "done": _region("search done", "grey", alpha=0.22),
}

_WITNESSES = {
    "pool": _halo("in the pool {S_k}", "green", shape="square", size=1.45, hollow=True),
    "witness": _halo("witness", "green", shape="triangle", size=1.4, solid=True, attention="part"),
    "candidate": _region(
        "candidates", "green", label="candidates", alpha=0.25, width=1.6, selfEvident=True, attention="now"
    ),
    "reaches_witness": _region(
        "reaches {r} in time", "green", label="can reach r in time", alpha=0.2, width=1.6, spreads=True
    ),
    "to_witness": _arc("path from {u} to {r}", "green", width=5, trace=True, selfEvident=True, attention="route"),
    "too_long": _arc(
        "path from {x} to {r}", "red", width=3.5, dash=[8, 4], trace=True, selfEvident=True, attention="route"
    ),
    "onward": _arc("path from {u}", "blue", width=3.5),
    # In the live view
    "cut": _region("pruned by {r}", "red", label="pruned by r", alpha=0.24, width=1.6, opaque=True),
    "cut_earlier": _region("pruned", "red", label="pruned", alpha=0.08, width=0.8, background=True, selfEvident=True),
    "spared": _region("misses {r}, but is too near {u} to be pruned by it", "ink", alpha=0, width=1.3, dash=[2, 4]),
    "unproved": _region(
        "cut without proof", "red", label="cut without proof", alpha=0.2, width=1.8, dash=[6, 4], opaque=True
    ),
    "forbidden_witness": _halo("forbidden witness", "red", shape="triangle", size=1.4, solid=True),
    "wrongly_lost": _body("would be wrongly lost", "pink", shape="cross", solid=True),
}

_CYCLES = {
    "cycle": _arc("cycle", "pink", width=4, trace=True),
    "on_cycle": _body(
        "on the cycle", "pink", shape="circle", solid=True, selfEvident=True, detail=True, attention="route"
    ),
    "exact_cycle": _arc("a shortest cycle", "pink", width=3, dash=[3, 4], trace=True, attention="route"),
    "on_shortest": _halo("", "pink", shape="circle", size=1.5, detail=True),
    "longer_cycle": _arc("a longer cycle", "pink", width=3, dash=[8, 4]),
    "behind": _arc("the cycle up to {x}", "pink", width=2.5, dash=[5, 5]),
    "roundtrip": _arc("a short roundtrip", "pink", width=3, trace=True, selfEvident=True),
    "returns": _body("there and back in time", "pink", shape="circle", solid=True),
    # By the length of a vertex's shortest cycle. The legends come with the lengths.
    "shade_0": _body("", "pink", solid=True, size=1.1, attention="context"),
    "shade_1": _body("", "rose", solid=True, attention="context"),
    "shade_2": _body("", "blush", solid=True, attention="context"),
    "pair": _body("the pair", "ink", shape="square", solid=True, size=1.15, attention="route"),
    "there": _arc("way there", "pink", width=4, trace=True, attention="route"),
    "back": _arc("way back", "pink", width=4, dash=[8, 4], attention="route"),
}

_LEVELS = {
    "kept_inward": _region("{T^l(u)}", "orange", alpha=0.35, width=1.8, spreads=True, attention="part"),
    "inner": _region("previous level", "blue", alpha=0.35, width=1.6, dash=[5, 3], attention="part"),
    "off": _body("off", "grey", shape="square", faint=True),
}

_SPANNER = {
    "span_tree": _arc("arc of {Q}'s trees", "orange", width=1.4, quiet=True),
    "span_search": _arc("arc of a search", "blue", width=2.6, dash=[7, 3], quiet=True),
    "span_many": _arc("arc of a search", "blue", width=1, even=True),
    "span_new": _arc("just added", "blue", width=5),
    "dropped": _arc("dropped arc", "grey", width=1, dash=[1.5, 4], faint=True, quiet=True),
    "span_greedy": _arc("arc of the greedy spanner", "ink", width=1.4, quiet=True, selfEvident=True),
    # Where most arcs are kept, the dropped ones stand out.
    "span_stays": _arc("kept", "grey", width=1.2, quiet=True),
    "span_goes": _arc("dropped, though on a cycle", "red", width=3, dash=[5, 3], quiet=True),
    # The arcs of a large graph, seen from afar.
    "span_all": _arc("", "grey", even=True),
    "span_trees": _arc("arc of {Q}'s trees", "orange", width=1.4, even=True),
    "span_kept": _arc("arc of the greedy spanner", "ink", width=1.4, even=True, selfEvident=True),
    "span_rest": _arc("kept", "line", width=1.2, even=True),
    "span_dropped": _arc("dropped, though on a cycle", "red", width=2, even=True),
    "span_spot": _halo("", "red", shape="circle", size=1.3),
    "span_unnamed": _body("", "line", size=0, faint=True, unlabelled=True),
    "span_on_route": _body("", "pink", shape="circle", solid=True, size=0.4, unlabelled=True),
    "side_trip": _arc("to {q} and back", "orange", width=2),
    "dropped_way": _arc("dropped", "red", width=2.5, dash=[3, 3]),
}

# The hardness proof colours vertices at random. These colours mean nothing else there.
_COLOURING = zip(
    ("blue", "orange", "purple", "green", "red", "grey"),
    ("circle", "square", "hexagon", "diamond", "cross", "triangle"),
    strict=True,
)

_REDUCTIONS = {
    "aside": _body("on no cycle here", "line", shape="circle", hollow=True, dash=[2, 3], faint=True, selfEvident=True),
    "aside_arc": _arc("", "line", width=1, dash=[1, 5], faint=True),
    "added": _body("added vertex", "grey", shape="square", unlabelled=True, selfEvident=True),
    "hub_arc": _arc("the hub's arcs", "ink", width=2.2, attention="part"),
    "light": _arc("light enough", "ink", width=2.2),
    "negative": _arc("negative in your graph", "ink", width=3),
    "height": _text("height {h}", "ink", "number"),
    "chosen": _arc("arc kept", "ink", width=2.2),
    **{
        f"colour_{i}": _body(f"colour {i}", colour, shape=shape, solid=True)
        for i, (colour, shape) in enumerate(_COLOURING)
    },
}

_POINTING = {
    "to_follow": _arc("", "grey", width=1.5),  # in an exercise, where the reader traces paths by eye
    "selected": _body("", "ink", shape="circle", solid=True),
    "focus": _halo("", "ink", shape="circle", size=1.6, hollow=True, attention="now"),
    "tag": _text("", "ink", "tag"),
    "note": _text("hit by", "ink", "note", selfEvident=True),
}

LOOKS: dict[str, Look] = _SAMPLE | _SEARCH | _WITNESSES | _CYCLES | _LEVELS | _SPANNER | _REDUCTIONS | _POINTING

# In a sentence, these take the colour of their thing while it is in the picture. The words are regular expressions.
WORD_COLOURS = {
    "blue": "balls?|bands?|kept",
    "green": "witness(?:es)?|pools?|candidates?",
    "purple": "hit sets?",
    "red": "prune[sd]?|prunings?",
    "pink": "cycles?|roundtrips?",
}
SYMBOL_COLOURS = {
    **dict.fromkeys(("B^(u)", "S^(u)"), "blue"),
    **dict.fromkeys(("r", "R^(u)", "S_"), "green"),
    **dict.fromkeys(("Q", "q", "T^(u)"), "orange"),
    "V'_": "purple",
}  # written without their indices, so "V'_" stands for V'_i and V'_5
