"""The README's sample: two pages that show the range."""

from datetime import datetime

from tests.golden.cases import case
from tests.support.wp6.borders import DOUBLE_LINE, SINGLE_LINE, THICK_LINE, border_style, box_of, fill_style
from tests.support.wp6.characters import (
    attribute,
    bold,
    bookmark,
    color,
    flush_right,
    font,
    font_size,
    highlight,
    italic,
    language,
    off,
    on,
)
from tests.support.wp6.file import document, summary
from tests.support.wp6.notes import footnote
from tests.support.wp6.numbering import Outline
from tests.support.wp6.pages import (
    COLUMN_BREAK,
    columns,
    page_number_format,
    page_number_position,
    repeated_text,
    suppress,
)
from tests.support.wp6.paragraphs import (
    justify,
    left_adjustment,
    paragraph_border,
    paragraph_spacing,
    right_adjustment,
    widow_control,
)
from tests.support.wp6.styles import HEADING_1_STYLE, CharacterStyle, ParagraphStyle
from tests.support.wp6.tables import COVERED_FROM_ABOVE, cell, column, row, table

SERIF, SANS = "Times New Roman Regular", "Arial Regular"
BLACK, NAVY, PALE_BLUE = "000000", "1F3864", "DCE6F4"
BODY_SIZE = 12


def heading_style(level, size):
    begin = [font(SANS, BODY_SIZE), font_size(size, SANS), color(NAVY), on("bold")]
    end = [off("bold"), color(BLACK), font_size(BODY_SIZE, SANS), font(SERIF, BODY_SIZE)]
    return ParagraphStyle(HEADING_1_STYLE + level - 1, begin=begin, end=end)


TITLE, HEADING = heading_style(1, 24), heading_style(2, 14)
TERM = CharacterStyle("Term", on("italic"), off("italic"))
QUOTATION = ParagraphStyle(
    "Quotation",
    paragraph_codes=[left_adjustment(0.5), right_adjustment(0.5)],
    begin=on("italic"),
    end=[off("italic"), left_adjustment(0), right_adjustment(0)],
)
STEPS = Outline("Steps", ("I.", "A."))
POINTS = Outline("Points", ("•",), hash=0x2002)


def small(*content):
    return [font_size(9), content]


def opening():
    return [
        TITLE("Preserving the County Records"),
        paragraph_border(border_style(bottom=THICK_LINE, padding=0.06)),
        attribute("small caps", "A report to the Records Committee "), flush_right("14 March 1997"), "\n",
        paragraph_border(),
        HEADING(bookmark("Summary", "Summary")),
        "The county holds some 48,000 documents on disk, and for most of them no paper copy exists.",
        footnote("1", small(" Counted in January, leaving out drafts and duplicates.")),
        " Deeds, minutes and orders must stay legible for as long as the rights that they record. This report ",
        "describes the collection, and recommends that each document be given a ", TERM("preservation copy"),
        " in an open format while the disks can still be read.\n",
        QUOTATION("“A record is kept only if it can be found, opened and read as its author left it.”"),
    ]  # fmt: skip


def holdings():
    def title(text, **layout):
        return cell(text, attributes=["bold"], fill_color=PALE_BLUE, **layout)

    def total(text, **layout):
        return cell(text, attributes=["bold"], fill=10, top=DOUBLE_LINE, **layout)

    return [
        HEADING("What the county holds"),
        "Three offices account for the whole collection. The court’s files are the fewest and the longest.",
        footnote("2", small(" One order runs to 212 pages, with 640 footnotes.")), "\n",
        paragraph_spacing(),
        table(
            [1.6, 2.5, column(1.2, justify="right"), column(1.2, justify="right")],
            row(title("Office"), title("Series"), title("Documents"), title("Pages"), header=True),
            row(cell("Recorder", down=2, vertical="center"), "Deeds and easements", "21,400", "64,200"),
            row(COVERED_FROM_ABOVE, "Liens and releases", "9,850", "14,800"),
            row("Clerk", "Minutes and ordinances", "11,300", "90,400"),
            row("Court", "Orders and opinions", "5,450", "98,100"),
            row(total("All offices", across=2), total("48,000"), total("267,500")),
        ),
        "\n", paragraph_spacing(points=10),
    ]  # fmt: skip


def recommendations():
    return [
        HEADING("Recommendations"),
        paragraph_spacing(points=3),
        STEPS.define(),
        STEPS.item(0, "I", bold("Secure the originals.")),
        STEPS.item(1, "A", "Copy every disk twice, and keep the copies in separate buildings."),
        STEPS.item(1, "B", "Never alter a source file."),
        STEPS.item(0, "II", bold("Make preservation copies.")),
        STEPS.item(1, "A", "Keep notes, tables and numbering in a form that can be edited."),
        STEPS.item(1, "B", "List whatever a copy could not keep, as §\u00a012 of the schedule requires."),
        paragraph_spacing(points=10),
    ]


def findings():
    return [
        HEADING("Notes from the survey"),
        columns(1, 1, gap=0.4),
        bold("The disks. "), "About one disk in forty could not be read at the first attempt, and most of those ",
        "yielded to a second drive. The oldest were stored beside a radiator. They should be copied first, and ",
        "the labels photographed, since a label is often the only guide to what a disk contains.",
        COLUMN_BREAK,
        bold("The text. "), "Names appear as their owners spell them: Muñoz, Åström, Weiß, Lefèvre. Surveys use ",
        "fractions and signs, such as 12½\u00a0acres ±\u00a02%, and orders cite by ¶ and §. A copy that drops ",
        "one of these characters changes the record, so each series should be sampled and read.\n",
        columns(),
    ]  # fmt: skip


def timetable():
    stages = {
        "April to May": "The disks are gathered, labelled and copied. Any that cannot be read go to a specialist.",
        "June to August": "Preservation copies are made, and the list of what each could not keep is filed beside it.",
        "September": "Each office reads a sample of its own series against the screen, and signs for the result.",
    }
    return [
        HEADING("Timetable"),
        columns(1, 3, kind="parallel", gap=0.25),
        [[italic(months), COLUMN_BREAK, work, COLUMN_BREAK] for months, work in stages.items()],
        columns(),
    ]


def budget():
    return [
        HEADING("Cost"),
        paragraph_spacing(points=3),
        "Copying the disks ", flush_right("$4,200", dots=True), "\n",
        "Making preservation copies ", flush_right("$1,150", dots=True), "\n",
        "Reading a sample of each series ", flush_right("$2,900", dots=True), "\n",
        paragraph_spacing(points=14),
        bold("Total ", flush_right("$8,250", dots=True)), "\n",
        paragraph_spacing(points=10),
        HEADING("What the committee is asked to do"),
        paragraph_spacing(points=3),
        POINTS.define(),
        POINTS.item(0, "", "Approve the work for the coming financial year."),
        POINTS.item(0, "", "Name one officer in each office to answer for its records."),
        POINTS.item(0, "", "Receive a report of progress ", highlight("FFFF00", "by 30 September"), "."),
        "\n",
        justify("center"), paragraph_border(box_of(SINGLE_LINE, padding=0.1), fill_style(10)),
        "Until the work is done, ", bold("no disk is to be erased or discarded"), ".",
    ]  # fmt: skip


@case()
def sample():
    running_head = small(italic("Preserving the County Records "), flush_right("Records Committee"))
    return document(
        repeated_text("header A", running_head),
        suppress("header A"),
        page_number_position("bottom center"), page_number_format("Page "),
        paragraph_spacing(points=10),
        opening(), holdings(), recommendations(), "\f", findings(), timetable(), budget(),
        size=BODY_SIZE,
        initial_codes=[language("US"), widow_control(True)],
        packets=[summary((17, "Preserving the County Records"), (5, "County Archivist"), (14, datetime(1997, 3, 14)))],
    )  # fmt: skip
