"""Cross-references. WordPerfect's target is a point after the thing referred to; a field needs a bookmark on it."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING, Literal, NamedTuple, TypeAlias

from converter.document.content import (
    Block,
    BookmarkEnd,
    BookmarkStart,
    Field,
    Hyperlink,
    IndexMark,
    Inline,
    Note,
    Paragraph,
    Text,
)
from converter.document.findings.references import DEAD_REFERENCE
from converter.document.formats import CharacterFormat
from converter.document.references import FieldKind
from converter.document.traverse import inlines, nested_stories, paragraphs, stories
from converter.normalize.bookmarks import unique_name

if TYPE_CHECKING:
    from converter.normalize.builder import Builder
    from converter.normalize.context import Context

Referent: TypeAlias = Literal["page", "paragraph", "footnote", "endnote", "counter"]

_FIELD_KINDS: dict[Referent, FieldKind] = {
    "page": "page-reference", "paragraph": "paragraph-reference", "footnote": "note-reference",
    "endnote": "note-reference", "counter": "text-reference",
}  # fmt: skip


class _Reference(NamedTuple):
    field: Field
    referent: Referent
    target: str
    counter: str
    offset: int | None


@dataclass(slots=True)
class References:
    """What can be settled only once the whole document is known."""

    pending: list[_Reference] = field(default_factory=list)
    targets: dict[str, str] = field(default_factory=dict)  # the bookmark that stands for each
    authorities: list[IndexMark] = field(default_factory=list)
    generated_count: int = 0


def add_target(out: Builder, name: str) -> None:
    out.context.references.targets.setdefault(name.casefold(), out.bookmarks.point(name))


def add_reference(
    out: Builder, referent: Referent, target: str, text: str, look: CharacterFormat, counter: str = ""
) -> None:
    """`text` is what the source shows; WordPerfect shows a question mark until it has generated."""
    if out.capturing:
        out.text(text or "?", look)
        return
    reference = Field(kind=_FIELD_KINDS[referent], text=text or "?", format=look)
    out.context.references.pending.append(_Reference(reference, referent, target, counter, out.context.offset))
    out.add_visible(reference)


# The latest thing of each sort. A counter is known by its name, and also by each text that it has shown.
_Seen: TypeAlias = dict[tuple[str, ...], Inline | Paragraph]


def resolve_references(context: Context) -> None:
    state = context.references
    _file_short_forms(state.authorities)
    if not state.pending:
        return
    wanted: dict[str, list[_Reference]] = {}
    for reference in state.pending:
        wanted.setdefault(state.targets.get(reference.target.casefold(), ""), []).append(reference)
    found: dict[int, Inline | Paragraph] = {}
    seen: _Seen = {}
    for section in context.document.sections:
        _search(section.content, wanted, seen, found)
    enclosed: dict[int, str] = {}
    dead: set[int] = set()
    for bookmark, references in wanted.items():
        for reference in references:
            thing = found.get(id(reference.field)) or seen.get(("shown", reference.counter, reference.field.text))
            if bookmark and reference.referent == "page":
                reference.field.name = bookmark
            elif bookmark and thing is not None:
                if id(thing) not in enclosed:
                    enclosed[id(thing)] = unique_name(context, f"{reference.target} {reference.referent}")
                reference.field.name = enclosed[id(thing)]
            else:
                dead.add(id(reference.field))
                context.report.add(DEAD_REFERENCE, reference.target, reference.offset)
    for story in list(stories(context.document)):
        for paragraph in paragraphs(story):
            paragraph.content = _rewritten(paragraph.content, enclosed, dead)
            if name := enclosed.pop(id(paragraph), None):
                paragraph.content[:0] = [BookmarkStart(name=name), BookmarkEnd(name=name)]


def _file_short_forms(marks: list[IndexMark]) -> None:
    sections = {mark.short_form.casefold(): mark.collection for mark in reversed(marks) if mark.text}
    for mark in marks:
        if not mark.text:
            mark.collection = sections.get(mark.short_form.casefold(), mark.collection)


def _search(
    blocks: list[Block], wanted: dict[str, list[_Reference]], seen: _Seen, found: dict[int, Inline | Paragraph]
) -> None:
    for paragraph in paragraphs(blocks):
        if paragraph.list_item is not None and any(character.isalnum() for character in paragraph.list_item.label):
            seen["paragraph",] = paragraph
        for inline in inlines(paragraph):
            if isinstance(inline, Note):
                seen[inline.kind,] = inline
            elif isinstance(inline, Field) and inline.kind == "counter" and inline.text:
                seen["shown", inline.name, inline.text] = inline
            elif isinstance(inline, BookmarkStart):
                for reference in wanted.get(inline.name, ()):
                    is_counter = reference.referent == "counter"
                    key = ("shown", reference.counter, reference.field.text) if is_counter else (reference.referent,)
                    if key in seen:
                        found[id(reference.field)] = seen[key]
            for story in nested_stories(inline):
                _search(story, wanted, seen, found)


def _rewritten(content: list[Inline], enclosed: dict[int, str], dead: set[int]) -> list[Inline]:
    result: list[Inline] = []
    for inline in content:
        if isinstance(inline, Hyperlink):
            inline = replace(inline, content=_rewritten(inline.content, enclosed, dead))
        if isinstance(inline, Field) and id(inline) in dead:
            result.append(Text(inline.text, inline.format, inline.style))
        elif name := enclosed.get(id(inline)):
            result += [BookmarkStart(name=name), inline, BookmarkEnd(name=name)]
        else:
            result.append(inline)
    return result
