"""Play a stretch of codes on a builder."""

from __future__ import annotations

import re
from codecs import charmap_decode
from itertools import islice
from typing import Any

from converter.decode.binary import ShortDataError
from converter.decode.story import BaseStory
from converter.decode.wp6.codes import FIXED_SIZES, FUNCTIONS, INACTIVE, Code, variable_code, variable_size
from converter.decode.wp6.prefix import Prefix
from converter.decode.wp6.strings import TEXT_BYTES
from converter.document.content import Block
from converter.document.findings.codes import DAMAGED_CODE, MISSING_PACKET, UNKNOWN_CODE
from converter.document.findings.text import UNDO_TEXT

_TEXT_RUN = re.compile(b"[" + b"".join(re.escape(bytes([byte])) for byte in TEXT_BYTES) + b"]+")
_TEXT_TABLE: Any = "".join(TEXT_BYTES.get(byte, "\ufffe") for byte in range(256))
_UNDO = 0xF1
_UNDO_MARK = re.compile(rb"\xf1([\x00\x01])..\xf1", re.DOTALL)  # the start or the end of deleted text
_MOST_NESTED_MARKS = 256
_FORMATTER_GROUP = 0xE2


class Story(BaseStory[Prefix]):
    def nested(self, pid: int, style_name: str) -> list[Block]:
        """A text packet as a story of its own."""
        story = self.on(self.out.nested_story(style_name))
        story.play_packet(pid)
        return story.out.finish_story()

    def text_of(self, pid: int) -> str:
        """A text packet's words, without their formatting."""
        extent = self.prefix.text(pid)
        return self.plain_text(*extent) if extent else ""

    def play_packet(self, pid: int) -> None:
        if (extent := self.prefix.text(pid)) is None:
            self.out.context.note(MISSING_PACKET, "text")
        else:
            self.play(*extent)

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
            number, size = byte, 1
            if byte >= 0xF0:
                size = FIXED_SIZES.get(byte, 0)
                size = size if at + size <= end and data[at + size - 1] == byte else 0
            elif byte >= 0xD0 and (size := variable_size(data, at, end)):
                number = byte << 8 | data[at + 1]
            if not size:
                context.note(DAMAGED_CODE)
                at += 1
                continue
            if byte == _UNDO and data[at + 1] == 0:
                at = self._past_undo_text(at, end)
                continue
            row = rows.get(number)
            if row is None:
                if byte != _FORMATTER_GROUP:
                    context.note(UNKNOWN_CODE, f"0x{number:02X}")
            elif row.handler is not None:
                code = variable_code(data, at, size) if number > 0xFF else Code(number, data[at + 1 : at + size - 1])
                try:
                    if not code.flags & INACTIVE:
                        row.handler(code, self)
                except ShortDataError:
                    context.note(DAMAGED_CODE, row.name)
            at += size

    def _past_undo_text(self, at: int, end: int) -> int:
        """Deletions may nest. Where their marks do not pair up, the first end is taken."""
        self.out.context.note(UNDO_TEXT)
        depth, first_end = 0, None
        for mark in islice(_UNDO_MARK.finditer(self.source.data, at, end), _MOST_NESTED_MARKS):
            depth += -1 if mark[1][0] else 1
            if depth == 0:
                return mark.end()
            if mark[1][0] and first_end is None:
                first_end = mark.end()
        if first_end is None:
            self.out.context.note(DAMAGED_CODE, "the end of deleted text")
        return first_end or end
