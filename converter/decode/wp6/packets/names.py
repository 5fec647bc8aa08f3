"""Packets that hold a name or an address: 0x07, 0x0C, 0x0F, 0x17 and 0x3F."""

from converter.decode.wp6.prefix import Packet, Prefix
from converter.decode.wp6.strings import bookmark_name, word_string

FILE_NAME, SUBDOCUMENT, TARGET, LINK_BOOKMARK, LONG_FILE_NAME = 0x07, 0x0C, 0x0F, 0x17, 0x3F


def _file_name(packet: Packet, prefix: Prefix) -> str:
    cursor = packet.cursor()
    children = packet.children(cursor)
    rest = cursor.skip(2 * len(children)).data[cursor.at :]
    long_names = (prefix.parse(child, LONG_FILE_NAME, _long_file_name) for child in children)
    if len(rest) >= 2 and rest[1] > 0x0E:  # no character set has that number: it is a string of bytes
        return rest.split(b"\0")[0].decode("cp1252", "replace")
    return next(filter(None, long_names), None) or word_string(cursor)


def _long_file_name(packet: Packet, prefix: Prefix) -> str:
    cursor = packet.cursor().skip(10)
    word_string(cursor)  # the short form
    return word_string(cursor)


def file_name(prefix: Prefix, pid: int) -> str:
    """From any of the packets that name a file."""
    return prefix.parse(pid, prefix.kind(pid), _file_name) or ""


def _name(packet: Packet, prefix: Prefix) -> str:
    return bookmark_name(packet.cursor())


def name(prefix: Prefix, pid: int, kind: int) -> str:
    return prefix.parse(pid, kind, _name) or ""
