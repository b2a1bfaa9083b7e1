"""A session's one upload: the choices made for it, and its latest reading."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from typing import Any

import streamlit as st

from explorer.errors import negative_cycle_behind
from explorer.formats import ReadError, Reading, ReadOptions, read
from explorer.formats.doubts import Alternative
from explorer.ui.jobs import Job, Report
from explorer.ui.parts.progress import finish

_STATE = "upload"

Outcome = Reading | ReadError


@dataclass
class Upload:
    content: int
    options: ReadOptions = field(default_factory=ReadOptions)
    job: Job[Outcome] | None = None

    def choose(self, **choices: Any) -> None:
        if choices.keys() & {"format", "header", "encoding"}:  # these change what the columns are
            choices |= {"source": None, "target": None, "weight": None}
        self.read_with(replace(self.options, **choices))

    def follow(self, alternative: Alternative) -> None:
        self.read_with(self.options.following(alternative))

    def read_with(self, options: ReadOptions) -> None:
        self.options = options
        self.forget_reading()

    def forget_reading(self) -> None:
        if self.job is not None:
            self.job.stop()
        self.job = None

    def outcome(self, data: bytes, name: str) -> Outcome | None:
        """Show progress until the reading ends. None if the user stops it."""
        if self.job is None or self.job.abandoned:
            options = self.options
            self.job = Job(lambda report: _read(data, name, options, report))
        return self.job.result() if finish(self.job, "upload") else None


def upload_for(data: bytes | None, name: str) -> Upload | None:
    """The state for this input. That of any other input is dropped."""
    content = hash((data, name))
    upload: Upload | None = st.session_state.get(_STATE)
    if upload is None or upload.content != content:
        if upload is not None:
            upload.forget_reading()
        upload = st.session_state[_STATE] = None if data is None else Upload(content)
    return upload


def _read(data: bytes, name: str, options: ReadOptions, report: Report) -> Outcome:
    try:
        return read(data, name, options, lambda share: report(share, "Reading…"))
    except ReadError as error:
        negative = negative_cycle_behind(error)
        error.__context__ = None
        error.__cause__ = negative and negative.with_traceback(None)
        return error.with_traceback(None)  # its frames would keep all that was read alive
