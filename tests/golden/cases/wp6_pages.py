"""Paper, headers, page numbers and columns."""

from tests.golden.cases import case
from tests.support.wp6.characters import flush_right
from tests.support.wp6.file import document
from tests.support.wp6.numbering import display_number, numbering_method, set_number
from tests.support.wp6.pages import (
    COLUMN_BREAK,
    center_page,
    columns,
    delay,
    delayed_codes_arrive,
    discontinue,
    margins,
    page_number_format,
    page_number_position,
    paper,
    repeated_text,
    suppress,
)


@case()
def wp6_pages():
    narrower_top = margins(top=1)
    return document(
        margins(top=2, bottom=0.75, left=1.25, right=1.25), delay(1, narrower_top),
        page_number_position("bottom center"), page_number_format("- ", " -"), numbering_method("page", "i"),
        "A letterhead page.\f",
        delayed_codes_arrive(2, narrower_top), "The delayed margin holds here.\f",
        paper(11, 8.5), numbering_method("page", "1"), set_number("page", 1), "A landscape page, numbered afresh.\f",
        paper(8.5, 14), center_page(), "Centred on legal paper.",
    )  # fmt: skip


@case()
def wp6_headers():
    return document(
        repeated_text("header A", flush_right("Odd header"), pages="odd"),
        repeated_text("header B", "Even header", pages="even"),
        repeated_text("footer A", "First footer"),
        repeated_text("footer B", flush_right("Page ", display_number("page", "1"))),
        suppress("header A"),
        "The header is suppressed.\f", "An even page.\f", "An odd page.\f",
        discontinue("header B"), discontinue("footer A"), "Two are discontinued.",
    )  # fmt: skip


@case()
def wp6_columns():
    return document(
        "Across the page.\n",
        columns(1, 1), "The first column. ", COLUMN_BREAK, "The second column.\n", columns(),
        "Across again.\n",
        columns(1, 3, kind="parallel"),
        "Question ", COLUMN_BREAK, "Where were you? ", COLUMN_BREAK,
        "Answer ", COLUMN_BREAK, "At home. ", COLUMN_BREAK,
        columns(), "The end.",
    )  # fmt: skip
