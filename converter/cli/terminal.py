"""What the command says. File names and a document's words are shown, never obeyed by the terminal."""

import contextlib
import re
import sys

from converter.document.report import Report, ReportEntry

# Controls, line separators, the marks that reorder text, and the stand-ins for a file name's undecodable bytes.
_UNSAFE = re.compile("[\x00-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069\ud800-\udfff]")
_DETAILS_SHOWN = 3
_DETAIL_LENGTH = 60


def printable(text: str) -> str:
    return _UNSAFE.sub(lambda match: match[0].encode("unicode_escape").decode("ascii"), text)


def say(line: str) -> None:
    """One line on standard error, in whatever that can encode. Having no standard error is not a failure."""
    if sys.stderr is not None:
        encoding = sys.stderr.encoding or "utf-8"
        with contextlib.suppress(OSError, ValueError):
            print(printable(line).encode(encoding, "backslashreplace").decode(encoding), file=sys.stderr, flush=True)


def summary(report: Report) -> list[str]:
    """A line for each kind of loss, then for each kind of approximation."""
    lines = []
    for severity in ("lost", "approximated"):
        by_code: dict[str, list[ReportEntry]] = {}
        for entry in report.entries:
            if entry.severity == severity:
                by_code.setdefault(entry.code, []).append(entry)
        lines += [f"  {severity}: {_describe(entries)}" for entries in by_code.values()]
    return lines


def _describe(entries: list[ReportEntry]) -> str:
    details = [_shorten(entry.detail) for entry in entries if entry.detail]
    if len(details) > _DETAILS_SHOWN:
        details[_DETAILS_SHOWN:] = [f"and {len(details) - _DETAILS_SHOWN} more"]
    count = sum(entry.count for entry in entries)
    line = entries[0].message.rstrip(".") + (f" ({count} times)" if count > 1 else "")
    return f"{line}: {', '.join(details)}" if details else line


def _shorten(detail: str) -> str:
    return detail if len(detail) <= _DETAIL_LENGTH else detail[: _DETAIL_LENGTH - 3] + "..."
