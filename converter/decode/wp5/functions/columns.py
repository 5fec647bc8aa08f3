"""Newspaper and parallel columns."""

from dataclasses import dataclass

from converter.decode.wp5.codes import Code, code_size, handles
from converter.decode.wp5.story import Story
from converter.normalize.columns import ColumnLayout, layout_between

_COLUMNS_ON, _HARD_RETURN, _BLOCK_PROTECT, _FORMATTER_GROUP = 0x87, 0x0A, 0xC5, 0xD4
_PARALLEL, _PROTECTED = 0x40, 0x80


@dataclass(slots=True)
class _Defined:
    layout: ColumnLayout | None = None


@handles(0xD201, "Define Columns")
def define_columns(code: Code, story: Story) -> None:
    flags = code.data.skip(97).u8()
    edges = [(code.data.wpu(), code.data.wpu()) for _ in range(min(flags & 0x1F, 24))]
    parallel = bool(flags & (_PARALLEL | _PROTECTED))
    story.state(_Defined).layout = layout_between(edges, parallel, protected=bool(flags & _PROTECTED))


@handles(0x87, "Columns On")
def columns_on(code: Code, story: Story) -> None:
    if (layout := story.state(_Defined).layout) is not None:
        story.out.columns.begin(layout)


def _next_row(story: Story, at: int) -> int:
    """Each row of parallel columns turns them off, leaves a line and turns them on. Where that ends, or else 0."""
    data, returns = story.source.data, 0
    while at < story.end and (size := code_size(data, at, story.end)):
        if data[at] == _COLUMNS_ON:
            return at + 1 if returns == 1 else 0
        if data[at] not in (_HARD_RETURN, _BLOCK_PROTECT, _FORMATTER_GROUP):
            break
        returns += data[at] == _HARD_RETURN
        at += size
    return 0


@handles(0x88, "Columns Off")
@handles(0xAF, "Columns Off at End of Line")
@handles(0xB0, "Columns Off at End of Page")
def columns_off(code: Code, story: Story) -> None:
    out = story.out
    following = (out.context.offset or 0) + 1
    if out.columns.holds_table and code.number != 0xB0 and (resume_at := _next_row(story, following)):
        out.columns.end_row()
        story.resume_at = resume_at
        return
    out.columns.end()
    if code.number == 0xB0:
        out.pages.end_page()
