"""Pictures of one inch square unless told otherwise, in units of 1/1200 inch."""

import struct

from tests.support.wp6.stream import longs, words

FILLED, FRAMED = 0x2000, 0x8000


def _count(number):
    if number < 0xFF:
        return bytes([number])
    return b"\xff" + (words(number) if number < 0x8000 else words(0x8000 | number >> 16, number))


def _header(version):
    return b"\xffWPC" + longs(16) + bytes([1, 0x16, version, 0, 0, 0, 0, 0])


def record1(kind, data=b""):
    return bytes([kind]) + _count(len(data)) + data


def wpg1(*records, width=1200, height=1200, header=True):
    body = record1(0x0F, b"\1\0" + words(width, height)) + b"".join(records) + record1(0x10)
    return _header(1) * header + body


def record2(kind, data=b"", *children, role=4):
    return bytes([role, kind]) + _count(len(children)) + _count(len(data)) + data + b"".join(children)


def wpg2(*records, width=1200, height=1200, header=True, page=()):
    start = record2(1, words(1200, 1200) + b"\0" + words(0, 0, width, height) * 2 + words(0), *page)
    return _header(2) * header + start + b"".join(records) + record2(2)


def brush(color):
    return record2(0x31, b"\0" + bytes.fromhex(color) + b"\0")


def rectangle(*corners, flags=FILLED, transformation=b""):
    return record2(0x18, words(flags) + transformation + words(*corners, 0, 0))


def bitmap(width, height, form, data, *, compressed=False, palette="", corners=(0, 0, 1200, 1200)):
    colors = [record2(0x0C, words(0, len(palette.split())) + bytes.fromhex(palette))] if palette else []
    pixels = record2(0x0E, words(width, height) + bytes([form, compressed]) + data)
    return record2(0x1B, words(0, *corners, 0, 0), *colors, pixels)


def capsule(form, data, *others):
    images = (record2(0x12, words(0) + data), *others)
    return record2(0x21, words(0, 0, 0, 1200, 1200, 1) + bytes([form]) + bytes(7), *images)


def wmf(*records):
    """Each record is its number and its data. The window is 100 by 100."""
    records = ((0x20C, words(100, 100)), *records, (0, b""))
    body = b"".join(longs(3 + len(data) // 2) + words(kind) + data for kind, data in records)
    return words(1, 9, 0x300) + longs(9 + len(body) // 2) + bytes(8) + body


def emf(*records):
    """100 by 100 pixels of a quarter of a millimetre."""
    header = longs(0, 0, 99, 99, 0, 0, 2500, 2500) + b" EMF" + bytes(28) + longs(1000, 1000, 250, 250)
    return b"".join(struct.pack("<II", kind, 8 + len(data)) + data for kind, data in ((1, header), *records, (14, b"")))
