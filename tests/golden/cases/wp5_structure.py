"""Outlines, columns and tables of 5.x."""

from tests.golden.cases import case
from tests.support.wp5.characters import INDENT
from tests.support.wp5.file import document
from tests.support.wp5.numbering import define_numbers, paragraph_number
from tests.support.wp5.pages import COLUMNS_OFF, COLUMNS_ON, define_columns
from tests.support.wp5.tables import Cell, row, table


@case()
def wp50_outline_and_columns():
    return document(
        define_numbers("I.", "A."),
        [paragraph_number(0), INDENT, "Facts\n"],
        ["\t", paragraph_number(1, after=[1]), INDENT, "The lease\n"],
        [paragraph_number(0, after=[1, 1]), INDENT, "Law\n"],
        [define_columns((1, 4), (4.5, 7.5)), COLUMNS_ON, "First column\fSecond column", COLUMNS_OFF],
        [define_columns((1, 2.5), (3, 7.5), kind="parallel"), COLUMNS_ON, "Term\fIts meaning", COLUMNS_OFF],
        "The end.",
        version="5.0",
    )


@case()
def wp51_table():
    rents = table(
        (2, 2, 1.5),
        row(
            Cell("Rents", columns=3, justify="center", attributes=("bold",), shaded=True, top="double", right="single")
        ),
        row(Cell("North", rows=2), "March", Cell("120.50", right="single")),
        row(
            Cell(covered=True, bottom="thick"),
            Cell("April", bottom="thick"),
            Cell("98.00", bottom="thick", right="single"),
        ),
        header_rows=1,
        justify=("left", "left", "decimal"),
    )
    return document("Before the table.\n", rents, "After it.")
