"""Footnotes and endnotes."""

from converter.document.content import Note, NoteMark, Text
from converter.document.traverse import plain_text
from tests.decode.reading import inlines_of
from tests.decode.wp6.reading import read
from tests.support.wp6.characters import bold, on
from tests.support.wp6.notes import endnote, footnote, footnote_reference, restart_footnotes_each_page
from tests.support.wp6.numbering import numbering_method, set_number


def test_a_note_is_real_and_its_number_is_not_text():
    reading = read("claim", footnote("1", "source\nmore"), " and", endnote("1", " aside"))
    first, second = reading.all(Note)
    assert reading.text == "claim and"
    assert [(note.kind, note.label, note.automatic) for note in (first, second)] == [
        ("footnote", "1", True),
        ("endnote", "1", True),
    ]
    assert plain_text(first.content).strip() == "source\nmore"
    assert (first.format.position, len(inlines_of(first.content, NoteMark))) == ("superscript", 1)


def test_formatting_does_not_leak_into_or_out_of_a_note():
    reading = read(bold("claim", footnote("1", on("italic"), "source")), " after")
    (source,) = (run for run in inlines_of(reading.all(Note)[0].content, Text) if "source" in run.text)
    assert (source.format.italic, bool(source.format.bold)) == (True, False)
    assert not reading.look("after").italic


def test_the_numbering_method_and_first_number_stay_live():
    reading = read(
        numbering_method("footnote", "i"), set_number("footnote", 4), footnote("iv", "a"), footnote("v", "b")
    )
    assert (reading.document.footnotes.number_format, reading.document.footnotes.start) == ("lower-roman", 4)
    assert [(note.label, note.automatic) for note in reading.all(Note)] == [("iv", True), ("v", True)]


def test_notes_that_restart_keep_their_marks():
    reading = read(footnote("1", "a"), footnote("2", "b"), set_number("footnote", 1), footnote("1", "c"))
    assert [(note.label, note.automatic) for note in reading.all(Note)] == [("1", True), ("2", True), ("1", True)]


def test_notes_marked_with_characters_keep_them():
    reading = read(numbering_method("footnote", "*", "†*"), footnote("†", "a"), footnote("*", "b"))
    dagger, star = reading.all(Note)
    assert (dagger.label, star.label) == ("†", "*")
    assert not dagger.automatic  # the sequence of DOCX and ODF begins with the star


def test_notes_that_restart_on_each_page():
    reading = read(restart_footnotes_each_page(), "one", footnote("1", "a"), "\ftwo", footnote("1", "b"))
    assert reading.document.footnotes.restart_each_page
    assert [note.label for note in reading.all(Note)] == ["1", "1"]


def test_a_missing_note_packet_is_reported_and_the_text_recovered():
    reading = read("before", footnote_reference("1", 999), " after")
    assert reading.text == "before after"
    assert reading.report.content_lost
