"""Running the command in a process of its own."""

import os
import sys

import pytest

from tests.support.tools import CHECKOUT

COMMAND = [sys.executable, "-m", "converter"]
ENVIRONMENT = {**os.environ, "PYTHONPATH": str(CHECKOUT)}
posix_only = pytest.mark.skipif(os.name == "nt", reason="needs POSIX links, modes, pipes, signals or limits")
