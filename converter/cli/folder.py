"""The command, given a folder."""

import argparse
import os
import sys
import time

from converter.batch.manifest import ManifestEntry
from converter.batch.migration import DEFAULT_TIMEOUT, Migration, migrate
from converter.batch.naming import PAGE, is_record
from converter.cli import passwords
from converter.cli.exit_codes import CONTENT_LOST, CONVERTED, FAILED
from converter.cli.progress import ProgressBar, duration
from converter.cli.streams import STREAM, destination_named, is_terminal, write_lines
from converter.cli.terminal import say
from converter.document.report import Report
from converter.errors import OutputError
from converter.files import check_destination, is_within, write_output


class _Watcher:
    """Says what happens to each file, and gathers the report."""

    def __init__(self, options: argparse.Namespace) -> None:
        self._options = options
        self._already_done = 0
        self.bar = ProgressBar() if is_terminal(sys.stderr) and not (options.quiet or options.dry_run) else None
        self.report = Report()

    def __call__(self, migration: Migration, entry: ManifestEntry) -> None:
        is_unchanged, self._already_done = migration.unchanged > self._already_done, migration.unchanged
        if entry.outcome == "failed":
            if self.bar:
                self.bar.clear()
            say(f"wp2docx: {os.path.join(self._options.source, entry.source)}: {entry.reason}")
        elif self._options.dry_run and not self._options.quiet:
            _list(entry, is_unchanged)
        if self._options.report:
            self.report.include(entry.losses, entry.source)
        if self.bar:
            self.bar.show(migration)


def migrate_folder(options: argparse.Namespace) -> int:
    started, watcher = time.monotonic(), _Watcher(options)
    if options.report:
        _check_report(options)
    try:
        migration = migrate(
            options.source,
            options.output,
            to=options.to or "docx",
            jobs=options.jobs,
            timeout=options.timeout or DEFAULT_TIMEOUT,
            scheduler=options.scheduler,
            premis=options.premis,
            dry_run=options.dry_run,
            force=options.force,
            keep_pages=options.keep_pages,
            password=passwords.given(options.password, options.password_file),
            from_=options.from_,
            codepage=options.codepage,
            progress=watcher,
        )
    finally:
        if watcher.bar:
            watcher.bar.clear()
    if options.report:
        text = watcher.report.to_json(source=options.source, output=options.output, output_format=options.to or "docx")
        write_output(destination_named(options.report), text.encode(), force=True)
    if not options.quiet:
        _sum_up(options, migration, time.monotonic() - started)
    if migration.failed:
        return FAILED
    return CONTENT_LOST if options.strict and migration.with_content_lost else CONVERTED


def _check_report(options: argparse.Namespace) -> None:
    """A report of ours is replaced without --force, so that the same command can be run again."""
    if options.report == STREAM:
        return
    passwords.protect_files(options.password_file, options.report)
    path, destination = os.path.realpath(options.report), os.path.realpath(options.output)
    if is_within(path, os.path.realpath(options.source)) and not is_within(path, destination):
        raise OutputError(f"{options.report} would lie among the sources, which are never changed")
    if os.path.dirname(path) == destination and is_record(os.path.basename(path)):
        raise OutputError(f"{options.report} is one of the migration's own records; give the report another name")
    if os.path.dirname(path) != destination or os.path.isdir(destination):
        check_destination(options.report, force=options.force or _is_report(path))


def _is_report(path: str) -> bool:
    if not os.path.isfile(path):
        return False
    with open(path, "rb") as file:
        return b'"format": "wp2docx-report"' in file.read(64)


def _list(entry: ManifestEntry, is_unchanged: bool) -> None:
    if entry.outcome == "skipped":
        line = f"skip     {entry.source} ({entry.reason})"
    elif is_unchanged:
        line = f"done     {entry.source}"
    else:
        line = f"convert  {entry.source} -> {', '.join(output.path for output in entry.outputs)}"
    write_lines([line])


def _sum_up(options: argparse.Namespace, migration: Migration, seconds: float) -> None:
    counts = {
        "to convert" if options.dry_run else "converted": migration.converted,
        "done before": migration.unchanged,
        "failed": migration.failed,
        "skipped": migration.skipped,
    }
    parts = ", ".join(f"{count:,} {label}" for label, count in counts.items() if count or label == "converted")
    files = f"{migration.total:,} file{'s' * (migration.total != 1)}"
    if options.dry_run:
        say(f"{files}: {parts or 'nothing to convert'}. Nothing was written.")
        return
    say(f"{files} in {duration(seconds)}: {parts}.")
    if migration.with_content_lost:
        say(f"Content was lost from {migration.with_content_lost:,} of the documents.")
    say(f"The report is {os.path.join(options.output, PAGE)}")
