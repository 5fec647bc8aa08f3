"""Styles. Wherever one is used, WordPerfect encloses a copy of its codes."""

from dataclasses import dataclass

from tests.support.wp6.charset import word_string
from tests.support.wp6.stream import ENCASED, ENCASED_PAIRED, encased, function, longs, packet, words

# A system style has a number in place of a name.
FOOTNOTE_NUMBER_STYLE, ENDNOTE_NUMBER_STYLE = 16, 17
DOCUMENT_STYLE, FOOTNOTE_STYLE, ENDNOTE_STYLE, HEADER_A_STYLE = 33, 36, 37, 39
LEVEL_1_STYLE, HEADING_1_STYLE = 52, 68

_OPEN, _PAIRED, _PARAGRAPH = 1, 2, 3
_SYSTEM_FLAG = 0x02
_SEPARATOR = b"\x8c"
_HASH = words(0xFFFF)


def _style_packet(name, kind, paragraph_codes=(), begin=(), end=()):
    system = isinstance(name, int)
    label = words(0x80 + name, 0) if system else word_string(name)
    description = label if system else word_string("")
    name_start = 32

    def write(prefix):
        blocks = [prefix.encode(block) for block in (paragraph_codes, begin, end, ())]
        text_start = name_start + len(label) + len(description)
        sizes = words(len(blocks)) + longs(text_start, *map(len, blocks))
        identity = bytes([kind, _SYSTEM_FLAG * system]) + _HASH + words(name_start + len(label))
        return [sizes, identity, label, description, blocks]

    return packet(0x30, write, children=[None])


def _identity(name):
    return _HASH + bytes([name if isinstance(name, int) else 0xFF])


def _enclose(code, data, style, *content):
    return [function(code, data, packets=[style], flags=ENCASED_PAIRED), content, function(code + 1, flags=ENCASED)]


def open_style(name, *codes):
    """A style whose codes stay in force from here on."""
    return encased(0xDD0A, codes, data=_identity(name), packets=[_style_packet(name, _OPEN, begin=codes)])


@dataclass(frozen=True)
class CharacterStyle:
    """A paired style. Call it with the text that it covers."""

    name: str | int
    begin: list
    end: list

    def __call__(self, *content):
        style = _style_packet(self.name, _PAIRED, begin=self.begin, end=self.end)
        identity = _identity(self.name)
        return [_enclose(0xDD00, identity, style, self.begin), content, _enclose(0xDD02, identity, style, self.end)]


@dataclass(frozen=True)
class ParagraphStyle:
    """Call it with a paragraph's text; it supplies the hard return."""

    name: str | int
    paragraph_codes: list | tuple = ()
    begin: list | tuple = ()
    end: list | tuple = ()

    @property
    def packet(self):
        return _style_packet(self.name, _PARAGRAPH, self.paragraph_codes, self.begin, self.end)

    def __call__(self, *content, begin=None):
        """`begin` is this paragraph's copy of the codes, where the formatter has filled in a number."""
        return [
            _enclose(0xDD04, _identity(self.name), self.packet, self.paragraph_codes),
            _enclose(0xDD06, _HASH, self.packet, self.begin if begin is None else begin),
            content,
            _enclose(0xDD08, _HASH, self.packet, _SEPARATOR, "\n", _SEPARATOR, self.end),
        ]
