"""OLE compound files, in which WordPerfect 7 and later may wrap a document and its embedded objects."""

import io

from converter.errors import DamagedFileError

SIGNATURE = bytes.fromhex("D0CF11E0A1B11AE1")
MAIN_STREAM = "PerfectOffice_MAIN"

_DAMAGED = "the file is an OLE compound file, too damaged to open"
_ROOM_FOR_A_CUT_FILE = 64 << 20


class CompoundFile:
    """Streams by their paths, such as PerfectOffice_OBJECTS/_1/Ole. Case is ignored, as OLE ignores it."""

    def __init__(self, data: bytes) -> None:
        import olefile

        _check_header(data)
        self._size = len(data)
        try:
            self._file = olefile.OleFileIO(io.BytesIO(data))
            self.paths: tuple[str, ...] = tuple("/".join(path) for path in self._file.listdir())
        except Exception as error:  # olefile meets damage with exceptions of many kinds
            raise DamagedFileError(_DAMAGED) from error

    def __contains__(self, path: str) -> bool:
        return path.lower() in map(str.lower, self.paths)

    def read(self, path: str) -> bytes:
        try:
            # olefile would follow a circular chain of sectors for as long as the stated size asks.
            if max(self._file.get_size(path), self._file.root.size) > 2 * self._size + _ROOM_FOR_A_CUT_FILE:
                raise ValueError("a stream is far larger than the file")
            return bytes(self._file.openstream(path).read())
        except Exception as error:
            raise DamagedFileError(_DAMAGED) from error


def _check_header(data: bytes) -> None:
    """olefile trusts the sector sizes and the lengths of the allocation tables."""
    shift, small_shift = (int.from_bytes(data[at : at + 2], "little") for at in (30, 32))
    table_sectors = max(int.from_bytes(data[at : at + 4], "little") for at in (44, 64, 72))
    if shift not in (9, 12) or small_shift != 6 or table_sectors > len(data) >> shift:
        raise DamagedFileError(_DAMAGED)


def unwrap(data: bytes) -> bytes:
    """The WordPerfect file within a compound file. Any other file is returned as it is."""
    return CompoundFile(data).read(MAIN_STREAM) if data.startswith(SIGNATURE) else data
