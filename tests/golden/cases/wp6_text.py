"""Text, and how its characters look."""

from tests.golden.cases import case
from tests.support.wp6.characters import (
    ATTRIBUTES,
    DELETABLE_SOFT_RETURN,
    LINE_BREAK,
    SOFT_RETURN,
    UNDERLINE_STYLES,
    attribute,
    bold,
    bookmark,
    color,
    deleted,
    font,
    font_size,
    highlight,
    language,
    shading,
    underline,
    underline_color,
    underline_spaces,
    underline_style,
)
from tests.support.wp6.charset import ONE_BYTE_LETTERS
from tests.support.wp6.file import document


@case()
def wp6_text():
    return document(
        "One byte each: ", ONE_BYTE_LETTERS, "\n",
        "Other sets: č ł “quoted” — § ¶ ½ ± ≤ ÷ ❖ αβγδ АаБб אב\n",
        "A well-known hyphen, a hyphen", b"-", "character, a dis\u00adcretionary one,",
        " a hard\u00a0space.\n",
        "A soft", SOFT_RETURN, "return, a bro", DELETABLE_SOFT_RETURN, "ken word, a line ", LINE_BREAK, "break.\n",
        "This stays", deleted(" and that was ", bold("erased\n")), ".\n",
        "Markup is text: <b> & \"quotes\"  with  double  spaces.\n",
        bookmark("Point"), "A point, and ", bookmark("A range", "a range"), ".",
    )  # fmt: skip


@case()
def wp6_characters():
    return document(
        [[attribute(name, name), " "] for name in ATTRIBUTES], "\n",
        font("Arial Regular"), "Arial ", font_size(18, "Arial Regular"), "larger ", font_size(12, "Arial Regular"),
        font("Courier 10cpi"), "Courier", font("Times New Roman Regular"), "\n",
        color("C00000"), "red ", color("000000"), shading(50), "grey ", shading(100),
        highlight("FFFF00", "marked"), "\n",
        [[underline_style(name), underline(name), " "] for name in UNDERLINE_STYLES], underline_style("solid"),
        underline_spaces(False), underline("words only"), " ", underline_color("0000FF"), underline("blue"), "\n",
        language("FR"), "français ", language("DE"), "Straße ", language("US"), "English",
    )  # fmt: skip
