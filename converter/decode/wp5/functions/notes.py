"""Footnotes, endnotes and comments. Their text is within their codes."""

from collections.abc import Callable
from dataclasses import dataclass, field

from converter.decode.wp5 import fonts
from converter.decode.wp5.codes import Code, handles
from converter.decode.wp5.story import Story
from converter.decode.wp5.strings import character, string_length
from converter.document.content import Comment, NoteKind
from converter.normalize import notes
from converter.normalize.character import Attribute
from mappings.numbering import format_number

_BY_CHARACTER = 0x80
_LETTERS, _EACH_PAGE, _AT_BOTTOM = 2, 0x04, 0x10
_STRING_SIZE = 20


@dataclass(slots=True)
class _Options:
    spacing: float = 1.0
    number_format: str = "decimal"
    in_text: tuple[int, int] | None = None  # the codes around the mark
    in_note: tuple[int, int] | None = None
    font: fonts.PrinterFont | None = None


@dataclass(slots=True)
class _AllOptions:
    by_kind: dict[NoteKind, _Options] = field(default_factory=lambda: {"footnote": _Options(), "endnote": _Options()})


@dataclass(slots=True)
class _Mark:
    write: Callable[[], None] | None = None  # what the note number code does just now


@dataclass(slots=True)
class _Counts:
    """Programs that write these files leave a note's number for WordPerfect to fill in."""

    last: dict[NoteKind, int] = field(default_factory=dict)


@handles(0xD302, "Set Footnote Number")
@handles(0xD303, "Set Endnote Number")
def set_note_number(code: Code, story: Story) -> None:
    kind: NoteKind = "footnote" if code.number == 0xD302 else "endnote"
    story.state(_Counts).last[kind] = max(code.data.skip(2).u16(), 1) - 1


@handles(0xD203, "Footnote Options", "The separator and the space between notes are the usual ones")
@handles(0xD204, "Endnote Options", "The space between notes is the usual one")
def note_options(code: Code, story: Story) -> None:
    def mark_string() -> tuple[int, int]:
        start, end = code.rest(_STRING_SIZE)
        return start, start + string_length(story.source.data[start:end])

    kind: NoteKind = "footnote" if code.number == 0xD203 else "endnote"
    spacing, flags = code.data.skip(78).u16() / 256, code.data.skip(4).u8()
    code.data.skip(11)
    number_format = "lower-letter" if flags & 3 == _LETTERS else "decimal"
    options = _Options(spacing or 1.0, number_format, mark_string(), mark_string(), story.state(fonts.CurrentFont).base)
    story.source.state(_AllOptions).by_kind[kind] = options
    if kind == "footnote":
        settings = story.out.context.document.footnotes
        settings.restart_each_page |= bool(flags & _EACH_PAGE)
        settings.below_text = not flags & _AT_BOTTOM


@handles(0x8D, "Note Number")
def note_number(code: Code, story: Story) -> None:
    if (write := story.state(_Mark).write) is not None:
        write()


def _play_mark(story: Story, string: tuple[int, int] | None, write: Callable[[], None]) -> None:
    """The mark within the codes that the options put around it; by default, raised."""
    mark, state = story.state(_Mark), story.out.character
    outer, attributes, mark.write = mark.write, state.attributes, write
    if string is None:
        state.set_attribute(Attribute.SUPERSCRIPT, on=True)
        write()
    else:
        story.play(*string)
    mark.write, state.attributes = outer, attributes


def _own_mark(note: Story, kind: NoteKind, options: _Options, label: str) -> None:
    out = note.out

    def write() -> None:
        notes.add_note_mark(out, label, out.character_format())

    if options.in_note is not None:
        _play_mark(note, options.in_note, write)
    elif kind == "footnote":
        out.text(" " * 5)
        _play_mark(note, None, write)
    else:
        write()
        out.text(".")


@handles(0xD600, "Footnote")
@handles(0xD601, "Endnote")
def note(code: Code, story: Story) -> None:
    kind: NoteKind = "footnote" if code.number == 0xD600 else "endnote"
    data, out, options = code.data, story.out, story.source.state(_AllOptions).by_kind[kind]
    flags, number = data.u8(), data.u16()
    data.skip(2 * (data.u8() + 1) + 9 if kind == "footnote" else 4)
    if flags & _BY_CHARACTER:
        label = character(number) * max(flags & 0x0F, 1)
    else:
        last = story.state(_Counts).last
        last[kind] = number or last.get(kind, 0) + 1
        label = format_number(last[kind], options.number_format)
    inner = fonts.nested_story(story, notes.STYLE_NAMES[kind])
    inner.out.paragraph.spacing = options.spacing
    if options.font is not None:
        fonts.set_base_font(inner, options.font)
    inner.state(_Mark).write = lambda: _own_mark(inner, kind, options, label)
    inner.play(*code.rest())
    out.begin_capture()
    _play_mark(story, options.in_text, lambda: out.text(label))
    shown, look = out.end_capture()
    notes.add_note(out, kind, shown or label, look, inner.out.finish_story(), options.number_format)


@handles(0xD902, "Comment")
def comment(code: Code, story: Story) -> None:
    inner = fonts.nested_story(story, "Comment Text")
    inner.out.paragraph.alignment = "left"
    code.data.skip(3)
    inner.play(*code.rest())
    story.out.add(Comment(content=inner.out.finish_story()))
