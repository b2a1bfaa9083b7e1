"""Links and saved files: round trips and damage. tests/released/ holds them to earlier releases."""

import json
import random
from dataclasses import replace
from urllib.parse import parse_qsl

import pytest

from explorer import samples
from explorer.engine.settings import Settings
from explorer.errors import InputError
from explorer.sharing import link, saved
from explorer.sharing.exploration import Exploration, View
from explorer.story.tours.build import girth_tour
from tests.released.observe import RECORDS

FILE_V1 = (RECORDS / "exploration-v1.json").read_bytes()


@pytest.mark.parametrize("name", samples.catalogue())
def test_links_and_files_round_trip(name):
    exploration = Exploration.of_sample(name)
    settings = exploration.views[exploration.page].settings
    changed = replace(
        settings,
        eps=0.1,
        seed=9,
        q=exploration.graph.core().ids[1:3],
        cap=None,
        picks=None,
        prune=False,
        reduce_degree=False,
    )
    for view in (View(settings, 5), View(changed, 2, 3), View(Settings("spanner", 3.0, rounds=1))):
        exploration.show(view)
        for opened in (link.from_parameters(link.to_parameters(exploration)), saved.load(saved.save(exploration))):
            assert (opened.sample, opened.page, opened.views[opened.page]) == (name, exploration.page, view)
            assert opened.graph.fingerprint == exploration.graph.fingerprint


@pytest.mark.parametrize(
    "query, cause",
    [
        ("sample=../x", "no sample called"),
        ("seed=abc", "seed must be a whole number"),
        ("seed=" + "9" * 30, "seed must be at most"),
        ("eps=nan", "eps"),
        ("eps=0", "eps"),
        ("method=fast", "method must be one of"),
        ("step=-2", "step must be"),
        ("q=1,nobody", "nobody"),
        ("sample=components&q=37", "lies on a cycle"),
        ("sample=components&q=37&method=exact", "lies on a cycle"),
        ("prune=maybe", "prune must be 1 or 0"),
        ("v=2", "format version"),
    ],
)
def test_a_damaged_link_names_its_fault(query, cause):
    with pytest.raises(InputError, match=cause):
        link.from_parameters(dict(parse_qsl(query)))


@pytest.mark.parametrize(
    "data, cause",
    [
        (FILE_V1[:200], "not valid JSON: line 1"),
        (b"\x89PNG\r\n\xff", "not JSON"),
        (b"[" * 100_000, "not JSON"),
        (b'{"nodes": []}', "not a saved exploration"),
        (FILE_V1.replace(b'"version":1', b'"version":2'), "version 2"),
        (FILE_V1.replace(b"0.25,6", b"-100,6"), "negative"),
        (FILE_V1.replace(b'"heads":[1', b'"heads":[9'), "heads"),
    ],
    ids=range(7),
)
def test_a_damaged_file_names_its_fault(data, cause):
    with pytest.raises(InputError, match=cause):
        saved.load(data)


def test_a_file_whose_q_is_on_no_cycle_is_refused():
    document = json.loads(saved.save(Exploration.of_sample("components")))
    document["views"]["girth"]["settings"]["q"] = ["37"]
    with pytest.raises(InputError, match="lies on a cycle"):
        saved.load(json.dumps(document).encode())


def test_any_changed_field_gives_a_tour_or_our_own_error():
    rng, outcomes = random.Random(0), set()
    for _ in range(400):
        document = part = json.loads(FILE_V1)
        key = rng.choice(list(part))
        while isinstance(part[key], dict | list) and part[key] and rng.random() < 0.85:
            part = part[key]
            key = rng.choice(list(part)) if isinstance(part, dict) else rng.randrange(len(part))
        part[key] = rng.choice([None, -1, 2, 0.5, 10**400, float("nan"), "x", "\ud800", [], [[]], {}, True])
        try:
            opened = saved.load(json.dumps(document).encode())
            outcomes.add(girth_tour(opened.graph, opened.settings)[0].frames[-1].topic)
            saved.save(opened)
        except InputError:
            outcomes.add("refused")
    assert outcomes == {"result", "refused"}
