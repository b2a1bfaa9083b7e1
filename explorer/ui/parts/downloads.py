"""Download buttons. A file is made only when its button is pressed, as a job: with progress, Stop and a message."""

from __future__ import annotations

import logging
import mimetypes
from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

import streamlit as st

from explorer import report
from explorer.engine.settings import Settings
from explorer.errors import InputError
from explorer.formats import FORMATS, WRITERS, write_graph, write_table
from explorer.graph import Graph
from explorer.story.tours.narrator import Watch
from explorer.ui.jobs import Job, Report
from explorer.ui.parts import browser_task, progress
from explorer.ui.parts.markdown import plain

if TYPE_CHECKING:
    import pandas as pd

ARCS_ONLY = "Arcs only. GraphML and DOT also keep vertices that have no arcs."
MOST_BYTES = 150 * 2**20  # Streamlit sends a browser at most 200 MB at a time


def button(label: str, make: Callable[[], str | bytes], file_name: str, help: str | None = None) -> None:
    _button(label, lambda report: make(), file_name, help)


def watched(label: str, make: Callable[[Watch], str | bytes], file_name: str, help: str | None = None) -> None:
    """For work that yields events. It ends at the first one after Stop."""
    _button(label, lambda report: make(progress.watching(report)), file_name, help)


def table(label: str, make: Callable[[], pd.DataFrame], file_name: str, help: str | None = None) -> None:
    _button(label, lambda report: write_table(make(), report), file_name, help)


def graph_buttons(graph: Graph, stem: str) -> None:
    for format, suffix in WRITERS.items():
        label, about = FORMATS[format].removesuffix(" table"), ARCS_ONLY if format == "csv" else None
        _button(label, partial(write_graph, graph, format), f"{stem}{suffix}", about)


def result_button(result: Callable[[], report.Report], stem: str = "result") -> None:
    button("Result (JSON)", lambda: report.to_json(result()), f"{stem}.json")


def run_buttons(graph: Graph, settings: Settings, result: Callable[[], report.Report]) -> None:
    result_button(result)
    about = f"Every event of the run, up to the first {report.MAX_TRACE_BYTES // 10**6} MB."
    watched("Trace (JSON)", partial(report.trace_json, graph, settings), "trace.json", about)


def _button(label: str, make: Callable[[Report], str | bytes], file_name: str, help: str | None) -> None:
    """A fragment, so that the rest of the page stays in use while the file is made."""
    key = f"{label}-{file_name}"
    with st.container(width="content"):
        st.fragment(_download, key=key)(key, label, make, file_name, help)


def _download(key: str, label: str, make: Callable[[Report], str | bytes], file_name: str, help: str | None) -> None:
    slot = f"download-{key}"

    def start() -> None:
        if earlier := st.session_state.get(slot):
            earlier.stop()
        st.session_state[slot] = Job(partial(_file, make))
        st.rerun(key)  # Streamlit may have merged the click with a message for another fragment

    st.button(label, key=key, help=help, on_click=start, icon=":material/download:")
    job: Job[bytes] | None = st.session_state.get(slot)
    if job is None:
        return
    if not progress.finish(job, key):
        del st.session_state[slot]
        st.caption("Stopped. No file was made.")
        return
    try:
        data = job.result()
    except Exception as error:
        del st.session_state[slot]
        st.error(f"The file could not be made. {_cause(error)}")
        return
    # The file is sent in every run until the browser says that it has it, since a run can be cut short.
    request = {"id": job.started, "name": file_name, "type": mimetypes.guess_type(file_name)[0] or "text/plain"}
    with st.container(key=f"unseen-{key}"):
        browser_task.send(
            f"file-{key}",
            task="download",
            request=request,
            receive=lambda message: st.session_state.pop(slot, None),
            file=data,
        )


def _file(make: Callable[[Report], str | bytes], report: Report) -> bytes:
    report(0, "Making the file…")
    made = make(report)
    data = made.encode() if isinstance(made, str) else made
    if len(data) > MOST_BYTES:
        raise InputError(f"It would have {len(data) // 2**20:,} MB, and the limit is {MOST_BYTES // 2**20} MB.")
    return data


def _cause(error: Exception) -> str:
    if isinstance(error, InputError):
        return plain(str(error))
    if isinstance(error, MemoryError):
        return "The server ran out of memory."
    logging.getLogger(__name__).error("A download failed.", exc_info=error)
    return "That is a fault in the app, and the server's log has the details."
