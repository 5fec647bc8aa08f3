"""Dates, file names, bar codes, and what a document draws from other files."""

from tests.support.wp6.charset import word_string
from tests.support.wp6.references import paired
from tests.support.wp6.stream import PAIRED, encased, function, packet, words

_SQL_SERVER, _AS_TEXT = 0x84, 2


def date(shown):
    return encased(0xD420, shown, packets=[None])


def file_name(shown, *, path=False):
    return encased(0xD42E, shown, data=bytes([path]), packets=[None])


def bar_code(digits):
    data = words(3600, 150) + digits.encode("ascii") + b"\0"
    return function(0xD430, b"\0" + words(len(data)) + data)


def subdocument(name, *content):
    """Without content it is condensed: only the link is in the file."""
    file = packet(0x0C, word_string(name))
    if not content:
        return function(0xD409, words(1), packets=[file])
    data = words(1) + b"\1"
    start = function(0xD40E, data, packets=[file, None, None], flags=PAIRED)
    return [start, content, function(0xD40F, data, packets=[file], flags=PAIRED)]


def database_link(*content, server, user, password, query):
    texts = b"".join(words(len(text)) + text.encode("ascii") for text in (server, user, password, query))
    data = words(0x2261, 0x6000) + bytes([_SQL_SERVER, _AS_TEXT, 0]) + texts
    _, _, end = paired(0xD43A, packets=[None])
    return [function(0xD43A, data, packets=[None], flags=PAIRED), content, end]
