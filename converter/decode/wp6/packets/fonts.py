"""Packets 0x55 and 0x25: font descriptors, and the initial font."""

from typing import NamedTuple

from converter.decode.binary import FONT_UNIT, Cursor
from converter.decode.wp6.prefix import Packet, Prefix
from converter.decode.wp6.strings import word_string
from converter.normalize.builder import Builder

DESIRED_FONT = 0x55
INITIAL_FONT = 0x25


class FontDescriptor(NamedTuple):
    name: str
    family_id: int


def _descriptor(packet: Packet, prefix: Prefix) -> FontDescriptor:
    cursor = packet.cursor()
    family_id, size = cursor.skip(10).u16(), cursor.skip(10).u16()
    names = Cursor(cursor.take(min(size, cursor.remaining)))
    family, style = word_string(names), word_string(names)
    return FontDescriptor(f"{family} {style}".strip() or "Courier", family_id)


def set_font(prefix: Prefix, pid: int, out: Builder) -> bool:
    descriptor = prefix.parse(pid, DESIRED_FONT, _descriptor)
    if descriptor is not None:
        out.character.set_typeface(out.context.fonts.typeface(*descriptor))
    return descriptor is not None


def _initial_font(packet: Packet, prefix: Prefix) -> tuple[int, int]:
    cursor = packet.cursor()
    pids = [cursor.u16() for _ in range(cursor.u16())]
    return pids[0] if pids else 0, cursor.u16() * FONT_UNIT


def set_initial_font(prefix: Prefix, out: Builder) -> None:
    for packet in prefix.of_kind(INITIAL_FONT):
        if initial := prefix.parse(packet.id, INITIAL_FONT, _initial_font):
            set_font(prefix, initial[0], out)
            out.character.size = initial[1] or out.character.size
