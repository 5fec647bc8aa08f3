"""Moves along the line: tabs, indents, Center and Flush Right."""

from __future__ import annotations

from typing import TYPE_CHECKING, Literal

from converter.document.findings.layout import MOVE_LEFT
from converter.document.units import Length
from converter.normalize.ruler import TabKind

if TYPE_CHECKING:
    from converter.normalize.builder import Builder

# Throughout, `stored` is where WordPerfect's formatter said the move ends, from the paper's left edge.


def tab(out: Builder, kind: TabKind = "stop", leader: bool = False, stored: Length | None = None) -> None:
    ruler = out.ruler()
    if ruler.goes_nowhere(stored):
        return
    ruler.tab(kind, _leader(out, leader), stored, out.character.average_width())
    out.tab_character()


def indent(out: Builder, both_sides: bool = False, leader: bool = False, stored: Length | None = None) -> None:
    ruler = out.ruler()
    ruler.indent(both_sides, _leader(out, leader), stored, out.character.average_width())
    if ruler.started or not absorb_leading_tabs(out):
        out.tab_character()


def back_tab(out: Builder, stored: Length | None = None) -> None:
    ruler = out.ruler()
    if ruler.only_plain_tabs or ruler.just_tabbed:
        ruler.back_tab(stored)
        absorb_leading_tabs(out)
    else:
        out.context.note(MOVE_LEFT)
        out.text(" ")


def align(
    out: Builder, alignment: Literal["center", "right"], leader: bool = False, stored: Length | None = None
) -> None:
    """Center between the margins, or Flush Right."""
    absorb_leading_tabs(out)
    out.ruler().align(alignment, _leader(out, leader), stored)
    out.tab_character()


def center_here(out: Builder, stored: Length | None = None) -> None:
    if out.ruler().center_here(stored, out.character.average_width()):
        out.tab_character()


def absorb_leading_tabs(out: Builder) -> bool:
    """If only tabs have come so far, let the first line's indent stand for them."""
    ruler = out.ruler()
    if not ruler.only_plain_tabs or ruler.wants_alignment:
        return False
    if out.draft.content:
        out.draft.take_leading()
    ruler.start_here()
    return True


def _leader(out: Builder, wanted: bool) -> str:
    return out.paragraph.leader if wanted else ""
