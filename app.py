"""The entry point for `streamlit run app.py`."""

from explorer.ui.main import main

main()
