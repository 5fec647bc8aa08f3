"""What the character codes of 5.x and 6+ have in common."""

from itertools import groupby

from converter.document.findings.text import FONT_ENCODING, UNKNOWN_CHARACTER, UNKNOWN_LANGUAGE
from converter.normalize.builder import Builder
from converter.normalize.glyphs import add_character
from mappings import languages

FONT_SPECIFIC_SET = 12
_SYMBOL_AREA = 0xF000  # where today's systems put the codes of a font with its own encoding
_AS_STORED = [
    text if text.isprintable() and text != "\ufffd" else chr(_SYMBOL_AREA + index)
    for index, text in enumerate(bytes(range(256)).decode("cp1252", "replace"))
]


def add_extended_character(out: Builder, charset: int, index: int, known: str | None) -> None:
    if charset == FONT_SPECIFIC_SET or (charset == 0 and index > 0x7E):
        add_font_specific(out, bytes([index]))
    elif known is not None:
        add_character(out, known)
    else:
        out.context.note(UNKNOWN_CHARACTER, f"{charset},{index}")
        out.text("\ufffd")


def add_font_specific(out: Builder, indexes: bytes) -> None:
    """Characters that only their font can tell the meaning of."""
    typeface = out.character.typeface
    for is_known, run in groupby(indexes, typeface.symbols.__contains__) if typeface.symbols else [(False, indexes)]:
        text = bytes(run).decode("latin-1")
        if is_known:
            out.text(text)
        else:
            out.context.note(FONT_ENCODING, typeface.font.name)
            out.text(text.translate(_AS_STORED), out.character_format())


def set_language(out: Builder, code: bytes) -> None:
    name = code.decode("latin-1")
    if (tag := languages.tag_for(name)) is None:
        out.context.note(UNKNOWN_LANGUAGE, name)
    out.character.language = tag or "und"
