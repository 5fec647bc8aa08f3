"""Packet 0x30: a style."""

from typing import NamedTuple

from converter.decode.wp6.prefix import Packet, Prefix
from converter.decode.wp6.strings import character, words

STYLE = 0x30
_SYSTEM_NAME_BASE = 0x80  # a system style's name is one character: this plus its number


class StoredStyle(NamedTuple):
    name: str
    system_number: int | None
    kind: int  # 1 open, 2 paired, 3 paragraph, 4 and 5 deleted
    linked: int
    opening_codes: tuple[int, int]


def stored_style(packet: Packet, prefix: Prefix) -> StoredStyle:
    cursor = packet.cursor()
    children = [cursor.u16() for _ in range(cursor.u16())]
    blocks = packet.text_blocks(cursor)
    kind = cursor.u8()
    name = words(cursor.skip(5))
    is_system = len(name) == 1 and _SYSTEM_NAME_BASE <= name[0] <= 0xFF
    return StoredStyle(
        name="" if is_system else "".join(map(character, name)),
        system_number=name[0] - _SYSTEM_NAME_BASE if is_system else None,
        kind=kind,
        linked=children[0] if children else 0,
        opening_codes=(blocks[0][0], blocks[:2][-1][1]) if blocks else (0, 0),
    )
