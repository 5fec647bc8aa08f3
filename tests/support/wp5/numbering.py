"""Paragraph numbers and outlines."""

from tests.support.wp5.charset import character_word
from tests.support.wp5.stream import function, since_51, words

OUTLINE_ON, OUTLINE_OFF = function(0xD904, bytes(16)), b"\xb2"
_LEVELS = 8


def _level(pattern):
    """A pattern such as "I.", "(a)" or a bullet. A space stands for no punctuation."""
    for place, character in enumerate(pattern):
        if character in "IiAa1":
            return (pattern[:place].rjust(1) + pattern[place:].ljust(2)).encode("ascii")
    return b"\0" + character_word(pattern)


def define_numbers(*patterns, legal=False, last_numbers=()):
    """The next paragraph number counts on from `last_numbers`."""
    levels = b"".join(map(_level, (*patterns, *["1"] * (_LEVELS - len(patterns)))))
    added = since_51(bytes(20), b"\xfe" if legal else b"\0", bytes(35))
    return function(0xD202, bytes(40), levels, words(*last_numbers).ljust(2 * _LEVELS, b"\0"), added)


def paragraph_number(level, shown="", *, after=(), fixed=False):
    """`after` holds the counts before this number. WordPerfect fills them and `shown` in when it formats."""
    return function(0xD801, bytes([level | fixed << 7]), words(*after).ljust(2 * _LEVELS, b"\0"), shown)
