"""What the character codes of 5.x and 6+ have in common."""

from converter.document.findings.text import FONT_ENCODING, UNKNOWN_CHARACTER, UNKNOWN_LANGUAGE
from converter.normalize.builder import Builder
from converter.normalize.glyphs import add_character
from mappings import languages

_FONT_SPECIFIC_SET = 12
_SYMBOL_AREA = 0xF000  # where today's systems put the codes of a font with its own encoding


def add_extended_character(out: Builder, charset: int, index: int, known: str | None) -> None:
    if charset == _FONT_SPECIFIC_SET or (charset == 0 and index > 0x7E):
        _add_font_specific(out, index)
    elif known is not None:
        add_character(out, known)
    else:
        out.context.note(UNKNOWN_CHARACTER, f"{charset},{index}")
        out.text("\ufffd")


def _add_font_specific(out: Builder, index: int) -> None:
    typeface = out.character.typeface
    if typeface.symbols is not None and index in typeface.symbols:
        out.text(chr(index))
        return
    out.context.note(FONT_ENCODING, typeface.font.name)
    text = bytes([index]).decode("cp1252", "replace")
    out.text(text if text.isprintable() and text != "\ufffd" else chr(_SYMBOL_AREA + index), out.character_format())


def set_language(out: Builder, code: bytes) -> None:
    name = code.decode("latin-1")
    if (tag := languages.tag_for(name)) is None:
        out.context.note(UNKNOWN_LANGUAGE, name)
    out.character.language = tag or "und"
