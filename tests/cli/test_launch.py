"""What the launcher tells Streamlit and the user. No server starts, and only loopback addresses are bound."""

import errno
import socket
import sys
from unittest.mock import MagicMock, Mock

import pytest
from streamlit.web import cli

from explorer.cli import main
from explorer.ui import serving
from tests.released.observe import RECORDS


@pytest.fixture
def streamlit(monkeypatch):
    started = Mock()
    monkeypatch.setattr(cli, "main", started)
    monkeypatch.setattr(serving, "prepare", Mock())
    monkeypatch.setattr(serving, "opening", None)
    monkeypatch.setattr(sys, "argv", [])
    return started


@pytest.fixture
def bind(monkeypatch):
    fake = MagicMock()
    monkeypatch.setattr(socket, "socket", fake)
    monkeypatch.setattr(socket, "gethostname", lambda: "lectern")
    return fake.return_value.__enter__.return_value.bind


@pytest.mark.parametrize(
    "flags, host, path, urls",
    [
        ("", "127.0.0.1", "", ["http://127.0.0.1:8501"]),
        ("--host 0.0.0.0", "0.0.0.0", "", ["http://127.0.0.1:8501", "http://lectern:8501"]),
        ("--host [::1] --base-path /cs/girth/", "::1", "cs/girth", ["http://[::1]:8501/cs/girth/"]),
        ("--host 192.0.2.7 --port 80", "192.0.2.7", "", ["http://192.0.2.7:80"]),
    ],
)
def test_host_and_base_path(streamlit, bind, capsys, flags, host, path, urls):
    assert main([*flags.split(), "--no-browser"]) == 0
    assert {f"--server.address={host}", f"--server.baseUrlPath={path}"} <= set(sys.argv)
    said = capsys.readouterr().out
    assert [word for word in said.split() if word.startswith("http")] == urls
    assert "anyone who can reach it can use it" in said
    assert ("this machine only" in said) == (host in ("127.0.0.1", "::1"))


@pytest.mark.parametrize(
    "flags, cause",
    [
        (["--base-path", "a/../b"], "base path must be"),
        (["--base-path", "a b?c"], "base path must be"),
        (["--host", ""], "host is empty"),
        (["--host", "192.0.2.7"], "Cannot listen on 192.0.2.7"),
        (["--port", "70000"], "from 1 to 65535"),
        (["open", "missing.csv"], "There is no file missing.csv"),
        (["open", "sample:none"], "no sample called"),
    ],
)
def test_what_cannot_be_served_gets_a_message(streamlit, bind, capsys, flags, cause):
    bind.side_effect = OSError(errno.EADDRNOTAVAIL, "Cannot assign requested address")
    assert main([*flags, "--no-browser"]) == 2
    assert cause in capsys.readouterr().err and not streamlit.called


def test_a_port_in_use_gets_a_message(streamlit, capsys):
    with socket.create_server(("127.0.0.1", 0)) as other:
        assert main(["--no-browser", "--port", str(other.getsockname()[1])]) == 2
    assert "is in use" in capsys.readouterr().err


def test_open_takes_a_graph_or_a_saved_exploration(streamlit, bind, tmp_path, capsys):
    (tmp_path / "roads.csv").write_text("from,to,km,toll\na,b,1,5\nb,a,2,7\n")
    assert main(["--port", "9000", "open", str(tmp_path / "roads.csv"), "--weight", "toll", "--no-browser"]) == 0
    assert (serving.opening.title, serving.opening.graph.weights.tolist()) == ("roads.csv", [5, 7])
    assert "--server.port=9000" in sys.argv
    assert main(["open", str(RECORDS / "exploration-v1.json"), "--no-browser", "--host", "0.0.0.0"]) == 0
    assert (serving.opening.title, serving.opening.views["girth"].step) == ("Six towns", 4)
    assert "Every visitor is shown the file" in capsys.readouterr().out
    (tmp_path / "cut.json").write_bytes((RECORDS / "exploration-v1.json").read_bytes()[:200])
    assert main(["open", str(tmp_path / "cut.json"), "--no-browser"]) == 2
    assert "not valid JSON" in capsys.readouterr().err
