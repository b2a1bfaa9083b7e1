"""Taking the one graph out of a gzip, bzip2, xz, zip or tar file, in memory and within the limits."""

import bz2
import gzip
import io
import lzma
import re
import tarfile
import zipfile
import zlib
from collections.abc import Callable, Iterable
from pathlib import PurePosixPath
from typing import Any

from explorer.formats.draft import Draft
from explorer.formats.limits import MAX_BYTES, MAX_UNPACKED_BYTES
from explorer.formats.model import ReadError
from explorer.wording import listing, quote

ZIP = b"PK\x03\x04"

_STREAMS: dict[bytes, Callable[[io.BytesIO], Any]] = {
    rb"\x1f\x8b": gzip.open,
    rb"BZh\d(?:1AY|\x17rE)": bz2.open,
    rb"\xfd7zXZ": lzma.open,
}
_MAX_LAYERS = 3
_MAX_MEMBERS = 1000
_CHUNK = 2**20
_DOCUMENTS = ("[Content_Types].xml", "xl/workbook.xml", "word/document.xml", "content.xml")  # zips of their own kind
_BESIDE = re.compile(
    r"\.|readme|(?:licen[cs]e|copying|citation)(?:\.(?:txt|md|rst|cff|bib))?$|thumbs\.db$|.*\.(?:pdf|png|jpe?g|svg|html?)$",
    re.I,
)
_ARCS = re.compile(r"out\.|.*(?:edge|link|arcs)", re.I)  # KONECT calls its file out.NAME
_DAMAGE = (
    OSError,
    EOFError,
    ValueError,
    RuntimeError,
    zlib.error,
    lzma.LZMAError,
    tarfile.TarError,
    zipfile.BadZipFile,
)


def unpack(data: bytes, name: str, draft: Draft) -> tuple[bytes, str]:
    """The content and name of the file inside. What is no archive comes back as it is."""
    for _ in range(_MAX_LAYERS + 1):
        try:
            inside = _open(data, name, draft)
        except ReadError:
            raise
        except _DAMAGE as error:
            raise ReadError(f"The archive or workbook is damaged, cut short or locked: {quote(str(error))}.") from None
        if inside is None:
            return data, name
        data, name = inside
    raise ReadError(f"The file is packed more than {_MAX_LAYERS} times over.")


def _open(data: bytes, name: str, draft: Draft) -> tuple[bytes, str] | None:
    if _is_tar(data):
        with tarfile.open(fileobj=io.BytesIO(data), mode="r:") as tar:
            members = {each.name: each for _, each in zip(range(_MAX_MEMBERS), tar, strict=False) if each.isfile()}
            name = _choose(members, draft)
            return _drain(tar.extractfile(members[name]), draft), name
    if data.startswith(ZIP):
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            if any(member in _DOCUMENTS for member in archive.namelist()):
                return None
            name = _choose((member for member in archive.namelist() if not member.endswith("/")), draft)
            return _drain(archive.open(name), draft), name
    for signature, opener in _STREAMS.items():
        if re.match(signature, data):
            return _drain(opener(io.BytesIO(data)), draft), re.sub(r"(?i)\.(?:gz|bz2|xz)$", "", name)
    return None


def _is_tar(data: bytes) -> bool:
    return data[257:263] in (b"ustar\x00", b"ustar ") and b"\x00" in data[:257]


def _choose(names: Iterable[str], draft: Draft) -> str:
    files = [name for name in names if not _BESIDE.match(PurePosixPath(name).name)]
    if not files:
        raise ReadError("The archive holds no graph file.")
    if len(files) == 1:
        return files[0]
    likely = [name for name in files if _ARCS.match(PurePosixPath(name).name)]
    if len(likely) != 1:
        raise ReadError(f"The archive holds several files: {listing(files)}. Unpack it and choose one.")
    draft.note(f"Only {quote(likely[0])} was read, of {len(files)} files in the archive.")
    return likely[0]


def _drain(stream: Any, draft: Draft) -> bytes:
    """A stated size may lie, so the bytes are counted as they come. A tar file may hold more than the graph."""
    with stream:
        chunks = [stream.read(_CHUNK)]
        limit = MAX_UNPACKED_BYTES if _is_tar(chunks[0]) else MAX_BYTES
        while chunks[-1]:
            draft.report()
            chunks.append(stream.read(_CHUNK))
            if sum(map(len, chunks)) > limit:
                raise ReadError(f"The file is too large once unpacked: the limit is {limit // 2**20} MB.")
    return b"".join(chunks)
