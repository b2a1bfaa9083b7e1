"""`girth-explorer site`: write the course into a folder."""

from __future__ import annotations

import argparse
import os
from pathlib import Path

from explorer import identity, samples
from explorer.cli.file_commands import read_options
from explorer.cli.terminal import printable
from explorer.errors import InputError
from explorer.graph import Graph
from explorer.player.site import site

OURS = f'<meta name="generator" content="{identity.NAME}" />'.encode()


def write_site(args: argparse.Namespace) -> str:
    folder: Path = args.output
    said: list[str] = []
    own = [_read(file, args, said) for file in args.files]
    try:
        index = folder / "index.html"
        present = sorted(folder.glob("[!.]*"))
        if present and not (index.is_file() and OURS in index.read_bytes()):
            raise InputError(f"{folder} holds other files, such as {present[0].name}. Choose a new or empty folder.")
        folder.mkdir(parents=True, exist_ok=True)
        files = site(own)
        for name, text in files.items():
            (folder / name).write_text(text, "utf-8")
    except OSError as error:
        raise InputError(f"Cannot write {error.filename or folder}: {error.strerror}.") from None
    return "\n".join(map(printable, [*said, f"Wrote {len(files)} files. Open {index}"]))


def _read(file: str, args: argparse.Namespace, said: list[str]) -> tuple[str, Graph]:
    title = os.fsencode(Path(file).name).decode(errors="replace")
    try:
        reading = samples.read_source(file, read_options(args))
    except InputError as error:
        raise InputError(f"{title}: {error}") from None
    said += [f"Notice: {title}: {notice}" for notice in reading.notices]
    return title, reading.graph
