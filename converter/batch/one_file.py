"""Migrate one file."""

import hashlib
import io
import os

from converter import api
from converter.batch import outputs
from converter.batch.census import count_contents
from converter.batch.manifest import ManifestEntry, ManifestOutput, parse_line
from converter.batch.tasks import Result, Settings, Task, now, unconverted
from converter.document.report import Report
from converter.errors import ConversionError
from converter.files import read_source
from converter.quick_dataclasses import replace

_PRONOM = {"docx": "fmt/412", "odt": "fmt/1756", "xml": "fmt/101"}
_NOT_DOCUMENTS = ("foreign", "corel", "empty", "wpg")
_GLIMPSE = 1 << 20
_LARGE = 32 << 20  # a file past this is first judged by its beginning, so that a film is never read whole


def migrate_file(settings: Settings, task: Task) -> Result:
    """Never raises: whatever goes wrong fails this file alone."""
    entry = ManifestEntry(source=task.source, outcome="converted", options=settings.recorded(), time=now())
    try:
        return _migrate(settings, task, entry)
    except ConversionError as error:
        reason = str(error)
    except OSError as error:
        reason = f"the file cannot be read: {error.strerror}"
    except MemoryError:
        reason = "it needs more memory than one document may have"
    except Exception as error:
        reason = f"not converted, through a fault in wp2docx ({type(error).__name__}: {error})"
    return unconverted(task, "failed", reason, entry)


def _identify(settings: Settings, path: str, entry: ManifestEntry) -> bytes | None:
    """The bytes of a document, or None for any other file."""
    with open(path, "rb") as file:
        entry.source_size = os.fstat(file.fileno()).st_size
        if entry.source_size > _LARGE and not settings.from_:
            glimpse = api.identify(file.read(_GLIMPSE))
            if glimpse.kind in _NOT_DOCUMENTS:
                entry.source_format, entry.source_pronom = glimpse.name, glimpse.pronom
                return None
    data = read_source(path)
    found = api.identify(data)
    entry.source_format, entry.source_pronom = found.name, found.pronom
    entry.source_sha256 = hashlib.sha256(data).hexdigest()
    return data if found.kind not in _NOT_DOCUMENTS or (settings.from_ and data) else None


def _is_done(settings: Settings, previous: ManifestEntry, entry: ManifestEntry, modified: int) -> bool:
    same = previous.outcome == "converted" and previous.source_sha256 == entry.source_sha256
    same = same and previous.options == entry.options and not settings.force
    return same and all(outputs.needs_no_work(settings, it, modified) for it in previous.outputs)


def _migrate(settings: Settings, task: Task, entry: ManifestEntry) -> Result:
    path = os.path.join(settings.source_folder, task.source)
    modified, data, previous = os.stat(path).st_mtime_ns, _identify(settings, path, entry), parse_line(task.previous)
    if data is None:
        return unconverted(task, "skipped", entry.source_format, entry)
    if previous is not None and _is_done(settings, previous, entry, modified):
        return Result(previous, unchanged=True)
    planned = [
        ManifestOutput(path=f"{task.stem}.{it}", format=it, sha256="", size=0, pronom=_PRONOM[it])
        for it in settings.formats
    ]
    if settings.dry_run:
        return Result(replace(entry, outputs=planned))
    files = _convert(settings, data, entry)
    for output in planned:
        output.sha256, output.size = hashlib.sha256(files[output.format]).hexdigest(), len(files[output.format])
    ours = previous.outputs + previous.earlier_outputs if previous else []
    outputs.place(settings, files, planned, ours, modified)
    entry.outputs, entry.earlier_outputs = planned, [it for it in ours if it.format not in files]
    return Result(entry)


def _convert(settings: Settings, data: bytes, entry: ManifestEntry) -> dict[str, bytes]:
    report, files = Report(), dict[str, bytes]()
    document = api.read(
        data, report=report, password=settings.passwords, from_=settings.from_, codepage=settings.codepage
    )
    losses = {(loss.code, loss.detail): loss for loss in report.entries}
    for output_format in settings.formats:
        out = io.BytesIO()
        written = api.write(document, out, to=output_format, keep_pages=settings.keep_pages)
        losses |= {(loss.code, loss.detail): loss for loss in written.entries}  # once, however many formats share it
        files[output_format] = out.getvalue()
    entry.title, entry.losses = document.metadata.title, list(losses.values())
    count_contents(document, entry)
    return files
