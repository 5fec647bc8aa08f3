"""Find the files of a folder without leaving it."""

import os
import stat
from collections.abc import Iterator
from typing import Literal, NamedTuple

from converter.files import same_path

_LINK_TAGS = (0xA0000003, 0xA000000C)  # Windows: a junction, a symbolic link


class Found(NamedTuple):
    path: str  # from the top folder, with forward slashes
    kind: Literal["file", "folder", "other", "unreadable"]
    size: int = 0
    reason: str = ""


def walk(top: str, destination: str) -> Iterator[Found]:
    """Links are listed and never followed, and the destination is passed over."""
    waiting = [""]
    while waiting:
        folder = waiting.pop()
        try:
            with os.scandir(os.path.join(top, folder)) as listing:
                entries = sorted(listing, key=lambda entry: entry.name)
        except OSError as error:
            yield Found(folder.rstrip("/") or ".", "unreadable", reason=f"the folder cannot be read: {error.strerror}")
            continue
        for entry in entries:
            found = _examine(entry, folder + entry.name)
            if found.kind == "folder":
                if same_path(entry.path, destination):
                    continue
                waiting.append(found.path + "/")
            yield found


def _examine(entry: os.DirEntry[str], path: str) -> Found:
    try:
        status = entry.stat(follow_symlinks=False)
    except OSError as error:
        return Found(path, "unreadable", reason=f"the file cannot be read: {error.strerror}")
    if stat.S_ISLNK(status.st_mode) or getattr(status, "st_reparse_tag", 0) in _LINK_TAGS:
        return Found(path, "other", reason="this is a link, which is not followed")
    if stat.S_ISDIR(status.st_mode):
        return Found(path, "folder")
    if stat.S_ISREG(status.st_mode):
        return Found(path, "file", status.st_size)
    return Found(path, "other", reason="this is a device, pipe or socket, not a file")
