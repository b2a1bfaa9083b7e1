"""The algorithms of the paper, one to a file. They yield events and know nothing of words or colours."""
