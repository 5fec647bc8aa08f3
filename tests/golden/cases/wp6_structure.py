"""Notes, lists and tables."""

from tests.golden.cases import case
from tests.support.wp6.borders import DOUBLE_LINE, THICK_LINE, box_of
from tests.support.wp6.characters import italic
from tests.support.wp6.file import document
from tests.support.wp6.notes import endnote, footnote
from tests.support.wp6.numbering import Outline, numbering_method, set_number
from tests.support.wp6.tables import COVERED_FROM_ABOVE, cell, column, row, table


@case()
def wp6_notes():
    return document(
        "A claim. ", footnote("1", " Its source, in ", italic("italics"), ".\nA second paragraph. "),
        " Another. ", footnote("2", " Another source. "),
        " An aside. ", endnote("1", " Kept for the end. "), "\n",
        numbering_method("footnote", "*", "*†"), set_number("footnote", 1),
        "A star ", footnote("*", " Starred. "), " and a dagger. ", footnote("†", " Daggered. "),
    )  # fmt: skip


@case()
def wp6_lists():
    outline = Outline("Outline", ("I.", "A.", "(1)"))
    legal = Outline("Legal", ("1", "1"), hash=0x2001, legal=True)
    bullets = Outline("Bullets", ("•",), hash=0x2002)
    return document(
        outline.define(),
        outline.item(0, "I", "Facts"),
        outline.item(1, "A", "The lease"),
        outline.item(2, "1", "Its term"),
        "Text between the items.\n",
        outline.item(1, "B", "The notice"),
        outline.item(0, "II", "Argument"),
        legal.define(), set_number("paragraph", 1),
        legal.item(0, "1", "Definitions"),
        legal.item(1, "1.1", "Premises"),
        legal.item(1, "1.2", "Rent"),
        bullets.define(),
        bullets.item(0, "", "One point"),
        bullets.item(0, "", "Another point"),
    )  # fmt: skip


@case()
def wp6_tables():
    return document(
        table(
            [2, column(1.5, attributes=["italic"], gutter=0.2), column(1.5, justify="decimal")],
            row(cell("Heading", across=3, justify="center", attributes=["bold"], fill=20), header=True),
            row(cell("Tall", down=2, vertical="center"), "Paper", cell("12.50", value=12.5), height=0.5),
            row(COVERED_FROM_ABOVE, cell("Ink", fill_color="FFE0A0"), cell("7.25", bottom=THICK_LINE, locked=True)),
            position="center",
            border=box_of(DOUBLE_LINE),
        ),
        table([1, 1], row("A second", "table\nat once"), position="absolute", offset=2),
        "After the tables.",
    )
