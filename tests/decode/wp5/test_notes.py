"""Footnotes, endnotes and comments."""

import pytest

from converter.document.content import Comment, Note, NoteMark, Text
from converter.document.traverse import plain_text
from tests.decode.reading import inlines_of
from tests.decode.wp5.reading import DOUBLE_SPACING, both_versions, read
from tests.support.wp5.characters import bold
from tests.support.wp5.notes import NOTE_NUMBER, comment, endnote, footnote, new_note_number, note_options


def labels(reading):
    return [note.label for note in reading.all(Note)]


@both_versions
def test_footnotes_and_endnotes(version):
    reading = read(
        "a", footnote(1, "First."), "b", endnote(1, " Last."), footnote(2, "Long.", pages=3), version=version
    )
    notes = reading.all(Note)
    assert [(note.kind, note.label, note.automatic, plain_text(note.content).strip()) for note in notes] == [
        ("footnote", "1", True, "First."),
        ("endnote", "1", True, ". Last."),
        ("footnote", "2", True, "Long."),
    ]
    assert {(note.format.position, len(inlines_of(note.content, NoteMark))) for note in notes} == {("superscript", 1)}
    assert reading.text == "ab"


def test_a_notes_attributes_stay_within_it():
    reading = read(footnote(1, bold("Note")), "after")
    assert inlines_of(reading.all(Note)[0].content, Text)[-1].format.bold
    assert not reading.look("after").bold


def test_characters_as_marks():
    marks = ["*", "†", "**"]
    reading = read(note_options(method="characters", characters="*†"), [footnote(mark, "Note") for mark in marks])
    assert labels(reading) == marks


def test_letters_as_marks():
    reading = read(note_options(method="letters"), footnote(1, "One"), footnote(2, "Two"))
    assert (labels(reading), reading.document.footnotes.number_format) == (["a", "b"], "lower-letter")


@pytest.mark.parametrize("stored", [7, 0], ids=["formatted", "unformatted"])
def test_a_new_number(stored):
    reading = read(new_note_number(7), footnote(stored, "Note"))
    assert (labels(reading), reading.document.footnotes.start) == (["7"], 7)


def test_restarting_on_each_page_and_standing_below_the_text():
    reading = read(note_options(restart=True, at_bottom=False), footnote(1, "One"), "\f", footnote(1, "Two"))
    settings = reading.document.footnotes
    assert (labels(reading), settings.restart_each_page, settings.below_text) == (["1", "1"], True, True)


def test_the_style_of_the_mark_and_the_spacing():
    reading = read(note_options(in_text=["[", NOTE_NUMBER, "]"], spacing=2), footnote(1, "Note"))
    (note,) = reading.all(Note)
    assert (reading.text, note.label, note.format.position or "baseline") == ("[]", "1", "baseline")
    assert reading.layout_of(note.content[0]).line_spacing == DOUBLE_SPACING


@both_versions
def test_a_comment(version):
    reading = read("a", comment("Check\nthis."), "b", version=version)
    assert (reading.text, [plain_text(each.content) for each in reading.all(Comment)]) == ("ab", ["Check\nthis."])
