"""The script that the launcher serves. Beside ui/pages/, Streamlit would take that folder for its own list of pages."""

from explorer.ui import serving

if __name__ == "__main__":
    serving.load("explorer.ui.main").main()
