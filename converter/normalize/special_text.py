"""Text that needs more than a place in a run: it is captured, recorded for a mark, in a symbol font, or spaced."""

from __future__ import annotations

import re
from itertools import cycle
from typing import TYPE_CHECKING, NamedTuple

from converter.document.findings.text import FONT_ENCODING
from converter.document.formats import CharacterFormat
from converter.normalize.character import CharacterState

if TYPE_CHECKING:
    from converter.normalize.builder import Builder

_split_at_spaces = re.compile(r"(\s+)").split


class Captured(NamedTuple):
    text: str
    format: CharacterFormat  # of its first character


def is_ordinary(state: CharacterState) -> bool:
    typeface = state.typeface
    return typeface.symbols is None and not typeface.own_encoding and state.space_width_percent == state.letter_width


def add_special_text(out: Builder, text: str, look: CharacterFormat | None) -> None:
    state = out.character
    if look is None:
        if state.typeface.symbols is not None:
            text = text.translate(state.typeface.symbols)
        elif state.typeface.own_encoding:
            out.context.note(FONT_ENCODING, state.typeface.font.name)
        look = out.character_format()
    if out.captures:
        out.captures[-1].append(Captured(text, look))
        return
    if not out.draft.started:
        out.start_text()
    out.draft.characters += len(text)
    if out.marks.recording:
        out.marks.record(text)
    if state.space_width_percent == state.letter_width or len(pieces := _split_at_spaces(text)) == 1:
        out.draft.add_text(text, look, out.styles.run_style, out.revision)
        return
    # Neither DOCX nor ODF spaces words, but a space can have letter spacing of its own.
    spaces = out.context.with_letter_spacing(look, state.space_width() * (state.space_width_percent - 100) // 100)
    for piece, its_look in zip(pieces, cycle((look, spaces))):
        if piece:
            out.draft.add_text(piece, its_look, out.styles.run_style, out.revision)
