"""One text saved in four versions, against the RTF that WordPerfect itself made of it."""

import re

import pytest

import converter
from converter.document.cascade import UNSET_CHARACTER, UNSET_PARAGRAPH, StyleSheet, overlay
from converter.document.content import Text
from converter.document.traverse import inlines, plain_text
from converter.document.units import INCH
from tests.support.tools import CORPUS, requires_corpus

pytestmark = requires_corpus

VERSIONS = ("42.doc", "50.doc", "51_52.doc", "6_61.wpd")
TWIP = 5


def read(version):
    return converter.read(CORPUS / f"opf-testWordPerfect_{version}")


@pytest.fixture(scope="module")
def rtf():
    return (CORPUS.parent / "saved-as-rtf" / "opf-testWordPerfect.rtf").read_text("ascii").replace("\n", "")


def rtf_paragraphs(rtf):
    """The text of each, and whether it is centred, bold and underlined."""
    for source in rtf.split("\\pard")[1:]:
        text = re.sub(r"\\[a-z]+-?\d* ?|[{}]", "", source).strip()
        yield text, *(bool(text and re.search(rf"\\{word}\b", source)) for word in ("qc", "b", "ul"))


def described_paragraphs(document):
    sheet = StyleSheet(document.styles)
    for paragraph in (block for section in document.sections for block in section.content):
        base = overlay(UNSET_CHARACTER, sheet.character(paragraph.style))
        runs = [inline for inline in inlines(paragraph) if isinstance(inline, Text)]
        looks = [overlay(overlay(base, sheet.character(run.style)), run.format) for run in runs]
        layout = overlay(overlay(UNSET_PARAGRAPH, sheet.paragraph(paragraph.style)), paragraph.format)
        (bold,) = {look.bold for look in looks} or {False}
        (underlined,) = {look.underline != "none" for look in looks} or {False}
        yield plain_text([paragraph]).strip(), layout.alignment == "center", bold, underlined


@pytest.mark.parametrize("version", VERSIONS)
def test_text_centring_bold_and_underline(version, rtf):
    assert list(described_paragraphs(read(version))) == list(rtf_paragraphs(rtf))


@pytest.mark.parametrize("version", VERSIONS[1:])
def test_paper_and_margins(version, rtf):
    """4.2 has no paper size, and counts its margins in characters and lines."""
    stated = [
        int(re.search(rf"\\{word}(\d+)", rtf)[1]) * TWIP
        for word in ("paperw", "paperh", "margl", "margr", "margt", "margb")
    ]
    (page,) = {section.page for section in read(version).sections}
    margins = page.margins
    found = [page.width, page.height, margins.left, margins.right, margins.top, margins.bottom]
    assert found == pytest.approx(stated, abs=INCH / 1200)


@pytest.mark.parametrize("version", VERSIONS[1:])
def test_the_font_is_of_fixed_pitch(version, rtf):
    """The 4.2 file names no font, and its pitch codes ask for proportional spacing."""
    assert "10cpi" in rtf
    assert {font.fixed_pitch for font in read(version).fonts} == {True}
