"""Taking the one graph out of a gzip, bzip2, xz, zip or tar file, in memory and within the limits."""

import bz2
import copy
import gzip
import io
import lzma
import re
import tarfile
import zipfile
import zlib
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from pathlib import PurePosixPath
from typing import Any, Self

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
_MAX_TAR_HEADER = 2**14
_MAX_SWELLING = 100  # cell references keep even a repetitive sheet well below this
_CHUNK = 2**20
_DOCUMENTS = ("[Content_Types].xml", "xl/workbook.xml", "word/document.xml", "content.xml")  # zips of their own kind
_BESIDE = re.compile(
    r"\.|readme|(?:licen[cs]e|copying|citation)(?:\.(?:txt|md|rst|cff|bib))?$|thumbs\.db$|.*\.(?:pdf|png|jpe?g|svg|html?)$",
    re.I,
)
_ARCS = re.compile(r"out\.|.*(?:edge|link|arcs)", re.I)  # KONECT calls its file out.NAME
_DAMAGE = (
    OSError,
    MemoryError,  # an LZMA header may ask for a dictionary of gigabytes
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
        with _damage_reported():
            inside = _open(data, name, draft)
        if inside is None:
            return data, name
        data, name = inside
    raise ReadError(f"The file is packed more than {_MAX_LAYERS} times over.")


def uncompressed_workbook(data: bytes, draft: Draft) -> bytes:
    """The same zip with no compression. openpyxl would unpack a member whole before it looked at its size."""
    room = min(MAX_UNPACKED_BYTES, 2**20 + _MAX_SWELLING * len(data))
    plain = io.BytesIO()
    with _damage_reported(), zipfile.ZipFile(io.BytesIO(data)) as archive, zipfile.ZipFile(plain, "w") as unpacked:
        members = {member.filename: member for member in archive.infolist()}
        if (size := sum(member.file_size for member in members.values())) > room:
            limit = f"{MAX_UNPACKED_BYTES // 2**20} MB and {_MAX_SWELLING} times its size"
            raise ReadError(f"The workbook is too large: it unpacks to {size // 2**20:,} MB, and the limit is {limit}.")
        for name, member in members.items():
            unpacked.writestr(name, _zip_member(archive, member, draft))
    return plain.getvalue()


@contextmanager
def _damage_reported() -> Iterator[None]:
    try:
        yield
    except ReadError:
        raise
    except _DAMAGE as error:
        raise ReadError(f"The archive or workbook is damaged, cut short or locked: {quote(str(error))}.") from None


class _TarMember(tarfile.TarInfo):
    """Refuses a long extended header, which tarfile would parse whole, in time that grows with its square."""

    @classmethod
    def frombuf(cls, buf: bytes | bytearray, encoding: str, errors: str) -> Self:
        member = super().frombuf(buf, encoding, errors)
        if not member.isfile() and member.size > _MAX_TAR_HEADER:
            raise ReadError(f"A header in the tar file is too large: the limit is {_MAX_TAR_HEADER:,} bytes.")
        return member


def _open(data: bytes, name: str, draft: Draft) -> tuple[bytes, str] | None:
    if _is_tar(data):
        with tarfile.open(fileobj=io.BytesIO(data), mode="r:", tarinfo=_TarMember) as tar:
            members = {each.name: each for _, each in zip(range(_MAX_MEMBERS), tar, strict=False) if each.isfile()}
            name = _choose(members, draft)
            return _drain(tar.extractfile(members[name]), draft), name
    if data.startswith(ZIP):
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            if any(member in _DOCUMENTS for member in archive.namelist()):
                return None
            name = _choose((member for member in archive.namelist() if not member.endswith("/")), draft)
            member = archive.getinfo(name)
            _check_unpacked(member.file_size, MAX_UNPACKED_BYTES if name.endswith(".tar") else MAX_BYTES)
            return _zip_member(archive, member, draft), name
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


def _zip_member(archive: zipfile.ZipFile, member: zipfile.ZipInfo, draft: Draft) -> bytes:
    """The member's content. No more is unpacked than the size that it states, which the caller has checked."""
    content = bytearray()
    with _zip_stream(archive, member) as stream:
        while chunk := stream.read(min(_CHUNK, member.file_size - len(content))):
            draft.report()
            content += chunk
    if zlib.crc32(content) != member.CRC:
        raise zipfile.BadZipFile(f"Bad CRC-32 for {member.filename}")
    return bytes(content)


def _zip_stream(archive: zipfile.ZipFile, member: zipfile.ZipInfo) -> Any:
    """zipfile unpacks bzip2 and LZMA with no bound, so those go to the bz2 and lzma modules, which have one."""
    if member.compress_type not in (zipfile.ZIP_BZIP2, zipfile.ZIP_LZMA):
        return archive.open(member)
    stored = copy.copy(member)
    stored.compress_type, stored.file_size = zipfile.ZIP_STORED, member.compress_size
    del stored.CRC  # it is that of the unpacked bytes
    packed = archive.read(stored)
    if member.compress_type == zipfile.ZIP_BZIP2:
        return bz2.open(io.BytesIO(packed))
    # A zip has four bytes before LZMA's five of properties. An .lzma file has the size after them, here "unknown".
    return lzma.open(io.BytesIO(packed[4:9] + b"\xff" * 8 + packed[9:]), format=lzma.FORMAT_ALONE)


def _drain(stream: Any, draft: Draft) -> bytes:
    """All of the stream, whose bytes are counted as they come. A tar file may hold more than the graph."""
    with stream:
        chunks = [stream.read(_CHUNK)]
        limit = MAX_UNPACKED_BYTES if _is_tar(chunks[0]) else MAX_BYTES
        while chunks[-1]:
            draft.report()
            chunks.append(stream.read(_CHUNK))
            _check_unpacked(sum(map(len, chunks)), limit)
    return b"".join(chunks)


def _check_unpacked(size: int, limit: int) -> None:
    if size > limit:
        raise ReadError(f"The file is too large once unpacked: the limit is {limit // 2**20} MB.")
