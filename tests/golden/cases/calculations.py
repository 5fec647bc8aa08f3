"""Formulas, table styles, math columns and merges."""

from tests.golden.cases import case
from tests.support.wp5 import calculations as old
from tests.support.wp5 import file as wp5
from tests.support.wp5 import tables as tables5
from tests.support.wp6 import calculations as new
from tests.support.wp6.borders import SINGLE_LINE, fill_style
from tests.support.wp6.charset import word_string
from tests.support.wp6.file import document
from tests.support.wp6.stream import packet
from tests.support.wp6.tables import cell, row
from tests.support.wp42 import codes as wp42

MATH_LINES = ("\t2\t3.50\t7.00", b"\xa6", "\n\t2", b"\xa1", "\n\t2", b"\xa3", "\n\t2", b"\xa5", b"\xa8", "\n")
# The peer gives a field's text, which the comparison leaves out, and no merge command.
RESULTS = ("7.00", "2")
HEADINGS = ("Field1", "Field2", "Name", "Town", ";", "~")


@case(unknown_to_peer=["$2,480.50"])
def wp6_formulas():
    by_name, by_place = (new.near(0, -2) + new.TIMES + price for price in (new.name("Price"), new.near(0, -1)))
    count = cell("5", value=5, formula=new.SUM + new.block(-2, 0, -1, 0) + new.CLOSE)
    return document(
        new.named_table(
            [2, 1, 1.25, 1.25],
            row("Item", "Count", "Price", "Amount"),
            row("Filing", cell("2", value=2), new.money(600), new.money(1200, by_name)),
            row("Copies", cell("3", value=3), new.money(13.5), new.money(40.5, by_place)),
            row("Total", count, "", new.money(1240.5, new.SUBTOTAL)),
            names=new.table_names("Costs", Price=(2, 2)),
            style=new.table_style("Account", SINGLE_LINE, fill_style(10), fill_style(30)),
        ),
        "With fees: ", new.floating_cell("Due", "$2,480.50", new.name("Costs.D4") + new.PLUS + new.number(1240)), "\n",
    )  # fmt: skip


@case(unknown_to_peer=RESULTS)
def wp6_math_columns():
    lines = ("\t2\t3.50\t7.00", b"\x96", "\n\t2", b"\x91", "\n\t2", b"\x93", "\n\t2", b"\x95", "\n")
    return document(new.math_columns(old.THIRD_IS_CALCULATED, old.A_TIMES_B), lines)


@case(extension=".wp", unknown_to_peer=RESULTS)
def wp51_formulas():
    product = old.near(0, -2) + old.near(0, -1) + old.TIMES
    return wp5.document(
        tables5.table(
            (1, 1, 1.5),
            tables5.row("Count", "Price", "1991"),
            tables5.row("4", "600.00", tables5.Cell("2,400.00", formula=product)),
            tables5.row("3", "13.50", tables5.Cell("40.50", formula=product)),
            tables5.row("", "", tables5.Cell("2,440.50", formula=old.SUBTOTAL)),
        ),
        old.math_columns(old.THIRD_IS_CALCULATED, old.A_TIMES_B),
        MATH_LINES,
    )


@case(extension=".wp", unknown_to_peer=RESULTS)
def wp42_math_columns():
    definition = b"\xd7" + b"\x22" * 24 + bytes(4) + b"\xff" + old.THIRD_IS_CALCULATED + old.A_TIMES_B + b"\0\0\0\0\xd7"
    return wp42.document(wp42.margins(10, 74), wp42.bold("Costs"), "\n", definition, b"\xa7", *MATH_LINES)


@case(unknown_to_peer=["{IFNOTBLANK(", ")}", "{ENDIF}", "Name", "Town"])
def wp6_merge_form():
    return document(
        new.merge(0x05), "\nDear ", new.field("Name"), ",\n",
        new.merge(0x60, "Town"), "We shall meet in ", new.field("Town"), ".", new.merge(0x0C), "\n",
        packets=[packet(0x59, word_string("CLIENTS.DAT"))],
    )  # fmt: skip


@case(unknown_to_peer=HEADINGS)
def wp6_merge_data():
    names = [new.merge(0x4E, "Name;Town"), new.record()]
    return document(names, new.record("Appellant", "North\nSide"), new.record("Respondent", ""))


@case(extension=".wp", unknown_to_peer=["{IF NOT BLANK}", "{END IF}", "^C", "Name~", "Town~", "2^"])
def wp51_merge_form():
    return wp5.document(
        old.merge(0x2E), b"\x04", "\nDear ", old.merge(0x36, "Name"), b"\x03", ",\n",
        old.merge(0x3D, "Town"), "We shall meet in ", b"\x06", "2^.", old.merge(0x33), "\n",
    )  # fmt: skip


@case(extension=".wp", unknown_to_peer=HEADINGS)
def wp51_merge_data():
    names = [old.merge(0x62, "Name", "Town", ""), old.record()]
    return wp5.document(names, old.record("Appellant", "North\nSide"), b"Respondent\x12\nSouth\x12\n\x05\x0c")


@case(extension=".wp", unknown_to_peer=["^C", "1^"])
def wp42_merge_form():
    return wp42.document(
        wp42.margins(10, 74), b"\x04", "\n", wp42.bold("Dear"), b" \x061^,\nYour hearing is on \x03.\n"
    )


@case(extension=".wp", unknown_to_peer=HEADINGS)
def wp42_merge_data():
    names = (b"\x0e\n", wp42.bold("Name"), "\n", wp42.bold("Town"), b"\n\x12\n\x05\x0c")
    return wp42.document(wp42.margins(10, 74), *names, b"Appellant\x12\nNorth\x12\n\x05\nRespondent\x12\n\x05\n")
