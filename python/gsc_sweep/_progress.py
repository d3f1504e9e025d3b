"""A line that rewrites itself, where a person may be watching."""

from __future__ import annotations

import sys
import time

_QUIET_SECONDS = 1.0
_REDRAW_SECONDS = 0.2


class Progress:
    """Shows nothing for short work, nor where standard error is neither a terminal nor a notebook."""

    def __init__(self) -> None:
        self._is_watched = sys.stderr is not None and (sys.stderr.isatty() or "ipykernel" in sys.modules)
        self._started = time.monotonic()
        self._next = self._started + _QUIET_SECONDS
        self._width = 0

    def count(self, done: int, total: int) -> None:
        """With the time that is left, if points take about equally long."""
        spent = time.monotonic() - self._started
        left = f", about {spent * (total - done) / done:.0f} s left" if done else f", {spent:.0f} s so far"
        self.show(f"{done:,} of {total:,} points{left}")

    def show(self, text: str) -> None:
        """In place of the last text."""
        if self._is_watched and time.monotonic() >= self._next:
            self._next = time.monotonic() + _REDRAW_SECONDS
            print("\r" + text.ljust(self._width), end="", file=sys.stderr, flush=True)
            self._width = len(text)

    def clear(self) -> None:
        """Leaves the cursor at the start of an empty line."""
        if self._width:
            print("\r" + " " * self._width + "\r", end="", file=sys.stderr, flush=True)
            self._width = 0
