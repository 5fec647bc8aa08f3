"""Paper, margins, headers, page numbers and columns."""

import pytest

from converter.document.content import Field, PageEnd
from converter.document.formats import Insets
from converter.document.traverse import plain_text
from tests.decode.reading import inches, inlines_of
from tests.decode.wp6.reading import read
from tests.support.wp6.characters import SOFT_PAGE, flush_right
from tests.support.wp6.numbering import display_number, numbering_method, set_number
from tests.support.wp6.pages import (
    COLUMN_BREAK,
    center_page,
    columns,
    delay,
    delayed_codes_arrive,
    discontinue,
    margins,
    page_number_format,
    page_number_position,
    paper,
    repeated_text,
    suppress,
)


def words_by_page(reading, story):
    return [plain_text(getattr(furniture, story)).split() for furniture in reading.furniture_by_page()]


def page_fields(story):
    return [field for field in inlines_of(story, Field) if field.kind == "page"]


def test_paper_and_margins():
    page = read(paper(8.5, 14), margins(left=1.5, right=0.5, top=2, bottom=0.75), "text").sections[0].page
    assert (page.width, page.height) == (inches(8.5), inches(14))
    assert page.margins == Insets(left=inches(1.5), right=inches(0.5), top=inches(2), bottom=inches(0.75))


def test_a_landscape_page_starts_a_section():
    reading = read("upright\f", paper(11, 8.5), "sideways")
    assert [(each.page.width, each.start) for each in reading.sections] == [(inches(8.5), "page"), (inches(11), "page")]
    assert reading.text == "upright\nsideways"


def test_a_hard_page_break_needs_no_section():
    reading = read("one\ftwo")
    assert (len(reading.sections), reading.paragraph("two").break_before) == (1, "page")


def test_a_soft_page_end_is_recorded_and_breaks_nothing():
    reading = read("one", SOFT_PAGE, "two")
    assert [end.hard for end in reading.all(PageEnd)] == [False]
    assert [each.break_before for each in reading.paragraphs] == [None]


def test_centring_the_current_page_leaves_the_next_alone():
    reading = read(center_page(), "title\fbody")
    assert [reading.section(word).page.vertical_alignment for word in ("title", "body")] == ["center", "top"]


@pytest.mark.parametrize("formatted", [True, False])
def test_delayed_codes_wait_for_their_page(formatted):
    later = repeated_text("header A", "Continued")
    reading = read(delay(1, later), "one\f", delayed_codes_arrive(2, later) if formatted else "", "two\fthree")
    assert words_by_page(reading, "header") == [[], ["Continued"], ["Continued"]]


def test_a_header_begins_at_the_top_margin():
    section = read(margins(top=1.25), repeated_text("header A", "Title"), "body").sections[0]
    assert (section.page.margins.top, plain_text(section.furniture.header)) == (inches(1.25), "Title")


def test_headers_a_and_b_both_print():
    reading = read(repeated_text("header A", "Left"), repeated_text("header B", flush_right("Right")), "body")
    assert words_by_page(reading, "header") == [["Left", "Right"]]


def test_odd_and_even_footers():
    footers = repeated_text("footer A", "Odd", pages="odd"), repeated_text("footer B", "Even", pages="even")
    assert words_by_page(read(footers, "one\ftwo\fthree"), "footer") == [["Odd"], ["Even"], ["Odd"]]


def test_a_footer_code_within_a_page_applies_to_that_page():
    reading = read("one\n", repeated_text("footer A", "Late"), "more\ftwo\n", discontinue("footer A"), "more")
    assert words_by_page(reading, "footer") == [["Late"], []]


def test_a_discontinued_header_stops():
    reading = read(repeated_text("header A", "Title"), "one\f", discontinue("header A"), "two")
    assert words_by_page(reading, "header") == [["Title"], []]


def test_suppress_affects_one_page_and_only_what_it_names():
    furniture = repeated_text("header A", "Head"), repeated_text("footer A", "Foot")
    reading = read(furniture, "one\f", suppress("header A"), "two\fthree")
    assert words_by_page(reading, "header") == [["Head"], [], ["Head"]]
    assert words_by_page(reading, "footer") == [["Foot"]] * 3


@pytest.mark.parametrize(
    ("position", "story", "alignment"),
    [("top left", "header", "left"), ("top right", "header", "right"), ("bottom center", "footer", "center")],
)
def test_a_page_number_position_is_a_page_field_at_that_place(position, story, alignment):
    reading = read(page_number_position(position), "body")
    (paragraph,) = getattr(reading.sections[0].furniture, story)
    assert len(page_fields([paragraph])) == 1
    assert reading.layout_of(paragraph).alignment == alignment


def test_outside_page_numbers_alternate():
    reading = read(page_number_position("bottom outside"), "one\ftwo")
    assert [reading.layout_of(page.footer[0]).alignment for page in reading.furniture_by_page()] == ["right", "left"]


def test_a_suppressed_page_number():
    reading = read(page_number_position("bottom center"), suppress("page number"), "one\ftwo")
    assert [len(page_fields(page.footer)) for page in reading.furniture_by_page()] == [0, 1]


def test_the_page_number_format_surrounds_the_field():
    reading = read(page_number_position("bottom center"), page_number_format("Page ", "."), "body")
    before, number, after = reading.sections[0].furniture.footer[0].content
    assert (before.text, number.kind, after.text) == ("Page ", "page", ".")


def test_page_numbers_change_method_and_restart():
    reading = read(
        numbering_method("page", "i"), "front\f", numbering_method("page", "1"), set_number("page", 1), "main"
    )
    assert [each.page.number_format for each in reading.sections] == ["lower-roman", "decimal"]
    assert reading.section("main").first_page_number == 1


def test_a_page_number_in_a_header_is_a_field_and_not_text():
    header = read(repeated_text("header A", "Page ", display_number("page", "7")), "body").sections[0].furniture.header
    assert (plain_text(header), len(page_fields(header))) == ("Page ", 1)


def test_newspaper_columns_are_a_continuous_section():
    reading = read("above\n", columns(1, 3), "left", COLUMN_BREAK, "right\n", columns(), "below")
    section = reading.section("left")
    assert section.start == "continuous"
    assert (section.columns.widths, section.columns.gaps) == ((inches(1.5), inches(4.5)), (inches(0.5),))
    assert reading.paragraph("right").break_before == "column"
    assert (reading.section("above").columns, reading.section("below").columns) == (None, None)


def test_parallel_columns_are_a_borderless_table():
    entries = [[text, COLUMN_BREAK] for text in ("Q", "Where?", "A", "Here.")]
    reading = read(columns(1, 3, kind="parallel"), entries, columns(), "below")
    (found,) = reading.tables
    assert [[plain_text(each.content) for each in line.cells] for line in found.rows] == [
        ["Q", "Where?"],
        ["A", "Here."],
    ]
    sides = [each.borders for line in found.rows for each in line.cells]
    assert not any(each.left or each.right or each.top or each.bottom for each in sides)
    assert all(section.columns is None for section in reading.sections)
