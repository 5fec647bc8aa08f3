"""Codes that are reported as left out."""

from converter.decode.wp42.codes import FUNCTIONS, Code, handles
from converter.decode.wp42.story import Story
from converter.document.findings.codes import NOT_CONVERTED


@handles(0xF5, "Picture", "It is left out")
def left_out(code: Code, story: Story) -> None:
    story.out.context.note(NOT_CONVERTED, FUNCTIONS.rows[code.number].name)
