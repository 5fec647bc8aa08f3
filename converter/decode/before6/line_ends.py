"""The ends of lines and pages. In columns, a page's end is a column's."""

from typing import NamedTuple

from converter.decode.before6.codes import Code, Functions, Story
from converter.normalize.builder import Builder


class SoftEnd(NamedTuple):
    """What stands where the formatter ended a line."""

    name: str
    text: str  # that it stands for
    ends_page: bool = False


SOFT_ENDS = {
    0x0D: SoftEnd("Soft Return", " "),
    0x0B: SoftEnd("Soft Page", " ", ends_page=True),
    0xAA: SoftEnd("Hyphen at End of Line", "-"),
    0xAB: SoftEnd("Hyphen at End of Page", "-", ends_page=True),
    0xAD: SoftEnd("Soft Hyphen at End of Line", "\u00ad"),
    0xAE: SoftEnd("Soft Hyphen at End of Page", "\u00ad", ends_page=True),
}


def soft_page(out: Builder) -> None:
    ends_page = out.columns.layout is None or out.columns.layout.parallel or out.columns.in_last_column
    out.columns.soft_break(ends_page)
    if ends_page:
        out.pages.end_page()


def _hard_page(code: Code, story: Story) -> None:
    columns = story.out.columns
    columns.hard_break(ends_page=columns.layout is not None and not columns.layout.parallel and columns.in_last_column)


def register(table: Functions, soft_ends: dict[int, SoftEnd]) -> None:
    def soft_end(code: Code, story: Story) -> None:
        (_, text, ends_page), out = soft_ends[code.number], story.out
        out.soft_return("" if ends_page and out.draft.ruler is None else text)
        if ends_page:
            soft_page(out)

    for number, end in soft_ends.items():
        table.handles(number, end.name)(soft_end)
    table.handles(0x0C, "Hard Page")(_hard_page)
