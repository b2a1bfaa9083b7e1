"""A reading on a thread of its own, which can be watched and abandoned."""

from concurrent.futures import CancelledError, ThreadPoolExecutor, wait

from explorer.formats.model import ReadError, Reading, ReadOptions
from explorer.formats.reading import read


class BackgroundReading:
    """`done` is the share of the work that is done."""

    def __init__(self, data: bytes, name: str, options: ReadOptions) -> None:
        self.options = options
        self.done = 0.0
        self.abandoned = False
        executor = ThreadPoolExecutor(1)
        self._future = executor.submit(self._read, data, name)
        executor.shutdown(wait=False)

    def abandon(self) -> None:
        self.abandoned = True

    def outcome(self, seconds: float | None = None) -> Reading | ReadError | None:
        """Wait for the reading or its fault. None if it was abandoned, or is not ready in so many seconds."""
        return self._future.result() if wait([self._future], seconds).done else None

    def _read(self, data: bytes, name: str) -> Reading | ReadError | None:
        try:
            return read(data, name, self.options, self._report)
        except CancelledError:
            return None
        except ReadError as error:
            error.__context__ = None
            return error.with_traceback(None)  # its frames would keep all that was read alive

    def _report(self, done: float) -> None:
        if self.abandoned:
            raise CancelledError
        self.done = done
