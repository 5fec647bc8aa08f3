"""Codes that mean nothing to a reader, and those whose content is reported as left out."""

from converter.decode.wp6.codes import FUNCTIONS, Code, handles, ignores
from converter.decode.wp6.story import Story
from converter.document.findings.codes import NOT_CONVERTED

ignores("The spelling checker's own note", {
    0x9B: "Speller Clean On", 0x9C: "Speller Clean Off", 0xA2: "Speller Dirty On", 0xA3: "Speller Dirty Off",
    0xD45F: "Check As You Go",
})  # fmt: skip
ignores("Each program hyphenates by its own rules", {0x8F: "Exited Hyphenation", 0x90: "Cancel Hyphenation"})
ignores("The editor's own note", {0x9A: "Optional Space"})


@handles(0xD41D, "Comment")
@handles(0xDF00, "Box Anchored to a Character")
@handles(0xDF01, "Box Anchored to a Paragraph")
@handles(0xDF02, "Box Anchored to a Page")
@handles(0xDF03, "Graphics Line")
def left_out(code: Code, story: Story) -> None:
    story.out.context.note(NOT_CONVERTED, FUNCTIONS.rows[code.number].name)
