"""The command's entry. What loads NumPy is imported late, so that help is instant and the server listens early."""

from __future__ import annotations

import argparse
import io
import os
import sys
from collections.abc import Sequence

from explorer.cli.arguments import parser
from explorer.cli.launch import launch
from explorer.errors import InputError, NegativeCycleError


def main(argv: Sequence[str] | None = None) -> int:
    args = parser().parse_args(argv)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    try:
        _carry_out(args)
    except InputError as error:
        from explorer.cli.terminal import printable

        if isinstance(error, NegativeCycleError) and getattr(args, "json", False):
            from explorer.report import negative_cycle_report, to_json

            print(to_json(negative_cycle_report(error)))
        print(f"girth-explorer: {printable(str(error))}", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())  # or Python complains as it exits
    return 0


def _carry_out(args: argparse.Namespace) -> None:
    if args.command is None:
        launch(args)
    elif args.command == "open":
        from explorer.cli.file_commands import read_options
        from explorer.cli.opening import read_opening

        launch(args, read_opening(args.file, read_options(args)))
    elif args.command == "site":
        from explorer.cli.site import write_site

        print(write_site(args), flush=True)
    else:
        from explorer.cli.file_commands import run_on_file

        print(run_on_file(args), flush=True)
