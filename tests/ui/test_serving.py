"""The start: no outside request, and no needless import. The look-ups are mocked, and nothing here listens."""

import runpy
import subprocess
import sys
from pathlib import Path
from unittest.mock import Mock

import pytest
from streamlit import net_util
from streamlit.web import cli
from streamlit.web.server.app_discovery import discover_asgi_app
from streamlit.web.server.starlette.starlette_websocket import _is_origin_allowed

from explorer.cli import launch, main
from explorer.ui import serving

APP = Path(__file__).parents[2] / "app.py"


@pytest.fixture
def looked_up(monkeypatch):
    look_up = Mock(return_value=None)
    monkeypatch.setattr(net_util, "get_external_ip", look_up)
    monkeypatch.setattr(net_util, "get_internal_ip", look_up)
    monkeypatch.setattr(serving, "_load_first_page", Mock())
    monkeypatch.setattr(sys, "setswitchinterval", Mock())
    return look_up


def by_the_launcher(monkeypatch):
    monkeypatch.setattr(cli, "main", Mock())
    monkeypatch.setattr(launch, "_check_free", Mock())
    monkeypatch.setattr("sys.argv", [])
    main(["--no-browser"])


def by_streamlit_run(monkeypatch):
    """Streamlit imports a script in which it finds an `st.App`, and only then serves."""
    assert discover_asgi_app(APP).import_string == "app:app"
    monkeypatch.setattr("streamlit.App", Mock())
    runpy.run_path(str(APP), run_name="app")


def test_left_alone_streamlit_looks_up_its_addresses(looked_up):
    assert not _is_origin_allowed("http://elsewhere.invalid", "127.0.0.1:8501")
    assert looked_up.call_count == 2


@pytest.mark.parametrize("start", [by_the_launcher, by_streamlit_run])
def test_a_foreign_origin_is_refused_without_a_look_up(looked_up, monkeypatch, start):
    start(monkeypatch)
    assert not _is_origin_allowed("http://elsewhere.invalid", "127.0.0.1:8501")
    assert _is_origin_allowed("http://lectern.invalid:8501", "lectern.invalid:8501")
    looked_up.assert_not_called()


def test_the_first_page_runs_without_pandas_or_altair():
    program = f"""
import sys
from streamlit.testing.v1 import AppTest

app = AppTest.from_file({str(APP)!r}, default_timeout=60).run()
assert not app.exception, app.exception
assert app.session_state["cache-story"]
print(sorted({{"pandas", "altair"}} & sys.modules.keys()))
"""
    assert subprocess.check_output([sys.executable, "-c", program], cwd=APP.parent, text=True).strip() == "[]"
