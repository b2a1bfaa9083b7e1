"""The flags that say how the app is served."""

import argparse

HOST = "127.0.0.1"
PORT = 8501


def add_serving_flags(parser: argparse.ArgumentParser, again: bool = False) -> None:
    """A command that takes them `again` has no defaults, which would overrule the flags given before its name."""
    group = parser.add_argument_group("serving", argument_default=argparse.SUPPRESS)
    group.add_argument(
        "--host", help=f"listen on this address (default {HOST}); anyone who can reach it can use the app"
    )
    group.add_argument("--port", type=int, help=f"listen on this port (default {PORT})")
    group.add_argument("--base-path", metavar="PATH", help="serve under this path, such as /girth")
    group.add_argument("--no-browser", action="store_true", help="do not open a browser")
    if not again:
        parser.set_defaults(host=HOST, port=PORT, base_path="", no_browser=False)
