"""Functions, packets, and the prefix that numbers the packets."""

import struct
from dataclasses import dataclass

from tests.support.wp6.charset import character_bytes

# The low bits of a function's flags.
PAIRED, ENCASED_PAIRED, ENCASED = 1, 2, 3
IGNORED = 0x40
_HAS_PACKETS = 0x80
_HAS_CHILDREN = 0x01
_TAB_KEY = 0xE011


def words(*values):
    """16-bit numbers; negative ones in two's complement."""
    return struct.pack(f"<{len(values)}H", *(value & 0xFFFF for value in values))


def longs(*values):
    return struct.pack(f"<{len(values)}I", *values)


def wpu(inches):
    return round(inches * 1200)


def fixed_point(number):
    return longs(round(number * 0x10000))


def rgbs(color, shade=100):
    return bytes.fromhex(color) + bytes([shade])


@dataclass(frozen=True)
class Packet:
    kind: int
    content: tuple
    children: tuple | None


def packet(kind, *content, children=None):
    """A prefix packet. With `children`, its data begins with their count and their IDs."""
    return Packet(kind, content, None if children is None else tuple(children))


class Prefix:
    """Gives packets their IDs as the content names them. Equal packets share one."""

    def __init__(self):
        self.packets = {}

    def id_of(self, wanted):
        """None stands for no packet, and a number for itself, so that a test can name one that is missing."""
        if not isinstance(wanted, Packet):
            return wanted or 0
        flags, data = 0, self.encode(wanted.content)
        if wanted.children is not None:
            flags, data = _HAS_CHILDREN, words(len(wanted.children), *map(self.id_of, wanted.children)) + data
        return self.packets.setdefault((flags, wanted.kind, data), len(self.packets) + 1)

    def encode(self, content):
        """A callable in the content receives this prefix and returns more content."""
        if isinstance(content, bytes):
            return content
        if isinstance(content, str):
            return self.encode(function(_TAB_KEY)).join(
                b"".join(map(character_bytes, piece)) for piece in content.split("\t")
            )
        if callable(content):
            return self.encode(content(self))
        return b"".join(map(self.encode, content))


def function(code, data=b"", *, packets=(), flags=0, deletable=b""):
    """A variable-length function, such as 0xD41C."""

    def write(prefix):
        if packets:
            body = bytes([flags | _HAS_PACKETS, len(packets)]) + words(*map(prefix.id_of, packets))
        else:
            body = bytes([flags])
        kept = prefix.encode(data)
        body += words(len(kept)) + kept + deletable
        size = words(len(body) + 7)
        group = bytes([code >> 8])
        return group + bytes([code & 0xFF]) + size + body + size + group

    return write


def encased(code, *content, data=b"", packets=()):
    """Content between a function and its closing one, which has the next number."""
    return [function(code, data, packets=packets, flags=ENCASED), content, function(code + 1, flags=ENCASED)]


def text_packet(*content):
    """The text of a header, a note, a box or delayed codes."""

    def write(prefix):
        text = prefix.encode(content)
        return words(1) + longs(10, len(text)) + text

    return packet(0x08, write)
