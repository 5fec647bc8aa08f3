"""Dates, the direction of text, and codes that mean nothing to a reader."""

from converter.decode.wp5.codes import Code, handles, ignores
from converter.decode.wp5.story import Story
from converter.decode.wp5.strings import strings
from converter.document.findings.layout import NOT_SHOWN
from converter.normalize import dates

ignores("It applies to DrawPerfect's text alone", {
    0xD102: "Color (DrawPerfect)", 0xD103: "Font Pattern (DrawPerfect)", 0xD906: "Kerning (Graphics Text)",
})  # fmt: skip
ignores("Another program's own note, which WordPerfect never showed", {
    0xBF: "Unknown Code", 0xFEFE: "Unknown Function", 0xD908: "Macro Parameter",
    0xD70C: "VAX Path",
})  # fmt: skip
ignores("IntelliTag's markup; the text that it tags is kept", {
    0xD40E: "Data Marker", 0xE100: "Start Tag", 0xE101: "End Tag", 0xE102: "Conversion Rule", 0xE103: "Ignore On",
    0xE104: "Ignore Off", 0xE105: "Entity Reference On", 0xE106: "Entity Reference Off",
})  # fmt: skip


@handles(0xD800, "Date", "No date is stored, so a placeholder stands in a locked field of the same format")
def date(code: Code, story: Story) -> None:
    picture = dates.picture_of_digits(strings(code.data.data)[0] or dates.DEFAULT_DIGIT_FORMAT)
    dates.add_date(story.out, "", picture, story.out.character_format())


@handles(0xD313, "Direction")
def direction(code: Code, story: Story) -> None:
    story.out.paragraph.right_to_left = story.out.character.right_to_left = bool(code.data.skip(1).u8() & 2)


@handles(0xB3, "Reverse Direction On")
@handles(0xB4, "Reverse Direction Off")
def reverse_direction(code: Code, story: Story) -> None:
    story.out.character.right_to_left = story.out.paragraph.right_to_left != (code.number == 0xB3)


@handles(0xD705, "Endnotes Print Here", "It is reported; endnotes stand at the end of the document")
def endnote_placement(code: Code, story: Story) -> None:
    story.out.context.note(NOT_SHOWN, "Endnotes Print Here")


@handles(0xD900, "Printer Command", "It is reported, and never sent anywhere")
def printer_command(code: Code, story: Story) -> None:
    story.out.context.note(NOT_SHOWN, "Printer Command")
