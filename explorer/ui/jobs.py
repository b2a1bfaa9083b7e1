"""Work on a thread of its own, which outlives a run of the page, queues with other long work and can be stopped.

Work must not call Streamlit or read the session. Its thread has no Streamlit context, on purpose: with the context of
the run that started it, the visitor's next click would raise Streamlit's StopException inside the work.
"""

from __future__ import annotations

import threading
import time
import weakref
from collections.abc import Callable, Iterator
from concurrent.futures import Future, wait
from contextlib import contextmanager
from typing import Generic, Protocol, TypeVar

from explorer.ui import job_queue

T = TypeVar("T")
QUICK_SECONDS = 0.5  # of CPU time; work that needs less never queues
SLICE_SECONDS = 2.0  # how long time-sliced work runs before it queues again
UNWATCHED_SECONDS = 1.5  # how long work goes on when nobody waits for it
GRACE_SECONDS = 0.5
POLL_SECONDS = 0.1


class Report(Protocol):
    """Work calls this often with its progress. It may wait there in the queue, and it ends there if stopped."""

    def __call__(self, share: float | None = None, text: str = "") -> None: ...


class _Ended(BaseException):
    """Not an Exception, so that no handler inside the work takes it for a fault."""


class Job(Generic[T]):
    """Starts at once. It ends early if it is `stopped`, or `abandoned` because nobody waits for it any more.

    Work that holds little memory can be `time_sliced`: every few seconds it goes to the end of the queue.
    """

    def __init__(self, work: Callable[[Report], T], *, time_sliced: bool = False) -> None:
        self.share = 0.0
        self.stopped = False
        self.abandoned = False
        self.started = time.monotonic()
        self._wanted_until = self.started
        self._watchers: set[int] = set()
        self._time_sliced = time_sliced
        self._text = "Working…"
        self._queue_position = 0
        self._admitted_at: float | None = None
        self._future: Future[T] = Future()
        threading.Thread(target=self._run, args=(work,), name="job", daemon=True).start()

    @property
    def status(self) -> str:
        if self._queue_position:
            return f"The server is busy with other visitors' work. Yours is number {self._queue_position} in line."
        return self._text

    def wait(self, seconds: float) -> bool:
        """Whether the work has ended within so many seconds."""
        self._wanted_until = time.monotonic() + seconds
        return bool(wait([self._future], timeout=seconds).done)

    @contextmanager
    def watched(self) -> Iterator[None]:
        """Keep the job from being abandoned, however long a busy server keeps the watcher from its next `wait`."""
        self._watchers.add(threading.get_ident())
        try:
            yield
        finally:
            self._wanted_until = time.monotonic()
            self._watchers.discard(threading.get_ident())

    def result(self) -> T:
        """Return what the finished work returned, or raise what it raised."""
        return self._future.result()

    def stop(self) -> None:
        self.stopped = True

    def _run(self, work: Callable[[Report], T]) -> None:
        # A result may hold on to `report`, and may stay in the shared cache. It must not keep this job alive with it.
        weak_report = weakref.WeakMethod(self._report)

        def report(share: float | None = None, text: str = "") -> None:
            if report_to_job := weak_report():
                report_to_job(share, text)

        try:
            self._future.set_result(work(report))
        except _Ended:
            self._future.set_exception(RuntimeError("The job was ended early and has no result."))
        except BaseException as error:
            self._future.set_exception(error)
        finally:
            job_queue.QUEUE.leave(self)

    def _report(self, share: float | None = None, text: str = "") -> None:
        if share is not None:
            self.share = min(1.0, max(0.0, share))
        self._text = text or self._text
        self._end_if_unwanted()
        if self._admitted_at is None:
            if time.thread_time() > QUICK_SECONDS:
                self._wait_in_queue()
        elif self._time_sliced and time.monotonic() > self._admitted_at + SLICE_SECONDS:
            self._wait_in_queue()

    def _wait_in_queue(self) -> None:
        queue = job_queue.QUEUE
        queue.join(self)
        self._queue_position = queue.position(self)
        while self._queue_position:
            self._end_if_unwanted()
            self._queue_position = queue.position(self, wait_seconds=POLL_SECONDS)
        self._admitted_at = time.monotonic()

    def _end_if_unwanted(self) -> None:
        if self._is_overdue() and not self.stopped:
            time.sleep(GRACE_SECONDS)  # the whole process may have stood still, the one who waits included
            self.abandoned = self._is_overdue()
        if self.stopped or self.abandoned:
            raise _Ended

    def _is_overdue(self) -> bool:
        return not self._watchers and time.monotonic() > self._wanted_until + UNWATCHED_SECONDS
