"""How much a document holds."""

from collections.abc import Iterable

from converter.batch.manifest import ManifestEntry
from converter.document.content import Block, Field, Hyperlink, Inline, Note, Paragraph, Text
from converter.document.pictures import Picture
from converter.document.root import Document
from converter.document.traverse import nested_stories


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
        for inline in block.content:
            pieces.append(inline.text if type(inline) is Text else _other_text(inline, entry))
        pieces.append(" ")
    entry.words += len("".join(pieces).split())


def _other_text(inline: Inline, entry: ManifestEntry) -> str:
    """What it adds to its paragraph's words. Anything else in it is counted here."""
    if isinstance(inline, Hyperlink):
        return "".join([_other_text(inner, entry) for inner in inline.content])
    entry.notes += isinstance(inline, Note)
    entry.pictures += isinstance(inline, Picture)
    for story in nested_stories(inline):
        _count(story, entry)
    return inline.text if isinstance(inline, Text | Field) else ""
