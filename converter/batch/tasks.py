"""What a worker is told, and what it answers. These cross between processes and machines."""

from datetime import UTC, datetime
from typing import Any, NamedTuple

from converter.api import InputFormat, OutputFormat
from converter.batch.manifest import ManifestEntry, Outcome, parse_line
from converter.quick_dataclasses import dataclass, field

WORK_FOLDER = ".wp2docx-work"


@dataclass(frozen=True, slots=True, kw_only=True)
class Settings:
    source_folder: str  # absolute, as is the next
    destination_folder: str
    formats: tuple[OutputFormat, ...]
    keep_pages: bool
    from_: InputFormat | None
    codepage: str
    passwords: tuple[str, ...] = field(repr=False)
    force: bool
    dry_run: bool
    timeout: float

    def recorded(self) -> dict[str, Any]:
        """Those that decide what the outputs hold."""
        return {"to": list(self.formats), "keep_pages": self.keep_pages, "from": self.from_, "codepage": self.codepage}


class Task(NamedTuple):
    source: str  # from the source folder, with forward slashes
    stem: str  # its outputs' path from the destination folder, without the extension
    size: int
    previous: bytes = b""  # its line in the manifest


class Result(NamedTuple):
    entry: ManifestEntry
    unchanged: bool = False  # an earlier run did the work


def unconverted(task: Task, outcome: Outcome, reason: str, entry: ManifestEntry | None = None) -> Result:
    """It remembers what earlier runs wrote for the file, so that a later one may replace that."""
    entry = entry or ManifestEntry(source=task.source, outcome=outcome, source_size=task.size, time=now())
    entry.outcome, entry.reason, entry.outputs = outcome, reason, []
    if previous := parse_line(task.previous):
        entry.earlier_outputs = previous.outputs + previous.earlier_outputs
    return Result(entry)


def now() -> str:
    return datetime.now(UTC).strftime("%Y-%m-%dT%H:%M:%SZ")
