"""The entry point for `streamlit run app.py`.

Streamlit finds the `st.App` below and imports this file once, before it serves anybody. Then it runs it for each visit.
"""

import streamlit as st

from explorer.ui import serving

if __name__ == "__main__":
    serving.load("explorer.ui.main").main()
else:
    serving.prepare()
    app = st.App(__file__)
