"""Which of Streamlit's undocumented parts are gone, and that the app starts without each. Nothing here listens."""

import ast
import subprocess
import sys
from pathlib import Path
from pkgutil import resolve_name
from unittest.mock import Mock

import pytest
from streamlit.web import cli

from explorer.cli import launch, main
from explorer.ui import serving
from explorer.ui import streamlit_internals as internals

ROOT = Path(__file__).parents[2]
COSTS = {
    internals.EXTERNAL_ADDRESS: "the guard against the outside look-up",
    internals.INTERNAL_ADDRESS: "the guard against the outside look-up",
    internals.CONTAINER_STACK: "the guard against a race between the first two visitors",
    internals.REPL_WARNING_SHOWN: "a quicker first page",
    internals.RUNTIME_EXISTS: "listening before the pages are imported",
    internals.RUNTIME_INSTANCE: "listening before the pages are imported",
    internals.RUNTIME_STARTING: "listening before the pages are imported",
    internals.OPTION_TABLE: "the hidden options",
}


@pytest.mark.parametrize("name", COSTS)
def test_the_installed_streamlit_has_the_part(name):
    try:
        resolve_name(name)
    except (ImportError, AttributeError):
        pytest.fail(f"{name} is gone from Streamlit. The app works, without {COSTS[name]}.")


@pytest.mark.parametrize("option", internals.HIDDEN_OPTIONS)
def test_the_installed_streamlit_has_the_hidden_option(option):
    assert option in internals.without_unknown_options({option: "true"}), f"{option} is gone from Streamlit."


@pytest.fixture
def start(monkeypatch):
    """Start the launcher against mocks, and return the names of the flags that Streamlit was given."""
    for name in (internals.EXTERNAL_ADDRESS, internals.INTERNAL_ADDRESS):
        monkeypatch.setattr(name.replace(":", "."), Mock(), raising=False)
    monkeypatch.setattr(cli, "main", Mock())
    monkeypatch.setattr(launch, "_check_free", Mock())
    monkeypatch.setattr(serving, "_load_first_page", Mock())
    monkeypatch.setattr(sys, "setswitchinterval", Mock())
    monkeypatch.setattr(sys, "argv", [])

    def start():
        assert main(["--no-browser"]) == 0
        cli.main.assert_called_once()
        return {flag.removeprefix("--").split("=")[0] for flag in sys.argv[3:]}

    return start


@pytest.mark.parametrize("name", COSTS)
def test_the_app_starts_without_the_part_and_says_if_the_guard_is_lost(start, monkeypatch, capsys, name):
    def resolve(asked):
        if asked == name:
            raise AttributeError(name)
        return resolve_name(asked)

    monkeypatch.setattr(internals, "resolve_name", resolve)
    assert "server.address" in start()
    assert (internals.NO_GUARD in capsys.readouterr().err) == ("look-up" in COSTS[name])
    if "Runtime" in name:
        internals.wait_until_serving()  # it returns, though no server ever starts


@pytest.mark.parametrize("option", internals.HIDDEN_OPTIONS)
def test_a_hidden_option_that_is_gone_is_not_passed(start, monkeypatch, option):
    monkeypatch.delitem(resolve_name(internals.OPTION_TABLE), option)
    assert set(internals.HIDDEN_OPTIONS) - start() == {option}


def test_every_other_option_is_documented(start):
    table = resolve_name(internals.OPTION_TABLE)
    others = start() - {*internals.HIDDEN_OPTIONS, "theme.light.primaryColor", "theme.dark.primaryColor"}
    assert [name for name in others if table[name].visibility != "visible"] == []


def test_no_other_module_imports_streamlits_internals():
    for path in [ROOT / "app.py", *(ROOT / "explorer").rglob("*.py")]:
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.ImportFrom) and node.module.split(".")[0] == "streamlit":
                assert node.module == "streamlit.errors", path
            if isinstance(node, ast.Import):
                assert not any(alias.name.startswith("streamlit.") for alias in node.names), path


def test_two_first_visitors_share_one_stack_of_containers():
    """One visitor is held while Streamlit makes the stack, and another opens a container meanwhile."""
    program = """
import threading
import streamlit as st
from streamlit.delta_generator_singletons import context_dg_stack as stack
from explorer.ui import serving

serving._load_first_page = lambda: None
serving.prepare()
make_default, held, released = stack._default, threading.Event(), threading.Event()

def slow_default():
    if threading.current_thread() is first:
        held.set()
        released.wait()
    return make_default()

stack._default = slow_default
first = threading.Thread(target=lambda: (stack.get(), held.set()))
first.start()
held.wait()
with st.container():
    released.set()
    first.join()
stack.get()[-1]  # as Streamlit does on entering a fragment
"""
    ran = subprocess.run([sys.executable, "-c", program], cwd=ROOT, capture_output=True, text=True)
    assert ran.returncode == 0, ran.stderr
