"""What a conversion lost, approximated or noticed."""

from dataclasses import dataclass, field
from typing import Literal, TypeAlias

Severity: TypeAlias = Literal["lost", "approximated", "info"]


@dataclass(frozen=True, slots=True)
class Finding:
    """One kind of thing to report. Its code never changes; its message is in a user's words."""

    code: str
    severity: Severity
    message: str


@dataclass(slots=True, kw_only=True)
class ReportEntry:
    code: str
    severity: Severity
    message: str
    detail: str = ""
    count: int = 1
    offset: int | None = None  # of the first one, in the source's bytes


@dataclass(slots=True)
class Report:
    _entries: dict[tuple[str, str], ReportEntry] = field(default_factory=dict)

    @property
    def entries(self) -> list[ReportEntry]:
        return list(self._entries.values())

    @property
    def content_lost(self) -> bool:
        return any(entry.severity == "lost" for entry in self._entries.values())

    def add(self, finding: Finding, detail: str = "", offset: int | None = None) -> None:
        """Repeats of a finding with the same detail are counted, not listed."""
        if entry := self._entries.get((finding.code, detail)):
            entry.count += 1
        else:
            self._entries[finding.code, detail] = ReportEntry(
                code=finding.code, severity=finding.severity, message=finding.message, detail=detail, offset=offset
            )
