"""Play a stretch of codes on a builder."""

from __future__ import annotations

import re
from codecs import charmap_decode
from typing import Any

from converter.decode.binary import ShortDataError
from converter.decode.story import BaseStory
from converter.decode.wp6.codes import FIXED_SIZES, FUNCTIONS, INACTIVE, Code, variable_code, variable_size
from converter.decode.wp6.prefix import Prefix
from converter.decode.wp6.skipping import GRAMMAR, DeletionsByStretch, damaged_size, past_damage
from converter.decode.wp6.strings import TEXT_BYTES
from converter.document.content import Block
from converter.document.findings.codes import DAMAGED_CODE, MISSING_PACKET, UNKNOWN_CODE
from converter.document.findings.text import UNDO_TEXT

_UNDO = 0xF1
_FORMATTER_GROUP = 0xE2
# Subdocuments, printer commands, sounds, links and SGML tags.
_RECORDED = frozenset((0xD409, 0xD40E, 0xD415, 0xD431, 0xD43A, 0xE100, 0xE120))
_ZEROED = bytes(4)  # fewer nulls together may be another program's filler
_HIDING, _SHOWING = frozenset((0x8D, 0xD410, 0xE11E)), frozenset((0x8E, 0xD411, 0xE11F))
_CHANGE_STARTS, _CHANGE_ENDS = frozenset((0xD456, 0xD458, 0xD466)), frozenset((0xD457, 0xD459, 0xD467))


def _pattern_and_table(characters: dict[int, str]) -> tuple[re.Pattern[bytes], Any]:
    table = "".join(characters.get(byte, "\ufffe") for byte in range(256))
    return re.compile(b"[" + re.escape(bytes(characters)) + b"]+"), table


_USUAL_ALPHABET = _pattern_and_table(TEXT_BYTES)


class Alphabet:
    """The bytes that stand for a character each."""

    def __init__(self) -> None:
        self.use(TEXT_BYTES)

    def use(self, characters: dict[int, str]) -> None:
        self.characters = characters
        self.run, self.table = _USUAL_ALPHABET if characters == TEXT_BYTES else _pattern_and_table(characters)


class Played:
    """The codes that the document's records are made from, by offset. Deleted text is never played."""

    def __init__(self) -> None:
        self.recorded: dict[int, Code] = {}


class Story(BaseStory[Prefix]):
    grammar = GRAMMAR
    table_starts = frozenset((0xD42A,))
    table_parts = frozenset((*range(0xD00A, 0xD014), *range(0xBD, 0xC7)))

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
        alphabet = self.source.state(Alphabet)
        add_text, match_text, text_bytes, table = self.out.text, alphabet.run.match, alphabet.characters, alphabet.table
        while at < end:
            byte = data[at]
            if byte in text_bytes and (run := match_text(data, at, end)):
                add_text(charmap_decode(run.group(), "strict", table)[0])
                at = run.end()
                continue
            context.offset = at
            number, size = byte, 1
            if byte >= 0xF0:
                size = FIXED_SIZES.get(byte, 0)
                size = size if at + size <= end and data[at + size - 1] == byte else 0
            elif byte >= 0xD0 and (size := variable_size(data, at, end)):
                number = byte << 8 | data[at + 1]
            if not size or (not byte and data.startswith(_ZEROED, at, end)):
                at = self._recover(at, end)
                continue
            if byte == _UNDO and data[at + 1] == 0:
                at = self._past_undo_text(at, end)
                continue
            if number in _RECORDED:
                self.source.state(Played).recorded[at] = variable_code(data, at, size)
            row = rows.get(number)
            if row is None:
                if byte != _FORMATTER_GROUP:
                    context.note(UNKNOWN_CODE, f"0x{number:02X}")
            elif row.handler is not None:
                code = variable_code(data, at, size) if number > 0xFF else Code(number, data[at + 1 : at + size - 1])
                self.end = end
                try:
                    if not code.flags & INACTIVE:
                        row.handler(code, self)
                except ShortDataError:
                    context.note(DAMAGED_CODE, row.name)
                if self.resume_at:
                    at, size, self.resume_at = self.resume_at, 0, 0
            at += size

    def _past_undo_text(self, at: int, end: int) -> int:
        self.out.context.note(UNDO_TEXT)
        deletions = self.source.state(DeletionsByStretch)(self.source.data, at, end)
        if (past := deletions.past_end(at)) is None:
            past = deletions.past(at)
            self.out.context.note(DAMAGED_CODE, "the end of deleted text")
            self._report_damage(at, past)
        return past

    def _past_damage(self, at: int, end: int) -> int:
        data = self.source.data
        deletions = self.source.state(DeletionsByStretch)(data, at, end)
        resume = past_damage(data, at + damaged_size(data, at, end) - 1, end)
        return deletions.past_lost_start(deletions.outside(at, resume))

    def _end_what_lost_its_end(self, at: int, end: int) -> None:
        super()._end_what_lost_its_end(at, end)
        out = self.out
        out.character.hidden = out.character.hidden and self._is_continued(at, end, _HIDING, _SHOWING)
        if out.revision is not None and not self._is_continued(at, end, _CHANGE_STARTS, _CHANGE_ENDS):
            out.revision = None
