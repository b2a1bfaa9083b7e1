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


def stretch_text(stretch: float) -> str:
    """A stretch to four digits, or as many more as tell it from 1.

    >>> [stretch_text(value) for value in (1, 1.0003, 1.00000042, 2.34567, float("inf"))]
    ['1', '1.0003', '1.0000004', '2.346', 'inf']
    """
    texts = (f"{stretch:.{digits}g}" for digits in range(4, 18))
    return next((text for text in texts if text != "1"), "1")


def percent(share: float) -> str:
    """A share to a tenth of a per cent, or as much finer as tells it from none and from all.

    >>> [percent(share) for share in (0, 0.00002, 0.28, 0.9997, 1)]
    ['0.0%', '0.002%', '28.0%', '99.97%', '100.0%']
    """
    texts = [f"{share:.{decimals}%}" for decimals in range(1, 15)]
    return next((text for text in texts if float(text[:-1]) not in (0, 100)), texts[0])
