"""Writes a site's files into a folder, and replaces only files that an earlier `site` command wrote there.

A manifest in the folder has the checksum of each file that was written. It is saved before the files, with both their
old and their new checksums, so a run that is cut short leaves nothing that the next run does not recognise.
"""

from __future__ import annotations

import hashlib
import json
from collections.abc import Mapping
from pathlib import Path

from explorer.errors import InputError

MANIFEST = ".girth-explorer-site.json"
FORMAT = "girth-explorer-site"

# The first release of `site` wrote no manifest. Its pages are known by their head, and its two other files by checksum.
# An exported page has the first of these lines but not the second, because it carries its own style.
_OLD_PAGE_LINES = (
    b'<meta name="generator" content="Girth Explorer" />',
    b'<link rel="stylesheet" href="player.css" />',
)
_OLD_CHECKSUMS = {
    "player.css": "60342163c0c373f56b4635a5ec0f18b2f70876c6eaac0a796564de7254bb496a",
    "player.js": "4837e79fe036092ec0fab602e25708af74b35ff465a4203e0efd4b6d39960299",
}

Checksums = dict[str, list[str]]  # for each file's name, the checksums of what `site` may have left there


def check_folder(folder: Path) -> None:
    """Refuse a folder that has files but is not a site."""
    present = sorted(folder.glob("[!.]*"))
    if not present or _read_manifest(folder):
        return
    pages = (path for path in present if path.suffix == ".html" and path.is_file())
    if not any(_is_from_first_release(page.name, page.read_bytes()) for page in pages):
        raise InputError(f"{folder} holds other files, such as {present[0].name}. Choose a new or empty folder.")


def write_files(folder: Path, files: Mapping[str, bytes]) -> None:
    """Write all the files, or none if one of them would replace something that `site` did not write."""
    recorded = _read_manifest(folder)
    old = {name: _checksum_of_replaced(folder, name, recorded) for name in files}
    new = {name: [_checksum(data)] for name, data in files.items()}
    _write_manifest(folder, recorded | {name: old[name] + new[name] for name in files})
    for name, data in files.items():
        _write_atomically(folder / name, data)
    _write_manifest(folder, recorded | new)


def _checksum_of_replaced(folder: Path, name: str, recorded: Checksums) -> list[str]:
    """The checksum of the file that has this name now, if there is one. Raises if it must not be replaced."""
    path = folder / name
    _refuse_links(folder, name)
    if not path.exists():
        return []
    if path.is_file():
        data = path.read_bytes()
        checksum = _checksum(data)
        if checksum in recorded.get(name, ()) or (name not in recorded and _is_from_first_release(name, data)):
            return [checksum]
    raise _in_the_way(path, "has been changed since it was written" if name in recorded else "is not part of the site")


def _is_from_first_release(name: str, data: bytes) -> bool:
    if name.endswith(".html"):
        head = data.partition(b"</head>")[0]
        return all(line in head for line in _OLD_PAGE_LINES)
    return _checksum(data) == _OLD_CHECKSUMS.get(name)


def _refuse_links(folder: Path, name: str) -> None:
    """A link may lead anywhere. The folder itself may be one, since the user named it."""
    path = folder
    for part in Path(name).parts:
        path /= part
        if path.is_symlink():
            raise _in_the_way(path, "is a symbolic link")


def _read_manifest(folder: Path) -> Checksums:
    path = folder / MANIFEST
    _refuse_links(folder, MANIFEST)
    if not path.exists():
        return {}
    try:
        manifest = json.loads(path.read_bytes())
        if manifest["format"] == FORMAT:
            return {name: list(checksums) for name, checksums in manifest["files"].items()}
    except (ValueError, LookupError, TypeError, AttributeError):
        pass
    raise _in_the_way(path, "is not a list of the site's files that can be read")


def _write_manifest(folder: Path, checksums: Checksums) -> None:
    _write_atomically(folder / MANIFEST, json.dumps({"format": FORMAT, "files": checksums}, indent=1).encode())


def _write_atomically(path: Path, data: bytes) -> None:
    """An interruption leaves the old file or the new, never a part. Another hard link to the old file keeps it."""
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_name(".girth-explorer-partial")
    partial.unlink(missing_ok=True)  # left by a run that was killed
    try:
        with partial.open("xb") as stream:
            stream.write(data)
        partial.replace(path)
    finally:
        partial.unlink(missing_ok=True)


def _checksum(data: bytes) -> str:
    """Line ends do not count, because Git and Windows change them."""
    return hashlib.sha256(data.replace(b"\r\n", b"\n")).hexdigest()


def _in_the_way(path: Path, reason: str) -> InputError:
    return InputError(f"{path} {reason}, so nothing was written. Move it away, or choose another folder.")
