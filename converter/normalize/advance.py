"""Advance codes move the print position. They become spacing, raised text, indents and tabs."""

from __future__ import annotations

from typing import TYPE_CHECKING

from converter.document.findings.layout import ADVANCE
from converter.document.units import INCH, Length
from converter.normalize import line

if TYPE_CHECKING:
    from converter.normalize.builder import Builder

_WIDEST_KERN = INCH // 8  # a longer move is a gap between words


def down(out: Builder, distance: Length) -> None:
    """Negative moves up."""
    if out.draft.ruler is None or not out.draft.ruler.started:
        out.draft.space_before += distance
    else:
        out.character.raised -= distance  # what is left of it at the paragraph's end moves the next one


def to_line(out: Builder, from_top: Length) -> None:
    """Only on a page that is still empty is it known how far there is to go."""
    if out.is_body and not out.pages.has_content and from_top >= out.pages.setup.top_margin:
        out.draft.space_before = from_top - out.pages.setup.top_margin
    else:
        out.context.note(ADVANCE)


def right(out: Builder, distance: Length) -> None:
    """Negative moves left."""
    ruler = out.ruler()
    if ruler.started and abs(distance) <= _WIDEST_KERN and ruler.characters:
        out.draft.widen_last_character(distance, out.context)
    else:
        _move_to(out, ruler.position(out.character.average_width()) + distance, forward=distance > 0)


def to_position(out: Builder, from_left: Length) -> None:
    ruler = out.ruler()
    position = ruler.from_paper(from_left)
    _move_to(out, position, forward=position > ruler.position(out.character.average_width() * 3 // 4))


def _move_to(out: Builder, position: Length, forward: bool) -> None:
    ruler = out.ruler()
    if ruler.only_plain_tabs and not ruler.wants_alignment:
        ruler.stop_at(position)
        line.absorb_leading_tabs(out)
    elif forward:
        ruler.stop_at(position)
        out.tab_character()
    else:
        out.context.note(ADVANCE)
