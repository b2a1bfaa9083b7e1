"""Serve the app on this machine only."""

from __future__ import annotations

import argparse
import socket
import sys
import threading
import time
import webbrowser
from pathlib import Path

from explorer.errors import InputError

HOST = "127.0.0.1"
# Left alone, Streamlit listens on every interface, sends usage statistics and asks for an e-mail address.
OPTIONS = {
    "server.address": HOST,
    "server.headless": "true",
    "server.maxUploadSize": "20",
    "browser.gatherUsageStats": "false",
    "client.toolbarMode": "viewer",
    "theme.light.primaryColor": "#0072b2",
    "theme.dark.primaryColor": "#1b7fbd",
}


def launch(args: argparse.Namespace) -> None:
    from streamlit.web import cli

    port = args.port
    if not 0 < port < 65536:
        raise InputError(f"The port must be from 1 to 65535, not {port}.")
    if _answers(port):
        raise InputError(f"Port {port} is in use. Choose another with --port.")
    if not args.no_browser:
        threading.Thread(target=_open_when_ready, args=(port,), daemon=True).start()
    options = {**OPTIONS, "server.port": port, "server.fileWatcherType": "none"}
    script = Path(__file__).with_name("served.py")
    sys.argv = ["streamlit", "run", str(script), *(f"--{name}={value}" for name, value in options.items())]
    cli.main(prog_name="streamlit")


def _answers(port: int) -> bool:
    with socket.socket() as probe:
        probe.settimeout(1)
        return probe.connect_ex((HOST, port)) == 0


def _open_when_ready(port: int) -> None:
    for _ in range(300):
        if _answers(port):
            webbrowser.open(f"http://{HOST}:{port}")
            return
        time.sleep(0.1)
