"""The HTML around the player, for the offline page and for the pages of the site."""

from __future__ import annotations

import re
from html import escape

from explorer import identity
from explorer.colours import css_variables
from explorer.player.assets import script, style, web_file

ENTRY = "hosts/offline.js"
CITATION = (
    f"The paper: {identity.AUTHORS}, <cite>{identity.PAPER}</cite>, {identity.VENUE}, "
    f'<a href="{identity.ARXIV_URL}" target="_blank" rel="noopener">{identity.ARXIV}</a>.'
)


def page_style() -> str:
    return f"{css_variables()}\n{web_file('page.css')}\n{style()}"


def page_script(entry: str = ENTRY) -> str:
    """A classic script, because a browser loads no module from disk."""
    return f'(function () {{\n"use strict";\n{script(entry)}\n}}).call(globalThis);'


def html_page(title: str, body: str, nav: str = "", shared: tuple[str, str] | None = None) -> str:
    """`body` and `nav` are HTML. With `shared`, the style and the script are those two files of a site."""
    if shared:
        sheet, code = f'<link rel="stylesheet" href="{shared[0]}" />', f'<script src="{shared[1]}"></script>'
        brand = f'<a href="index.html">{identity.NAME}</a>'
    else:
        inline = page_script().replace("</script", r"<\/script")
        sheet, code, brand = f"<style>{page_style()}</style>", f"<script>{inline}</script>", identity.NAME
    parts = {
        "title": escape(title),
        "name": identity.NAME,
        "brand": brand,
        "mark": identity.MARK_URL,
        "sources": "'self' file:" if shared else "",
        "sheet": sheet,
        "nav": nav,
        "body": body,
        "citation": CITATION,
        "code": code,
    }
    return re.sub(r"\{\{(\w+)\}\}", lambda slot: parts[slot[1]], web_file("hosts/offline.html"))
