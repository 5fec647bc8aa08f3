"""The paragraph that is being written, and how it is closed."""

from __future__ import annotations

from collections.abc import Hashable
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
from converter.quick_dataclasses import replace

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

    __slots__ = (
        "_run",
        "_run_style",
        "anchors",
        "characters",
        "content",
        "draws_lines",
        "drop_cap",
        "has_links",
        "holds_object",
        "keep_together",
        "keep_with_next",
        "lines",
        "noted_heights",
        "numbering",
        "pieces",
        "protected_lines",
        "ruler",
        "ruler_state",
        "run_state",
        "run_styles",
        "space_before",
        "started",
        "state",
        "style",
    )  # fmt: skip

    def __init__(self) -> None:
        self.content: list[Inline] = []
        self.run_styles: list[SourceStyle | None] = []  # one for each inline
        self.ruler: Ruler | None = None  # None until something takes room on the line
        self.state: Snapshot = ()  # the paragraph state at that moment
        self.ruler_state: Snapshot = ()  # the one whose tab set the ruler has
        self.started = False  # something more than tabs has come
        self.characters = 0  # since the last tab or line end
        self.lines = 1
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
        self.pieces: list[str] = []  # more of the open run's text
        self.run_state: Snapshot = ()  # while the character state is this very one, ordinary text joins the open run

    def add_text(self, text: str, look: CharacterFormat, style: SourceStyle | None, revision: Revision | None) -> None:
        run = self._run
        if run is not None and run.format is look and self._run_style is style and run.revision is revision:
            self.pieces.append(text)
            return
        run = Text(text, look, None, revision)
        if self.pieces:
            self.end_run()
        self.content.append(run)
        self.run_styles.append(style)
        self._run, self._run_style, self.run_state = run, style, ()

    def add(self, inline: Inline, style: SourceStyle | None = None) -> None:
        self.end_run()
        self.content.append(inline)
        self.run_styles.append(style)

    def end_run(self) -> None:
        if self.pieces and self._run is not None:
            self._run.text += "".join(self.pieces)
            self.pieces.clear()
        self._run, self.run_state = None, ()

    def new_line(self, ruler: Ruler, is_typed: bool) -> None:
        self.ruler, self.characters = ruler.new_line(is_typed), 0
        self.lines += 1

    def hold_to_page(self, is_protected: bool, lines_together: int) -> None:
        """Protection that begins or ends within a paragraph holds it to its neighbour, but not all of it together."""
        self.keep_with_next = is_protected or lines_together > self.lines
        self.keep_together = self.keep_together and (is_protected or self.protected_lines >= self.lines)

    def absorb_tabs(self, ruler: Ruler) -> bool:
        """If only tabs have come so far, and nothing shows, let the first line's indent stand for them."""
        if self.started or (absorbed := ruler.with_tabs_as_indent()) is None:
            return False
        if self.content:
            self.take_leading()
        self.ruler = absorbed
        return True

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
        content, book, has_lone_line = self.content, context.styles, False
        if self.pieces:
            self.end_run()
        if ruler.alignment is not None and ruler.wants_alignment:
            self.take_leading(1)
        if content and context.is_formatted and not self.holds_object:
            widest = self.characters * (mark.size or 0) * 2 // 3
            if widest > ruler.wraps_beyond():
                fit_lines(content, ruler, self.lines, context)
        if self.lines > 1 and (cuts := [it.line for it in content if type(it) is PageEnd and it.line]):
            self.keep_together = False  # whatever the codes say, WordPerfect did end a page here
            has_lone_line = cuts[0] < 2 or self.lines - cuts[-1] < 2
        if ruler.first_line < ruler.left and content and self.numbering is None and not ruler.wants_alignment:
            self._take_typed_bullet()
        has_run_styles = any(self.run_styles)
        covering = self._covering_style() if has_run_styles and self.style is None else None
        source = self.style or covering or fallback
        style = NORMAL if source is None else book.paragraph_style(source)
        item = self._list_item(context, self.numbering, ruler.shape(), style) if self.numbering else None
        if has_run_styles:
            for inline, run_style in zip(content, self.run_styles, strict=True):
                if run_style is not None and run_style is not covering and isinstance(inline, (Text, Field)):
                    inline.style = book.character_style(run_style)
        largest, directs = None, book.unstyled_directs[style]
        for inline in content:
            if type(inline) is Text or type(inline) is Field:
                look = inline.format
                if largest is None or (look is not largest and (look.size or 0) > (largest.size or 0)):
                    largest = look
                known = directs.get(id(look)) if inline.style is None else None
                inline.format = known or book.direct_character(look, style, inline.style)
            elif isinstance(inline, _FORMATTED):
                inline.format = book.direct_character(inline.format, style, None)
        # The mark of a paragraph that has text must not make its last line taller than the text does.
        if largest is not None and largest is not mark and (mark.size or 0) > (largest.size or 0):
            mark = largest
        height = self._average_height(context, largest, mark) if self.noted_heights else 0
        details = (self.space_before, self.keep_together, self.keep_with_next, self.draws_lines, self.drop_cap,
                   self.holds_object, has_lone_line, height)  # fmt: skip
        direct, mark = context.direct_formats(
            self.state, ruler, details, largest or mark, mark, style, item is not None
        )
        content = nest_links(content) if self.has_links else content
        return Paragraph(content, style, direct, mark, item, None, None, None, self.lines)

    def _average_height(self, context: Context, largest: CharacterFormat | None, mark: CharacterFormat) -> Length:
        """A paragraph has one line height, so its lines share what they had. No type may be cut off by it."""
        noted = self.noted_heights[-self.lines :]
        if (unnoted := self.lines - len(noted)) > 0:
            noted.append(unnoted * context.fonts.line_height(mark))
        least = 1 if largest is None else (largest.size or 0) * 3 // 4
        return max(sum(noted) // self.lines, least)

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
