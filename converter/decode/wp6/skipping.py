"""How far the stretches reach that no output may show."""

import re
from itertools import islice

_UNDO_MARK = re.compile(rb"\xf1([\x00\x01])..\xf1", re.DOTALL)  # the start or the end of deleted text
_MOST_NESTED_MARKS = 256
_LINK_START = b"\xd4\x3a"


def undo_end(data: bytes, at: int, end: int) -> int | None:
    """Deletions may nest. Where their marks do not pair up, the first end is taken."""
    depth, first_end = 0, None
    for mark in islice(_UNDO_MARK.finditer(data, at, end), _MOST_NESTED_MARKS):
        depth += -1 if mark[1][0] else 1
        if depth == 0:
            return mark.end()
        if mark[1][0] and first_end is None:
            first_end = mark.end()
    return first_end


def damaged_size(data: bytes, at: int, end: int) -> int:
    """A damaged code costs one byte, but a link its stated size: the password in it would be read as text."""
    size = int.from_bytes(data[at + 2 : at + 4], "little")
    is_link = data.startswith(_LINK_START, at) and size < 4096 and data[at + 4 : at + 5] in (b"\x81", b"\x01")
    return max(min(size, end - at), 1) if is_link else 1
