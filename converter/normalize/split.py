"""Cut a paragraph where a page ended within it."""

from dataclasses import replace

from converter.document.content import Field, Hyperlink, Note, PageEnd, Paragraph, Ruby, Text
from converter.document.formats import ParagraphFormat


def split_paragraph(paragraph: Paragraph, marker: PageEnd, inherited: ParagraphFormat) -> Paragraph | None:
    """Take off and return the part from `marker` on, unless nothing that shows stands before it."""
    at = next((at for at, inline in enumerate(paragraph.content) if inline is marker), 0)
    if not any(isinstance(inline, Text | Field | Note | Hyperlink | Ruby) for inline in paragraph.content[:at]):
        return None
    own, lines = paragraph.format, max(paragraph.lines - marker.line, 1)
    rest = replace(paragraph, content=paragraph.content[at:], list_item=None, break_before=None, lines=lines)
    for later in rest.content[1:]:
        if isinstance(later, PageEnd):
            later.line -= marker.line
    paragraph.lines, marker.line = max(marker.line, 1), 0
    rest.format = replace(
        own,
        first_line_indent=0 if inherited.first_line_indent else None,
        space_before=0 if inherited.space_before else None,
        drop_cap=None,
    )
    paragraph.content, paragraph.mark_revision = paragraph.content[:at], None
    paragraph.format = replace(own, space_after=0 if inherited.space_after else None)
    return rest
