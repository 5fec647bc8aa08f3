"""Targets, hypertext, marks, and the tables that are generated from marks."""

from tests.support.wp6.charset import word_string
from tests.support.wp6.stream import ENCASED_PAIRED, PAIRED, function, packet, text_packet, words

_NUMBER_MODES = ("none", "following", "parentheses", "right", "dots")
_TO_BOOKMARK, _RUN_MACRO = 1, 2
_COMBINE_PAGES = b"\2"


def target(name):
    return function(0xD408, packets=[packet(0x0F, word_string(name))])


def link(*content, file="", long_name="", bookmark="", macro=""):
    address = packet(0x07, word_string(file or macro)) if file or macro else None
    if long_name:
        names = packet(0x3F, bytes(10), word_string(file), word_string(long_name))
        address = packet(0x07, words(0), word_string(file), children=[names])
    name = packet(0x17, word_string(bookmark)) if bookmark else None
    begin = function(0xD434, bytes([_RUN_MACRO if macro else _TO_BOOKMARK]), packets=[address, name], flags=2)
    begun, end, ended = (function(code, flags=ENCASED_PAIRED) for code in (0xD435, 0xD436, 0xD437))
    return [begin, begun, content, end, ended]


def paired(code, *content, data=b"", packets=()):
    """Content between two functions that carry the same data."""
    on, off = (function(each, data, packets=packets, flags=PAIRED) for each in (code, code + 1))
    return [on, content, off]


def in_contents(level, *content):
    return paired(0xD40A, content, data=bytes([level - 1]) + word_string(""))


def in_list(name, *content):
    return paired(0xD40C, content, data=word_string(name))


def index_entry(heading, subheading=""):
    return function(0xD406, packets=[packet(0x0E, *map(word_string, ("", heading, subheading)))])


def authority(short_form, section, *full_form):
    mark = packet(0x0D, word_string(short_form), word_string(section), children=[text_packet(full_form)])
    return function(0xD407, packets=[mark])


def authority_again(short_form, *, in_packet=True):
    """The specification gives the short form in two layouts."""
    if in_packet:
        return function(0xD407, packets=[packet(0x0D, word_string(short_form))])
    return function(0xD407, word_string(short_form))


def contents(*entries, styles, numbers="dots"):
    modes = bytes([_NUMBER_MODES.index(numbers)]) * len(styles)
    return _generated(0, [*(style.packet for style in styles), None], [modes, words(0)], entries)


def generated_list(name, *entries, style, captions_of=None, numbers="dots"):
    data = [bytes([_NUMBER_MODES.index(numbers), 0]), word_string(name)]
    return _generated(1, [style.packet, None, captions_of and captions_of.definition], data, entries)


def index(*entries, styles, numbers="dots"):
    data = [bytes([_NUMBER_MODES.index(numbers)]), _COMBINE_PAGES, words(0)]
    return _generated(2, [*(style.packet for style in styles), None, None], data, entries)


def authorities(section, *entries, style, numbers="dots"):
    data = [bytes([_NUMBER_MODES.index(numbers)]), _COMBINE_PAGES, word_string(section)]
    return _generated(4, [style.packet, None], data, entries)


def _generated(kind, children, data, entries):
    definition = packet(0x0B, bytes([kind]), data, children=children)
    return [function(0xD316, bytes([kind]), packets=[definition]), paired(0xD308, entries, data=words(0))]
