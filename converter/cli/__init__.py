"""The wp2docx command."""

import argparse
import gc
import os
from collections.abc import Sequence

from converter.cli import one_file
from converter.cli.arguments import parse_arguments
from converter.cli.exit_codes import FAILED, INTERRUPTED
from converter.cli.streams import STREAM, abandon_standard_output
from converter.cli.terminal import say
from converter.errors import ConversionError, InputError

__all__ = ["main"]


def main(argv: Sequence[str] | None = None) -> int:
    """Run the command and return its exit code."""
    try:
        options = parse_arguments(argv)
    except SystemExit as stop:
        return int(stop.code or 0)
    name = "standard input" if options.source == STREAM else options.source
    try:
        return _run(options, name)
    except KeyboardInterrupt:
        say("wp2docx: interrupted" + ("; run the same command again to go on" if options.is_folder else ""))
        return INTERRUPTED
    except InputError as error:
        say(f"wp2docx: {name}: {error}")
    except ConversionError as error:
        # A reader that stops early, as head does, has what it wanted.
        if not isinstance(error.__cause__, BrokenPipeError):
            say(f"wp2docx: {error}")
        if STREAM in (options.output, options.report) and isinstance(error.__cause__, OSError):
            abandon_standard_output()
    except MemoryError:
        say(f"wp2docx: {name}: there is not enough memory to convert it")
    except Exception as error:
        if os.environ.get("WP2DOCX_TRACEBACK"):
            raise
        say(f"wp2docx: {name}: not converted, through a fault in wp2docx ({type(error).__name__}: {error})")
    return FAILED


def _run(options: argparse.Namespace, name: str) -> int:
    if options.is_folder:
        from converter.cli.folder import migrate_folder

        gc.enable()  # a migration may run for hours
        return migrate_folder(options)
    return one_file.show_codes(options, name) if options.inspect else one_file.convert_file(options, name)
