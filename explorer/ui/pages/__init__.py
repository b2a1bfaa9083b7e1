"""One module or folder for each page in the header."""
