"""The menus that overrule what the reader found."""

from collections.abc import Callable, Mapping
from typing import Any

import streamlit as st

from explorer.formats import FORMATS, Preview
from explorer.ui.parts.upload_state import Upload

_HEADERS = {True: "First row is a header", False: "First row is an arc"}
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
    columns = {name: name for name in preview.columns}
    weights = {name: name for name in preview.weight_choices} | {"none": "No weights"}
    each: list[tuple[str, Mapping[Any, str], str | None]] = [
        ("format", FORMATS, FORMATS.get(preview.format or "")),
        ("source", columns, preview.source),
        ("target", columns, preview.target),
        ("weight", weights, preview.weight),
        ("header", _HEADERS if columns or upload.options.header is not None else {}, None),
        ("encoding", _ENCODINGS, None),
    ]
    for place, (option, choices, found) in zip(st.columns(len(each)), each, strict=True):
        with place:
            _menu(upload, option, choices, found)


def _menu(upload: Upload, option: str, choices: Mapping[Any, str], found: str | None) -> None:
    """A menu that is empty, and shows what the reader found, until the user overrules that."""
    key, chosen = f"upload_{option}", getattr(upload.options, option)
    titles = dict(choices) if chosen is None else {chosen: str(chosen), **choices}
    title: Callable[[Any], str] = titles.__getitem__
    st.session_state[key] = chosen
    st.selectbox(
        option.capitalize(),
        list(titles),
        index=None,
        format_func=title,
        key=key,
        on_change=lambda: upload.choose(**{option: st.session_state[key]}),
        placeholder=found or "Automatic",
        disabled=not titles,
    )
