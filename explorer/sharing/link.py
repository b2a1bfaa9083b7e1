"""An exploration as the parameters of an address."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import Any
from urllib.parse import unquote

from explorer import samples
from explorer.engine.settings import Settings
from explorer.errors import InputError
from explorer.sharing import packing
from explorer.sharing.exploration import Exploration, View, check_settings, page_of

VERSION = "1"
ALWAYS = ("method", "eps", "seed", "preset")
MOST_CHARACTERS = 4_000  # of a graph; web servers commonly refuse an address above 8,000
MOST_UNPACKED_BYTES = 200_000


def _switch(text: str) -> bool:
    return {"1": True, "true": True, "0": False, "false": False}[text.lower()]


def _or_preset(parse: Callable[[str], Any]) -> Callable[[str], Any]:
    return lambda text: None if text == "preset" else parse(text)


_WHOLE, _SWITCH = (_or_preset(int), "a whole number"), (_switch, "1 or 0")
_SETTINGS: dict[str, tuple[Callable[[str], Any], str]] = {
    "method": (str, "text"),
    "eps": (float, "a number"),
    "seed": (int, "a whole number"),
    "preset": (str, "text"),
    "k": (int, "a whole number"),
    **dict.fromkeys(("reduce_degree", "rescale_weights", "prune"), _SWITCH),
    "cap": (_or_preset(_switch), "1 or 0"),
    "q": (lambda text: tuple(map(unquote, text.split(","))), "a list of vertices"),
    **dict.fromkeys(("q_size", "pool_size", "rounds", "picks", "high_size"), _WHOLE),
    "min_vertices": (int, "a whole number"),
    **dict.fromkeys(("through", "source"), (str, "a vertex")),
    "radius": (float, "a number"),
}
_PLACE = ("step", "vertex", "view", "pins", *_SETTINGS)
PARAMETERS = ("v", "sample", "graph", "own", *_PLACE)

Own = Callable[[str], Exploration | None]  # the visitor's own graph with this fingerprint


class NotHere(InputError):
    """The address names a graph that only another browser has."""


def holds_graph(exploration: Exploration) -> bool:
    """Whether its link works for anybody."""
    return "own" not in graph_parameters(exploration)


def graph_parameters(exploration: Exploration) -> dict[str, str]:
    """The parameter for the graph: a sample's name, a small graph whole, or the fingerprint of a larger one."""
    if exploration.sample:
        return {"sample": exploration.sample}
    packed = packing.pack(exploration)
    if packed and len(packed.text) <= MOST_CHARACTERS and packed.size <= MOST_UNPACKED_BYTES:
        return {"graph": packed.text}
    return {"own": exploration.graph.fingerprint}


def to_parameters(exploration: Exploration) -> dict[str, str]:
    view = exploration.views[exploration.page]
    usual = _usual(exploration, exploration.page)
    chosen = {name: getattr(view.settings, name) for name in _SETTINGS}
    changed = {name: _text(value) for name, value in chosen.items() if name in ALWAYS or value != getattr(usual, name)}
    return {**graph_parameters(exploration), **changed, **_place_parameters(view)}


def _place_parameters(view: View) -> dict[str, str]:
    """The same as web/hosts/place.js writes."""
    if view.live is not None:
        return {"view": "live", "pins": view.live} if view.live else {"view": "live"}
    return {"step": str(view.step)} if view.vertex is None else {"vertex": str(view.vertex), "step": str(view.step)}


def from_parameters(
    parameters: Mapping[str, str], page: str | None = None, own: Own = lambda fingerprint: None
) -> Exploration:
    """The exploration that an address names. A setting that it leaves out is the sample's own.

    `page` is the view that the address's path names, if any.
    """
    if parameters.get("v", VERSION) != VERSION:
        raise InputError(f"It has format version {parameters['v']!r}, and this release reads version {VERSION}.")
    exploration = _named(parameters, own)
    if not parameters.keys() & _PLACE:
        exploration.page = page or exploration.page
        return exploration
    given = {name: _parse(name, parameters[name], *_SETTINGS[name]) for name in _SETTINGS if name in parameters}
    page = page_of(Settings(method=given["method"])) if "method" in given else page or exploration.page
    if "view" in parameters and "method" not in given:
        page = "girth"  # also for a sample that is there for its spanner
    settings = replace(_usual(exploration, page), **given)
    check_settings(exploration.graph, settings)
    step, vertex = (
        _parse(name, parameters[name], _natural, "a whole number of at least 0") if name in parameters else None
        for name in ("step", "vertex")
    )
    if parameters.get("view", "live") != "live":
        raise InputError(f"view must be “live”, not {parameters['view'][:40]!r}.")
    live = parameters.get("pins", "") if "view" in parameters else None
    exploration.show(View(settings, step=step or 1, vertex=vertex, live=live))
    return exploration


def _named(parameters: Mapping[str, str], own: Own) -> Exploration:
    if "graph" in parameters:
        sent = packing.unpack(parameters["graph"], MOST_UNPACKED_BYTES)
        sent.from_link = True
        return own(sent.graph.fingerprint) or sent  # the visitor's copy has their positions and their other view
    if "own" not in parameters:
        return Exploration.of_sample(
            parameters.get("sample", samples.FRONT if "view" in parameters else samples.DEFAULT)
        )
    if kept := own(parameters["own"]):
        return kept
    raise NotHere("The address names a graph that is too large for a link, and this browser does not keep it.")


def _usual(exploration: Exploration, page: str) -> Settings:
    if exploration.sample:
        return Exploration.of_sample(exploration.sample).views[page].settings
    return Exploration.of_graph(exploration.graph, exploration.title).views[page].settings


def _natural(text: str) -> int:
    if int(text) < 0:
        raise ValueError
    return int(text)


def _parse(name: str, text: str, parse: Callable[[str], Any], wanted: str) -> Any:
    try:
        return parse(text)
    except (ValueError, KeyError):
        raise InputError(f"{name} must be {wanted}, not {text[:40]!r}.") from None


def _text(value: object) -> str:
    if isinstance(value, tuple):
        return ",".join(name.replace("%", "%25").replace(",", "%2C") for name in value)
    return "preset" if value is None else str(int(value) if isinstance(value, bool) else value)
