"""A whole file: header, index, packets and document area."""

import struct
from datetime import datetime

from tests.support.wp6.characters import font_descriptor, point_size
from tests.support.wp6.charset import word_string
from tests.support.wp6.stream import Prefix, longs, packet, words
from tests.support.wp6.styles import DOCUMENT_STYLE, open_style

_INDEX_START = 512
_INDEX_ENTRY = struct.Struct("<BBHHII")
_DOCUMENT_FILE = 0x0A


def document(*content, font="Times New Roman Regular", size=12, initial_codes=(), packets=(), minor_version=1):
    """The bytes of a file. `packets` are those that no code names, such as the summary."""
    prefix = Prefix()
    for unnamed in (packet(0x25, point_size(size), children=[font_descriptor(font)]), *packets):
        prefix.id_of(unnamed)
    text = prefix.encode([open_style(DOCUMENT_STYLE, initial_codes), content])

    index = words(2, len(prefix.packets) + 1) + bytes(10)
    data_start = _INDEX_START + _INDEX_ENTRY.size * (len(prefix.packets) + 1)
    data = b""
    for flags, kind, packet_data in prefix.packets:
        index += _INDEX_ENTRY.pack(flags, kind, 1, 0, len(packet_data), data_start + len(data))
        data += packet_data

    text_start = data_start + len(data)
    header = b"\xffWPC" + longs(text_start) + bytes([1, _DOCUMENT_FILE, 2, minor_version]) + words(0, _INDEX_START)
    header += longs(5, text_start + len(text))
    return header.ljust(_INDEX_START, b"\0") + index + data + text


def summary(*fields):
    """The extended summary. A field is (tag, value), or (tag, value, name) when the user defined it."""
    return packet(0x12, [_summary_field(*field) for field in fields])


def _summary_field(tag, value, name=""):
    if isinstance(value, datetime):
        kind, data = 4, struct.pack("<H5B3x", *value.timetuple()[:6])
    else:
        kind, data = 1, word_string(value)
    body = words(tag, kind) + word_string(name) + data
    return words(len(body) + 2) + body
