"""A job's progress bar with its Stop button, which appear only once the work has proved slow."""

from __future__ import annotations

import time
from contextlib import suppress
from typing import Any

import streamlit as st
from streamlit.errors import StreamlitAPIException

from explorer.engine.events import Event, Progress
from explorer.story.tours.narrator import Watch
from explorer.story.words import STAGES
from explorer.ui.jobs import Job, Report

QUIET_SECONDS = 0.4
UPDATE_SECONDS = 0.2


def finish(job: Job[Any], key: str) -> bool:
    """Wait for the job, and say whether it ran to its end. `key` tells this bar from others on the page."""
    with job.watched():
        slot = st.empty()
        if not job.stopped and not job.wait(max(0, job.started + QUIET_SECONDS - time.monotonic())):
            _show_until_ended(job, slot, key)
    return not (job.stopped or job.abandoned)


def _show_until_ended(job: Job[Any], slot: Any, key: str) -> None:
    row = slot.container(horizontal=True, vertical_alignment="bottom", key=f"progress-{key}")
    bar = row.progress(job.share, job.status)
    row.button("Stop", on_click=job.stop, key=f"stop-{key}")
    while not job.wait(UPDATE_SECONDS):
        # A click inside a fragment or a dialog waits for the run to end, so there each look is a run of its own.
        with suppress(StreamlitAPIException):  # in a run of the whole page, which a click does interrupt
            st.rerun(scope="fragment")
        bar.progress(job.share, job.status)
    slot.empty()


def watching(report: Report) -> Watch:
    """Pass the engine's events on to a job."""

    def watch(event: Event) -> None:
        if isinstance(event, Progress):
            report(event.done / max(event.total, 1), f"{STAGES[event.stage]}: {event.done:,} of {event.total:,}")
        else:
            report()

    return watch
