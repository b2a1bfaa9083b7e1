"""The flags that say how the app is served."""

import argparse


def add_serving_flags(top: argparse.ArgumentParser) -> None:
    top.add_argument("--port", type=int, default=8501, help="serve on this port of 127.0.0.1 (default 8501)")
    top.add_argument("--no-browser", action="store_true", help="do not open a browser")
