"""What an archive wants to know of a document, and neither DOCX nor ODT can hold."""

from contextlib import suppress
from datetime import datetime

from converter.decode.wp6.character_map import CHARACTER_MAP, TWO_BYTE
from converter.decode.wp6.packets.names import file_name
from converter.decode.wp6.prefix import Packet, Prefix
from converter.decode.wp6.story import Played, Story
from converter.decode.wp6.strings import word_string
from converter.document.findings.records import TWO_BYTE_MAP
from converter.document.root import Property, Record

_TEMPLATE, _PRINTER, _TIME_STAMP = 0x16, 0x23, 0x5E
_WINDOWS = b"\x00\x98"
# Few documents have these, and only then are the layouts loaded.
_RARE = frozenset((
    0x0A, 0x1A, 0x1C, 0x32, 0x33, 0x39, 0x3A, 0x48, 0x49, 0x4A, 0x4B, 0x4F, 0x50, 0x51, 0x52, 0x5A, 0x7C, 0x7D, 0x7E,
    0x7F, 0x80, 0x81,
))  # fmt: skip


def add_records(story: Story, body: tuple[int, int]) -> None:
    """After the body has been played."""
    context, prefix = story.out.context, story.prefix
    packets = [packet for packet in prefix.packets.values() if packet.size and packet.offset + packet.size <= body[0]]
    for packet in packets:
        if packet.kind == CHARACTER_MAP and packet.size > 2 and packet.cursor().data[2] & TWO_BYTE:
            context.report.add(TWO_BYTE_MAP, offset=packet.offset)
        elif record := _common_record(packet, prefix):
            context.document.records.append(record)
    rare = [packet for packet in packets if packet.kind in _RARE]
    if rare or story.source.state(Played).recorded:
        from converter.decode.wp6.rare_records import RareRecords

        RareRecords(story, body).add(rare)


def _common_record(packet: Packet, prefix: Prefix) -> Record | None:
    if packet.kind == _PRINTER:
        cursor = packet.cursor()
        name = word_string(cursor.skip(2) if cursor.data.startswith(_WINDOWS) else cursor)
        return Record(kind="printer", properties=[Property(name="name", text=name)]) if name else None
    if packet.kind == _TEMPLATE and (name := file_name(prefix, packet.id)):
        return Record(kind="template", properties=[Property(name="name", text=name)])
    if packet.kind == _TIME_STAMP and packet.size >= 12:
        cursor = packet.cursor()
        time, date = cursor.u16(), cursor.u16()
        found = [Property(name=name, text=str(cursor.u32())) for name in ("build", "version")]
        with suppress(ValueError):
            saved = datetime(1980 + (date >> 9), date >> 5 & 15, date & 31, time >> 11, time >> 5 & 63, time % 32 * 2)
            found.insert(0, Property(name="saved", date=saved))
        return Record(kind="time-stamp", properties=found)
    return None
