"""Run the tasks on a Dask cluster whose workers see both folders under the same paths."""

import os
import threading
from collections.abc import Generator, Sequence
from itertools import islice
from typing import Any

from converter.batch.isolation import Worker
from converter.batch.tasks import WORK_FOLDER, Result, Settings, Task, unconverted
from converter.errors import ConversionError
from converter.version import VERSION

_CONNECT_SECONDS = 15
_IN_FLIGHT_PER_THREAD = 4
_LEAST_IN_FLIGHT = 16
_own = threading.local()


def run_on_worker(settings: Settings, task: Task, version: str) -> Result:
    """Each of a Dask worker's threads keeps a process of its own, so that no file can take the worker down."""
    if version != VERSION:
        return unconverted(task, "failed", f"a worker has wp2docx {VERSION}, and this run needs {version}")
    if not os.path.isdir(os.path.join(settings.destination_folder, WORK_FOLDER)):
        return unconverted(task, "failed", "a worker does not see the destination folder under the same path")
    if not hasattr(_own, "worker"):
        _own.worker = Worker()
    result: Result = _own.worker.run(settings, task)
    return result


def _connect(address: str) -> Any:
    try:
        from distributed import Client
    except ImportError as error:
        raise ConversionError('--scheduler needs Dask; install wp2docx with its "dask" extra') from error
    try:
        return Client(address, timeout=_CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError) as error:
        raise ConversionError(f"no Dask scheduler answers at {address}") from error


def run_on_cluster(settings: Settings, tasks: Sequence[Task], address: str) -> Generator[Result, None, None]:
    """Results as they come. Dask gives a dead worker's tasks to another; doing one twice writes the same bytes."""
    with _connect(address) as client:
        from distributed import as_completed

        waiting, running, finished = iter(tasks), dict[Any, Task](), as_completed(loop=client.loop)

        def submit(count: int) -> None:
            for task in islice(waiting, count):
                future = client.submit(run_on_worker, settings, task, VERSION, pure=False, retries=2)
                running[future] = task
                finished.add(future)

        submit(max(_IN_FLIGHT_PER_THREAD * sum(client.nthreads().values()), _LEAST_IN_FLIGHT))
        for future in finished:
            task = running.pop(future)
            try:
                result = future.result()
            except Exception as error:
                if client.status != "running" or future.cancelled():
                    raise ConversionError("the Dask scheduler went away; run the command again to go on") from error
                result = unconverted(task, "failed", f"the cluster could not run it ({type(error).__name__}: {error})")
            future.release()
            submit(1)
            yield result
