"""Characters, hyphens, returns, Undo text and bookmarks."""

import pytest

from converter.document.content import BookmarkEnd, BookmarkStart, Text
from converter.document.traverse import plain_text
from tests.decode.wp6.reading import read
from tests.support.wp6.characters import (
    AUTOMATIC_HYPHEN,
    DELETABLE_SOFT_RETURN,
    DORMANT_RETURN,
    LINE_BREAK,
    SOFT_HYPHEN_AT_LINE_END,
    SOFT_PAGE,
    SOFT_RETURN,
    bold,
    bookmark,
    deleted,
    end_of_line,
    font,
    off,
    on,
)
from tests.support.wp6.charset import extended_character
from tests.support.wp6.notes import footnote


def test_the_low_bytes_are_accented_letters():
    assert read(bytes(range(1, 0x21))).text == "åÅæÆäÄáàâãÃçÇëéÉèêíñÑøØõÕöÖüÜúùß"


def test_byte_0x20_is_sharp_s_and_0x80_the_space():
    assert read(b"Stra\x20e\x80eins").text == "Straße eins"


@pytest.mark.parametrize("text", ["čł", "┌─┐", "“§½—”", "❖", "±≤÷", "⌠", "Ααβγδ", "אב", "АаБб"])
def test_extended_characters_become_unicode(text):
    assert read(text).text == text


def test_a_character_that_unicode_lacks_is_reported():
    reading = read("a", extended_character(12, 7), "b")  # set 12 is the user's own
    assert reading.text[0] + reading.text[-1] == "ab"
    assert reading.report.entries


def test_text_in_a_wordperfect_symbol_font_becomes_unicode():
    symbols, times = font("WP TypographicSymbols"), font("Times New Roman Regular")
    reading = read(symbols, "A", times, "quoted", symbols, "@", times)
    assert reading.text == "“quoted”"
    assert reading.look("“").font == "Times New Roman"


def test_line_drawing_is_monospaced_at_an_exact_height():
    reading = read("┌──┐\n└──┘")
    fonts = {each.name: each for each in reading.document.fonts}
    assert fonts[reading.look("┌").font].fixed_pitch
    assert reading.layout("┌").line_spacing.rule == "exact"


@pytest.mark.parametrize(
    ("code", "expected"),
    [
        (b"\x84", "a-b"),
        (b"\x2d", "a-b"),
        (b"\x82", "a\u00adb"),
        (SOFT_HYPHEN_AT_LINE_END, "a\u00adb"),
        (b"\x81", "a\u00a0b"),
        (SOFT_RETURN, "a b"),
        (end_of_line(1), "a b"),
        (SOFT_PAGE, "a b"),
        (DELETABLE_SOFT_RETURN, "ab"),
        (b"\xbc", "ab"),
        (b"\0", "ab"),
    ],
)
def test_hyphens_spaces_and_soft_returns(code, expected):
    assert read("a", code, "b").text == expected


def test_an_automatic_hyphen_never_prints_within_a_line():
    assert read("auto", AUTOMATIC_HYPHEN, DELETABLE_SOFT_RETURN, "matic").text.replace("\u00ad", "") == "automatic"


def test_a_line_break_stays_within_its_paragraph():
    reading = read("one", LINE_BREAK, "two")
    assert (reading.text, len(reading.paragraphs)) == ("one\ntwo", 1)


@pytest.mark.parametrize("hard_return", ["\n", end_of_line(4), end_of_line(0x17), b"\xca", DORMANT_RETURN])
def test_every_hard_return_ends_a_paragraph(hard_return):
    assert [plain_text([each]) for each in read("one", hard_return, "two").paragraphs] == ["one", "two"]


def test_a_dormant_return_leaves_no_blank_line_at_the_top_of_a_page():
    assert read("foot", end_of_line(6), DORMANT_RETURN, "head").text == "foot\nhead"


def test_undo_text_and_its_codes_are_left_out_and_reported():
    reading = read("kept ", deleted("erased\n", on("bold"), footnote("1", "erased note")), "too")
    assert reading.text == "kept too"
    assert not reading.look("too").bold
    assert "erased" not in repr(reading.document)
    assert reading.report.entries
    assert not reading.report.content_lost


def test_runs_that_look_alike_are_merged():
    reading = read(bold("one "), bold("two"), SOFT_RETURN, on("italic"), off("italic"), "three")
    assert [run.text for run in reading.all(Text)] == ["one two", " three"]


def test_a_bookmark_over_a_range_has_one_start_and_one_end():
    content = read("a ", bookmark("Clause 4", "marked"), " b").paragraphs[0].content
    assert content[1:4] == [BookmarkStart(name="Clause 4"), Text("marked"), BookmarkEnd(name="Clause 4")]
    assert len(content) == 5


def test_a_bookmark_at_a_point_ends_where_it_starts():
    content = read("a", bookmark("Here"), "b").paragraphs[0].content
    assert content[1:3] == [BookmarkStart(name="Here"), BookmarkEnd(name="Here")]
