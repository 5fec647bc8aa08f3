"""Group 0xD7: marks, generated text, cross-references and subdocuments."""

from converter.decode.wp5.codes import Code, handles, ignores
from converter.decode.wp5.story import Story
from converter.decode.wp5.strings import string_length, strings
from converter.document.content import IndexMark
from converter.document.findings.references import DATA_LINK, SUBDOCUMENT
from converter.normalize import generated
from converter.normalize.marks import entry_text
from converter.normalize.references import Referent, add_reference, add_target

BOX_COUNTERS = ("Figure", "Table", "Text Box", "User Box", "Equation")
_REFERENTS: tuple[Referent, ...] = ("page", "paragraph", "footnote", "endnote")
_CONTENTS, _INDEX, _LIST, _AUTHORITIES = range(4)
_SHORT_FORM_ONLY = 0x20
_FIRST_CAPTION_LIST = 5  # the lists after the fifth gather each kind of box's captions

ignores("It exists only while WordPerfect is generating", {0x98: "Page Number Place Holder"})
ignores("What they enclose is stored, and is converted like any text", {
    0xD70A: "Start of Subdocument", 0xD70B: "End of Subdocument", 0xD20E: "Link End", 0xD210: "DDE Link End",
})  # fmt: skip


@handles(0xD700, "Begin Marked Text")
def begin_mark(code: Code, story: Story) -> None:
    kind, number = divmod(code.data.u8(), 16)
    if kind == _CONTENTS:
        story.out.marks.begin("contents", min(number, 8) + 1)
    else:
        story.out.marks.begin("list", collection=generated.list_name(number))


@handles(0xD701, "End Marked Text")
def end_mark(code: Code, story: Story) -> None:
    story.out.marks.end("contents" if code.data.u8() >> 4 == _CONTENTS else "list")


@handles(0xD702, "Define Marked Text")
def define(code: Code, story: Story) -> None:
    (kind, number), modes = divmod(code.data.u8(), 16), code.data.take(5)
    if kind == _CONTENTS:
        matter = generated.contents(modes[: number + 1])
    elif kind == _INDEX:
        matter = generated.index(modes[0])
    elif kind == _LIST:
        counters = BOX_COUNTERS[number - _FIRST_CAPTION_LIST :] if number >= _FIRST_CAPTION_LIST else ()
        matter = generated.numbered_list(number, modes[0], counters[0] if counters else "")
    else:
        matter = generated.authorities(number, leader=bool(modes[0] & 2))
    story.out.marks.define(matter)


@handles(0x9B, "End of Generated Text")
def end_generated(code: Code, story: Story) -> None:
    story.out.marks.end_generated()


@handles(0xD703, "Index Entry")
def index_mark(code: Code, story: Story) -> None:
    heading, subheading, *_ = *map(entry_text, strings(code.data.data)), ""
    story.out.add(IndexMark(kind="index", text=heading, subentry=subheading))


@handles(0xD704, "Table of Authorities Entry")
def authority_mark(code: Code, story: Story) -> None:
    data, section = code.data, code.data.u8()
    short_form = strings(data.take(string_length(data.data[data.at :])))[0]
    is_full = section != _SHORT_FORM_ONLY and data.remaining > 1
    full_form = story.plain_text(code.rest()[0] + 1, code.start + len(data.data)) if is_full else ""
    story.out.marks.add_authority(full_form, short_form, generated.section_name(section) if is_full else "")


@handles(0xD707, "Cross-Reference")
def reference(code: Code, story: Story) -> None:
    kind, out = code.data.u8(), story.out
    target, text, *_ = *strings(code.data.data[1:]), ""
    if kind < len(_REFERENTS):
        add_reference(out, _REFERENTS[kind], target, text, out.character_format())
    else:
        counter = BOX_COUNTERS[min(kind - len(_REFERENTS), len(BOX_COUNTERS) - 1)]
        add_reference(out, "counter", target, text, out.character_format(), counter)


@handles(0xD708, "Cross-Reference Target")
def target(code: Code, story: Story) -> None:
    add_target(story.out, strings(code.data.data)[0])


@handles(0xD709, "Subdocument Link", "The file is never opened; the report names it")
def subdocument_link(code: Code, story: Story) -> None:
    story.out.context.note(SUBDOCUMENT, strings(code.data.data[3:])[0])


@handles(0xD20D, "Link Start", "The stored data is kept, and the link is not")
def spreadsheet_link(code: Code, story: Story) -> None:
    data = code.data.skip(16)
    story.out.context.note(DATA_LINK, strings(data.take(data.u8()))[0])


@handles(0xD20F, "DDE Link Start", "The stored data is kept, and the link is not")
def dde_link(code: Code, story: Story) -> None:
    story.out.context.note(DATA_LINK, strings(code.data.data[9:])[0])
