"""Comments, reviewers' changes and hidden text."""

import struct
from itertools import accumulate

from tests.support.wp6.charset import word_string
from tests.support.wp6.references import paired
from tests.support.wp6.stream import ENCASED, encased, function, longs, packet, rgbs, text_packet, words

_ROUTING_HEAD = 14
_BY_SELECTION = 0xFE


def comment(*content, author="", initials="", date=None, annotation=False):
    moment = struct.pack("<H5B3x", *date.timetuple()[:6]) if date else bytes(10)
    details = [bytes([annotation]), moment, rgbs("FFFF00"), word_string(initials), word_string(author)]
    return function(0xD41D, packets=[packet(0x1B, details, children=[text_packet(content)])])


def routing(*names):
    """The reviewers. A change names its author by a place in this list."""
    index_of_ids, ids = _packed(f"user{number}" for number in range(len(names)))
    users = (rgbs("FF0000") + b"\1") * len(names) + index_of_ids + ids + b"".join(_packed(names))
    end = _ROUTING_HEAD + len(users)
    return packet(0x2F, bytes([0, len(names)]), longs(len(ids), end, end + 1), users, b"\0\0")


def _packed(texts):
    strings = [text.encode("cp1252") + b"\0" for text in texts]
    return words(*accumulate(map(len, strings[:-1]), initial=0)), b"".join(strings)


def inserted(user, *content):
    return paired(0xD456, content, data=words(user))


def struck(user, *content):
    return [function(0xD458, words(user), flags=ENCASED), content, function(0xD459, words(user), flags=ENCASED)]


def hidden(*content):
    """Marked for hiding, and hidden now."""
    return paired(0xD442, encased(0xD410, content, data=bytes([_BY_SELECTION, 0])))


def hidden_in_packet(*content):
    return function(0xD446, packets=[text_packet(content)])
