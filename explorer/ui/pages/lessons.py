"""The Lessons page."""

from itertools import groupby

import streamlit as st

from explorer.engine.settings import Settings
from explorer.player.offline import story_page
from explorer.samples import sample
from explorer.sharing.exploration import View
from explorer.story.lessons.course import LESSONS
from explorer.ui import session
from explorer.ui.parts import component, downloads
from explorer.ui.parts.markdown import plain


def first_lesson_button() -> None:
    is_new = "lesson" not in st.session_state
    if is_new and st.sidebar.button("New here? Take lesson 1", icon=":material/school:", width="stretch"):
        session.go_to("learn")


def page() -> None:
    keys = list(LESSONS)
    with st.empty():
        if "lesson" not in st.session_state:
            _open_from_address()
    opened = st.session_state["lesson"]
    key, view = opened
    _list(key)
    lesson, number = LESSONS[key], keys.index(key) + 1
    graph = sample(lesson.sample).graph
    story, at = session.computed("lesson", key, lambda watch: lesson.story(), about=graph), session.positions(graph)
    bookmark = component.Bookmark(
        view, {"lesson": key}, chose_lesson=_open, is_current=lambda: st.session_state.get("lesson") is opened
    )
    component.player(
        "lesson-player", story, ("lesson", key, at.tobytes()), at, bookmark, follows_graph=False, fillsPage=True
    )
    with st.sidebar:
        if st.button("Explore this graph", icon=":material/explore:"):
            session.open_sample(lesson.sample)
            session.go_to(session.current().page)
        downloads.watched(
            "This lesson as a page", lambda watch: story_page(story, at, lesson.title, watch), f"lesson-{number}.html"
        )


def _list(current: str) -> None:
    """Buttons, because a radio group would take the arrow keys from the player."""
    with st.sidebar.container(key="lesson-list"):
        for part, listed in groupby(enumerate(LESSONS.items(), 1), lambda entry: entry[1][1].part):
            st.caption(part)
            for number, (key, lesson) in listed:
                label = f"{number}\\. {lesson.title}"
                if key == current:
                    label = f"**{label}**"
                st.button(label, key=f"lesson-{key}", on_click=_open, args=(key,), type="tertiary", width="stretch")


def _open(key: str, step: int = 1) -> None:
    if key in LESSONS:  # the browser may send anything
        st.session_state["lesson"] = key, View(Settings(), step)


def _open_from_address() -> None:
    first = next(iter(LESSONS))
    key, step = st.query_params.get("lesson"), st.query_params.get("step", "")
    if key in LESSONS:
        _open(key, int(step) if step.isdecimal() and len(step) < 10 else 1)
        return
    if key is not None:
        st.warning(f"There is no lesson called “{plain(key)}”, so this is the first.")
    _open(first)
