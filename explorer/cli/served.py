"""The script that the launcher serves. Beside ui/pages/, Streamlit would take that folder for its own list of pages."""

from explorer.ui.main import main

if __name__ == "__main__":
    main()
