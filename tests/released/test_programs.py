"""Calls and commands give what they gave when released."""

import json
import re

import pytest

from tests.released.observe import keys, printed, record
from tests.released.programs import run

PROGRAMS, COMMANDS = record("programs"), record("commands")


@pytest.mark.parametrize("program", PROGRAMS)
def test_a_call_gives_its_released_value(program):
    assert run(program) == PROGRAMS[program]


@pytest.mark.parametrize("command", COMMANDS["flags"])
def test_a_command_keeps_its_flags(command):
    flags = re.findall(r"(?<![\w-])--?[a-z][\w-]*", printed(*command.split(), "--help"))
    assert set(COMMANDS["flags"][command].split()) <= set(flags)


@pytest.mark.parametrize("command", COMMANDS["answers"])
def test_a_command_gives_its_released_answer(command):
    now, released = json.loads(printed(*command.split(), "--json")), COMMANDS["answers"][command]
    assert set(released["keys"].split()) <= set(keys(now))
    assert (now["length"], now["cycle"]) == (released["length"], released["cycle"])
