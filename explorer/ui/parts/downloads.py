"""Download buttons. A file is made only when its button is pressed."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

import numpy as np
import streamlit as st

from explorer import report
from explorer.engine.run import Run
from explorer.engine.settings import Settings
from explorer.engine.solve import prepare, solve
from explorer.errors import InputError
from explorer.formats import FORMATS, WRITERS, write_graph
from explorer.graph import Graph
from explorer.ui import session
from explorer.ui.parts.markdown import plain


def button(label: str, make: Callable[[], str | bytes], file_name: str, help: str | None = None) -> None:
    st.download_button(label, make, file_name, help=help, icon=":material/download:", on_click="ignore", key=file_name)


def graph_buttons(graph: Graph, stem: str) -> None:
    for format, refusal in session.cached("writable", (graph.ids, graph.labels), lambda: _refusals(graph)).items():
        if refusal:
            st.caption(plain(refusal))
        else:
            name = f"{stem}{WRITERS[format]}"
            button(FORMATS[format].removesuffix(" table"), partial(write_graph, graph, format), name)


def run_buttons(graph: Graph, settings: Settings, result: Callable[[], report.Report]) -> None:
    def trace() -> str:
        ready, resolved = prepare(graph, settings)
        return report.to_json(report.trace_report(resolved, solve(ready, Run(resolved, detail=True))), indent=None)

    button("Result (JSON)", lambda: report.to_json(result()), "result.json")
    button("Trace (JSON)", trace, "trace.json", f"Every event of the run, up to the first {report.MAX_TRACE_EVENTS:,}.")


def _refusals(graph: Graph) -> dict[str, str]:
    """Some names cannot be held by some formats. Find out now, because a failed download cannot say why."""
    refusals = dict.fromkeys(WRITERS, "")
    for format in WRITERS:
        try:
            write_graph(graph.with_arcs(np.zeros(graph.m, dtype=bool)), format)
        except InputError as error:
            refusals[format] = str(error)
    return refusals
