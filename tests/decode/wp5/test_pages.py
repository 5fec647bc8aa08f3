"""Paper, headers and footers, page numbers and columns."""

import pytest

from converter.document.content import Field
from converter.document.formats import Insets
from converter.document.traverse import plain_text
from tests.decode.reading import inches, inlines_of
from tests.decode.wp5.reading import both_versions, read
from tests.support.wp5 import pages as codes
from tests.support.wp5.characters import END_OF_ALIGNMENT, flush_right, tab
from tests.support.wp5.pages import COLUMNS_OFF, COLUMNS_ON, define_columns, footer, header
from tests.support.wp5.paragraphs import block_protect, stop, tab_set


def headers(reading):
    return [plain_text(page.header) for page in reading.furniture_by_page()]


@both_versions
@pytest.mark.parametrize(("width", "height"), [(8.5, 14), (11, 8.5)])
def test_paper_and_margins(width, height, version):
    setup = codes.paper(width, height), codes.margins(1.5, 0.75), codes.vertical_margins(2, 0.5)
    page = read(setup, "text", version=version).sections[0].page
    assert (page.width, page.height) == (inches(width), inches(height))
    assert page.margins == Insets(left=inches(1.5), right=inches(0.75), top=inches(2), bottom=inches(0.5))


def test_center_page_lasts_one_page():
    reading = read(codes.CENTER_PAGE, "title\fbody")
    assert [reading.section(word).page.vertical_alignment for word in ("title", "body")] == ["center", "top"]


@both_versions
def test_a_header_and_a_footer_with_the_page_number(version):
    (page,) = read(header("Lease"), footer("Page ", codes.PAGE_NUMBER), "text", version=version).furniture_by_page()
    assert (plain_text(page.header), plain_text(page.footer)) == ("Lease", "Page ")
    assert [field.kind for field in inlines_of(page.footer, Field)] == ["page"]


def test_headers_a_and_b_both_print():
    (text,) = headers(read(header("Left"), header(flush_right("Right"), which="B"), "text"))
    assert text.split() == ["Left", "Right"]


def test_odd_and_even_headers():
    reading = read(header("Odd", pages="odd"), header("Even", which="B", pages="even"), "1\f2\f3")
    assert headers(reading) == ["Odd", "Even", "Odd"]


def test_suppressing_and_discontinuing():
    reading = read(header("Head"), codes.suppress("header A"), "1\f2\f", codes.discontinue_header(), "3")
    assert headers(reading) == ["", "Head", ""]


def test_a_header_after_text_begins_on_the_next_page():
    assert headers(read("1\n", header("Head"), "more\f2")) == ["", "Head"]


@pytest.mark.parametrize(("position", "story"), [("top right", "header"), ("bottom center", "footer")])
def test_a_page_number_position_needs_no_header(position, story):
    (page,) = read(codes.page_number_position(position), "text").furniture_by_page()
    assert [field.kind for field in inlines_of(getattr(page, story), Field)] == ["page"]


def test_the_page_number_style():
    reading = read(codes.page_number_style("[", "]"), codes.page_number_position("bottom center"), "text")
    assert plain_text(reading.furniture_by_page()[0].footer).strip() == "[]"


@both_versions
def test_a_new_page_number(version):
    reading = read(codes.new_page_number(3, roman=True), "preface\f", codes.new_page_number(1), "body", version=version)
    assert [(each.first_page_number, each.page.number_format) for each in reading.sections] == [
        (3, "lower-roman"),
        (1, "decimal"),
    ]


def test_forcing_an_odd_page():
    assert read("one\f", codes.force_page(odd=True), "three").section("three").start == "odd-page"


def test_line_numbering():
    numbering = read(codes.line_numbering(interval=5, start=3, text_only=True), "text").sections[0].page.line_numbering
    assert (numbering.interval, numbering.start, numbering.distance) == (5, 3, inches(0.4))
    assert (numbering.restart_each_page, numbering.count_blank_lines) == (True, False)


@both_versions
def test_newspaper_columns(version):
    reading = read(
        "above\n", define_columns((1, 3), (3.5, 7.5)), COLUMNS_ON, "left\fright", COLUMNS_OFF, "below", version=version
    )
    columns = reading.section("left").columns
    assert (columns.widths, columns.gaps) == ((inches(2), inches(4)), (inches(0.5),))
    assert reading.paragraph("right").break_before == "column"
    assert (reading.section("above").columns, reading.section("below").columns) == (None, None)


@pytest.mark.parametrize(("kind", "wrap"), [("parallel", list), ("parallel protected", lambda row: block_protect(row))])
def test_parallel_columns_are_a_borderless_table(kind, wrap):
    first, second = (wrap([COLUMNS_ON, text]) for text in ("a\fb", "c\fd"))
    reading = read(define_columns((1, 3), (3.5, 7.5), kind=kind), first, COLUMNS_OFF, "\n", second, COLUMNS_OFF, "end")
    (table,) = reading.tables
    assert [[plain_text(cell.content).strip() for cell in row.cells] for row in table.rows] == [["a", "b"], ["c", "d"]]
    assert {(cell.borders.top, cell.borders.left) for row in table.rows for cell in row.cells} == {(None, None)}


def test_math_columns_keep_their_figures_aligned_without_the_operators():
    reading = read(
        [tab_set(stop(4)), codes.define_math("numeric"), codes.MATH_ON],
        ["Rent", tab("decimal"), "120.50", END_OF_ALIGNMENT, "\n"],
        ["Sum", tab("decimal"), "120.50", codes.SUBTOTAL, END_OF_ALIGNMENT, codes.MATH_OFF],
    )
    assert reading.text == "Rent\t120.50\nSum\t"
    assert [each.text for each in reading.all(Field)] == ["120.50"]
    assert [(each.position, each.alignment) for each in reading.layout("Sum").tabs] == [(inches(3), "decimal")]
