"""Math columns."""

from converter.decode.postfix import math_formulas
from converter.decode.wp42.codes import Code, handles, ignores
from converter.decode.wp42.story import Story
from converter.normalize.cell_numbers import GRAND_TOTAL, SUBTOTAL, TOTAL
from converter.normalize.math_columns import CALCULATION, KEPT_IN_XML, MathColumns

_OPERATORS = {0xA1: SUBTOTAL, 0xA3: TOTAL, 0xA5: GRAND_TOTAL, 0xA6: CALCULATION}
ignores("The formatter's own note", {0x85: "Start of Calculation"})

ignores("It steers the calculation, and never printed", {
    0xA2: "Subtotal Entry", 0xA4: "Total Entry", 0xA7: "Math On", 0xA8: "Math Off", 0xB1: "Math Negate",
})  # fmt: skip


@handles(0xD7, "Define Math Columns")
def define(code: Code, story: Story) -> None:
    new = code.data.data[24:].partition(b"\xff")[2]
    story.state(MathColumns).define(new[:24], math_formulas(new[24:]))


@handles(0xA1, "Do Subtotal", KEPT_IN_XML)
@handles(0xA3, "Do Total", KEPT_IN_XML)
@handles(0xA5, "Do Grand Total", KEPT_IN_XML)
@handles(0xA6, "Calculation Column", KEPT_IN_XML)
def operator(code: Code, story: Story) -> None:
    story.state(MathColumns).operator(story.out, _OPERATORS[code.number])
