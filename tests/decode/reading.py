"""A decoded file of any generation, and finding things in it by their text."""

from converter.document.cascade import UNSET_CHARACTER, UNSET_PARAGRAPH, StyleSheet, overlay
from converter.document.content import Table, Text
from converter.document.report import Report
from converter.document.traverse import inlines, paragraphs, plain_text
from converter.document.units import INCH


def inches(length):
    return round(length * INCH)


class BaseReading:
    def __init__(self, decode, data):
        self.report = Report()
        self.document = decode(data, self.report)
        self.sections = self.document.sections
        self.styles = {style.name: style for style in self.document.styles}
        self.blocks = [block for section in self.sections for block in section.content]
        self.paragraphs = list(paragraphs(self.blocks))
        self.tables = [block for block in self.blocks if isinstance(block, Table)]
        self.text = plain_text(self.blocks)
        self._sheet = StyleSheet(self.document.styles)

    def all(self, kind):
        return inlines_of(self.blocks, kind)

    def paragraph(self, text):
        """The one paragraph of the body that holds the text."""
        (found,) = (each for each in self.paragraphs if text in plain_text([each]))
        return found

    def run(self, text):
        (found,) = (each for each in inlines_of([self.paragraph(text)], Text) if text in each.text)
        return found

    def section(self, text):
        (found,) = (each for each in self.sections if text in plain_text(each.content))
        return found

    def look(self, text):
        """How the text looks, with all that it inherits."""
        run = self.run(text)
        styled = overlay(self._sheet.character(self.paragraph(text).style), self._sheet.character(run.style))
        return overlay(overlay(UNSET_CHARACTER, styled), run.format)

    def layout(self, text):
        """How the paragraph that holds the text is laid out, with all that it inherits."""
        return self.layout_of(self.paragraph(text))

    def layout_of(self, paragraph):
        return overlay(overlay(UNSET_PARAGRAPH, self._sheet.paragraph(paragraph.style)), paragraph.format)

    def edges(self, text):
        """How far the paragraph stands from the paper's left and right edges."""
        page, layout = self.section(text).page, self.layout(text)
        return page.margins.left + layout.left_indent, page.margins.right + layout.right_indent

    def furniture_by_page(self):
        """The furniture of each page, in a document whose pages all end with hard breaks."""
        pages, number = [], 0
        for section in self.sections:
            breaks = sum(block.break_before == "page" for block in section.content[1:])
            for index in range(breaks + 1):
                number = (index == 0 and section.first_page_number) or number + 1
                first = section.first_furniture if index == 0 else None
                even = section.even_furniture if number % 2 == 0 else None
                pages.append(first or even or section.furniture)
        return pages


def inlines_of(story, kind):
    return [inline for paragraph in paragraphs(story) for inline in inlines(paragraph) if isinstance(inline, kind)]
