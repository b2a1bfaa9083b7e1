"""An extreme number anywhere in a saved exploration gets a message, or else gives a picture."""

import json
from functools import reduce
from operator import getitem

import pytest

from explorer.errors import InputError
from explorer.player.offline import story_and_layout
from explorer.player.payload import dumps, story_payload
from explorer.sharing import saved
from tests.released.observe import RECORDS

FILE = (RECORDS / "exploration-v1.json").read_bytes()
PLACES = [
    ("positions", 1, 0),
    ("graph", "positions", 1, 0),
    ("graph", "weights", 0),
    ("graph", "tails", 0),
    *[("views", "girth", name) for name in ("step", "vertex")],
    *[("views", "girth", "settings", name) for name in ("eps", "k", "seed", "q_size", "rounds", "radius")],
    ("views", "spanner", "settings", "eps"),
]
NUMBERS = {"1e308": 1e308, "-1e308": -1e308, "5e-324": 5e-324, "10^400": 10**400, "NaN": float("nan")}


def with_number(place, number):
    document = json.loads(FILE)
    reduce(getitem, place[:-1], document)[place[-1]] = number
    return json.dumps(document).encode()


@pytest.mark.parametrize("number", NUMBERS)
@pytest.mark.parametrize("place", PLACES, ids=str)
def test_it_is_refused_or_drawn(place, number):
    try:
        opened = saved.load(with_number(place, NUMBERS[number]))
        story, laid_out = story_and_layout(
            opened.graph, opened.views["spanner" if "spanner" in place else "girth"].settings
        )
    except InputError:
        return
    for positions in (opened.positions, laid_out):
        assert "frames" in dumps(story_payload(story, positions))


def test_the_message_names_the_vertex():
    with pytest.raises(InputError, match=r"put the vertex “.+” at \(1e\+308, -10\)"):
        saved.load(with_number(("positions", 1, 0), 1e308))
