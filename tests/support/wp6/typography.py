"""Codes that place and space characters, and those of other scripts."""

from tests.support.wp6.characters import font_descriptor, point_size
from tests.support.wp6.charset import word_string
from tests.support.wp6.references import paired
from tests.support.wp6.stream import function, words, wpu

_HEBREW = b"\x09"


def _characters(text):
    return word_string(text)[:-2]


def alignment_character(character):
    return function(0xD400, _characters(character))


def underline_tabs(underlined):
    return function(0xD403, bytes([underlined]))


def advance_across(inches, *, absolute=False):
    return function(0xD404, bytes([absolute]) + words(wpu(inches)))


def advance_down(inches, *, absolute=False):
    return function(0xD405, bytes([absolute]) + words(wpu(inches)))


def kerning(enabled):
    return function(0xD416, bytes([enabled]))


def keep_lines(count):
    return function(0xD41F, bytes([count]))


def spacing(letters=100, spaces=100):
    return function(0xD423, words(letters, spaces))


def overstrike(characters):
    return function(0xD429, _characters(characters))


def unproofed(*content):
    return [function(0xD42D, b"\1"), content, function(0xD42D, b"\0")]


def attached_text(base, annotation):
    return [function(0xD447), base, function(0xD448, word_string(annotation))]


def right_to_left(*content):
    return paired(0xD44C, content)


def native_font(name, size):
    data = [point_size(size), words(0, 0), point_size(size), _HEBREW]
    return [function(code, data, packets=[font_descriptor(name)]) for code in (0xD44E, 0xD44F)]
