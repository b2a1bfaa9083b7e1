"""The panel that takes a user's file and shows how it was understood before it is used."""

import re
from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from typing import Any

import pandas as pd
import streamlit as st
from streamlit.errors import StreamlitAPIException

from explorer.formats import FORMATS, Preview, ReadError, Reading, ReadOptions, WeightError
from explorer.formats.background import BackgroundReading
from explorer.formats.weights import WAY_OUT
from explorer.ui.parts.markdown import plain
from explorer.wording import counted

_STATE = "upload"
_POLL_SECONDS = 0.4
_PASTED_NAME = "Pasted graph"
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
_FLAG = re.compile(r"“[^”]*”|--(?:no-)?(format|weight|source|target|encoding|header)(?: (?:matrix|edgelist or csv|2))?")


@dataclass
class _Upload:
    """A session's one file, the choices made for it, and its latest reading."""

    content: int
    options: ReadOptions = field(default_factory=ReadOptions)
    job: BackgroundReading | None = None

    def choose(self, **choices: Any) -> None:
        if choices.keys() & {"format", "header", "encoding"}:  # these change what the columns are
            choices |= {"source": None, "target": None, "weight": None}
        self.options = replace(self.options, **choices)

    def forget_reading(self) -> None:
        if self.job is not None:
            self.job.abandon()
        self.job = None


def upload_panel() -> tuple[Reading, str] | None:
    """Draw the panel. Returns the reading and its file's name in the run where the user accepts it."""
    data, name = _input()
    upload = _upload_for(data, name)
    if upload is None or data is None:
        return None
    if upload.job is None or upload.job.options != upload.options:
        upload.forget_reading()
        upload.job = BackgroundReading(data, name, upload.options)
    outcome = _watch(upload.job)
    if outcome is None:
        with st.empty().container():  # one element, which the progress bar replaces whole
            st.info("The reading was stopped.")
            st.button("Read again", on_click=upload.forget_reading)
        return None
    _pickers(upload, outcome.preview)
    accepted = _verdict(upload, outcome)
    _details(outcome)
    return (outcome, name) if accepted and isinstance(outcome, Reading) else None


def close_upload() -> None:
    """Stop the reader and let go of the file. For the dialog's `on_dismiss`."""
    _upload_for(None, "")


def _input() -> tuple[bytes | None, str]:
    ways = ["Upload a file", "Paste text"]
    if st.radio("Input", ways, horizontal=True, label_visibility="collapsed", key="upload_way") == ways[0]:
        file = st.file_uploader("Graph file", label_visibility="collapsed", key="upload_file")
        if file is not None:
            return file.getvalue(), file.name
    else:
        example = "a b 2\nb c 1\nc a 4"
        text = st.text_area("Graph text", placeholder=example, label_visibility="collapsed", key="upload_text")
        if text.strip():
            return text.encode(errors="replace"), _PASTED_NAME
        st.button("Read the text")  # leaving the text area is what sends it
    st.caption(f"{', '.join(FORMATS.values())}. The format is told from the content.")
    return None, ""


def _upload_for(data: bytes | None, name: str) -> _Upload | None:
    """The state for this input. That of any other input is dropped."""
    content = hash((data, name))
    upload: _Upload | None = st.session_state.get(_STATE)
    if upload is None or upload.content != content:
        if upload is not None:
            upload.forget_reading()
        upload = st.session_state[_STATE] = None if data is None else _Upload(content)
    return upload


def _watch(job: BackgroundReading) -> Reading | ReadError | None:
    """Show progress until the job ends. None if the user stops it."""
    if not job.abandoned and job.outcome(_POLL_SECONDS) is None:
        slot = st.empty()
        with slot.container():
            bar = st.progress(job.done, "Reading…")
            st.button("Stop reading", on_click=job.abandon)
        # A click inside a dialog waits for the run to end, so each look at the job is a run of its own.
        with suppress(StreamlitAPIException):  # in a run of the whole page, where a click does interrupt
            st.rerun(scope="fragment")
        while job.outcome(_POLL_SECONDS) is None and not job.abandoned:
            bar.progress(job.done, "Reading…")
        slot.empty()
    return None if job.abandoned else job.outcome()


def _pickers(upload: _Upload, preview: Preview) -> None:
    columns = {name: name for name in preview.columns}
    weights = {name: name for name in preview.weight_choices} | {"none": "No weights"}
    menus: list[tuple[str, Mapping[Any, str], str | None]] = [
        ("format", FORMATS, FORMATS.get(preview.format or "")),
        ("source", columns, preview.source),
        ("target", columns, preview.target),
        ("weight", weights, preview.weight),
        ("header", _HEADERS if columns or upload.options.header is not None else {}, None),
        ("encoding", _ENCODINGS, None),
    ]
    for place, (option, choices, found) in zip(st.columns(len(menus)), menus, strict=True):
        with place:
            _picker(upload, option, choices, found)


def _picker(upload: _Upload, option: str, choices: Mapping[Any, str], found: str | None) -> None:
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


def _verdict(upload: _Upload, outcome: Reading | ReadError) -> bool:
    """The counts or the fault, with the button that goes with it. True if the user accepts the graph."""
    text, action = st.columns([5, 1], vertical_alignment="center")
    if isinstance(outcome, ReadError):
        text.error(for_panel(str(outcome)))
        if isinstance(outcome, WeightError):
            action.button("Ignore weights", on_click=upload.choose, kwargs={"weight": "none"}, width="stretch")
        return False
    graph, weight = outcome.graph, outcome.preview.weight
    counts = f"{counted(graph.n, 'vertex', 'vertices')} and {counted(graph.m, 'arc')}"
    weights = "without weights" if weight is None else f"weighted by “{plain(weight)}”"
    text.success(f"{FORMATS[outcome.format]}: **{counts}**, {weights}.")
    # The key ties the click to the input that was shown, should the same click also send edited text.
    return action.button("Use this graph", type="primary", width="stretch", key=f"upload_use_{upload.content}")


def _details(outcome: Reading | ReadError) -> None:
    notices = outcome.notices if isinstance(outcome, Reading) else ()
    rows, remarks = st.columns(2) if notices and outcome.preview.rows else (st.container(), st.container())
    if outcome.preview.rows:
        rows.caption("First rows")
        rows.dataframe(pd.DataFrame(outcome.preview.rows).fillna(""), hide_index=True, row_height=26)
    if notices:
        remarks.caption("Notices")
        remarks.warning("\n".join(f"- {for_panel(notice)}" for notice in notices))


def for_panel(message: str) -> str:
    """A reader's message as Markdown, naming the panel's menus in place of the command line's flags."""
    message = message.removesuffix(WAY_OUT)
    return plain(_FLAG.sub(lambda match: f"the {match[1].capitalize()} menu" if match[1] else match[0], message))
