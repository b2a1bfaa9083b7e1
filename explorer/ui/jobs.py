"""Work on a thread of its own, which outlives a run of the page, takes its turn with others and can be stopped."""

from __future__ import annotations

import threading
import time
from collections.abc import Callable, Iterator
from concurrent.futures import Future, wait
from contextlib import contextmanager
from typing import Generic, Protocol, TypeVar

from streamlit.runtime.scriptrunner import add_script_run_ctx, get_script_run_ctx

from explorer.ui import turns

T = TypeVar("T")
QUICK_SECONDS = 0.5  # of CPU time; work that needs less never waits
SLICE_SECONDS = 2.0
PATIENCE_SECONDS = 1.5
GRACE_SECONDS = 0.5
LOOK_SECONDS = 0.1


class Report(Protocol):
    """Work calls this often. It may wait there for its turn, and it ends there if stopped."""

    def __call__(self, share: float | None = None, text: str = "") -> None: ...


class _Ended(BaseException):
    """Not an Exception, so that no handler inside the work takes it for a fault."""


class Job(Generic[T]):
    """Starts at once. It ends early if it is `stopped`, or has `lapsed` because nobody waits for it any more.

    Work that holds little memory can be `polite`: every few seconds it lets those who wait go first.
    """

    def __init__(self, work: Callable[[Report], T], polite: bool = False) -> None:
        self.share = 0.0
        self.stopped = False
        self.lapsed = False
        self.started = self._wanted_until = time.monotonic()
        self._watchers: set[int] = set()
        self._polite = polite
        self._text = "Working…"
        self._place = 0
        self._turn_since: float | None = None
        self._future: Future[T] = Future()
        thread = threading.Thread(target=self._run, args=(work,), name="job", daemon=True)
        if context := get_script_run_ctx(suppress_warning=True):
            add_script_run_ctx(thread, context)
        thread.start()

    @property
    def status(self) -> str:
        if self._place:
            return f"The server is busy with other visitors' work. Yours is number {self._place} in line."
        return self._text

    def wait(self, seconds: float) -> bool:
        """Whether the work has ended within so many seconds."""
        self._wanted_until = time.monotonic() + seconds
        return bool(wait([self._future], seconds).done)

    @contextmanager
    def watched(self) -> Iterator[None]:
        """It cannot lapse meanwhile, however long a busy server keeps the watcher from its next `wait`."""
        self._watchers.add(threading.get_ident())
        try:
            yield
        finally:
            self._wanted_until = time.monotonic()
            self._watchers.discard(threading.get_ident())

    def result(self) -> T:
        """Of a job that has run to its end: what the work returned, or else raised."""
        return self._future.result()

    def stop(self) -> None:
        self.stopped = True

    def _run(self, work: Callable[[Report], T]) -> None:
        try:
            self._future.set_result(work(self._report))
        except _Ended:
            self._future.set_exception(RuntimeError("The job was ended early and has no result."))
        except BaseException as error:
            self._future.set_exception(error)
        finally:
            turns.LINE.leave(self)

    def _report(self, share: float | None = None, text: str = "") -> None:
        if share is not None:
            self.share = min(1.0, max(0.0, share))
        self._text = text or self._text
        self._end_if_unwanted()
        if self._turn_since is None:
            if time.thread_time() > QUICK_SECONDS:
                self._take_turn()
        elif self._polite and time.monotonic() > self._turn_since + SLICE_SECONDS:
            self._take_turn()

    def _take_turn(self) -> None:
        turns.LINE.join(self)
        self._place = turns.LINE.place(self)
        while self._place:
            self._end_if_unwanted()
            self._place = turns.LINE.place(self, LOOK_SECONDS)
        self._turn_since = time.monotonic()

    def _end_if_unwanted(self) -> None:
        if self._is_overdue() and not self.stopped:
            time.sleep(GRACE_SECONDS)  # the whole process may have stood still, the one who waits included
            self.lapsed = self._is_overdue()
        if self.stopped or self.lapsed:
            raise _Ended

    def _is_overdue(self) -> bool:
        return not self._watchers and time.monotonic() > self._wanted_until + PATIENCE_SECONDS
