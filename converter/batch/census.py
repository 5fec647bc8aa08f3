"""How much a document holds."""

from collections.abc import Iterable

from converter.batch.manifest import ManifestEntry
from converter.document.content import Block, Field, Note, Paragraph, Text
from converter.document.pictures import Picture
from converter.document.root import Document
from converter.document.traverse import inlines, nested_stories


def count_contents(document: Document, entry: ManifestEntry) -> None:
    """The text with its notes, boxes and comments; not what repeats on each page."""
    for section in document.sections:
        _count(section.content, entry)


def _count(blocks: Iterable[Block], entry: ManifestEntry) -> None:
    pieces: list[str] = []
    for block in blocks:
        if not isinstance(block, Paragraph):
            entry.tables += 1
            _count((inner for row in block.rows for cell in row.cells for inner in cell.content), entry)
            continue
        for inline in inlines(block):
            if type(inline) is Text or type(inline) is Field:
                pieces.append(inline.text)
                continue
            entry.notes += isinstance(inline, Note)
            entry.pictures += isinstance(inline, Picture)
            for story in nested_stories(inline):
                _count(story, entry)
        pieces.append(" ")
    entry.words += len("".join(pieces).split())
