"""The scorecard does not read 4.x, so its files are held to another reader's words."""

import html
import re
import zipfile
from collections import Counter

import pytest

from tests.corpus.standard import FORMATS, selected_documents
from tests.support.conversion import convert
from tests.support.tools import CORPUS, requires_corpus, requires_wpd2text, run

pytestmark = requires_corpus
_BREAKS = re.compile(r"</(?:w:p|text:p|text:h|text:note-citation)>|<(?:w:tab|w:br|text:(?:tab|s|line-break))\b[^>]*>")
_ASIDES = re.compile(r"<(text:note|office:annotation)[ >].*?</\1>", re.DOTALL)


def words(text):
    return re.findall(r"[^\W_]+", text.replace("\u00ad", ""))


def lost_words(theirs, ours):
    """wpd2text drops hyphens, hard spaces, indents and column breaks: a word of its may be several whole ones."""
    lost = Counter(theirs) - Counter(ours)
    for first in range(len(ours)):
        joined = ours[first]
        for word in ours[first + 1 : first + 40]:
            joined += word
            if joined in lost:
                lost[joined] -= 1
    return +lost


def written_text(path):
    with zipfile.ZipFile(path) as package:
        markup = " ".join(package.read(name).decode() for name in package.namelist() if name.endswith(".xml"))
    markup = " ".join([_ASIDES.sub("", markup), *(aside[0] for aside in _ASIDES.finditer(markup))])
    return html.unescape(re.sub(r"<[^>]*>", "", _BREAKS.sub(" ", markup)))


@requires_wpd2text
@pytest.mark.parametrize("extension", FORMATS)
def test_every_word_that_wpd2text_finds_is_kept(extension, tmp_path):
    sources = selected_documents({"4.x", "4.2"})
    assert len(sources) == 9
    missing = {}
    for source in sources:
        theirs = words(run("wpd2text", source).stdout)
        assert theirs, source.name
        ours = words(written_text(convert(source, tmp_path / f"{source.name}.{extension}")))
        missing[source.name] = lost_words(theirs, ours)
    assert {name: lost for name, lost in missing.items() if lost} == {}


@pytest.mark.parametrize("extension", FORMATS)
def test_the_notes_that_wpd2text_loses_are_kept(extension, tmp_path):
    text = written_text(convert(CORPUS / "pcsig-EZSAMPLE.WP", tmp_path / f"notes.{extension}"))
    assert "Registered Trademark, WordPerfect Software" in text
    assert "The initial draft of this document was created 13 June 1988." in text
