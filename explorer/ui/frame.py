"""What is the same on every page: the name, the mark, the spacing and the paper."""

import streamlit as st

from explorer.identity import ARXIV, ARXIV_URL, AUTHORS, MARK_URL, NAME, PAPER, VENUE

CITATION = f'The paper: {AUTHORS}, {VENUE}, [{ARXIV}]({ARXIV_URL} "{PAPER}").'

STYLE = """<style>
/* Streamlit's generous margins would push the player's controls off a 1366 × 768 screen. */
[data-testid="stMainBlockContainer"] { padding: 3.8rem 1.2rem 3rem; }
[data-testid="stMainBlockContainer"] > div { gap: 0.55rem; }
[data-testid="stSidebarHeader"] { height: 3.2rem; margin: 0; }
[data-testid="stSidebarUserContent"] { padding-bottom: 1rem; }
[data-testid="stSidebarUserContent"] [data-testid="stVerticalBlock"] { gap: 0.55rem; }
[data-testid="stAlertContainer"] { padding: 0.4rem 0.8rem; }
.st-key-lesson-list button { min-height: 1.8rem; text-align: left; }
.st-key-lesson-list button > div { justify-content: flex-start; }
/* The name stands beside the mark, which moves from the sidebar's header to the page's when the sidebar is closed. */
div:has(> .st-key-name) { height: 0; margin-bottom: -0.55rem; }
.st-key-name { position: relative; top: -2.4rem; left: 2.5rem; pointer-events: none; }
.st-key-name p { font-size: 1.15rem; line-height: 1.6rem; white-space: nowrap; }
div:has(> [data-testid="stHeaderLogo"]) { display: flex; align-items: center; gap: 0.5rem; }
div:has(> [data-testid="stHeaderLogo"])::after { content: "Girth Explorer"; font-weight: 600; white-space: nowrap; }
div:has(> [class*="st-key-unseen"]), div:has(> .st-key-notices:empty) { display: none; }
[class*="st-key-progress-"] { width: 32rem; max-width: 100%; }  /* or Stop would move with the text */
[role="listbox"][aria-label="Graph"], div:has(> [role="listbox"][aria-label="Graph"]) { max-height: 65vh; }
/* Streamlit would name its own limit, which is set above ours. */
[data-testid="stFileUploaderDropzoneInstructions"] span { font-size: 0; }
[data-testid="stFileUploaderDropzoneInstructions"] span::after { content: "Up to 20 MB"; font-size: 0.875rem; }
[data-testid="stFileUploader"]:has([aria-invalid="true"])::after {
    content: "This file was not taken. The limit is 20 MB (20,971,520 bytes).";
}
</style>"""


def top(page_title: str | None) -> None:
    title = f"{page_title} · {NAME}" if page_title else NAME
    st.set_page_config(title, MARK_URL, layout="wide", initial_sidebar_state=270)
    st.logo(MARK_URL, size="large")
    st.html(STYLE)
    st.sidebar.container(key="name").markdown(f"**{NAME}**")


def citation() -> None:
    st.sidebar.caption(CITATION)
