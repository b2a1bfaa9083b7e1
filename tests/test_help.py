"""What `help` says of the public functions and their results."""

import inspect
import re
from dataclasses import fields

import pytest

import explorer
from explorer import api
from explorer.engine.settings import Settings
from explorer.formats import ReadOptions

FUNCTIONS = [name for name in explorer.__all__ if inspect.isfunction(getattr(explorer, name))]
RESULTS = [getattr(api, name) for name in api.__all__ if inspect.isclass(getattr(api, name))]


def sections(thing):
    _, *parts = re.split(r"^(\w+)\n-{3,}\n", inspect.getdoc(thing), flags=re.MULTILINE)
    return dict(zip(parts[::2], parts[1::2], strict=True))


def entries(section, indent=""):
    """The names that have an entry, such as `a, b : int`."""
    headings = re.findall(rf"^{indent}\**(\w+(?:, \w+)*)(?: : .*)?$", section, flags=re.MULTILINE)
    return {name for heading in headings for name in heading.split(", ")}


@pytest.mark.parametrize("name", FUNCTIONS)
def test_a_function_lists_its_parameters_result_errors_and_cost(name):
    function = getattr(explorer, name)
    assert {"Parameters", "Returns", "Raises", "Notes"} <= sections(function).keys()
    assert entries(sections(function)["Parameters"]) == set(inspect.signature(function).parameters)


@pytest.mark.parametrize("options, functions", [(Settings, ["girth", "steps"]), (ReadOptions, ["read_graph"])])
def test_every_option_is_listed(options, functions):
    text = "".join(sections(getattr(explorer, name))["Parameters"] for name in functions)
    assert {field.name for field in fields(options)} <= entries(text) | entries(text, indent="    ")


@pytest.mark.parametrize("result", RESULTS)
def test_a_result_lists_its_attributes(result):
    properties = {name for name in dir(result) if not callable(getattr(result, name))}
    public = {name for name in properties | {field.name for field in fields(result)} if not name.startswith("_")}
    assert entries(sections(result)["Attributes"]) == public
