"""The queue in which long jobs wait, so that a few visitors cannot take the whole server."""

from __future__ import annotations

import threading

RUNNING_AT_ONCE = 2


class JobQueue:
    """First come, first served. The first `running_at_once` jobs may run, and the others wait."""

    def __init__(self, running_at_once: int) -> None:
        self._running_at_once = running_at_once
        self._jobs: list[object] = []
        self._changed = threading.Condition()

    def join(self, job: object) -> None:
        """Put the job at the end of the queue, even if it is in the queue already."""
        with self._changed:
            self.leave(job)
            self._jobs.append(job)

    def leave(self, job: object) -> None:
        with self._changed:
            if job in self._jobs:
                self._jobs.remove(job)
                self._changed.notify_all()

    def position(self, job: object, wait_seconds: float = 0) -> int:
        """0 if the job may run within so many seconds. Otherwise 1 for the next to start, and so on."""
        with self._changed:
            self._changed.wait_for(lambda: self._jobs.index(job) < self._running_at_once, timeout=wait_seconds)
            return max(0, self._jobs.index(job) - self._running_at_once + 1)


QUEUE = JobQueue(RUNNING_AT_ONCE)
