"""Computed paragraph numbers, against the text that WordPerfect's formatter left in their codes."""

import re

import converter
from converter.document.traverse import paragraphs
from tests.support.tools import CORPUS, requires_corpus

# Function 0xD801: a length, a level and eight counts, then the text.
PARAGRAPH_NUMBER = re.compile(rb"\xd8\x01(.\x00).{17}([ -~]*)\1\x01\xd8", re.DOTALL)


@requires_corpus
def test_the_labels_of_the_animator_manuals():
    compared = 0
    for source in sorted(CORPUS.glob("animator-*")):
        data = source.read_bytes()
        body = data[int.from_bytes(data[4:8], "little") :]
        stored = [text.decode() for _, text in PARAGRAPH_NUMBER.findall(body)]
        blocks = [block for section in converter.read(source).sections for block in section.content]
        assert [each.list_item.label for each in paragraphs(blocks) if each.list_item] == stored, source.name
        compared += len(stored)
    assert compared > 20
