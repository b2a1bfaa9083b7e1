"""The app: its pages, and the frame around them."""

import streamlit as st

from explorer.ui import address, session
from explorer.ui.pages import adversary, draw, explore, lessons
from explorer.ui.pages.experiments import page as experiments
from explorer.ui.pages.spanner import page as spanner
from explorer.ui.pages.theory import page as theory
from explorer.ui.parts import graph_choice

# Streamlit's generous margins would push the player's controls off a 1366 × 768 screen.
STYLE = """<style>
[data-testid="stMainBlockContainer"] { padding: 3.8rem 1.2rem 3rem; }
[data-testid="stMainBlockContainer"] > div { gap: 0.55rem; }
[data-testid="stSidebarHeader"] { height: 2.4rem; margin: 0; }
[data-testid="stSidebarUserContent"] { padding-bottom: 1rem; }
[data-testid="stSidebarUserContent"] [data-testid="stVerticalBlock"] { gap: 0.55rem; }
[data-testid="stAlertContainer"] { padding: 0.4rem 0.8rem; }
.st-key-lesson-list button { min-height: 1.8rem; text-align: left; }
.st-key-lesson-list button > div { justify-content: flex-start; }
</style>"""


def main() -> None:
    st.set_page_config("Girth Explorer", layout="wide", initial_sidebar_state=270)
    st.html(STYLE)
    pages = {
        "girth": st.Page(explore.page, title="Explore", url_path="explore", default=True),
        "spanner": st.Page(spanner.page, title="Spanner", url_path="spanner"),
        "learn": st.Page(lessons.page, title="Lessons", url_path="lessons"),
        "adversary": st.Page(adversary.page, title="Adversary", url_path="adversary"),
        "edit": st.Page(draw.page, title="Draw", url_path="draw"),
        "theory": st.Page(theory.page, title="Theory", url_path="theory"),
        "experiments": st.Page(experiments.page, title="Experiments", url_path="experiments"),
    }
    session.set_pages(pages)
    chosen = st.navigation(list(pages.values()), position="top")
    name = next(name for name, page in pages.items() if page.title == chosen.title)
    address.follow(name)
    if name == "girth":
        lessons.offer_first_lesson()
    if name != "learn":
        graph_choice.show()
    if name not in ("girth", "spanner", "learn"):
        address.name_the_sample()
    chosen.run()
