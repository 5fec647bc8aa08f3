"""Text and paragraphs, in both versions of 5.x."""

from datetime import datetime

from tests.golden.cases import case
from tests.support.wp5.characters import (
    ATTRIBUTES,
    BACK_TAB,
    DOUBLE_INDENT,
    INDENT,
    SOFT_RETURN,
    attribute,
    bold,
    center,
    flush_right,
    italic,
    off,
    on,
)
from tests.support.wp5.file import document, summary_50, summary_51
from tests.support.wp5.fonts import font
from tests.support.wp5.notes import endnote, footnote
from tests.support.wp5.pages import footer, header, margins, paper, vertical_margins
from tests.support.wp5.paragraphs import JUSTIFY_OFF_50, justify, line_spacing, stop, tab_set
from tests.support.wp5.styles import Style

TITLE = Style("Title", [font("Helvetica", 18), on("bold")], [off("bold"), font("Times Roman")])
LETTER = [
    header("Lease of the north warehouse"),
    footer(center("Draft")),
    font("Times Roman"),
    TITLE(center("Notice to the Tenant")),
    "\n\tThe rent under § 4 is ", bold("£120"), ", payable", SOFT_RETURN, italic("monthly"), ".",
    footnote(1, "See the “schedule”."),
    "\n", DOUBLE_INDENT, "A quotation, set in from both sides.", endnote(1, "From the lease."),
    "\n", INDENT, BACK_TAB, "A paragraph that hangs.\n",
    "Signed", flush_right("Landlord", dots=True),
    "\n", tab_set(stop(2), stop(5, "decimal")), "Due\tMarch\t120.50",
    "\f", line_spacing(2), "A second page, double spaced.",
]  # fmt: skip


@case()
def wp50_letter():
    fields = summary_50(date="March 14, 1989", name="Notice", subject="Rent", author="Counsel", typist="Clerk")
    return document(LETTER, version="5.0", initial_codes=[JUSTIFY_OFF_50, margins(1.25, 1.25)], packets=[fields])


@case()
def wp51_letter():
    fields = summary_51(datetime(1991, 3, 14, 9, 30), name="Notice", kind="Letter", author="Counsel", keywords="rent")
    initial_codes = [justify("left"), paper(8.5, 14), vertical_margins(1.5, 1)]
    return document(LETTER, initial_codes=initial_codes, packets=[fields])


@case()
def wp51_characters():
    attributes = [[attribute(name, name), "\n"] for name in ATTRIBUTES]
    return document(attributes, "éüčł §¶½ ♥♦♣♠ ±≤≥ αβγδ АаБб\n┌──┐\n│ab│\n└──┘")
