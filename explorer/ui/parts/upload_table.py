"""The first rows of an upload. A table's chosen columns are marked, and one click changes them."""

from collections.abc import Mapping

import streamlit as st

from explorer.colours import COLOURS
from explorer.formats import Preview
from explorer.ui.parts.markdown import plain
from explorer.ui.parts.upload_state import Upload

MOST_BUTTONS = 8  # the columns of a wider table are chosen from menus
_TITLES = {"source": "From", "target": "To", "weight": "Weight"}
# Translucent, so that they suit the light theme and the dark one. The header names the role as well.
_TINTS = {role: f"{COLOURS[name].either}33" for role, name in zip(_TITLES, ("blue", "green", "orange"), strict=True)}
_ROWS_SHOWN = 4


def first_rows(preview: Preview) -> None:
    """The rows as a table, with a tint and a title for each column that has a role."""
    import pandas as pd  # slow to load, and a first visit does not need it

    columns = list(preview.columns or dict.fromkeys(column for row in preview.rows for column in row))
    roles = {getattr(preview, role): role for role in _TITLES if getattr(preview, role) in columns}
    if len(columns) > MOST_BUTTONS:  # the chosen ones must be in sight
        columns = list(dict.fromkeys([*roles, *columns]))[:100]
    frame = pd.DataFrame([[row.get(column, "") for column in columns] for row in preview.rows[:_ROWS_SHOWN]])
    if frame.empty:
        return
    frame.columns = pd.Index(columns)
    styled = frame.style
    for column, role in roles.items():
        styled.set_properties(subset=[column], **{"background-color": _TINTS[role]})
    titles = {column: f"{_TITLES[role]}: {column}" for column, role in roles.items() if preview.columns}
    st.dataframe(styled, hide_index=True, row_height=26, column_config=titles)


def column_choices(upload: Upload, preview: Preview) -> None:
    """A row of buttons for each role, with a button for each column."""
    columns = {name: name for name in preview.columns}
    others = {name: name for name in columns if name not in (preview.source, preview.target)}
    with st.container(horizontal=True):  # short rows stand side by side, which leaves room for the picture
        _choice(upload, preview, "source", columns)
        _choice(upload, preview, "target", columns)
        if others:
            _choice(upload, preview, "weight", others | {"none": "No weights"})


def _choice(upload: Upload, preview: Preview, role: str, titles: Mapping[str, str]) -> None:
    key, chosen = f"upload_column_{role}", getattr(preview, role) or "none"
    st.session_state[key] = chosen if chosen in titles else None

    def choose() -> None:
        _choose(upload, preview, role, st.session_state[key])

    title, names = _TITLES[role], list(titles)
    if len(preview.columns) > MOST_BUTTONS:
        st.selectbox(title, names, index=None, format_func=titles.__getitem__, key=key, on_change=choose)
    else:
        st.pills(title, names, format_func=lambda name: plain(titles[name][:30]), key=key, on_change=choose)


def _choose(upload: Upload, preview: Preview, role: str, column: str | None) -> None:
    """Give the column its role. If it was the arcs' other end, the two change places."""
    if column is None:  # a click on the button that is already chosen
        return
    if role == "weight":
        upload.choose(weight=column)
        return
    other_role = "target" if role == "source" else "source"
    other = getattr(preview, other_role)
    ends = {role: column, other_role: getattr(preview, role) if other == column else other}
    upload.choose(**ends, weight=None if upload.options.weight == column else upload.options.weight)
