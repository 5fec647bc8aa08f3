"""A real Dask scheduler and two workers, on loopback."""

import contextlib
import importlib.util
import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

from converter import migrate
from converter.cli import main
from tests.batch.archive import outputs, put, put_many, timeless_entries, wait_for
from tests.support.command import ENVIRONMENT
from tests.support.tools import requires

pytestmark = [pytest.mark.usefixtures("folders"), requires(importlib.util.find_spec("distributed"), "needs Dask")]
LOOPBACK = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]


@contextlib.contextmanager
def started(program, *arguments):
    command = [sys.executable, "-m", f"distributed.cli.dask_{program}", *LOOPBACK, *arguments]
    with subprocess.Popen(command, env=ENVIRONMENT, stderr=subprocess.DEVNULL) as process:
        try:
            yield process
        finally:
            process.kill()


@pytest.fixture
def cluster(folders):
    from distributed import Client

    with contextlib.ExitStack() as stack:
        stack.enter_context(started("scheduler", "--port", "0", "--scheduler-file", "scheduler.json"))
        wait_for(lambda: os.path.exists("scheduler.json") and Path("scheduler.json").read_text().endswith("}"))
        address = json.loads(Path("scheduler.json").read_text())["address"]
        workers = [stack.enter_context(started("worker", address, "--no-nanny", "--nthreads", "1")) for _ in range(2)]
        with Client(address, set_as_default=False) as client:
            client.wait_for_workers(2, timeout=120)
        yield address, workers


def test_a_cluster_that_loses_a_worker_gives_what_one_machine_does(cluster):
    address, workers = cluster
    put_many(80), put("notes.txt", b"plain text")

    def kill_one(migration, entry):
        if migration.done == 20:
            workers[0].kill()

    migrate("in", "local", to="docx,odt,xml")
    migration = migrate("in", "out", to="docx,odt,xml", scheduler=address, progress=kill_one)
    assert workers[0].poll() is not None
    assert (migration.converted, migration.skipped, migration.failed) == (80, 1, 0)
    assert outputs() == outputs("local")
    assert timeless_entries("out") == timeless_entries("local")

    assert main(["in", "out", "--to", "docx,odt,xml", "--scheduler", address, "--quiet"]) == 0
