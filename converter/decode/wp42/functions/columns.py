"""Newspaper and parallel columns."""

from dataclasses import dataclass, replace

from converter.decode.gates import code_size
from converter.decode.wp42.codes import Code, handles
from converter.decode.wp42.grid import Grid
from converter.decode.wp42.story import Story
from converter.normalize.columns import layout_between

_COLUMNS_ON, _HARD_RETURN, _BLOCK_PROTECT, _PAGE_INFORMATION = 0x87, 0x0A, 0xEC, 0xDC
_PARALLEL = 0x80


@dataclass(slots=True)
class _Defined:
    margins: tuple[tuple[int, int], ...] = ()
    parallel: bool = False


@handles(0xDD, "Define Columns (before 4.2)")
@handles(0xF3, "Define Columns")
def define_columns(code: Code, story: Story) -> None:
    flags, defined = code.data.skip(code.data.remaining // 2).u8(), story.state(_Defined)
    count = min(flags & ~_PARALLEL, code.data.remaining // 2)
    margins = [(code.data.u8(), code.data.u8()) for _ in range(count)]
    defined.margins, defined.parallel = tuple(it for it in margins if it[0] <= it[1] and it[1]), bool(flags & _PARALLEL)


@handles(0x87, "Columns On")
def columns_on(code: Code, story: Story) -> None:
    defined, grid, out = story.state(_Defined), story.state(Grid), story.out
    edges = [(grid.x(left), grid.right_edge(right)) for left, right in defined.margins]
    if (layout := layout_between(edges, defined.parallel, out.paragraph.protected)) is None:
        return
    if layout.parallel:
        out.paragraph.protected = False  # the row keeps its own text together
        layout = replace(layout, lines_between_rows=float(_leaves_a_line(story, code.end)))
    out.columns.begin(layout)


def _leaves_a_line(story: Story, at: int) -> bool:
    """Whether another row follows the one that begins here."""
    data = story.source.data
    while at < story.end and data[at] not in b"\x87\x88\xaf\xb0":
        at += code_size(data, at, story.end) or 1
    return at < story.end and bool(_next_row(story, at + 1))


def _next_row(story: Story, at: int) -> int:
    """Each row of parallel columns turns them off, leaves a line and turns them on. Where that ends, or else 0."""
    data, returns = story.source.data, 0
    while at < story.end and (size := code_size(data, at, story.end)):
        if data[at] == _COLUMNS_ON:
            return at + 1 if returns == 1 else 0
        if data[at] not in (_HARD_RETURN, _BLOCK_PROTECT, _PAGE_INFORMATION):
            break
        returns += data[at] == _HARD_RETURN
        at += size
    return 0


@handles(0x88, "Columns Off")
@handles(0xAF, "Columns Off at End of Line")
@handles(0xB0, "Columns Off at End of Page")
def columns_off(code: Code, story: Story) -> None:
    out = story.out
    if out.columns.holds_table and code.number != 0xB0 and (resume_at := _next_row(story, code.end)):
        out.columns.end_row()
        story.resume_at = resume_at
        return
    if out.columns.layout is None and code.number != 0x88:
        out.end_paragraph_if_begun()
    out.columns.end()
    if code.number == 0xB0:
        out.pages.end_page()
