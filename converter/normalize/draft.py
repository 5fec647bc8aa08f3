"""The paragraph that is being written, and how it is closed."""

from __future__ import annotations

from collections.abc import Hashable
from dataclasses import replace
from typing import TYPE_CHECKING, Literal, NamedTuple

from converter.document.content import Field, Inline, ListItem, Note, NoteMark, PageEnd, Paragraph, Revision, Ruby, Text
from converter.document.definitions import NORMAL, ListLevel
from converter.document.equations import Equation
from converter.document.formats import CharacterFormat, DropCap
from converter.document.pictures import Picture
from converter.document.units import Length
from converter.normalize.line_fit import fit_lines
from converter.normalize.links import nest_links
from converter.normalize.lists import Label
from converter.normalize.paragraph import Shape
from converter.normalize.ruler import Ruler
from converter.normalize.state import Snapshot
from converter.normalize.style_book import SourceStyle

if TYPE_CHECKING:
    from converter.normalize.context import Context

_BULLETS = frozenset("•◦●○■□▪▫◆◇♦◊►▸▶‣➢➤✓✔☐★")
_FORMATTED = (Note, NoteMark, Ruby)


class Numbering(NamedTuple):
    series: Hashable
    level: int
    label: Label
    format: CharacterFormat


class Draft:
    """Until it is closed, its inlines hold their whole formats, since its style is not yet known."""

    __slots__ = ("_pieces", "_run", "_run_style", "anchors", "content", "draws_lines", "drop_cap", "has_links",
                 "holds_object", "keep_together", "keep_with_next", "noted_heights", "numbering",
                 "protected_lines", "ruler", "run_styles", "space_before", "state", "style")  # fmt: skip

    def __init__(self) -> None:
        self.content: list[Inline] = []
        self.run_styles: list[SourceStyle | None] = []  # one for each inline
        self.ruler: Ruler | None = None  # None until something takes room on the line
        self.state: Snapshot = ()
        self.style: SourceStyle | None = None
        self.numbering: Numbering | None = None
        self.space_before: Length = 0
        self.keep_together = self.keep_with_next = self.draws_lines = self.has_links = False
        self.noted_heights: list[Length] = []  # of those lines for which the source states one
        self.protected_lines = 1  # how many of its lines began within a protected block, if the first did
        self.anchors = self.holds_object = False
        self.drop_cap: DropCap | None = None
        self._run: Text | None = None
        self._run_style: SourceStyle | None = None
        self._pieces: list[str] = []

    def add_text(self, text: str, look: CharacterFormat, style: SourceStyle | None, revision: Revision | None) -> None:
        run = self._run
        if run is not None and run.format is look and self._run_style is style and run.revision is revision:
            self._pieces.append(text)
            return
        run = Text(text, look, None, revision)
        if self._pieces:
            self.end_run()
        self.content.append(run)
        self.run_styles.append(style)
        self._run, self._run_style = run, style

    def add(self, inline: Inline, style: SourceStyle | None = None) -> None:
        self.end_run()
        self.content.append(inline)
        self.run_styles.append(style)

    def end_run(self) -> None:
        if self._pieces and self._run is not None:
            self._run.text += "".join(self._pieces)
            self._pieces.clear()
        self._run = None

    def is_blank(self) -> bool:
        self.end_run()
        return all(isinstance(inline, Text) and not inline.text.strip() for inline in self.content)

    def widen_last_character(self, distance: Length, context: Context) -> None:
        self.end_run()
        run = self.content[-1] if self.content else None
        if isinstance(run, Text):
            look = context.intern(replace(run.format, letter_spacing=(run.format.letter_spacing or 0) + distance))
            last, run.text = Text(run.text[-1], look, None, run.revision), run.text[:-1]
            if run.text:
                self.add(last, self.run_styles[-1])
            else:
                self.content[-1] = last

    def take_leading(self, count: int | None = None) -> str:
        """Remove the first `count` characters, or all of them."""
        self.end_run()
        taken, at = "", 0
        while at < len(self.content) and (count is None or len(taken) < count):
            inline = self.content[at]
            if isinstance(inline, Text):
                cut = len(inline.text) if count is None else count - len(taken)
                taken, inline.text = taken + inline.text[:cut], inline.text[cut:]
                if not inline.text:
                    del self.content[at], self.run_styles[at]
                    continue
            at += 1
        return taken

    def close(self, context: Context, ruler: Ruler, mark: CharacterFormat, fallback: SourceStyle | None) -> Paragraph:
        if self._pieces:
            self.end_run()
        if ruler.wants_alignment:
            self.take_leading(1)
        if self.content and context.is_formatted and not self.holds_object and ruler.may_wrap(mark.size or 0):
            fit_lines(self.content, ruler, context)
        shape = ruler.shape()
        if ruler.lines > 1 and (cuts := [it.line for it in self.content if type(it) is PageEnd and it.line]):
            self.keep_together = False  # whatever the codes say, WordPerfect did end a page here
            if cuts[0] < 2 or ruler.lines - cuts[-1] < 2:
                shape = shape._replace(has_lone_line=True)
        kept = self.keep_together or self.keep_with_next
        if self.space_before or kept or self.draws_lines or self.drop_cap or self.holds_object:
            shape = shape._replace(
                space_before=self.space_before,
                keep_together=self.keep_together,
                keep_with_next=self.keep_with_next,
                exact_height=self.draws_lines,
                drop_cap=self.drop_cap,
                holds_object=self.holds_object,
            )
        if self.numbering is None and shape.first_line_indent < 0:
            self._take_typed_bullet()
        covering = self._covering_style() if self.style is None and any(self.run_styles) else None
        source = self.style or covering or fallback
        book = context.styles
        style = NORMAL if source is None else book.paragraph_style(source)
        item = self._list_item(context, self.numbering, shape, style) if self.numbering else None
        largest = None
        for inline, run_style in zip(self.content, self.run_styles, strict=True):
            if type(inline) is Text or type(inline) is Field:
                if largest is None or (inline.format.size or 0) > (largest.size or 0):
                    largest = inline.format
                if run_style is not None and run_style is not covering:
                    inline.style = book.character_style(run_style)
                inline.format = book.direct_character(inline.format, style, inline.style)
            elif isinstance(inline, _FORMATTED):
                inline.format = book.direct_character(inline.format, style, None)
        # The mark of a paragraph that has text must not make its last line taller than the text does.
        if largest is not None and (mark.size or 0) > (largest.size or 0):
            mark = largest
        if self.noted_heights:
            shape = shape._replace(font_height=self._average_height(context, ruler.lines, largest, mark))
        direct = context.direct_paragraph_format(self.state, shape, largest or mark, style, item is not None)
        content = nest_links(self.content) if self.has_links else self.content
        return Paragraph(content, style, direct, book.direct_mark(mark, style), item, lines=ruler.lines)

    def _average_height(
        self, context: Context, lines: int, largest: CharacterFormat | None, mark: CharacterFormat
    ) -> Length:
        """A paragraph has one line height, so its lines share what they had. No type may be cut off by it."""
        noted = self.noted_heights[-lines:]
        average = (sum(noted) + (lines - len(noted)) * context.fonts.line_height(mark)) // lines
        return max(average, 1) if largest is None else max(average, (largest.size or 0) * 3 // 4)

    def _covering_style(self) -> SourceStyle | None:
        """A paired style around all of a paragraph's text is that paragraph's style."""
        styles = {
            style
            for inline, style in zip(self.content, self.run_styles, strict=True)
            if isinstance(inline, Text) and inline.text.strip()
        }
        style = styles.pop() if len(styles) == 1 else None
        return None if style is None or style.characters_only else style

    def _leading_text(self) -> list[Text]:
        runs: list[Text] = []
        for inline in self.content:
            if isinstance(inline, Field | Note | Ruby | Picture | Equation) or len(runs) == 2:
                break
            if isinstance(inline, Text):
                runs.append(inline)
        return runs

    def _take_typed_bullet(self) -> None:
        first = self.content[0] if self.content else None
        if type(first) is Text and first.text[:1] not in _BULLETS:
            return
        runs = self._leading_text()
        start = "".join(run.text[:2] for run in runs)
        if start[:1] in _BULLETS and start[1:2] == "\t" and runs[0].revision is None:
            look = runs[0].format
            self.numbering = Numbering(("bullet", start[0]), 0, [self.take_leading(1)], look)

    def _list_item(self, context: Context, numbering: Numbering, shape: Shape, style: str) -> ListItem:
        runs = self._leading_text()
        follower: Literal["tab", "space", "nothing"] = "nothing"
        if runs and runs[0].text[0] in "\t ":
            follower = "tab" if self.take_leading(1) == "\t" else "space"
        layout = ListLevel(
            followed_by=follower,
            left_indent=shape.left_indent,
            first_line_indent=shape.first_line_indent,
            format=context.styles.direct_character(numbering.format, style, None),
        )
        return context.lists.item(numbering.series, numbering.level, numbering.label, layout)
