"""Named styles and the document's defaults."""

import pytest

from converter.document.content import Text
from converter.document.formats import PLAIN, PLAIN_PARAGRAPH, CharacterFormat
from tests.decode.wp6.reading import read
from tests.support.wp6.characters import bold, language, off, on
from tests.support.wp6.paragraphs import justify, line_spacing
from tests.support.wp6.styles import HEADING_1_STYLE, CharacterStyle, ParagraphStyle, open_style

QUOTATION = ParagraphStyle("Quotation", [justify("center")], on("italic"), [off("italic"), justify("left")])


def test_the_initial_font_and_codes_are_the_defaults():
    reading = read("text", font="Arial Regular", size=10, initial_codes=[justify("full"), language("UK")])
    normal = reading.styles["Normal"]
    assert (normal.character.font, normal.character.size, normal.character.language) == ("Arial", 1000, "en-GB")
    assert normal.paragraph.alignment == "justify"
    assert (reading.run("text").format, reading.paragraph("text").format) == (PLAIN, PLAIN_PARAGRAPH)


def test_a_paragraph_style_is_applied_once_as_the_named_style():
    reading = read("before\n", QUOTATION("quoted"), "after")
    style, quoted = reading.styles["Quotation"], reading.paragraph("quoted")
    assert (style.kind, style.parent) == ("paragraph", "Normal")
    assert (style.character.italic, style.paragraph.alignment) == (True, "center")
    assert (quoted.style, quoted.format, reading.run("quoted").format) == ("Quotation", PLAIN_PARAGRAPH, PLAIN)
    assert reading.text == "before\nquoted\nafter"


def test_a_paragraph_style_ends_with_its_paragraph():
    reading = read(QUOTATION("quoted"), "after")
    assert reading.paragraph("after").style == "Normal"
    assert (reading.look("after").italic, reading.layout("after").alignment) == (False, "left")


def test_formatting_within_a_style_is_only_the_difference():
    assert read(QUOTATION("quoted ", bold("strong"))).run("strong").format == CharacterFormat(bold=True)


def test_a_paired_style_is_a_character_style():
    citation = CharacterStyle("Citation", on("underline"), off("underline"))
    reading = read("see ", citation("the case"), " here")
    style = reading.styles["Citation"]
    assert (style.kind, style.character.underline) == ("character", "single")
    assert reading.run("the case") == Text("the case", style="Citation")
    assert (reading.run("here").style, reading.look("here").underline) == (None, "none")


def test_text_in_a_style_appears_once():
    warning = CharacterStyle("Warning", ["Note: ", on("bold")], [off("bold"), "!"])
    assert read(warning("take care")).text == "Note: take care!"


def test_an_open_style_is_a_named_style_that_runs_on():
    reading = read("before\n", open_style("Draft", line_spacing(2)), "first\nsecond")
    assert [reading.layout(word).line_spacing.value for word in ("before", "first", "second")] == [100, 200, 200]
    assert reading.paragraph("second").style == "Draft"


@pytest.mark.parametrize("level", [1, 2, 5])
def test_system_headings_have_their_names_and_outline_levels(level):
    heading = ParagraphStyle(HEADING_1_STYLE + level - 1, begin=on("bold"), end=off("bold"))
    reading = read(heading("title"), "body")
    assert reading.paragraph("title").style == f"Heading {level}"
    assert reading.styles[f"Heading {level}"].paragraph.outline_level == level
    assert reading.layout("body").outline_level == 0
