"""The prefix: a chain of index blocks that point to packets."""

import struct
from typing import NamedTuple

from converter.document.findings.codes import DAMAGED_PREFIX
from converter.document.report import Report

SUMMARY, FONTS_5_0, INITIAL_CODES, FONT_NAMES, GRAPHICS, PRINTER, FONTS = 0x01, 0x02, 0x03, 0x07, 0x08, 0x0C, 0x0F
STYLES = range(0x100, 0x200)

_BLOCK_HEADER = struct.Struct("<HHHI")
_INDEX = struct.Struct("<HII")
_INDEX_BLOCK, _DELETED = 0xFFFB, 0xFFFF


class Packet(NamedTuple):
    kind: int
    offset: int
    size: int


class Prefix:
    def __init__(self, data: bytes, end: int, report: Report) -> None:
        self._data = data
        self.is_5_0 = data[11:12] == b"\0"
        self.end = end
        self.packets: dict[int, Packet] = {}
        self.extents: list[tuple[int, int]] = []  # of each block and packet
        at, seen = 16, set()
        while at and at + _BLOCK_HEADER.size <= end and at not in seen:
            seen.add(at)
            marker, count, _, following = _BLOCK_HEADER.unpack_from(data, at)
            if marker != _INDEX_BLOCK or at + count * _INDEX.size > end:
                report.add(DAMAGED_PREFIX, offset=at)
                break
            self.extents.append((at, at + count * _INDEX.size))
            if len(self.extents) * _INDEX.size > end:  # only blocks that overlap can list so much
                report.add(DAMAGED_PREFIX, offset=at)
                break
            for place in range(at + _INDEX.size, at + count * _INDEX.size, _INDEX.size):
                kind, size, offset = _INDEX.unpack_from(data, place)
                self.extents.append((offset, offset + size) if kind else (at, at + _INDEX.size))
                if kind in (0, _DELETED):
                    continue
                if offset + size > len(data):
                    report.add(DAMAGED_PREFIX, offset=place)
                else:
                    self.packets[kind] = Packet(kind, offset, size)
            at = following

    def data(self, kind: int) -> bytes:
        packet = self.packets.get(kind)
        return b"" if packet is None else self._data[packet.offset : packet.offset + packet.size]
