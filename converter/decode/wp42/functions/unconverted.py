"""Codes that are reported as left out. The text that they mark or generate stays."""

from converter.decode.wp42.codes import FUNCTIONS, Code, handles, ignores
from converter.decode.wp42.story import Story
from converter.document.findings.codes import NOT_CONVERTED

_MERGE_LETTERS = "CDEFGNOPQRSTUV"

ignores("Generated text stays as it was stored", {
    0x98: "Table of Contents Placeholder", 0x9B: "End of Generated Text", 0xE9: "Define Contents, List or Index",
})  # fmt: skip
ignores("Its opening code is reported", {0xE8: "End of Marked Text"})


@handles(0xE7, "Contents or List Mark", "The text stays, unmarked")
@handles(0xEA, "Index Mark", "It is left out")
@handles(0xEB, "Date", "It is left out: the file holds only its format")
@handles(0xED, "Table of Authorities Mark", "It is left out")
@handles(0xF5, "Picture", "It is left out")
def left_out(code: Code, story: Story) -> None:
    story.out.context.note(NOT_CONVERTED, FUNCTIONS.rows[code.number].name)


for _letter in _MERGE_LETTERS:
    handles(ord(_letter) - ord("@"), f"Merge Code ^{_letter}", "It is left out")(left_out)
