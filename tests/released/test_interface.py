"""Programs written against a release keep working. Additions are allowed, so these look for what is missing."""

import inspect
import json
import re
from dataclasses import fields

import pytest

import explorer
from explorer.engine import events
from tests.released.observe import keys, printed, record

INTERFACE = record("interface")


@pytest.mark.parametrize("name", INTERFACE["functions"])
def test_functions_keep_their_parameters_in_order(name):
    now = inspect.signature(getattr(explorer, name)).parameters
    in_order = [p.name for p in now.values() if p.kind is p.POSITIONAL_OR_KEYWORD]
    released = INTERFACE["functions"][name]
    assert in_order[: len(released["in order"])] == released["in order"]
    assert {parameter: now[parameter].default for parameter in released["defaults"]} == released["defaults"]


@pytest.mark.parametrize("name", INTERFACE["events"])
def test_events_keep_their_kind_and_fields(name):
    event, (kind, *names) = getattr(events, name), INTERFACE["events"][name].split()
    assert event.kind == kind
    assert [field.name for field in fields(event)][: len(names)] == names


@pytest.mark.parametrize("command", INTERFACE["flags"])
def test_flags(command):
    offered = re.findall(r"(?<![\w-])--?[a-z][\w-]*", printed(*command.split(), "--help"))
    assert set(INTERFACE["flags"][command].split()) <= set(offered)


@pytest.mark.parametrize("command", INTERFACE["json"])
def test_json_keys(command):
    now = keys(json.loads(printed(command, "sample:weighted-ring", "--json")))
    assert set(INTERFACE["json"][command].split()) <= set(now)
