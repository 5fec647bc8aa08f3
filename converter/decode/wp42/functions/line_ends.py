"""The ends of lines and pages. In columns, a page's end is a column's."""

from converter.decode.wp42.codes import Code, handles, ignores
from converter.decode.wp42.story import Story
from converter.decode.wp42.strings import SOFT_HYPHEN
from converter.normalize.builder import Builder

# What stands where the formatter ended a line: its name, the text that it stands for, and whether the page ended too.
_SOFT_ENDS = {
    0x0D: ("Soft Return", " ", False),
    0x0B: ("Soft Page", " ", True),
    0xAA: ("Hyphen at End of Line", "-", False),
    0xAB: ("Hyphen at End of Page", "-", True),
    0xAD: ("Soft Hyphen at End of Line", SOFT_HYPHEN, False),
    0xAE: ("Soft Hyphen at End of Page", SOFT_HYPHEN, True),
}

ignores("The formatter's own note", {0xDC: "End of Page Information"})


def _soft_page(out: Builder) -> None:
    ends_page = out.columns.layout is None or out.columns.layout.parallel or out.columns.in_last_column
    out.columns.soft_break(ends_page)
    if ends_page:
        out.pages.end_page()


def soft_end(code: Code, story: Story) -> None:
    (_, text, ends_page), out = _SOFT_ENDS[code.number], story.out
    if out.draft.ruler is not None or not ends_page:
        out.text(text)
    out.soft_return(space=False)
    if ends_page:
        _soft_page(out)


for _number, _end in _SOFT_ENDS.items():
    handles(_number, _end[0])(soft_end)


@handles(0x0A, "Hard Return")
@handles(0x8C, "Hard Return at End of Page")
def hard_return(code: Code, story: Story) -> None:
    story.script = 0
    story.out.end_paragraph()
    if code.number == 0x8C:
        _soft_page(story.out)


@handles(0x0C, "Hard Page")
def hard_page(code: Code, story: Story) -> None:
    columns = story.out.columns
    columns.hard_break(ends_page=columns.layout is not None and not columns.layout.parallel and columns.in_last_column)
