"""The Lessons page."""

import streamlit as st

from explorer.engine.settings import Settings
from explorer.player.offline import story_page
from explorer.samples import sample
from explorer.sharing.exploration import View
from explorer.story.lessons import LESSONS
from explorer.ui import component, downloads, session
from explorer.ui.markdown import plain


def offer_first_lesson() -> None:
    offered = not st.session_state.get("has-seen-lessons")
    if offered and st.sidebar.button("New here? Take lesson 1", icon=":material/school:", width="stretch"):
        session.go_to("learn")


def page() -> None:
    st.session_state["has-seen-lessons"] = True
    keys = list(LESSONS)
    if "lesson" not in st.session_state:
        asked = st.session_state.get("last-lesson") or st.query_params.get("lesson", keys[0])
        if asked not in LESSONS:
            st.warning(f"There is no lesson called “{plain(asked)}”, so this is the first.")
        st.session_state["lesson"] = asked if asked in LESSONS else keys[0]
    key = st.sidebar.radio(
        "Lessons", keys, key="lesson", format_func=lambda key: f"{keys.index(key) + 1}\\. {LESSONS[key].title}"
    )
    if st.session_state.get("last-lesson") != key:
        step = "" if "last-lesson" in st.session_state else st.query_params.get("step", "")
        st.session_state["lesson-view"] = View(Settings(), int(step) if step.isdecimal() and len(step) < 4 else 1)
    st.session_state["last-lesson"] = key
    lesson, number = LESSONS[key], keys.index(key) + 1
    with st.container(horizontal=True, wrap=False, vertical_alignment="center"):
        st.markdown(
            f"**Lesson {number} of {len(keys)}.** Step through it with **Continue** or the **→** key.",
            width="stretch",
        )
        if st.button("Explore this graph"):
            session.open_sample(lesson.sample)
            session.go_to(session.current().page)
        if number < len(keys):
            st.button("Next lesson", on_click=lambda: st.session_state.update(lesson=keys[number]))
    story, at = session.cached("lesson", key, lesson.story), session.positions(sample(lesson.sample).graph)
    bookmark = component.Bookmark(st.session_state["lesson-view"], {"lesson": key})
    component.player("lesson-player", story, ("lesson", key, at.tobytes()), at, bookmark, fillsPage=True, predict=True)
    with st.sidebar:
        downloads.button("This lesson as a page", lambda: story_page(story, at, lesson.title), f"lesson-{number}.html")
