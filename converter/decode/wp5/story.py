"""Play a stretch of codes on a builder."""

import re
from codecs import charmap_decode
from typing import Any

from converter.decode.binary import ShortDataError
from converter.decode.story import BaseStory
from converter.decode.wp5.codes import FUNCTIONS, GATE, Code, code_size
from converter.decode.wp5.prefix import Prefix
from converter.decode.wp5.strings import TEXT_BYTES
from converter.document.findings.codes import DAMAGED_CODE, UNKNOWN_CODE

_TEXT_RUN = re.compile(b"[" + b"".join(re.escape(bytes([byte])) for byte in TEXT_BYTES) + b"]+")
_TEXT_TABLE: Any = "".join(TEXT_BYTES.get(byte, "\ufffe") for byte in range(256))


class Story(BaseStory[Prefix]):
    resume_at = 0  # a handler that has read ahead sets where the scan goes on
    end = 0  # of the stretch being played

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
            if not size:
                context.note(DAMAGED_CODE)
                at += 1
                continue
            number, gate = (byte, 1) if byte < 0xD0 else (byte << 8 | data[at + 1], GATE)
            row = rows.get(number)
            if row is None:
                context.note(UNKNOWN_CODE, f"0x{number:02X}")
            elif row.handler is not None:
                self.end = end
                try:
                    row.handler(Code(number, data, at + gate, at + size - gate), self)
                except ShortDataError:
                    context.note(DAMAGED_CODE, row.name)
                if self.resume_at:
                    at, size, self.resume_at = self.resume_at, 0, 0
            at += size
