"""What is the same on every page: the name, the mark, the spacing and the paper."""

import base64

import streamlit as st

NAME = "Girth Explorer"
# A directed cycle through three vertices. Its colours show on a light and on a dark background.
MARK = """<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32" width="32" height="32">
<circle cx="16" cy="16.5" r="11" fill="none" stroke="#1b7fbd" stroke-width="2.6"/>
<path d="M19.6 31.8 11 27.5l8.6-4.6z" fill="#1b7fbd"/>
<circle cx="16" cy="5.5" r="4.8" fill="#d55e00"/>
<circle cx="26.5" cy="19" r="4" fill="#1b7fbd"/><circle cx="5.5" cy="19" r="4" fill="#1b7fbd"/>
</svg>"""
MARK_URL = f"data:image/svg+xml;base64,{base64.b64encode(MARK.encode()).decode()}"
PAPER = "Conditionally optimal approximation algorithms for the girth of a directed graph"
CITATION = (
    "The paper: Dalirrooyfard and Vassilevska Williams, ICALP 2020, "
    f'[arXiv:2004.11445](https://arxiv.org/abs/2004.11445 "{PAPER}").'
)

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
