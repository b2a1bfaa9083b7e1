"""Pieces of narration, notices and error messages."""

from collections.abc import Collection
from itertools import islice


def quote(text: str) -> str:
    """A file's own text, cut short and with nothing in it that could steer a terminal."""
    shown = "".join(char if char.isprintable() else repr(char)[1:-1] for char in text[:60])
    return f"“{shown}{'…' if len(text) > 60 else ''}”"


def listing(names: Collection[str]) -> str:
    return ", ".join(map(quote, islice(names, 6))) + (", …" if len(names) > 6 else "")


def counted(number: int, noun: str, plural: str = "") -> str:
    return f"{number:,} {noun if number == 1 else plural or noun + 's'}"
