"""Characters, and how they look."""

from converter.decode.binary import FONT_UNIT
from converter.decode.wp6.codes import Code, handles, ignores
from converter.decode.wp6.packets.fonts import set_font
from converter.decode.wp6.story import Story
from converter.document.findings.codes import MISSING_PACKET
from converter.document.findings.text import FONT_ENCODING, UNKNOWN_CHARACTER, UNKNOWN_LANGUAGE
from converter.document.formats import Underline
from converter.normalize.colors import blend, rgb
from mappings import languages
from mappings.charsets import wp6_character

_FONT_SPECIFIC_SET = 12
_SYMBOL_AREA = 0xF000  # where today's systems put the codes of a font with its own encoding
_NESTED_ATTRIBUTE = 0x80  # it stands within a longer stretch of the same attribute
_UNDERLINES: tuple[Underline, ...] = ("single", "dotted", "dashed", "dash-dot", "dash-dot-dot", "wavy", "thick")
_TEXT_COLOR = 0xFF

ignores("It is no character", {0x00: "Null", 0x7F: "Delete"})
ignores("Text saved for Undo is left out, and the marks round live text mean nothing to a reader", {0xF1: "Undo"})


@handles(0xF0, "Extended Character")
def extended_character(code: Code, story: Story) -> None:
    (index, charset), out = code.data.take(2), story.out
    if charset == _FONT_SPECIFIC_SET or (charset == 0 and index > 0x7E):
        if out.character.typeface.symbols is not None:
            out.text(chr(index))
            return
        out.context.note(FONT_ENCODING, out.character.typeface.font.name)
        text = bytes([index]).decode("cp1252", "replace")
        out.text(text if text.isprintable() and text != "\ufffd" else chr(_SYMBOL_AREA + index))
    elif (known := wp6_character(charset, index)) is not None:
        out.text(known, out.character_format())  # already Unicode, whatever the font
    else:
        out.context.note(UNKNOWN_CHARACTER, f"{charset},{index}")
        out.text("\ufffd")


@handles(0xF2, "Attribute On")
@handles(0xF3, "Attribute Off")
def attribute(code: Code, story: Story) -> None:
    number = code.data.u8()
    if not number & _NESTED_ATTRIBUTE:
        story.out.character.set_attribute(1 << (number & 0x3F), on=code.number == 0xF2)


@handles(0xFB, "Highlight On")
def highlight_on(code: Code, story: Story) -> None:
    story.out.character.highlight = code.data.shaded_color()


@handles(0xFC, "Highlight Off")
def highlight_off(code: Code, story: Story) -> None:
    story.out.character.highlight = None


@handles(0xD402, "Underline Spaces")
def underline_spaces(code: Code, story: Story) -> None:
    story.out.character.underline_spaces = bool(code.data.u8() & 1)


@handles(0xD403, "Underline Tabs")
def underline_tabs(code: Code, story: Story) -> None:
    story.out.character.underline_tabs = bool(code.data.u8() & 1)


@handles(0xD418, "Color")
def color(code: Code, story: Story) -> None:
    story.out.character.color = rgb(code.data.take(3))


@handles(0xD419, "Character Shading")
def shading(code: Code, story: Story) -> None:
    story.out.character.shading = code.data.u8()


@handles(0xD41A, "Font Face")
def font_face(code: Code, story: Story) -> None:
    if not set_font(story.prefix, code.pid(), story.out):
        story.out.context.note(MISSING_PACKET, "font")


@handles(0xD41B, "Font Size")
def font_size(code: Code, story: Story) -> None:
    story.out.character.size = code.data.u16() * FONT_UNIT or story.out.character.size


@handles(0xD41C, "Language")
def language(code: Code, story: Story) -> None:
    name = code.data.take(2).decode("latin-1")
    if (tag := languages.tag_for(name)) is None:
        story.out.context.note(UNKNOWN_LANGUAGE, name)
    story.out.character.language = tag or "und"


@handles(0xD462, "Underline Style")
def underline_style(code: Code, story: Story) -> None:
    number = code.data.u8()
    story.out.character.underline_style = _UNDERLINES[number] if number < len(_UNDERLINES) else "single"


@handles(0xD463, "Underline Color")
def underline_color(code: Code, story: Story) -> None:
    chosen, shade = rgb(code.data.take(3)), code.data.u8()
    story.out.character.underline_color = None if shade == _TEXT_COLOR else blend(chosen, shade)


@handles(0x8D, "Start of Text to Skip")
@handles(0x8E, "End of Text to Skip")
def skipped_text(code: Code, story: Story) -> None:
    story.out.character.hidden = code.number == 0x8D
