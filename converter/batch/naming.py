"""Give each source an output name that no other has, even on a disk that ignores case."""

import os
import unicodedata
from collections.abc import Iterable, Mapping
from itertools import chain, count

from converter.api import OUTPUT_FORMATS
from converter.batch.tasks import WORK_FOLDER

MANIFEST, SPREADSHEET, PREMIS, PAGE = "manifest.jsonl", "manifest.csv", "premis.xml", "report.html"
_OURS = (MANIFEST, SPREADSHEET, PREMIS, PAGE, WORK_FOLDER)
_LONGEST_STEM = 240  # bytes; disks allow 255 with the extension and a number


def _key(path: str) -> str:
    return unicodedata.normalize("NFC", path).casefold()


def is_record(name: str) -> bool:
    return _key(name) in _OURS


def _mirrored(path: str) -> str:
    """A top folder may not take the name of one of the records."""
    top, slash, rest = path.partition("/")
    return f"{top} (folder)/{rest}" if slash and is_record(top) else path


def _shortened(stem: str) -> str:
    folder, slash, name = stem.rpartition("/")
    while len(os.fsencode(name)) > _LONGEST_STEM:
        name = name[:-1]
    return folder + slash + name


def _is_wpd(path: str) -> bool:
    return os.path.splitext(path)[1].lower() == ".wpd"


def output_stems(files: Iterable[str], folders: Iterable[str], earlier: Mapping[str, str]) -> dict[str, str]:
    """`.wpd` is replaced and any other extension kept. A name that an earlier run gave is never given to another."""
    stems = dict(earlier)
    taken = {_key(stem) for stem in earlier.values()}
    for path in chain(folders, [PREMIS]):
        stem, _, extension = _key(path).rpartition(".")
        if extension in OUTPUT_FORMATS:
            taken.add(stem)
    # A .wpd chooses first, since a file named as it is without the extension may not even be a document.
    for path in sorted(files, key=lambda path: (not _is_wpd(path), path)):
        if path not in stems:
            whole = _shortened(_mirrored(path))
            usual = _shortened(_mirrored(path)[:-4]) if _is_wpd(path) else whole
            choices = chain((usual, whole), (f"{usual} ({number})" for number in count(2)))
            stems[path] = next(choice for choice in choices if _key(choice) not in taken)
            taken.add(_key(stems[path]))
    return stems
