"""Act when a task overruns. A timer for each task would take a tenth as long as converting a letter does."""

import threading
import time
from collections.abc import Callable

_TICK = 0.05  # seconds


class Watchdog:
    def __init__(self, act: Callable[[], None]) -> None:
        self._act, self._deadline, self._has_acted = act, float("inf"), False
        self._turn, self._closed = threading.Lock(), threading.Event()
        threading.Thread(target=self._watch, daemon=True).start()

    def allow(self, seconds: float) -> None:
        with self._turn:
            self._deadline, self._has_acted = time.monotonic() + seconds, False

    def stand_down(self) -> bool:
        """Whether it has acted. It will not from now on."""
        with self._turn:
            self._deadline = float("inf")
            return self._has_acted

    def close(self) -> None:
        self._closed.set()

    def _watch(self) -> None:
        while not self._closed.wait(_TICK):
            with self._turn:
                if time.monotonic() > self._deadline:
                    self._deadline, self._has_acted = float("inf"), True
                    self._act()
