"""Put outputs in the destination: whole or not at all, and never over a file that we did not write."""

import contextlib
import hashlib
import os
from collections.abc import Iterable, Mapping

from converter.batch.manifest import ManifestOutput
from converter.batch.tasks import WORK_FOLDER, Settings
from converter.errors import OutputError
from converter.files import is_within


def _digest(path: str) -> str | None:
    try:
        with open(path, "rb") as file:
            return hashlib.file_digest(file, "sha256").hexdigest()
    except OSError:
        return None


def _is_damaged(path: str, modified_ns: int) -> bool:
    """For an output whose bytes are not those recorded: nobody edited it if it still has its source's time."""
    return abs(os.stat(path).st_mtime_ns - modified_ns) < 2_000_000_000  # FAT keeps even seconds


def needs_no_work(settings: Settings, output: ManifestOutput, modified_ns: int) -> bool:
    """It is as it was written, or somebody has edited it since, and their work must stay."""
    path = os.path.join(settings.destination_folder, output.path)
    return os.path.isfile(path) and (_digest(path) == output.sha256 or not _is_damaged(path, modified_ns))


def _check(settings: Settings, output: ManifestOutput, ours: Iterable[ManifestOutput], modified_ns: int) -> str:
    path = os.path.join(settings.destination_folder, output.path)
    folder, sources = os.path.realpath(os.path.dirname(path)), settings.source_folder
    if not is_within(folder, settings.destination_folder):
        raise OutputError(f"{output.path} would lie outside the destination, by way of a link")
    if is_within(folder, sources) and not is_within(settings.destination_folder, sources):
        raise OutputError(f"{output.path} would lie among the sources, which are never changed")
    if os.path.lexists(path) and not settings.force:
        # The same bytes are there already if a run was killed before it could record them.
        known = {it.sha256 for it in ours if it.path == output.path}
        if _digest(path) not in {output.sha256, *known} and not (known and _is_damaged(path, modified_ns)):
            raise OutputError(f"{output.path} exists and is not as wp2docx left it; use --force to replace it")
    return path


def place(
    settings: Settings, files: Mapping[str, bytes], outputs: list[ManifestOutput], ours: list[ManifestOutput], time: int
) -> None:
    """All are written before any is given its name. What a kill leaves is in the work folder, which is swept."""
    staged: list[tuple[str, str]] = []
    try:
        for output in outputs:
            path = _check(settings, output, ours, time)
            temporary = os.path.join(settings.destination_folder, WORK_FOLDER, os.urandom(8).hex())
            staged.append((temporary, path))
            with open(temporary, "xb") as file:
                file.write(files[output.format])
            os.utime(temporary, ns=(time, time))
        while staged:
            os.makedirs(os.path.dirname(staged[-1][1]), exist_ok=True)
            os.replace(*staged[-1])
            staged.pop()
    except OSError as error:
        raise OutputError(f"its output cannot be written: {error.strerror}") from error
    finally:
        for temporary, _ in staged:
            with contextlib.suppress(OSError):
                os.remove(temporary)
