"""Where the upload's bytes come from: a file, or the paste box with its examples."""

import streamlit as st

from explorer.formats import FORMATS

EXAMPLES = {
    "Arrows": "a -> b -> c -> d -> a\nc -> e -> b",
    "Weights": "from, to, weight\nHome, Park, 2\nPark, Shop, 1\nShop, Home, 4\nPark, Home, 6",
    "Neighbours": "A: B, C\nB: D\nC: D\nD: E\nE: A",
    "Matrix": "  a b c d\na 0 1 0 0\nb 0 0 1 0\nc 1 0 0 1\nd 1 0 0 0",
    "Python": "edges = [(0, 1), (1, 2), (2, 0), (2, 3), (3, 0)]",
    "Mermaid": "flowchart LR\n  A[Write] --> B[Test]\n  B --> C[Ship]\n  B --> D[Debug] --> A",
}
_PASTED_NAME = "Pasted graph"
_WAYS = ("Upload a file", "Paste text")


def ask() -> tuple[bytes | None, str]:
    """The content, if there is any yet, and its name."""
    if st.radio("Input", _WAYS, horizontal=True, label_visibility="collapsed", key="upload_way") == _WAYS[0]:
        file = st.file_uploader("Graph file", label_visibility="collapsed", key="upload_file")
        if file is not None:
            return file.getvalue(), file.name
        st.caption(f"{', '.join(FORMATS.values())}; also zipped. The format is told from the content.")
        return None, ""
    hint = "Type or paste arcs, such as\na -> b\nb -> a"
    text = st.text_area("Graph text", height=160, placeholder=hint, label_visibility="collapsed", key="upload_text")
    with st.container(horizontal=True, vertical_alignment="center", gap="small"):
        st.button("Read the text")  # leaving the text area is what sends it
        if not text.strip() or text in EXAMPLES.values():  # an example must never replace the user's own text
            st.caption("Examples:", width="content")
            for title, example in EXAMPLES.items():
                st.button(title, type="tertiary", on_click=st.session_state.update, kwargs={"upload_text": example})
    return (text.encode(errors="replace"), _PASTED_NAME) if text.strip() else (None, "")
