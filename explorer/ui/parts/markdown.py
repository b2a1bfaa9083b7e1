"""Users' text inside Streamlit's Markdown."""

import re

_PUNCTUATION = re.compile(r"[!-/:-@\[-`{-~]")
# Streamlit finds emoji, icons, links and arrows after it has undone the escapes, so an escape does not stop them.
_REWRITTEN = re.compile(
    r"(?<=:)(?=[\w+/-])|(?<=\S)(?=@)|(?<=www)(?=\.)|(?<=[-<])(?=-)|(?<=-)(?=>)|(?<=[<>~])(?==)", re.I
)
_SEAM = ":red[]"  # shows nothing and adds no character, but ends the run of text


def plain(text: str) -> str:
    r"""Markdown that shows the text as it is, on one line.

    >>> print(plain("*a* -> $5"))
    \*a\* \-:red[]\> \$5
    """
    pieces = _REWRITTEN.split(" ".join(text.split()))
    return _SEAM.join(_PUNCTUATION.sub(r"\\\g<0>", piece) for piece in pieces)
