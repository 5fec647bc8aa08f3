"""Paragraph layout, tabs and named styles."""

from tests.golden.cases import case
from tests.support.wp6.borders import DOUBLE_LINE, box_of, fill_style
from tests.support.wp6.characters import (
    BACK_TAB,
    DOUBLE_INDENT,
    INDENT,
    bold,
    center,
    flush_right,
    language,
    off,
    on,
    tab,
)
from tests.support.wp6.file import document
from tests.support.wp6.pages import margins
from tests.support.wp6.paragraphs import (
    block_protect,
    first_line_indent,
    justify,
    leading,
    left_adjustment,
    line_height,
    line_spacing,
    paragraph_border,
    paragraph_spacing,
    repeated_stops,
    right_adjustment,
    stop,
    tab_set,
    widow_control,
)
from tests.support.wp6.styles import HEADING_1_STYLE, CharacterStyle, ParagraphStyle, open_style

FILLER = "This paragraph is long enough to run on to a second line, so that its margins and its spacing both show."


@case()
def wp6_paragraphs():
    return document(
        [[justify(name), f"Justified {name}.\n"] for name in ("center", "right", "full", "all", "left")],
        line_spacing(2), FILLER, "\n", line_spacing(1),
        line_height(0.25), FILLER, "\n", line_height(0),
        leading(-3), FILLER, "\n", leading(0),
        paragraph_spacing(points=12), first_line_indent(0.5), FILLER, "\n", paragraph_spacing(), first_line_indent(0),
        margins(left=2, right=1.5), FILLER, "\n", margins(left=1, right=1),
        left_adjustment(0.5), right_adjustment(0.5), FILLER, "\n", left_adjustment(0), right_adjustment(0),
        paragraph_border(box_of(DOUBLE_LINE, padding=0.05), fill_style(10)), "In a shaded box.\n", paragraph_border(),
        widow_control(True), block_protect("These two paragraphs\n", "share a page."), "\n",
    )  # fmt: skip


@case()
def wp6_tabs():
    return document(
        "\t", FILLER, "\n",
        INDENT, FILLER, "\n",
        DOUBLE_INDENT, FILLER, "\n",
        INDENT, BACK_TAB, FILLER, "\n",
        "Label ", INDENT, FILLER, "\n",
        center("Centred"), "\n",
        flush_right("Flush right"), "\n",
        "Left ", center("middle "), flush_right("right"), "\n",
        "Chapter ", flush_right("12", dots=True), "\n",
        tab_set(stop(1), stop(2.5, "center"), stop(4, "right", "."), stop(5.5, "decimal", "_")),
        "\tleft \tcentre \tright \t12.50\n",
        tab_set(stop(1), repeated_stops(5, 1)),
        tab("center"), "hard ", tab("right"), "tabs ", tab("decimal", dots=True), "3.14\n",
    )  # fmt: skip


@case()
def wp6_styles():
    heading = ParagraphStyle(HEADING_1_STYLE, begin=on("bold", "very large"), end=off("bold", "very large"))
    subheading = ParagraphStyle(HEADING_1_STYLE + 1, begin=on("bold", "large"), end=off("bold", "large"))
    quotation = ParagraphStyle("Quotation", [left_adjustment(1)], on("italic"), [off("italic"), left_adjustment(0)])
    citation = CharacterStyle("Citation", on("underline"), off("underline"))
    return document(
        heading("A heading"),
        subheading("A subheading"),
        "Body text with a ", citation("case name"), " in it.\n",
        quotation("A quotation with a ", bold("bold"), " word."),
        open_style("Draft", line_spacing(2)), "An open style runs to the end.",
        font="Arial Regular", size=11, initial_codes=[justify("full"), language("UK")],
    )  # fmt: skip
