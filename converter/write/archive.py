"""ZIP packages whose bytes depend on their entries alone."""

import io
import zipfile
from collections.abc import Container, Iterable

_EARLIEST_DATE = (1980, 1, 1, 0, 0, 0)
_UNIX = 3
_READABLE_FILE = 0o100644 << 16
_FAST_COMPRESSION = 1
_COMPRESSED_ALREADY = (".png", ".jpg", ".jpeg")


def deterministic_zip(entries: Iterable[tuple[str, bytes]], stored: Container[str] = ()) -> bytes:
    """The entries in the order given. Those named in `stored` are not compressed."""
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, data in entries:
            info = zipfile.ZipInfo(name, _EARLIEST_DATE)
            info.create_system = _UNIX  # otherwise it follows the platform
            info.external_attr = _READABLE_FILE
            is_stored = name in stored or name.endswith(_COMPRESSED_ALREADY)
            method = zipfile.ZIP_STORED if is_stored else zipfile.ZIP_DEFLATED
            archive.writestr(info, data, method, _FAST_COMPRESSION)
    return buffer.getvalue()
