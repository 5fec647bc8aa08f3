"""The ends of lines and pages. In columns, a page's end is a column's."""

from converter.decode.wp5.codes import Code, handles, ignores
from converter.decode.wp5.story import Story
from converter.decode.wp5.strings import SOFT_HYPHEN
from converter.document.findings.text import UNDO_TEXT
from converter.normalize.builder import Builder

# What stands where the formatter ended a line: its name, the text that it stands for, and whether the page ended too.
_SOFT_ENDS = {
    0x0D: ("Soft Return", " ", False),
    0x0B: ("Soft Page", " ", True),
    0x90: ("Deletable Return", "", False),
    0x91: ("Deletable Return at End of Page", "", True),
    0x94: ("Invisible Return at End of Line", "\u200b", False),
    0x95: ("Invisible Return at End of Page", "\u200b", True),
    0xAA: ("Hyphen at End of Line", "-", False),
    0xAB: ("Hyphen at End of Page", "-", True),
    0xAD: ("Soft Hyphen at End of Line", SOFT_HYPHEN, False),
    0xAE: ("Soft Hyphen at End of Page", SOFT_HYPHEN, True),
}

ignores("The formatter's own note", {
    0x83: "Soft End of Center/Align", 0x84: "Reserved", 0x85: "Place Saver", 0xC6: "End of Indent",
    0xD400: "End of Page Information", 0xD402: "Box Information",
    0xD403: "Marker for Repositioning", 0xD405: "Justification Information", 0xD409: "Table Display Information",
    0xD706: "Save Page Information",
})  # fmt: skip
ignores("The editor's own note", {
    0x96: "Block On", 0x97: "Block Off", 0xBD: "Auto Code Placement On", 0xBE: "Auto Code Placement Off",
    0xD406: "Undo Marker On", 0xD407: "Undo Marker Off",
})  # fmt: skip
ignores("Aligned text runs on to the next tab or the end of its line", {0x8F: "Hard End of Center/Align"})


def soft_page(out: Builder) -> None:
    ends_page = out.columns.layout is None or out.columns.layout.parallel or out.columns.in_last_column
    out.columns.soft_break(ends_page)
    if ends_page:
        out.pages.end_page()


def soft_end(code: Code, story: Story) -> None:
    (_, text, ends_page), out = _SOFT_ENDS[code.number], story.out
    if text and (out.draft.ruler is not None or not ends_page):
        out.text(text)
    out.soft_return(space=False)
    if ends_page:
        soft_page(out)


for _number, _end in _SOFT_ENDS.items():
    handles(_number, _end[0])(soft_end)


@handles(0xD401, "Beginning of Line Information")
def line_information(code: Code, story: Story) -> None:
    """The formatter notes a line's height where it is not simply that of the font."""
    out = story.out
    if code.data.u8() == 0 and code.data.u8() >= 4:
        height, font, size = code.data.wpu() + code.data.wpu(), out.character.text_typeface.font, out.character.size
        out.draft.noted_heights.append(height)
        if size <= height <= size * 4 // 3:  # the best word on a font that the file does not list
            out.context.fonts.set_line_height(font.name, size, height)


@handles(0x0A, "Hard Return")
def hard_return(code: Code, story: Story) -> None:
    story.out.end_paragraph()


@handles(0x8C, "Hard Return at End of Page")
def hard_return_at_page_end(code: Code, story: Story) -> None:
    story.out.end_paragraph()
    soft_page(story.out)


@handles(0x99, "Dormant Hard Return")
def dormant_return(code: Code, story: Story) -> None:
    story.out.dormant_return()


@handles(0x0C, "Hard Page")
def hard_page(code: Code, story: Story) -> None:
    columns = story.out.columns
    columns.hard_break(ends_page=columns.layout is not None and not columns.layout.parallel and columns.in_last_column)


@handles(0x92, "Page Inserted by Force Odd or Even")
def inserted_page(code: Code, story: Story) -> None:
    story.out.hard_page()


@handles(0xD408, "Text Saved for Undo", "It is left out")
def undo_text(code: Code, story: Story) -> None:
    story.out.context.note(UNDO_TEXT)
