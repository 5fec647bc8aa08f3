"""Functions, packets, and the prefix that collects what the codes refer to."""

import struct
from dataclasses import dataclass

from tests.support.wp5.charset import character_bytes

_TAB_KEY = b"\xc1\x02" + bytes(6) + b"\xc1"


def words(*values):
    """16-bit numbers; negative ones in two's complement."""
    return struct.pack(f"<{len(values)}H", *(value & 0xFFFF for value in values))


def longs(*values):
    return struct.pack(f"<{len(values)}I", *values)


def wpu(inches):
    return round(inches * 1200)


@dataclass(frozen=True)
class Packet:
    kind: int
    content: tuple


def packet(kind, *content):
    return Packet(kind, content)


class Prefix:
    """Numbers the fonts and styles as the content names them."""

    def __init__(self, version):
        self.is_51 = version == "5.1"
        self.fonts = {}
        self.styles = {}

    def encode(self, content):
        """A callable in the content receives this prefix and returns more content."""
        if isinstance(content, bytes):
            return content
        if isinstance(content, str):
            return _TAB_KEY.join(b"".join(map(character_bytes, piece)) for piece in content.split("\t"))
        if callable(content):
            return self.encode(content(self))
        return b"".join(map(self.encode, content))


def since_51(*content):
    """What 5.1 added to a function. A 5.0 file leaves it out."""
    return lambda prefix: content if prefix.is_51 else b""


def fixed(code, data):
    """A fixed-length function, such as 0xC3."""
    return bytes([code]) + data + bytes([code])


def function(code, *content):
    """A variable-length function, such as 0xD001."""

    def write(prefix):
        data = prefix.encode(content)
        size = words(len(data) + 4)
        return code.to_bytes(2, "big") + size + data + size + code.to_bytes(2, "little")

    return write


def setting(code, data):
    """A function that holds old values and then new ones. The old are left as zeros, as the specification allows."""
    return function(code, bytes(len(data)), data)
