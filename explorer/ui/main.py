"""The app: its pages, and the frame around them."""

from functools import partial

import streamlit as st

from explorer.ui import browser_storage, frame, serving, session
from explorer.ui.parts import graph_choice

# name: (title, module in ui/pages/). A module is imported when its page is first shown.
PAGES = {
    "girth": ("Explore", "explore"),
    "spanner": ("Spanner", "spanner.page"),
    "learn": ("Lessons", "lessons"),
    "adversary": ("Adversary", "adversary"),
    "edit": ("Draw", "draw"),
    "theory": ("Theory", "theory.page"),
    "experiments": ("Experiments", "experiments.page"),
}


def main() -> None:
    pages = {
        name: st.Page(
            partial(_show, module),
            title=title,
            url_path=title.lower(),
            default=name == "girth",
            visibility="hidden" if name == "adversary" else "visible",  # it only forwards an old address
        )
        for name, (title, module) in PAGES.items()
    }
    session.set_pages(pages)
    chosen = st.navigation(list(pages.values()), position="top")
    name = next(name for name, page in pages.items() if page.title == chosen.title)
    frame.top(None if name == "girth" else chosen.title)
    browser_storage.before_page(name)
    if name == "girth":
        serving.load("explorer.ui.pages.lessons").first_lesson_button()
    if name != "learn":
        graph_choice.show()
    chosen.run()
    frame.citation()
    browser_storage.after_page(name)


def _show(module: str) -> None:
    serving.load(f"explorer.ui.pages.{module}").page()
