"""The command, given one file."""

import argparse
import contextlib
import functools
import io
from collections.abc import Callable
from pathlib import Path
from typing import IO, Any, TypeVar

from converter.api import Conversion, convert, identify, inspect, inspection_lines, output_path
from converter.cli import passwords
from converter.cli.exit_codes import CONTENT_LOST, CONVERTED
from converter.cli.streams import STREAM, destination_named, source_named, write_lines
from converter.cli.terminal import say, summary
from converter.document.report import Report
from converter.errors import MissingPasswordError, OutputError, WrongPasswordError
from converter.files import Source, check_destination, read_source, same_file, staged_output, write_output
from converter.picture_api import PICTURE_FORMATS, PictureConversion, convert_picture, picture_path

Result = TypeVar("Result")

_PROMPTS = 3


def convert_file(options: argparse.Namespace, name: str) -> int:
    source = source_named(options.source)
    # Converting in memory lets a report that cannot be written stop the output too.
    converted = io.BytesIO()
    work = functools.partial(_convert, out=converted, to=options.to, keep_pages=options.keep_pages)
    conversion = _unlock(work, source, options, name)
    output = options.output or str(_default_output(Path(options.source), conversion))

    passwords.protect_files(options.password_file, output, options.report)
    destination = destination_named(output)
    check_destination(destination, force=options.force, source=source)
    with contextlib.ExitStack() as pending:
        if options.report:
            report_file = destination_named(options.report)
            if same_file(report_file, destination):
                raise OutputError(f"{options.report} cannot be both the output and the report")
            check_destination(report_file, force=options.force, source=source)
            text = conversion.report.to_json(
                source=options.source,
                source_format=conversion.source_format.name,
                source_pronom=conversion.source_format.pronom,
                output=output,
                output_format=conversion.output_format,
            )
            pending.enter_context(staged_output(report_file, text.encode(), force=options.force))
        write_output(destination, converted.getvalue(), force=options.force)

    if not options.quiet:
        _sum_up(name, output, conversion.report)
    return CONTENT_LOST if options.strict and conversion.report.content_lost else CONVERTED


def _convert(data: bytes, out: IO[bytes], to: Any, keep_pages: bool, **reading: Any) -> Conversion | PictureConversion:
    if to in PICTURE_FORMATS or (not reading["from_"] and identify(data).kind == "wpg"):
        return convert_picture(data, out, to=to)
    return convert(data, out, to=to, keep_pages=keep_pages, **reading)


def _default_output(source: Path, conversion: Conversion | PictureConversion) -> Path:
    if isinstance(conversion, PictureConversion):
        return picture_path(source, conversion.output_format)
    return output_path(source, conversion.source_format, conversion.output_format)


def show_codes(options: argparse.Namespace, name: str) -> int:
    inspection = _unlock(inspect, source_named(options.source), options, name)
    if options.json:
        import json

        write_output(destination_named(STREAM), json.dumps(inspection, indent=1).encode() + b"\n", force=False)
    else:
        write_lines(inspection_lines(inspection))
    return CONVERTED


def _unlock(work: Callable[..., Result], source: Source, options: argparse.Namespace, name: str) -> Result:
    """Asks for a password only if none was given: a script that gives a wrong one must not wait."""
    candidates = passwords.given(options.password, options.password_file)
    data = read_source(source)
    prompts = 0 if candidates else _PROMPTS
    while True:
        try:
            return work(data, password=candidates, from_=options.from_, codepage=options.codepage)
        except (MissingPasswordError, WrongPasswordError):
            if not prompts or not passwords.can_ask(input_is_taken=options.source == STREAM):
                raise
            if candidates:
                say("That password is wrong.")
            prompts -= 1
            if not (answer := passwords.ask(name)):
                raise
            candidates = [answer]


def _sum_up(name: str, output: str, report: Report) -> None:
    losses = summary(report)
    if losses or output != STREAM:
        say(f"Converted {name}" + ("" if output == STREAM else f" to {output}"))
    for line in losses:
        say(line)
