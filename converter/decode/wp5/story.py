"""Play a stretch of codes on a builder."""

import re
from codecs import charmap_decode
from typing import Any

from converter.decode.binary import ShortDataError
from converter.decode.resync import Grammar, words_pattern
from converter.decode.story import BaseStory
from converter.decode.wp5.codes import FUNCTIONS, GATE, Code, code_size
from converter.decode.wp5.prefix import Prefix
from converter.decode.wp5.strings import TEXT_BYTES
from converter.document.findings.codes import DAMAGED_CODE, UNKNOWN_CODE

_TEXT_RUN = re.compile(b"[" + b"".join(re.escape(bytes([byte])) for byte in TEXT_BYTES) + b"]+")
_TEXT_TABLE: Any = "".join(TEXT_BYTES.get(byte, "\ufffe") for byte in range(256))
_ONE_BYTE = [Code(byte, b"", 0, 0) for byte in range(0xC0)]  # shared, so they do not know their place
_ZEROED = bytes(32)  # fewer nulls together may fill out a string within a code
_USUAL = frozenset((*range(0x20, 0x7F), *b"\n\x0b\x0c\r\x83\x8c\xa0\xa9"))


def _proven_size(data: bytes, at: int, end: int) -> int:
    """After damage, a code must repeat its length too."""
    size = code_size(data, at, end)
    return size if data[at] < 0xD0 or data[at + 2 : at + GATE] == data[at + size - GATE : at + size - 2] else 0


class Story(BaseStory[Prefix]):
    grammar = Grammar(0xC0, _proven_size, 0xD0, 0xFF, _USUAL, words_pattern(b" "))
    table_starts = frozenset((0xD20B,))
    table_parts = frozenset((0xDC00, 0xDC01, 0xDC02, 0xDD01, 0xDD02, 0xDD03))

    def _scan(self, at: int, end: int) -> None:
        data, context, rows = self.source.data, self.out.context, FUNCTIONS.rows
        add_text, match_text = self.out.text, _TEXT_RUN.match
        while at < end:
            byte = data[at]
            if byte in TEXT_BYTES and (run := match_text(data, at, end)):
                add_text(charmap_decode(run.group(), "strict", _TEXT_TABLE)[0])
                at = run.end()
                continue
            context.offset = at
            size = 1 if byte < 0xC0 else code_size(data, at, end)
            if not size or (not byte and data.startswith(_ZEROED, at, end)):
                at = self._recover(at, end)
                continue
            number, gate = (byte, 1) if byte < 0xD0 else (byte << 8 | data[at + 1], GATE)
            row = rows.get(number)
            if row is None:
                context.note(UNKNOWN_CODE, f"0x{number:02X}")
            elif row.handler is not None:
                self.end = end
                try:
                    row.handler(_ONE_BYTE[byte] if size == 1 else Code(number, data, at + gate, at + size - gate), self)
                except ShortDataError:
                    context.note(DAMAGED_CODE, row.name)
                if self.resume_at:
                    at, size, self.resume_at = self.resume_at, 0, 0
            at += size
