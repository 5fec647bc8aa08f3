"""Marks, generated text, references and dates in 5.x and 4.2."""

import pytest

import converter
from converter.document import BookmarkStart, Field, IndexMark, Note
from converter.document.traverse import inlines, paragraphs, plain_text
from tests.golden.cases.older_references import wp42_references, wp51_references

both = pytest.mark.parametrize("source", [wp51_references, wp42_references])


def body(source, report=None):
    document = converter.read(source.build(), report=report)
    return list(paragraphs(block for section in document.sections for block in section.content))


def found(source, kind):
    return [inline for paragraph in body(source) for inline in inlines(paragraph) if isinstance(inline, kind)]


@both
def test_marks_keep_their_entries(source):
    marks = [(mark.kind, mark.text, mark.subentry, mark.short_form) for mark in found(source, IndexMark)]
    assert marks[:3] == [
        ("contents", "Argument", "", ""),
        ("index", "Rules", "of court", ""),
        ("authorities", "Able v. Baker", "", "Able"),
    ]


@both
def test_only_the_generated_lines_belong_to_the_contents(source):
    contents = [it for it in body(source) if it.generated and it.generated.kind == "contents"]
    assert plain_text(contents) == "Argument 1"


def test_a_short_form_joins_the_section_of_its_full_form():
    assert [it.collection for it in found(wp51_references, IndexMark) if it.kind == "authorities"] == ["Section 1"] * 2


def test_references_point_at_the_page_and_the_note():
    page, note = (it for it in found(wp51_references, Field) if it.kind.endswith("reference"))
    assert (page.kind, page.name, page.text) == ("page-reference", "rule", "1")
    content = [inline for paragraph in body(wp51_references) for inline in paragraph.content]
    assert isinstance(content[content.index(BookmarkStart(name=note.name)) + 1], Note)


@pytest.mark.parametrize(("source", "picture"), [(wp51_references, "MMMM d, yyyy"), (wp42_references, "MM/dd/yy")])
def test_a_date_code_keeps_its_format_and_is_reported(source, picture):
    report = converter.Report()
    body(source, report)
    assert [it.picture for it in found(source, Field) if it.kind == "date"] == [picture]
    assert "date-not-stored" in {entry.code for entry in report.entries}


def test_a_linked_subdocument_is_reported_by_name():
    report = converter.Report()
    body(wp51_references, report)
    assert [entry.detail for entry in report.entries if entry.code == "subdocument-not-included"] == ["PART2.WP"]
