"""A brief with every kind of reference, mark and number. Hard page breaks keep its stored numbers true."""

from datetime import datetime

from tests.golden.cases import case
from tests.support.wp6.characters import bold, bookmark, flush_right, italic, language, off, on, underline
from tests.support.wp6.counters import (
    CHAPTER,
    ENDNOTE,
    FOOTNOTE,
    PAGE,
    PAGE_COUNT,
    PARAGRAPH,
    SECONDARY_PAGE,
    VOLUME,
    counter,
)
from tests.support.wp6.fields import date, file_name
from tests.support.wp6.file import document, summary
from tests.support.wp6.notes import endnote, footnote
from tests.support.wp6.numbering import Outline
from tests.support.wp6.pages import repeated_text, suppress
from tests.support.wp6.paragraphs import justify, left_adjustment, paragraph_spacing
from tests.support.wp6.references import (
    authorities,
    authority,
    authority_again,
    contents,
    generated_list,
    in_contents,
    in_list,
    index,
    index_entry,
    link,
    target,
)
from tests.support.wp6.review import comment, hidden, inserted, routing, struck
from tests.support.wp6.styles import HEADING_1_STYLE, ParagraphStyle

HEADING = ParagraphStyle(HEADING_1_STYLE, begin=[in_contents(1)[0], on("bold")], end=[off("bold"), in_contents(1)[2]])
ENTRY = ParagraphStyle("Entry")
SUBENTRY = ParagraphStyle("Subentry", paragraph_codes=[left_adjustment(0.4)], end=[left_adjustment(0)])
POINTS = Outline("Points", ("I.", "A."))
EXHIBIT, TABLE = counter("Exhibit", "A"), counter("Table", "1", of_boxes=True)
ABLE, CARTER, STATUTE = "Able v. Baker, 12 Rep. 345 (1988)", "Carter v. Dover, 67 Rep. 89 (1991)", "Code § 41"


def entry(text, pages, style=ENTRY):
    return style(text, flush_right(pages, dots=True))


def cover():
    return [
        suppress("header A", "footer A"), justify("center"),
        bold("IN THE COURT OF APPEALS"), "\n", "No. 97-104\n\n", "APPELLANT v. APPELLEE\n\n",
        bold("BRIEF FOR THE APPELLANT"), "\n", "Filed ", date("March 14, 1997"), "\n",
        "File ", file_name("BRIEF.WPD"), "\n", justify("left"),
    ]  # fmt: skip


def tables():
    return [
        bold("Contents"), "\n",
        contents(
            entry("Statement of the Case", "3"), entry("Argument", "4"),
            entry("The notice was late.", "4", SUBENTRY), entry("The delay did harm.", "5", SUBENTRY),
            entry("Addendum", "6"), styles=[ENTRY, SUBENTRY],
        ),
        bold("Cases"), "\n", authorities("Cases", entry(ABLE, "4, 5"), entry(CARTER, "5"), style=ENTRY),
        bold("Statutes"), "\n", authorities("Statutes", entry(STATUTE, "3, 4"), style=ENTRY),
        bold("Exhibits"), "\n",
        generated_list("Exhibits", entry("The lease", "3"), entry("The notice to quit", "3"), style=ENTRY),
    ]  # fmt: skip


def statement():
    return [
        HEADING("Statement of the Case"),
        "The Appellant has rented the premises since 1990.", index_entry("Lease", "term of"),
        FOOTNOTE.method("*", "*†"), footnote("*", " The parties agree on the facts."),
        " A tenancy ends only on thirty days’ notice. ", STATUTE, authority("Code 41", "Statutes", STATUTE), ".",
        footnote("†", " The section has not been amended."), FOOTNOTE.method("1"), FOOTNOTE.set(1), "\n",
        "Exhibit ", EXHIBIT.show("A"), ": ", in_list("Exhibits", "The lease"), "\n",
        EXHIBIT.increment(), "Exhibit ", EXHIBIT.show("B"), target("quit"), ": ",
        in_list("Exhibits", "The notice to quit"), "\n",
        "Table ", TABLE.show("1"), target("days"), ". Days of notice: thirty required, nineteen given.\n",
        "The notice came ", struck(0, "about three weeks"), inserted(1, "nineteen days"), " before the term ended.",
        comment("Check this against the postmark.", author="Reviewer A", initials="RA", date=datetime(1997, 3, 10, 9)),
        hidden(" Ask the client for the envelope."), " The harm is shown at page ", PAGE.at("harm", "5"), ".\n",
    ]  # fmt: skip


def argument():
    return [
        CHAPTER.increment(), HEADING("Argument"), POINTS.define(),
        POINTS.item(0, "I", bookmark("Notice"), in_contents(2, bold("The notice was late."))),
        POINTS.item(
            1, "A", "The period is strict. ", italic("Able v. Baker"), ", 12 Rep. 345 (1988).",
            authority("Able", "Cases", italic("Able v. Baker"), ", 12 Rep. 345 (1988)"), index_entry("Notice"),
            footnote("1", " The rule is older than the Code."),
        ),
        POINTS.item(
            1, "B", target("counting"), "The day of service is not counted. ", STATUTE, authority_again("Code 41"), ".",
            footnote("2", target("holidays"), " Nor are holidays."), endnote("1", " Earlier codes agree."),
        ),
        "\f",
        POINTS.item(0, "II", target("harm"), in_contents(2, bold("The delay did harm."))),
        POINTS.item(
            1, "A", "Harm is presumed. ", CARTER, authority("Carter", "Cases", CARTER), "; ", italic("Able"),
            authority_again("Able", in_packet=False), ", above.", index_entry("Harm"),
            endnote("2", target("history"), " The presumption dates from 1921."),
        ),
        "See Point ", PARAGRAPH.at("counting", "I.B"), ", footnote ", FOOTNOTE.at("holidays", "2"),
        " and endnote ", ENDNOTE.at("history", "2"), ".\n",
        "See Exhibit ", EXHIBIT.at("quit", "B"), " and Table ", TABLE.at("days", "1"), ".\n",
        "See volume ", VOLUME.at("text", "II"), ", chapter ", CHAPTER.at("text", "3"), ", sheet ",
        SECONDARY_PAGE.at("text", "101"), ".\n",
        "The judgment should be reversed.\n",
    ]  # fmt: skip


def addendum():
    return [
        CHAPTER.increment(), VOLUME.increment(), SECONDARY_PAGE.set(101), FOOTNOTE.set(1), HEADING("Addendum"),
        "The statute", target("text"), " is set out in the record.", footnote("1", " As in force in 1997."),
        " Numbering of notes begins again here.", footnote("2", " The record is paged by sheet."), "\n",
        "Return to ", link(underline("the first point"), bookmark="Notice"), ", open ",
        link(underline("the record"), file="RECORD.WPD", bookmark="Lease"), ", or read ",
        link(underline("the rules"), file="https://example.org/rules"), ". ",
        link("Print the brief", macro="PRINT.WCM"), " or ", link("sign it", file="javascript:sign()"), ".\n",
        bold("Index"), "\n",
        index(
            entry("Harm", "5"), ENTRY("Lease"), entry("term of", "3", SUBENTRY), entry("Notice", "4"),
            styles=[ENTRY, SUBENTRY],
        ),
        bold("Notes"), "\n",
    ]  # fmt: skip


# wpd2text shows comments and the values of fields as text, and moves a counter to the start of its line.
PEER_DIFFERENCES = [
    "March 14, 1997", "BRIEF.WPD", "Check this against the postmark.", "I.B", "II", "Volume I", "Volume",
    *(f"[{note}]" for note in range(1, 7)), *"AB012345",
]  # fmt: skip


@case(unknown_to_peer=PEER_DIFFERENCES)
def legal_brief():
    return document(
        VOLUME.method("I"),
        repeated_text("header A", "Volume ", VOLUME.show("I"), flush_right("Chapter ", CHAPTER.show("1"))),
        repeated_text("footer A", justify("center"), "Page ", PAGE.show("1"), " of ", PAGE_COUNT.show("6")),
        cover(), "\f", tables(), "\f", statement(), "\f", argument(), "\f", addendum(),
        initial_codes=[language("US"), paragraph_spacing(points=8)],
        packets=[summary((17, "Brief for the Appellant")), routing("Reviewer A", "Reviewer B")],
    )  # fmt: skip
