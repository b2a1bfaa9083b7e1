"""An apostrophe keeps a spreadsheet from running a cell as a formula. Reading takes it away again."""

import re

# A spreadsheet that expects semicolons or tabs starts a new cell after each of them.
_CELL_START = r"(?:\A|(?<=[;\t\r\n]))"
_FORMULA = r"""(?='*+[ "]*+[-=+@＝＋－＠])"""
_BREAK = r"(?='*+[\t\r\n])"
_NEGATIVE_NUMBER = re.compile(r"-[0-9]++(?:\.[0-9]++)?")
_UNGUARDED = re.compile(rf"{_CELL_START}{_FORMULA}|\A{_BREAK}")
_GUARDED = re.compile(rf"{_CELL_START}'{_FORMULA}|\A'{_BREAK}")


def guard(text: str) -> str:
    """
    >>> guard("=1+1"), unguard("'=1+1"), unguard("'t Hooft"), guard("-1")
    ("'=1+1", '=1+1', "'t Hooft", '-1')
    """
    if _NEGATIVE_NUMBER.fullmatch(text):
        return text
    return _UNGUARDED.sub("'", text)


def unguard(cell: str) -> str:
    return _GUARDED.sub("", cell) if "'" in cell else cell
