"""What a release is held to. The files in records/ are these functions' values at each sample's or link's release."""

import json
from contextlib import redirect_stdout
from io import StringIO
from pathlib import Path
from urllib.parse import parse_qsl

import explorer
from explorer.cli import main
from explorer.sharing import link
from explorer.story.tours.build import girth_tour, probe_tour, spanner_tour

RECORDS = Path(__file__).with_name("records")
METHODS = {
    "unweighted": {"method": "unweighted"},
    "capped": {"method": "unweighted", "cap": True},
    "weighted": {"method": "weighted"},
    "4+eps": {"method": "general", "k": 2},
    "6+eps": {"method": "general", "k": 3},
    "exact": {"method": "exact"},
}
ACTORS = ("{u}", "{x}", "{q}", "{i}", "{j}", "{l}")


def record(name):
    return json.loads((RECORDS / f"{name}.json").read_text("utf-8"))


def answer(sample, method, preset):
    found = explorer.girth(explorer.read_graph(f"sample:{sample}"), seed=1, preset=preset, **METHODS[method])
    return f"{found.lower_bound:.10g} to {found.length:.10g}: {' '.join(found.cycle)}"


def spanner(sample, preset):
    """One letter for each arc of the sample: t from a tree, s from a search, and a dot if it was dropped."""
    G = explorer.read_graph(f"sample:{sample}")
    H = explorer.roundtrip_spanner(G, seed=1, preset=preset).graph
    return "".join(H.edges[arc]["origin"][0] if H.has_edge(*arc) else "." for arc in G.edges)


def moment(frame):
    """Where the run is at a step, whatever its words and pictures: the line, who acts, and what is known."""
    actors = [f"{name}={value}" for name, value in frame.variables if name in ACTORS]
    bounds = [f"{bound:.10g}" for bound in frame.bounds or ()]
    return " ".join([frame.line or "-", *actors, *bounds])


def frames_of(exploration):
    view = exploration.views[exploration.page]
    if view.settings.method == "probe":
        story = probe_tour(exploration.graph, view.settings)
    else:
        story = (spanner_tour if exploration.page == "spanner" else girth_tour)(exploration.graph, view.settings)[0]
    return story.frames if view.vertex is None else story.search_from(view.vertex)


def opened(address):
    return link.from_parameters(dict(parse_qsl(address.removeprefix("?"))))


def moment_shown(exploration):
    return moment(frames_of(exploration)[exploration.views[exploration.page].step - 1])


def printed(*arguments):
    with redirect_stdout(StringIO()) as out:
        try:
            status = main(arguments)
        except SystemExit as end:
            status = end.code
    assert status == 0
    return out.getvalue()


def keys(value, prefix=""):
    if not isinstance(value, dict):
        return [prefix[:-1]]
    return [path for key, inner in value.items() for path in keys(inner, f"{prefix}{key}.")]
