"""The command as a process of its own: wp2docx, or python -m converter."""

import gc
import sys

from converter.cli import main


def run() -> int:
    # A document is all alive until it is written, so collecting meanwhile, or on exit, takes long and finds nothing.
    gc.disable()
    try:
        return main()
    finally:
        gc.freeze()


if __name__ == "__main__":
    sys.exit(run())
