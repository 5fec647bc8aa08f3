"""Footnotes, endnotes and comments."""

from tests.support.wp5.characters import attribute
from tests.support.wp5.charset import character_word
from tests.support.wp5.stream import function, setting, words, wpu

NOTE_NUMBER = b"\x8d"
_RAISED_NUMBER = attribute("superscript", NOTE_NUMBER)
_METHODS = ("numbers", "characters", "letters")


def _mark(mark):
    """A number, or a character that may be repeated, such as "**"."""
    if isinstance(mark, int):
        return b"\0" + words(mark)
    return bytes([0x80 | len(mark)]) + character_word(mark[0])


def footnote(mark, *content, pages=1):
    return function(0xD600, _mark(mark), bytes([pages - 1]), bytes(2 * pages + 9), NOTE_NUMBER, content)


def endnote(mark, *content):
    return function(0xD601, _mark(mark), bytes(4), NOTE_NUMBER, content)


def note_options(
    kind="footnote",
    *,
    method="numbers",
    characters="*",
    restart=False,
    at_bottom=True,
    spacing=1,
    in_text=_RAISED_NUMBER,
    in_note=_RAISED_NUMBER,
):
    def write(prefix):
        flags = _METHODS.index(method) | restart << 2 | at_bottom << 4 | 1 << 5
        data = words(round(spacing * 256), wpu(1 / 6), wpu(0.5)) + bytes([flags, len(characters)])
        data += b"".join(map(character_word, characters)).ljust(10, b"\0")
        data += b"".join(prefix.encode(style).ljust(20, b"\0") for style in (in_text, in_note))
        return setting(0xD203 if kind == "footnote" else 0xD204, data + words(wpu(1), wpu(1)) + bytes(16))

    return write


def new_note_number(number, kind="footnote"):
    return setting(0xD302 if kind == "footnote" else 0xD303, words(number))


def comment(*content):
    return function(0xD902, words(0), b"\1", content)
