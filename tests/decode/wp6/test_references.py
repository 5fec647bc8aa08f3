"""Cross-references, marks, generated matter and links."""

import pytest

from converter.document.content import BookmarkStart, Field, Hyperlink, IndexMark, Note
from converter.document.traverse import plain_text
from tests.decode.reading import inlines_of
from tests.decode.wp6.reading import Reading, read
from tests.golden.cases.legal_brief import ABLE, CARTER, STATUTE, legal_brief
from tests.support.wp6.counters import CHAPTER, PAGE, counter
from tests.support.wp6.pages import page_number_position
from tests.support.wp6.references import target
from tests.support.wp6.stream import function, packet, words


@pytest.fixture(scope="module")
def brief():
    return Reading(legal_brief.build())


def test_all_nine_kinds_of_reference_are_live(brief):
    references = [field for field in brief.all(Field) if field.kind.endswith("-reference")]
    assert [(field.kind.removesuffix("-reference"), field.text) for field in references] == [
        ("page", "5"), ("paragraph", "I.B"), ("note", "2"), ("note", "2"), ("text", "B"), ("text", "1"),
        ("text", "II"), ("text", "3"), ("text", "101"),
    ]  # fmt: skip
    assert {field.name for field in references} <= {start.name for start in brief.all(BookmarkStart)}


def test_a_reference_without_its_target_is_text():
    reading = read("See ", PAGE.at("gone", "7"))
    assert (reading.text, reading.all(Field)) == ("See 7", [])


def test_a_hidden_number_does_not_disturb_the_count():
    item = counter("Item", "1")
    reading = read(item.show("1"), item.increment(), target("t"), item.increment(), item.show("3"), item.at("t", "2"))
    numbers = [(it.text, it.step, bool(it.format.hidden)) for it in reading.all(Field) if it.kind == "counter"]
    assert numbers == [("1", "next", False), ("2", "next", True), ("3", "next", False)]


def test_a_reference_that_was_never_generated_finds_its_counter():
    item = counter("Item", "1")
    assert read(item.show("1"), target("t"), item.at("t", "?")).all(Field)[1].kind == "text-reference"


def test_short_forms_join_their_full_forms_section(brief):
    marks = [(it.text, it.short_form, it.collection) for it in brief.all(IndexMark) if it.kind == "authorities"]
    assert marks == [
        (STATUTE, "Code 41", "Statutes"), (ABLE, "Able", "Cases"), ("", "Code 41", "Statutes"),
        (CARTER, "Carter", "Cases"), ("", "Able", "Cases"),
    ]  # fmt: skip


def test_generated_text_belongs_to_its_definition(brief):
    matter = [(it.generated.kind, it.generated.collection) for it in brief.paragraphs if it.generated]
    assert matter == [
        *[("contents", "")] * 5, *[("authorities", "Cases")] * 2, ("authorities", "Statutes"),
        *[("list", "Exhibits")] * 2, *[("index", "")] * 4,
    ]  # fmt: skip


def test_links_lead_to_bookmarks_files_and_addresses_but_not_macros(brief):
    links = [(link.url, link.bookmark) for link in brief.all(Hyperlink)]
    assert links[:3] == [("", "Notice"), ("RECORD.WPD", "Lease"), ("https://example.org/rules", "")]
    assert "Print the brief" in brief.text
    assert not any("PRINT" in url for url, _ in links)


def test_notes_restart_and_keep_their_symbols(brief):
    marks = [(note.label, note.automatic) for note in brief.all(Note) if note.kind == "footnote"]
    assert marks == [("*", False), ("†", False), ("1", True), ("2", True), ("1", True), ("2", True)]


def test_a_header_shows_each_pages_chapter_and_volume(brief):
    shown = [[field.text for field in inlines_of(page.header, Field)] for page in brief.furniture_by_page()]
    assert shown == [[], ["I", "1"], ["I", "1"], ["I", "2"], ["I", "2"], ["II", "3"]]


def test_a_page_number_shows_each_pages_chapter():
    chapter_and_page = function(0xD118, packets=[packet(0x62, words(0xF922, ord("-"), 0xF920, 0))])
    reading = read(page_number_position("bottom center"), chapter_and_page, "One\f", CHAPTER.increment(), "Two\fMore")
    footers = [page.footer for page in reading.furniture_by_page()]
    assert [inlines_of(footer, Field)[0].text for footer in footers] == ["1", "2", "2"]
    assert plain_text(footers[0]) == "-"
