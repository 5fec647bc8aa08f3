"""Boxes, pictures and graphics lines."""

from tests.golden.cases import case
from tests.support.wp5 import boxes as wp5
from tests.support.wp5 import file as wp5_file
from tests.support.wp6.borders import DOUBLE_LINE, THICK_LINE, border_style, box_of, fill_style
from tests.support.wp6.boxes import (
    FIGURE,
    TEXT_BOX,
    USER_BOX,
    WATERMARK,
    border,
    box,
    box_style,
    caption,
    figure_number,
    fill,
    link,
    ole_object,
    picture,
    place,
    rule,
    shape,
    text,
    wrap,
)  # fmt: skip
from tests.support.wp6.characters import bold
from tests.support.wp6.file import document
from tests.support.wp6.pages import margins, repeated_text
from tests.support.wp6.paragraphs import justify, line_spacing
from tests.support.wp6.stream import words
from tests.support.wp6.tables import cell, column, row, table
from tests.support.wpg.files import bitmap, brush, rectangle, wmf, wpg2

# Two by one, with a red corner at the top left, so that any turn or mirroring shows.
FLAG = wpg2(
    brush("9DC3E6"), rectangle(0, 0, 2400, 1200), brush("C00000"), rectangle(0, 600, 800, 1200),
    brush("FFD966"), rectangle(800, 0, 1600, 600), width=2400,
)  # fmt: skip
SEAL = wpg2(brush("E2EFDA"), rectangle(0, 0, 1200, 1200), brush("FFF2CC"), rectangle(300, 300, 900, 900))
TOO_LARGE = wpg2(bitmap(30000, 30000, 1, b"\0"))
SHEET = ole_object("Sheet", b"cells", wmf((0x41B, words(90, 90, 10, 10)), (0x418, words(80, 80, 20, 20))))
PROSE = "The survey follows the old boundary from the mill to the ford, and every marker on it was found in place. " * 4


# The peer runs the text of boxes into the body.
@case(unknown_to_peer=["Areas", "Lot", "Acres", "North", "12", "In front", "Behind", "Upward", "Downward", "Over"])
def wp6_boxes():
    lots = table([column(1.2), column(0.8)], row(cell("Lot"), cell("Acres")), row(cell("North"), cell("12")))
    return document(
        box(FIGURE, picture(FLAG), caption(bold("Figure ", figure_number("1")), " The north lot")), PROSE, "\n\n",
        box(TEXT_BOX, place(across="left", width=2.4), text("Areas\n", lots), fill(fill_style(10)), wrap("right")),
        PROSE, PROSE, "\n", rule(thickness=0.03, color="C00000"), "\n",
        box(FIGURE, place(across="center"), picture(FLAG, mirrored=True), wrap("none"),
            caption("Figure ", figure_number("2"), " The south lot", side="top"), link("https://example.org/lots")),
        "A mark ", box(USER_BOX, place(width=0.4), picture(FLAG), anchor="character"), " stands in its line.\n",
        box(TEXT_BOX, place(across=1, down=8, width=2, height=1, order=2), text("In front"), fill(fill_style(20)),
            border(box_of(DOUBLE_LINE, 0.1)), anchor="page"),
        box(TEXT_BOX, place(across=2, down=8.5, width=2, height=1, order=1), text("\n\n\nBehind"),
            border(border_style(top=THICK_LINE, bottom=THICK_LINE, padding=0.05)), anchor="page"),
        box(TEXT_BOX, place(across=5, down=8, width=0.6, height=1.5), text("Upward", rotation=90), anchor="page"),
        box(TEXT_BOX, place(across=6, down=8, width=0.6, height=1.5), text("Downward", rotation=270), anchor="page"),
        box(TEXT_BOX, place(across=6.8, down=8, width=1, height=0.5), text("Over", rotation=180), anchor="page"),
    )  # fmt: skip


@case()
def wp6_pictures():
    def shown(label, *overrides, height=0.75):
        return [label, "\t", box(USER_BOX, place(width=1.5, height=height), *overrides, anchor="character"), "\n"]

    return document(
        shown("Cropped", picture(FLAG, scale=2, shift=(0.5, -0.5))),
        shown("Halved", picture(FLAG, scale=0.5)),
        shown("Mirrored", picture(FLAG, mirrored=True)),
        shown("Turned", picture(FLAG, rotation=90), height=1.5),
        shown("Object", picture(b"", "", embedded=SHEET)),
        shown("Linked", picture(b"", "MAP.WPG")),
        shown("Damaged", picture(b"not a picture", "TORN.WPG")),
        shown("Too large", picture(TOO_LARGE, "HUGE.WPG")),
        box(USER_BOX, place(across=5, down=1, width=1, height=2), picture(FLAG, rotation=90), anchor="page"),
        [
            box(USER_BOX, place(across=5, down=3.5 + index, width=1.5, height=0.75), drawn, wrap("through"),
                anchor="page")
            for index, drawn in enumerate((
                shape("ellipse", color="9DC3E6"),
                shape("rounded", pen=("C00000", 0.04)),
                shape("polygon", (0, 0), (1.5, 0), (0.75, 0.75), size=(1.5, 0.75), color="FFD966"),
                shape("line", (0, 0), (1.5, 0.75), size=(1.5, 0.75), caps=(0, 11)),
            ))
        ],
        "Shapes are drawn at the right.\n",
    )  # fmt: skip


@case()
def wp6_pleading_paper():
    numbers = text(justify("right"), line_spacing(2), "\n".join(map(str, range(1, 24))))
    paper = [
        box(box_style("Line Numbers"), place(across=0.6, down=1, width=0.6, height=9), numbers, anchor="page"),
        rule(upright=True, across=1.35, line=DOUBLE_LINE),
        rule(upright=True, across="right"),
    ]
    seal = box(WATERMARK, place(across="center", down="center", width=4), picture(SEAL), anchor="page")
    return document(
        margins(left=1.5), repeated_text("watermark A", paper), repeated_text("watermark B", seal), line_spacing(2),
        "Appellant states:\n", PROSE, "\fAppellant asks for costs.",
    )  # fmt: skip


@case(extension=".wp")
def wp51_boxes():
    return wp5_file.document(
        wp5.box("figure", picture=0, name="LOT.WPG", caption=[wp5.BOX_NUMBER, " The north lot"]), PROSE, "\n",
        wp5.horizontal_line(), "\n", wp5.vertical_line(0.8),
        wp5.box("text", "Every marker was found.", across="left", grows=True), PROSE, "\n",
        wp5.box_options("figure", "Plate 1.", lines=0x2222, caption_above=True),
        wp5.box("figure", number=2, picture=0, mirrored=True, anchor="page", down="bottom", caption=wp5.BOX_NUMBER),
        "A linked map: ", wp5.box("user", name="MAP.WPG", anchor="character"),
        packets=[wp5.graphics(FLAG)],
    )  # fmt: skip
