"""Run each task in a process apart, so that a crash, a hang or a blow-up costs one file."""

import contextlib
import os
import pickle
import subprocess
import sys

from converter.batch.tasks import Result, Settings, Task, unconverted
from converter.batch.watchdog import Watchdog
from converter.errors import ConversionError

# Or the GNU C library gives back each document's memory, and the next has to fault it in again.
_KEEP_FREED_MEMORY = {"MALLOC_TRIM_THRESHOLD_": str(64 << 20), "MALLOC_MMAP_THRESHOLD_": str(16 << 20)}


class Worker:
    """One process, started when it is first needed and again whenever it has died."""

    def __init__(self) -> None:
        self._process: subprocess.Popen[bytes] | None = None
        self._settings: Settings | None = None
        self._watchdog: Watchdog | None = None

    def run(self, settings: Settings, task: Task) -> Result:
        if self._process is None or self._process.poll() is not None:
            self.close()
            self._start()
        process, watchdog = self._process, self._watchdog
        assert process and process.stdin and process.stdout and watchdog
        watchdog.allow(settings.timeout)
        try:
            if settings != self._settings:
                pickle.dump(settings, process.stdin)
                self._settings = settings
            pickle.dump(task, process.stdin)
            process.stdin.flush()
            result: Result = pickle.load(process.stdout)
        except (EOFError, OSError, pickle.UnpicklingError):
            timed_out = watchdog.stand_down()
            self.close()
            too_long = f"it took longer than the limit of {settings.timeout:g} seconds; see --timeout"
            crashed = f"the process that was converting it died (status {process.returncode})"
            return unconverted(task, "failed", too_long if timed_out else crashed)
        if watchdog.stand_down():  # it acted just as the answer came
            self.close()
        return result

    def kill(self) -> None:
        """Safe from any thread."""
        if (process := self._process) is not None:
            process.kill()

    def close(self) -> None:
        process, self._process, self._settings = self._process, None, None
        if self._watchdog is not None:
            self._watchdog.close()
        if process is not None:
            process.kill()
            with contextlib.suppress(OSError), process:  # leaving it closes the pipes and waits
                pass
            process.wait()

    def _start(self) -> None:
        # The worker must import what this process does, and nothing from the folder that it happens to be run in.
        package_root = os.path.dirname(os.path.dirname(os.path.dirname(os.path.abspath(__file__))))
        path = os.pathsep.join(dict.fromkeys([*filter(None, sys.path), package_root]))
        try:
            process = self._process = subprocess.Popen(
                [sys.executable, "-P", "-m", "converter.batch.worker"],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=subprocess.DEVNULL,
                env=_KEEP_FREED_MEMORY | os.environ | {"PYTHONPATH": path},
            )
            self._watchdog = Watchdog(process.kill)
            assert process.stdout is not None
            pickle.load(process.stdout)
        except (OSError, EOFError) as error:
            self.close()
            raise ConversionError("a worker process could not be started") from error
