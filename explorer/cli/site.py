"""`girth-explorer site`: write the course into a folder."""

from __future__ import annotations

import argparse
import os
from pathlib import Path

from explorer import samples
from explorer.cli import site_folder
from explorer.cli.file_commands import read_options
from explorer.cli.terminal import printable
from explorer.errors import InputError
from explorer.graph import Graph
from explorer.player.site import site


def write_site(args: argparse.Namespace) -> str:
    """Write the site, and return what to tell the user."""
    folder: Path = args.output
    said: list[str] = []
    own = [_read(file, args, said) for file in args.files]
    try:
        site_folder.check_folder(folder)  # first, because making the pages takes seconds
        files = {name: text.encode() for name, text in site(own).items()}
        site_folder.write_files(folder, files)
    except OSError as error:
        raise InputError(f"Cannot write {error.filename or folder}: {error.strerror}.") from None
    return "\n".join(map(printable, [*said, f"Wrote {len(files)} files. Open {folder / 'index.html'}"]))


def _read(file: str, args: argparse.Namespace, said: list[str]) -> tuple[str, Graph]:
    title = os.fsencode(Path(file).name).decode(errors="replace")
    try:
        reading = samples.read_source(file, read_options(args))
    except InputError as error:
        raise InputError(f"{title}: {error}") from None
    said += [f"Notice: {title}: {notice}" for notice in reading.notices]
    return title, reading.graph
