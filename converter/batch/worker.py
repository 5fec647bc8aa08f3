"""The process in which files are converted: it answers each task that comes on standard input."""

import contextlib
import gc
import pickle
import signal
import sys
from math import ceil

from converter.batch.one_file import migrate_file
from converter.batch.tasks import Settings

MEMORY_LIMIT = 2 << 30
_GRACE = 10  # seconds
_MOST_OBJECTS, _MOST_BYTES = 400_000, 16 << 20  # made, or read, since garbage was last collected


def _limit_memory() -> None:
    if sys.platform != "win32":
        import resource

        with contextlib.suppress(OSError, ValueError):  # there may be a lower limit already
            resource.setrlimit(resource.RLIMIT_DATA, (MEMORY_LIMIT, MEMORY_LIMIT))


def _end_self_after(seconds: float) -> None:
    """The coordinator ends a worker that hangs, unless it has itself been killed."""
    if sys.platform != "win32":
        signal.alarm(min(ceil(seconds), 2**31 - 1))


def serve() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is the coordinator's to handle
    _limit_memory()
    tasks, answers = sys.stdin.buffer, sys.stdout.buffer
    sys.stdout = sys.stderr
    gc.disable()  # a document is all alive until it is written, so collecting meanwhile finds nothing
    answer: object = "ready"
    read = 0
    with contextlib.suppress(EOFError, BrokenPipeError):
        while True:
            pickle.dump(answer, answers)
            answers.flush()
            if gc.get_count()[0] > _MOST_OBJECTS or read > _MOST_BYTES:
                gc.collect()
                read = 0
            message = pickle.load(tasks)
            if isinstance(message, Settings):
                settings, message = message, pickle.load(tasks)
            _end_self_after(settings.timeout + _GRACE)
            answer = migrate_file(settings, message)
            _end_self_after(0)
            read += message.size


if __name__ == "__main__":
    serve()
