"""An exploration of a sample as the parameters of an address."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import Any

from explorer import samples
from explorer.errors import InputError
from explorer.sharing.exploration import Exploration, View, check_q, page_of

VERSION = "1"
ALWAYS = ("method", "eps", "seed", "preset")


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
    "q": (lambda text: tuple(text.split(",")), "a list of vertices"),
    **dict.fromkeys(("q_size", "pool_size", "rounds", "picks", "high_size"), _WHOLE),
}
PARAMETERS = ("v", "sample", "step", "vertex", *_SETTINGS)


def to_parameters(exploration: Exploration) -> dict[str, str]:
    """An address cannot hold a graph, so a graph of one's own has no parameters."""
    if exploration.sample is None:
        return {}
    view = exploration.views[exploration.page]
    usual = Exploration.of_sample(exploration.sample).views[exploration.page].settings
    chosen = {name: getattr(view.settings, name) for name in _SETTINGS}
    changed = {name: _text(value) for name, value in chosen.items() if name in ALWAYS or value != getattr(usual, name)}
    vertex = {} if view.vertex is None else {"vertex": str(view.vertex)}
    return {"sample": exploration.sample, **changed, **vertex, "step": str(view.step)}


def from_parameters(parameters: Mapping[str, str], page: str | None = None) -> Exploration:
    """What the address leaves out is as the sample has it. `page` is the page that the address is of, if it says."""
    if parameters.get("v", VERSION) != VERSION:
        raise InputError(f"It has format version {parameters['v']!r}, and this release reads version {VERSION}.")
    exploration = Exploration.of_sample(parameters.get("sample", samples.DEFAULT))
    given = {name: _parse(name, parameters[name], *_SETTINGS[name]) for name in _SETTINGS if name in parameters}
    page = page_of(given["method"]) if "method" in given else page or exploration.page
    settings = replace(exploration.views[page].settings, **given)
    check_q(exploration.graph, settings)
    step, vertex = (
        _parse(name, parameters[name], _natural, "a whole number of at least 0") if name in parameters else None
        for name in ("step", "vertex")
    )
    exploration.show(View(settings, step or 1, vertex))
    return exploration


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
        return ",".join(value)
    return "preset" if value is None else str(int(value) if isinstance(value, bool) else value)
