"""A progress bar on one line of the terminal."""

import contextlib
import os
import sys
import time

from converter.batch.migration import Migration

_REDRAW_SECONDS = 0.1
_BAR_WIDTH = 24


def duration(seconds: float) -> str:
    minutes, whole_seconds = divmod(round(seconds), 60)
    hours, minutes = divmod(minutes, 60)
    return f"{hours}:{minutes:02}:{whole_seconds:02}" if hours else f"{minutes}:{whole_seconds:02}"


class ProgressBar:
    def __init__(self) -> None:
        self._started = time.monotonic()
        self._drawn_at = 0.0
        self._length = 0

    def show(self, migration: Migration) -> None:
        now = time.monotonic()
        if now - self._drawn_at < _REDRAW_SECONDS and migration.done < migration.total:
            return
        self._drawn_at = now
        filled = _BAR_WIDTH * migration.done // migration.total
        line = f"[{'#' * filled:.<{_BAR_WIDTH}}] {migration.done:,} of {migration.total:,}"
        # What an earlier run did is passed over in no time, and says nothing of how long the rest will take.
        if worked := migration.done - migration.unchanged:
            line += f", {duration((now - self._started) / worked * (migration.total - migration.done))} left"
        self._draw(line + (f", {migration.failed:,} failed" if migration.failed else ""))

    def clear(self) -> None:
        if self._length:
            self._draw("")
            self._drawn_at = 0.0

    def _draw(self, line: str) -> None:
        """With spaces, not escape sequences, which an old Windows console would print."""
        with contextlib.suppress(OSError, ValueError):
            line = line[: (os.get_terminal_size(sys.stderr.fileno()).columns or 80) - 1]
            sys.stderr.write(f"\r{line:{self._length}}\r{line}")
            sys.stderr.flush()
        self._length = len(line)
