"""Codes that are reported as left out."""

from converter.decode.wp42.codes import FUNCTIONS, Code
from converter.decode.wp42.story import Story
from converter.document.findings.codes import NOT_CONVERTED


@FUNCTIONS.inspects(0xF5, "Picture", "It is left out")
def picture(code: Code, story: Story) -> None:
    story.out.context.note(NOT_CONVERTED, "Picture")
