"""The spanners' statistics, with a row for each."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from html import escape

import streamlit as st

from explorer.story.glossary import GLOSSARY

STYLE = """<style>
.spanner-statistics { overflow-x: auto; }
.spanner-statistics table { width: 100%; border-collapse: collapse; line-height: 1.2; white-space: nowrap; }
.spanner-statistics :is(th, td) { padding: 2px 12px 2px 0; text-align: left; vertical-align: top; }
.spanner-statistics thead th { font-size: 0.8rem; font-weight: 400; }
.spanner-statistics tbody tr { border-top: 1px solid color-mix(in srgb, currentColor 15%, transparent); }
.spanner-statistics small { display: block; font-size: 0.75rem; font-weight: 400; opacity: 0.7; }
</style>"""


@dataclass(frozen=True)
class Row:
    """`figures` are (name, value, remark), with the same names in every row."""

    method: str
    remark: str
    figures: Sequence[tuple[str, str, str]]


def show(rows: Sequence[Row]) -> None:
    head = "".join(_heading(name) for name, _, _ in rows[0].figures)
    body = "".join(_row(row) for row in rows)
    table = f"<table><thead><tr><td></td>{head}</tr></thead><tbody>{body}</tbody></table>"
    st.html(f'{STYLE}<div class="spanner-statistics" tabindex="0">{table}</div>', width="stretch")


def remark(text: str) -> None:
    st.html(f'<div style="font-size: 0.875rem">{escape(text)}</div>')


def _heading(name: str) -> str:
    about = f' title="{escape(GLOSSARY["stretch"])}"' if "stretch" in name else ""
    return f'<th scope="col"{about}>{name}</th>'


def _row(row: Row) -> str:
    cells = "".join(f"<td>{value} <small>{remark}</small></td>" for _, value, remark in row.figures)
    return f'<tr><th scope="row">{row.method} <small>{row.remark}</small></th>{cells}</tr>'
