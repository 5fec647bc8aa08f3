"""Run the tasks on this machine's cores."""

import os
import queue
import threading
from collections.abc import Generator, Sequence

from converter.batch.isolation import Worker
from converter.batch.tasks import Result, Settings, Task


def usable_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def run_locally(settings: Settings, tasks: Sequence[Task], jobs: int) -> Generator[Result, None, None]:
    """Results as they come. Closing it ends the workers at once."""
    waiting, stopped = iter(tasks), threading.Event()
    turn = threading.Lock()
    results: queue.SimpleQueue[Result | BaseException] = queue.SimpleQueue()
    workers = [Worker() for _ in range(min(jobs, len(tasks)))]

    def drive(worker: Worker) -> None:
        try:
            while not stopped.is_set():
                with turn:
                    task = next(waiting, None)
                if task is None:
                    return
                results.put(worker.run(settings, task))
        except BaseException as error:
            results.put(error)
        finally:
            worker.close()

    threads = [threading.Thread(target=drive, args=(worker,), daemon=True) for worker in workers]
    for thread in threads:
        thread.start()
    try:
        for _ in tasks:
            result = _next(results)
            if isinstance(result, BaseException):
                raise result
            yield result
    finally:
        stopped.set()
        for worker, thread in zip(workers, threads, strict=True):
            while thread.is_alive():
                worker.kill()
                thread.join(0.05)


def _next(results: "queue.SimpleQueue[Result | BaseException]") -> Result | BaseException:
    while True:
        try:
            return results.get(timeout=0.2)  # on Windows an endless wait cannot be interrupted
        except queue.Empty:
            continue
