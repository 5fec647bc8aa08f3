"""Codes whose content is reported as left out."""

from converter.decode.wp5.codes import FUNCTIONS, Code, handles
from converter.decode.wp5.story import Story
from converter.document.findings.codes import NOT_CONVERTED


@handles(0xDA00, "Figure")
@handles(0xDA01, "Table Box")
@handles(0xDA02, "Text Box")
@handles(0xDA03, "User Box")
@handles(0xDA04, "Equation")
@handles(0xDA05, "Horizontal Line")
@handles(0xDA06, "Vertical Line")
def left_out(code: Code, story: Story) -> None:
    story.out.context.note(NOT_CONVERTED, FUNCTIONS.rows[code.number].name)
