"""The wp2docx command: arguments, messages and exit codes."""

import argparse
import contextlib
import functools
import io
import os
import re
import sys
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import IO, Any, NoReturn, TextIO, TypeVar

from converter import passwords
from converter.api import (
    INPUT_FORMATS,
    OUTPUT_FORMATS,
    Conversion,
    choose_format,
    codec_for,
    convert,
    identify,
    inspect,
    inspection_lines,
    output_path,
)
from converter.document.report import Report
from converter.errors import ConversionError, InputError, MissingPasswordError, OutputError, WrongPasswordError
from converter.files import Destination, Source, check_destination, read_source, same_file, staged_output, write_output
from converter.picture_api import PICTURE_FORMATS, PictureConversion, convert_picture, picture_path
from converter.terminal import printable, say, summary
from converter.version import VERSION

Result = TypeVar("Result")

CONVERTED, FAILED, USAGE, CONTENT_LOST, INTERRUPTED = 0, 1, 2, 3, 130
STREAM = "-"
_PROMPTS = 3
_FORMATS = (*OUTPUT_FORMATS, *PICTURE_FORMATS)
_QUOTING_HINT = "put a password that has spaces in quotes"

_EPILOG = """\
examples:
  wp2docx letter.wpd                     write letter.docx beside it
  wp2docx SMITH.LTR                      write SMITH.LTR.docx
  wp2docx brief.wpd brief.odt            the format follows the extension
  wp2docx brief.wpd --report brief.json  list all that was lost or changed
  wp2docx brief.xml brief.docx           the XML output is also an input
  wp2docx WILL --password-file list.txt  try each line as the password
  wp2docx BRIEF --codepage 850           a 4.2 document from Western Europe
  wp2docx figure.wpg figure.svg          a WordPerfect graphic, as SVG or PNG
  wp2docx --inspect brief.wpd            show the codes, as Reveal Codes did
  wp2docx - - --to xml < in.wpd          standard input to standard output

exit codes:
  0 converted   1 failed   2 wrong usage   3 content lost (with --strict)
"""


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        # What argparse quotes may be a password that went astray.
        message = re.sub(
            r"(invalid choice|ignored explicit argument):? .*?(?= \(choose from |$)", r"\1", message, flags=re.S
        )
        if message.startswith("argument --password: expected"):
            message += "; write --password=... if it begins with a hyphen"
        say(f"wp2docx: {message} (see wp2docx --help)")
        raise SystemExit(USAGE)


def _parser() -> _Parser:
    parser = _Parser(
        prog="wp2docx",
        usage="%(prog)s [options] IN [OUT]",
        description="Convert a WordPerfect document to DOCX, ODT or XML, or a WordPerfect graphic to SVG or PNG.",
        epilog=_EPILOG,
        formatter_class=argparse.RawDescriptionHelpFormatter,
        allow_abbrev=False,  # a later option must not break a script
    )
    add = parser.add_argument
    add("source", metavar="IN", help="the document, whatever its extension; - for standard input")
    add("output", metavar="OUT", nargs="?", help="the file to write (default: beside IN); - for standard output")
    add("--to", type=str.lower, choices=_FORMATS, help="the format to write (default: as OUT ends, or docx)")
    add("--from", dest="from_", type=str.lower, choices=INPUT_FORMATS, help="read IN as this, whatever it seems to be")
    add("--codepage", metavar="N", help="the DOS code page of a 4.2 document, such as 850 (default: 437)")
    add("--password", action="append", default=[], help="for 4.2 and 5.x; may be repeated (default: ask on a terminal)")
    add("--password-file", metavar="FILE", action="append", default=[], help="passwords to try, one to a line")
    add("--keep-pages", action="store_true", help="break every page where WordPerfect did, for citing by page")
    add("-f", "--force", action="store_true", help="replace an existing output or report; never the source")
    add("--report", metavar="FILE", help="write all that was lost, approximated or noticed as JSON")
    add("--strict", action="store_true", help="exit with 3 if content was lost; the output is still written")
    add("--inspect", action="store_true", help="convert nothing; show the packets, text and codes of IN")
    add("--json", action="store_true", help="with --inspect: write JSON")
    add("-q", "--quiet", action="store_true", help="print nothing but errors")
    add("--version", action="version", version=f"wp2docx {VERSION}")
    return parser


def main(argv: Sequence[str] | None = None) -> int:
    """Run the command and return its exit code."""
    try:
        options = _parse_arguments(argv)
    except SystemExit as stop:
        return int(stop.code or 0)
    name = "standard input" if options.source == STREAM else options.source
    try:
        return _inspect(options, name) if options.inspect else _run(options, name)
    except KeyboardInterrupt:
        say("wp2docx: interrupted")
        return INTERRUPTED
    except InputError as error:
        say(f"wp2docx: {name}: {error}")
    except ConversionError as error:
        # A reader that stops early, as head does, has what it wanted.
        if not isinstance(error.__cause__, BrokenPipeError):
            say(f"wp2docx: {error}")
        if STREAM in (options.output, options.report) and isinstance(error.__cause__, OSError):
            _abandon_standard_output()
    except MemoryError:
        say(f"wp2docx: {name}: there is not enough memory to convert it")
    except Exception as error:
        if os.environ.get("WP2DOCX_TRACEBACK"):
            raise
        say(f"wp2docx: {name}: not converted, through a fault in wp2docx ({type(error).__name__}: {error})")
    return FAILED


def _parse_arguments(argv: Sequence[str] | None) -> argparse.Namespace:
    parser = _parser()
    options, unknown = parser.parse_known_intermixed_args(argv)
    if unknown:
        parser.error(_unknown_arguments(unknown, has_password=bool(options.password)))
    if "" in (options.source, options.output, options.report, *options.password_file):
        parser.error("a file's name is empty")
    if options.source == STREAM and STREAM in options.password_file:
        parser.error("the document and the passwords cannot both come from standard input")
    if STREAM in options.password_file and _is_terminal(sys.stdin):
        parser.error("a terminal would show the passwords; leave out --password-file to be asked for one")
    if options.codepage is not None:
        try:
            codec_for(options.codepage)
        except InputError as error:
            parser.error(f"--codepage: {error}")
    if options.json and not options.inspect:
        parser.error("--json goes with --inspect; for the report of a conversion, use --report")
    if options.inspect:
        if options.output or options.to or options.report or options.strict or options.keep_pages:
            parser.error("--inspect writes to standard output; it takes no OUT, --to, --report, --strict, --keep-pages")
        options.output, options.to = STREAM, "xml"  # like XML, it is text, which a terminal may show
    if options.source == STREAM:
        options.output = options.output or STREAM
        if _is_terminal(sys.stdin):
            parser.error("standard input is a terminal; name a file, or pipe one in")
    named = None if options.output == STREAM else options.output
    if named and (os.path.isdir(named) or named.endswith(("/", os.sep))):
        parser.error(f"{named} is a folder; name a file to write")
    extension = Path(named).suffix[1:].lower() if named else ""
    try:
        # With neither OUT nor --to, the format waits for what IN turns out to be.
        if (wanted := options.to or extension) in PICTURE_FORMATS:
            options.to = wanted
        elif named or wanted:
            options.to = choose_format(named, options.to)
    except OutputError as error:
        if options.password:  # OUT may be its second word
            parser.error(f"cannot tell which format OUT should have; end it in .docx, .odt or .xml, or {_QUOTING_HINT}")
        parser.error(str(error))
    if extension in _FORMATS and extension != options.to:
        parser.error(f"--to {options.to} disagrees with the extension of {named}")
    if options.output == STREAM and options.report == STREAM:
        parser.error("the output and the report cannot both go to standard output")
    if options.output == STREAM and options.to != "xml" and _is_terminal(sys.stdout):
        refused = (options.to or "docx").upper()
        parser.error(f"{refused} is not written to a terminal; name a file, or redirect the output")
    return options


def _unknown_arguments(arguments: list[str], *, has_password: bool) -> str:
    """Names an option but never a value, which may be a password after a misspelt option, or a part of one."""
    if has_password:
        return f"there is an unknown option or an argument too many; {_QUOTING_HINT}"
    option = re.match(r"--[a-z-]+|-[A-Za-z]", arguments[0])
    if option and option[0].startswith("--pass"):
        return "unknown option; the options for passwords are --password and --password-file"
    return f"unknown option {option[0]}" if option else "too many arguments; give IN and at most one OUT"


def _run(options: argparse.Namespace, name: str) -> int:
    source = _source(options.source)
    # Converting in memory lets a report that cannot be written stop the output too.
    converted = io.BytesIO()
    work = functools.partial(_convert, out=converted, to=options.to, keep_pages=options.keep_pages)
    conversion = _unlock(work, source, options, name)
    output = options.output or str(_default_output(Path(options.source), conversion))

    for written in filter(None, (output, options.report)):
        if written != STREAM and any(same_file(written, each) for each in options.password_file):
            raise OutputError(f"{written} is the password file, which is never replaced")
    destination = _destination(output)
    check_destination(destination, force=options.force, source=source)
    with contextlib.ExitStack() as pending:
        if options.report:
            report_file = _destination(options.report)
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


def _inspect(options: argparse.Namespace, name: str) -> int:
    inspection = _unlock(inspect, _source(options.source), options, name)
    if options.json:
        import json

        text = json.dumps(inspection, indent=1) + "\n"
    else:
        text = "".join(printable(line) + "\n" for line in inspection_lines(inspection))
    encoding = sys.stdout.encoding if _is_terminal(sys.stdout) else "utf-8"
    write_output(_destination(STREAM), text.encode(encoding, "backslashreplace"), force=False)
    return CONVERTED


def _unlock(work: Callable[..., Result], source: Source, options: argparse.Namespace, name: str) -> Result:
    """Asks for a password only if none was given: a script that gives a wrong one must not wait."""
    candidates: list[str] = list(options.password)
    for password_file in options.password_file:
        candidates += passwords.read_password_file(_source(password_file))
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


def _source(name: str) -> Source:
    return _binary(sys.stdin, "input") if name == STREAM else name


def _destination(name: str) -> Destination:
    return _binary(sys.stdout, "output") if name == STREAM else name


def _binary(stream: TextIO | None, direction: str) -> IO[bytes]:
    if stream is None:
        raise ConversionError(f"standard {direction} is closed")
    return stream.buffer


def _is_terminal(stream: TextIO | None) -> bool:
    return stream is not None and stream.isatty()


def _abandon_standard_output() -> None:
    """Python would flush it again on exit, and complain."""
    with contextlib.suppress(OSError, ValueError), open(os.devnull, "wb") as nowhere:
        os.dup2(nowhere.fileno(), sys.stdout.fileno())
