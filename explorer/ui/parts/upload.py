"""The panel that takes a user's file and shows how it was understood before it is used."""

import re
from collections.abc import Sequence

import numpy as np
import streamlit as st

from explorer.errors import NegativeCycleError, negative_cycle_behind
from explorer.formats import FORMATS, ReadError, Reading, ReadOptions
from explorer.formats.doubts import Alternative
from explorer.graph import Graph, refused_graph
from explorer.sharing.saved import is_saved
from explorer.story.frames import Mark
from explorer.story.tours.build import neighbourhood
from explorer.story.words import num
from explorer.ui.parts import panels
from explorer.ui.parts.markdown import plain
from explorer.ui.parts.upload_input import ask
from explorer.ui.parts.upload_menus import menus
from explorer.ui.parts.upload_state import Upload, upload_for
from explorer.ui.parts.upload_table import column_choices, first_rows
from explorer.wording import counted

MOST_DRAWN = (500, 5_000)  # vertices and arcs; more would be slow to lay out and too dense to check
_SAMPLE_VERTICES = 50
_ADVICE = re.compile(r"“[^”]*”|( To (?:“[^”]*”|[^.“])*?, use --.*)")
_FLAG = re.compile(r"“[^”]*”|--(?:no-)?(format|weight|encoding|header)(?: (?:matrix|edgelist or csv|2))?")


def upload_panel() -> tuple[Reading, str] | None:
    """Draw the panel. Returns the reading and its file's name in the run where the user accepts it."""
    given, understood = st.columns(2, gap="medium")
    with given:
        data, name = ask()
        upload = upload_for(data, name)
        if upload is None or data is None:
            understood.caption("The graph is drawn here as it was understood, before you use it.")
            return None
        if is_saved(data):
            st.info("This is a saved exploration. Close this window, and open it under “Share, save and open”.")
            return None
        outcome = upload.outcome(data, name)
        if outcome is None:
            st.info("The reading was stopped.")
            st.button("Read again", on_click=upload.forget_reading)
            return None
        if isinstance(outcome, ReadError):
            st.error(for_panel(outcome.args[0]))
            _offer(upload, outcome.ways_out, "way-out")
            _undo(upload)
            accepted = None
        else:
            accepted = (outcome, name) if _verdict(upload, outcome) else None
        menus(upload, outcome.preview)
    with understood:
        _as_understood(upload, outcome)
    return accepted


def close_upload() -> None:
    """Stop the reader and let go of the file. For the dialog's `on_dismiss`."""
    upload_for(None, "")


def _as_understood(upload: Upload, outcome: Reading | ReadError) -> None:
    """A table comes before its picture, so that its columns can be chosen without scrolling."""
    is_table = len(outcome.preview.columns) > 1
    if isinstance(outcome, ReadError) and (negative := negative_cycle_behind(outcome)):
        _negative_cycle(negative)  # it is the answer, so it comes first
    if is_table:
        first_rows(outcome.preview)
        column_choices(upload, outcome.preview)
    if isinstance(outcome, Reading):
        _picture(outcome.graph)
    if not is_table:
        first_rows(outcome.preview)


def _picture(graph: Graph) -> None:
    vertices, arcs = MOST_DRAWN
    title = "As it was understood"
    if graph.n > vertices or graph.m > arcs:
        graph = graph.induced(graph.numbers(graph.ids[:_SAMPLE_VERTICES]))
        title = f"The first {graph.n} vertices, as they were understood"
    panels.show("upload-picture", title, graph, lambda: [(title, (), True)])


def _negative_cycle(error: NegativeCycleError) -> None:
    graph = refused_graph(error)
    if graph.n > MOST_DRAWN[0] or graph.m > MOST_DRAWN[1]:
        graph = neighbourhood(graph, graph.numbers(error.cycle))
    vertices = graph.numbers([vertex for vertex in error.cycle if vertex in graph.index])
    tails, heads = vertices, np.roll(vertices, -1)
    is_arc = graph.has_arcs(tails, heads)  # all, unless the cycle is too long to draw whole
    marks = [
        Mark("on_cycle", vertices.tolist()),
        Mark("cycle", graph.arcs_between(tails[is_arc], heads[is_arc]).tolist()),
    ]
    title = f"A cycle of length {num(error.length)}"
    panels.show("upload-picture", title, graph, lambda: [(title, marks, True)])


def _verdict(upload: Upload, reading: Reading) -> bool:
    """The doubts stand above the button, so that nobody accepts a graph without seeing them. True if accepted."""
    for number, doubt in enumerate(reading.doubts):
        with st.container(gap="xsmall"):
            st.warning(plain(doubt.text))
            _offer(upload, doubt.alternatives, f"doubt-{number}")
    graph, weight = reading.graph, reading.preview.weight
    counts = f"{counted(graph.n, 'vertex', 'vertices')} and {counted(graph.m, 'arc')}"
    weights = "without weights" if weight is None else f"weighted by “{plain(weight)}”"
    with st.container(horizontal=True, vertical_alignment="center"):
        st.success(f"{FORMATS[reading.format]}: **{counts}**, {weights}.")
        # The key ties the click to the input that was shown, should the same click also send edited text.
        accepted = st.button("Use this graph", type="primary", key=f"upload_use_{upload.content}")
    if others := [notice for notice in reading.notices if notice not in map(str, reading.doubts)]:
        st.info("\n\n".join(map(for_panel, others)))
    _undo(upload)
    return accepted


def _offer(upload: Upload, alternatives: Sequence[Alternative], key: str) -> None:
    with st.container(horizontal=True):
        for number, each in enumerate(alternatives):
            label = plain(each.action[0].upper() + each.action[1:])
            st.button(label, on_click=upload.follow, args=(each,), key=f"upload-{key}-{number}")


def _undo(upload: Upload) -> None:
    if upload.options != ReadOptions():
        undo = upload.read_with
        st.button("Undo my choices", type="tertiary", icon=":material/undo:", on_click=undo, args=(ReadOptions(),))


def for_panel(message: str) -> str:
    """A reader's message as Markdown, without advice for the command line, and with menus in place of its flags."""
    message = _ADVICE.sub(lambda match: "" if match[1] else match[0], message)
    return plain(_FLAG.sub(lambda match: f"the {match[1].capitalize()} menu" if match[1] else match[0], message))
