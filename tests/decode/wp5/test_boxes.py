from converter.document.cascade import UNSET_CHARACTER, StyleSheet, overlay
from converter.document.content import Box, Field, Text
from converter.document.pictures import Picture
from converter.document.placement import Position, Rule
from converter.document.traverse import plain_text
from tests.decode.reading import inches, inlines_of
from tests.decode.wp5.reading import both_versions, read
from tests.golden.cases.boxes import FLAG
from tests.support.wp5.boxes import BOX_NUMBER, box, box_options, graphics, horizontal_line, vertical_line
from tests.support.wp5.fonts import font


@both_versions
def test_a_figure_with_its_caption(version):
    figure = box("figure", number=3, picture=0, mirrored=True, rotation=180, caption=[BOX_NUMBER, " A plan"])
    (found,) = read(figure, "Text", packets=[graphics(FLAG)], version=version).all(Box)
    (shown,) = inlines_of(found.content, Picture)
    assert (found.anchor, found.width, found.horizontal.alignment) == ("paragraph", inches(2), "end")
    assert (shown.image, shown.mirrored, shown.rotation) == ("image1", True, 180)
    assert (plain_text(found.caption), inlines_of(found.caption, Field)[0].text) == ("Figure  A plan", "3")


def test_options_give_the_lines_and_shade():
    (found,) = read(box_options("text", "1", lines=0x0020, shade=100), box("text", "Aside", rotation=90)).all(Box)
    assert (found.borders.top.style, found.borders.left, found.fill) == ("double", None, "000000")
    assert (plain_text(found.content), found.text_rotation) == ("Aside", 90)


def test_a_caption_has_the_font_in_force_at_its_options():
    options = font("Helvetica", 9), box_options("figure", "Plate 1"), font("Times Roman", 14)
    reading = read(options, box("figure", caption=BOX_NUMBER), "Text")
    (line,) = reading.all(Box)[0].caption
    styled = overlay(UNSET_CHARACTER, StyleSheet(reading.document.styles).character(line.style))
    assert plain_text([line]) == "Plate "
    assert {overlay(styled, run.format).size for run in inlines_of([line], Text)} == {inches(9 / 72)}


def test_a_box_that_did_not_fit_stands_on_the_next_page():
    reading = read(box("text", "Aside", bumped_to=(5.5, 1)), "First\fSecond")
    (found,) = inlines_of([reading.paragraphs[-1]], Box)
    assert (found.anchor, found.vertical) == ("page", Position(area="page", offset=inches(1)))


def test_an_empty_box_keeps_its_height():
    (found,) = read(box("text", height=3, grows=True)).all(Box)
    assert (found.height, found.grows) == (inches(3), False)


def test_a_picture_on_disk_leaves_a_placeholder():
    reading = read(box("user", name="MAP.WPG", anchor="character"))
    assert [(it.image, it.description) for it in reading.all(Picture)] == [("", "MAP.WPG")]
    assert [(it.code, it.detail) for it in reading.report.entries] == [("picture-not-in-file", "MAP.WPG")]


def test_lines():
    across, down = read(horizontal_line(), vertical_line(0.75), "Text").all(Rule)
    assert (across.upright, across.length, across.line.width) == (False, inches(6.5), inches(0.02))
    assert (down.upright, down.length, down.horizontal.offset) == (True, inches(9), inches(0.75))
