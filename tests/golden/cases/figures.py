"""The page that the README shows: a figure, equations and a text box, each with its place and number."""

from tests.golden.cases import case
from tests.golden.cases.sample import HEADING, TITLE
from tests.support.wp6.borders import SINGLE_LINE, THICK_LINE, border_style, box_of, fill_style
from tests.support.wp6.boxes import (
    FIGURE,
    TEXT_BOX,
    USER_BOX,
    border,
    box,
    caption,
    equation,
    figure_number,
    fill,
    picture,
    place,
    text,
    wrap,
)
from tests.support.wp6.characters import bold, flush_right, italic
from tests.support.wp6.file import document
from tests.support.wp6.paragraphs import justify
from tests.support.wpg.files import brush, rectangle, wpg2

READABLE_PERCENT = (99, 97, 92, 83, 68, 49)
CHART = wpg2(
    brush("F4F7FB"), rectangle(0, 0, 2400, 1500), brush("1F3864"),
    *(rectangle(150 + 360 * year, 0, 430 + 360 * year, 14 * share) for year, share in enumerate(READABLE_PERCENT)),
    width=2400, height=1500,
)  # fmt: skip
SURVIVAL = "S(t)~=~e sup {-(t / tau) sup k}"
DEVIATION = "sigma~=~sqrt {1 over {n~-~1}~sum from {i=1} to n (x sub i~-~x bar) sup 2}"
ASIDE = "A disk that reads today is the best copy that there will ever be."


def displayed(source):
    shown = box(USER_BOX, place(width=4, height=0.6), equation(source), anchor="character")
    return ["\n", justify("center"), shown, "\n\n"]


# The peer runs the text of boxes into the body.
@case(unknown_to_peer=[ASIDE])
def figures_and_equations():
    return document(
        TITLE("How Long a Disk Lasts"),
        italic("Appendix to the report"), flush_right("Records Committee"), "\n\n",
        HEADING("What was found"),
        justify("full"),
        box(FIGURE, place(across="right", width=3), picture(CHART), border(box_of(SINGLE_LINE), outside=0.15),
            caption(bold("Figure ", figure_number("1"), "."), " Readable disks, by age")),
        "Six hundred disks were drawn at random from the three offices, a hundred from each age. Every one was read "
        "twice, on different drives, and counted as sound only if the two copies agreed.\n\n",
        "The loss is slow at first and then quickens. Of the newest disks all but one were sound; of the oldest, "
        "fewer than half. Storage mattered less than age, though the boxes beside the radiator did worst of all.\n\n",
        HEADING("The model"),
        "The share that survives to the age ", italic("t"), " follows a Weibull curve:\n",
        displayed(SURVIVAL),
        justify("full"), "and the spread between the offices is the usual\n",
        displayed(DEVIATION),
        justify("full"),
        box(TEXT_BOX, place(across="left", width=2.2), text(italic(ASIDE)), fill(fill_style(10)), wrap("right"),
            border(border_style(top=THICK_LINE, bottom=THICK_LINE, padding=0.08), outside=0.15)),
        "At this rate the county loses some forty documents a month. Copying should begin with the oldest boxes, "
        "and no disk should be read more often than it must be, since each pass of the heads wears it further. "
        "The copies can then be converted at leisure, and as often as better tools appear.",
    )  # fmt: skip
