"""WordPerfect 4.2."""

from tests.golden.cases import case
from tests.support.wp42 import codes as wp


# wpd2text drops the hyphen, and reads byte 0x82 of code page 437 as ë.
@case(extension=".wp", unknown_to_peer=("-", "é", "ë"))
def wp42_text():
    return wp.document(
        wp.summary("March 3, 1987", "Clerk", "Typist", "A sample"),
        wp.JUSTIFY_OFF,
        wp.bold("Bold"), ", ", wp.underline("underlined"), ", ", wp.redline("added"), ", ",
        wp.strikeout("struck"), "\n",
        wp.underline_mode(double=True), wp.underline("Twice"), wp.comment("Check this"), "\n",
        "H", wp.SUBSCRIPT, "2O and x", wp.SUPERSCRIPT, "2 in a well-known café\n",
        "┌──┐\n└──┘\n",
        wp.pitch(12), wp.margins(12, 89), "Twelve to the inch\n",
        wp.pitch(10, proportional=True), "Proportional",
    )  # fmt: skip


@case(extension=".wp", unknown_to_peer=("120.50",))
def wp42_paragraphs():
    return wp.document(
        wp.margins(15, 69), wp.WIDOW_CONTROL,
        wp.center("Title"), "\n",
        "Left", wp.flush_right("Right", leader=True), "\n",
        wp.indent(20), wp.margin_release(), "Hanging\n",
        wp.double_indent(), "Quotation\n",
        wp.spacing(2), wp.protected("Kept\ntogether"), "\n", wp.spacing(1),
        wp.tab_set({20: 0, 40: 3}), wp.MATH_ON, "\tRent", wp.decimal(40, "120", ".50"), wp.SUBTOTAL, wp.MATH_OFF, "\n",
    )  # fmt: skip


@case(extension=".wp")
def wp42_pages():
    return wp.document(
        wp.page_length(84, 72), wp.top_margin(18), wp.page_number_position(6), wp.new_page_number(3, roman=True),
        wp.running_text(wp.HEADER_A, wp.EVERY_PAGE, "Minutes"), wp.suppress(1),
        "Opening", wp.HARD_PAGE,
        wp.define_columns((10, 39), (45, 74)), wp.COLUMNS_ON, "Port", wp.HARD_PAGE, "Starboard", wp.COLUMNS_OFF,
        wp.define_columns((10, 24), (30, 74), parallel=True),
        wp.parallel_rows(("Term", "Meaning"), ("Lien", "A claim")),
        "Close",
    )  # fmt: skip


# wpd2text reads no note of 4.2.
@case(extension=".wp", unknown_to_peer=("In the margin", "By a star", "At the end"))
def wp42_notes_and_numbers():
    return wp.document(
        wp.margins(10, 74),
        wp.paragraph_number(0), wp.indent(15), "Facts", wp.footnote(1, "In the margin"), "\n",
        "\t", wp.paragraph_number(1), wp.indent(20), "Parties", wp.footnote("*", "By a star"), "\n",
        wp.paragraph_number(0), wp.indent(15), "Law", wp.endnote(1, "At the end"), "\n",
    )  # fmt: skip
