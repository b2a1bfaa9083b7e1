"""The line in which long work waits, so that a few visitors cannot take the whole server."""

from __future__ import annotations

import threading

AT_ONCE = 2


class Line:
    """First come, first served. The first `at_once` members are the ones at work."""

    def __init__(self, at_once: int) -> None:
        self._at_once = at_once
        self._members: list[object] = []
        self._changed = threading.Condition()

    def join(self, member: object) -> None:
        """A member that is in the line already goes to its end."""
        with self._changed:
            self.leave(member)
            self._members.append(member)

    def leave(self, member: object) -> None:
        with self._changed:
            if member in self._members:
                self._members.remove(member)
                self._changed.notify_all()

    def place(self, member: object, seconds: float = 0) -> int:
        """0 if it is the member's turn within so many seconds. Otherwise 1 for the next to start, and so on."""
        with self._changed:
            self._changed.wait_for(lambda: self._members.index(member) < self._at_once, seconds)
            return max(0, self._members.index(member) - self._at_once + 1)


LINE = Line(AT_ONCE)
