"""The product's name and mark, and the paper that it shows."""

import base64

NAME = "Girth Explorer"
# A directed cycle through three vertices. Its colours show on a light and on a dark background.
MARK = """<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32" width="32" height="32">
<circle cx="16" cy="16.5" r="11" fill="none" stroke="#1b7fbd" stroke-width="2.6"/>
<path d="M19.6 31.8 11 27.5l8.6-4.6z" fill="#1b7fbd"/>
<circle cx="16" cy="5.5" r="4.8" fill="#d55e00"/>
<circle cx="26.5" cy="19" r="4" fill="#1b7fbd"/><circle cx="5.5" cy="19" r="4" fill="#1b7fbd"/>
</svg>"""
MARK_URL = f"data:image/svg+xml;base64,{base64.b64encode(MARK.encode()).decode()}"
AUTHORS = "Dalirrooyfard and Vassilevska Williams"
PAPER = "Conditionally optimal approximation algorithms for the girth of a directed graph"
VENUE = "ICALP 2020"
ARXIV = "arXiv:2004.11445"
ARXIV_URL = "https://arxiv.org/abs/2004.11445"
