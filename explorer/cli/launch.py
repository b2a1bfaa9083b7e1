"""Serve the app: on this machine only, unless --host says otherwise."""

from __future__ import annotations

import argparse
import errno
import ipaddress
import os
import re
import runpy
import socket
import sys
import threading
import time
import webbrowser
from pathlib import Path
from typing import TYPE_CHECKING

from explorer.cli.serving_flags import HOST
from explorer.errors import InputError

if TYPE_CHECKING:
    from explorer.sharing.exploration import Exploration

# The same as in .streamlit/config.toml, which gives the reasons.
OPTIONS = {
    "server.address": HOST,
    "server.headless": "true",
    "server.maxUploadSize": "21",
    "server.fileWatcherType": "none",
    "runner.postScriptGC": "false",
    "browser.gatherUsageStats": "false",
    "browser.serverAddress": HOST,
    "client.toolbarMode": "viewer",
    "theme.light.primaryColor": "#0072b2",
    "theme.dark.primaryColor": "#1b7fbd",
}
EVERY_INTERFACE = {"0.0.0.0": "127.0.0.1", "::": "::1"}  # and how this machine itself then reaches the app


def launch(args: argparse.Namespace, opening: Exploration | None = None) -> None:
    """Serve until stopped. Every visitor starts on a copy of `opening`, if there is one."""
    host = args.host.strip("[]")
    port = args.port
    path = _base_path(args.base_path)
    _check_free(host, port)
    from explorer.ui import serving, streamlit_internals  # late, so that the other commands never load Streamlit

    serving.opening = opening
    serving.prepare()
    print(_greeting(host, port, path, has_file=opening is not None), flush=True)
    if not args.no_browser:
        near = EVERY_INTERFACE.get(host, host)
        threading.Thread(target=_open_when_ready, args=(near, port, path), daemon=True).start()
    options = {
        **OPTIONS,
        "server.address": host,
        "server.port": port,
        "server.baseUrlPath": path,
        "logger.hideWelcomeMessage": "true",
    }
    script = Path(__file__).with_name("served.py")
    flags = [f"--{name}={value}" for name, value in streamlit_internals.without_unknown_options(options).items()]
    sys.argv = ["streamlit", "run", str(script), *flags]
    runpy.run_module("streamlit", run_name="__main__")  # `python -m streamlit`, in this process


def _base_path(given: str) -> str:
    path = given.strip("/")
    if path and not all(re.fullmatch(r"[\w~-][\w.~-]*", part, re.ASCII) for part in path.split("/")):
        raise InputError(f"The base path must be like /girth or /cs101/girth, in letters and digits, not {given!r}.")
    return path


def _check_free(host: str, port: int) -> None:
    if not 0 < port < 65536:
        raise InputError(f"The port must be from 1 to 65535, not {port}.")
    if not host:
        raise InputError("The host is empty. Give an address of this machine, or 0.0.0.0 for all of them.")
    try:
        with socket.socket(socket.AF_INET6 if ":" in host else socket.AF_INET) as trial:
            if os.name == "posix":  # as the server will, so that a port that was just closed counts as free
                trial.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
            trial.bind((host, port))
    except OSError as error:
        if error.errno == errno.EADDRINUSE:
            raise InputError(f"Port {port} is in use. Choose another with --port.") from None
        raise InputError(
            f"Cannot listen on {host}, port {port}: {error.strerror}. --host takes an address of this machine."
        ) from None


def _greeting(host: str, port: int, path: str, has_file: bool) -> str:
    lines = [f"Girth Explorer is at {_url(EVERY_INTERFACE.get(host, host), port, path)}"]
    if host in EVERY_INTERFACE:
        lines.append(f"Others use this machine's name or address, such as {_url(socket.gethostname(), port, path)}")
    reach = "It listens on this machine only. " if _is_loopback(host) else ""
    lines.append(f"{reach}There is no login: anyone who can reach it can use it.")
    if has_file and not _is_loopback(host):
        lines.append("Every visitor is shown the file that you opened.")
    return "\n".join([*lines, "Press Ctrl+C to stop."])


def _is_loopback(host: str) -> bool:
    try:
        return ipaddress.ip_address(host).is_loopback
    except ValueError:
        return host == "localhost"


def _url(host: str, port: int, path: str) -> str:
    if ":" in host:
        host = f"[{host}]"
    if path:
        return f"http://{host}:{port}/{path}/"
    return f"http://{host}:{port}"


def _open_when_ready(host: str, port: int, path: str) -> None:
    for _ in range(600):
        try:
            socket.create_connection((host, port), timeout=1).close()
        except OSError:
            time.sleep(0.05)
        else:
            webbrowser.open(_url(host, port, path))
            return
