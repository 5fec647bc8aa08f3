"""What the character codes of 5.x and 6+ have in common."""

import re
from codecs import charmap_decode
from collections.abc import Callable
from itertools import groupby
from typing import Any

from converter.decode.before6.codes import Code
from converter.decode.steps import Parsed
from converter.decode.story import BaseStory
from converter.document.findings.text import FONT_ENCODING, UNKNOWN_CHARACTER, UNKNOWN_LANGUAGE
from converter.normalize.builder import Builder
from converter.normalize.glyphs import add_character
from mappings import languages

_FONT_SPECIFIC_SET = 12
_SYMBOL_AREA = 0xF000  # where today's systems put the codes of a font with its own encoding
_AS_STORED: Any = "".join(
    text if text.isprintable() and text != "\ufffd" else chr(_SYMBOL_AREA + index)
    for index, text in enumerate(bytes(range(256)).decode("cp1252", "replace"))
)


def extended_character(gate: int, look_up: Callable[[int, int], str | None]) -> Callable[[Code, BaseStory[Any]], None]:
    """The handler of a code that gives a character by its place in a set."""
    # Whole books are typed in font-specific characters.
    font_specific_run = re.compile(b"(?:%c.%c%c)+" % (gate, _FONT_SPECIFIC_SET, gate), re.DOTALL)

    def parse(code: Code, story: BaseStory[Any]) -> tuple[int, int, str | None]:
        index, charset = code.data.take(2)
        return charset, index, look_up(charset, index)

    def add(character: tuple[int, int, str | None], story: BaseStory[Any]) -> None:
        (charset, index, known), out = character, story.out
        at = out.context.offset or 0
        if charset == _FONT_SPECIFIC_SET and (run := font_specific_run.match(story.source.data, at, story.end)):
            _add_font_specific(out, run[0][1::4])
            story.resume_at = run.end()
        elif charset == 0 and index > 0x7E:
            _add_font_specific(out, bytes([index]))
        elif known is not None:
            add_character(out, known)
        else:
            out.context.note(UNKNOWN_CHARACTER, f"{charset},{index}")
            out.text("\ufffd")

    return Parsed(parse, add)


def _add_font_specific(out: Builder, indexes: bytes) -> None:
    """Characters that only their font can tell the meaning of."""
    if not (symbols := out.character.typeface.symbols):
        _add_as_stored(out, indexes)
        return
    for is_known, run in groupby(indexes, symbols.__contains__):
        if is_known:
            out.text(bytes(run).decode("latin-1"))
        else:
            _add_as_stored(out, bytes(run))


def _add_as_stored(out: Builder, indexes: bytes) -> None:
    out.context.note(FONT_ENCODING, out.character.typeface.font.name)
    out.text(charmap_decode(indexes, "strict", _AS_STORED)[0], out.character_format())


def set_language(out: Builder, code: bytes) -> None:
    name = code.decode("latin-1")
    if (tag := languages.tag_for(name)) is None:
        out.context.note(UNKNOWN_LANGUAGE, name)
    out.character.language = tag or "und"
