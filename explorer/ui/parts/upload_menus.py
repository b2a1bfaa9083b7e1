"""The menus that overrule what the reader found."""

from collections.abc import Callable, Mapping
from typing import Any

import streamlit as st

from explorer.formats import FORMATS, Preview
from explorer.ui.parts.upload_state import Upload

_HEADERS = {True: "First row is a header", False: "First row is an arc"}
_NAMES = {False: "As written", True: "Tidied"}
_ENCODINGS = {
    "utf-8": "UTF-8",
    "utf-16": "UTF-16",
    "cp1252": "Western European",
    "cp1250": "Central European",
    "cp1251": "Cyrillic",
    "cp1253": "Greek",
    "cp1254": "Turkish",
    "cp1255": "Hebrew",
    "cp1256": "Arabic",
    "cp1257": "Baltic",
    "cp932": "Japanese",
    "gb18030": "Simplified Chinese",
    "cp950": "Traditional Chinese",
    "cp949": "Korean",
    "mac-roman": "Mac Roman",
    "cp850": "DOS",
}


def menus(upload: Upload, preview: Preview) -> None:
    """A table's weight is chosen beside its rows. Here is its header instead."""
    weights = {name: name for name in preview.weight_choices} | {"none": "No weights"}
    with st.container(horizontal=True):
        _menu(upload, "format", FORMATS, found=FORMATS.get(preview.format or ""))
        if preview.columns or upload.options.header is not None:
            _menu(upload, "header", _HEADERS)
        if not preview.columns:
            _menu(upload, "weight", weights, found=preview.weight)
    with st.container(horizontal=True):
        _menu(upload, "tidy", _NAMES, title="Names")
        _menu(upload, "encoding", _ENCODINGS)


def _menu(upload: Upload, option: str, choices: Mapping[Any, str], found: str | None = None, title: str = "") -> None:
    """A menu that is empty, and shows what the reader found, until the user overrules that."""
    key, chosen = f"upload_{option}", getattr(upload.options, option)
    titles = dict(choices) if chosen is None else {chosen: str(chosen), **choices}
    title_of: Callable[[Any], str] = titles.__getitem__
    st.session_state[key] = chosen
    st.selectbox(
        title or option.capitalize(),
        list(titles),
        index=None,
        format_func=title_of,
        key=key,
        on_change=lambda: upload.choose(**{option: st.session_state[key]}),
        placeholder=found or "Automatic",
    )
