"""Packets 0x60 and 0x61: the names of floating cells, and of tables and their parts."""

from collections.abc import Callable
from typing import NamedTuple

from converter.decode.wp6.prefix import Packet, Prefix
from converter.decode.wp6.strings import word_string
from converter.document.root import Property, Record
from converter.normalize.cell_numbers import address

_FLOATING_CELL_NAME, _TABLE_NAMES = 0x60, 0x61
_ROW, _COLUMN, _CELL, _BLOCK = 1, 2, 3, 4
_NUMBERS = {_ROW: 1, _COLUMN: 1, _CELL: 2, _BLOCK: 4}


class Part(NamedTuple):
    name: str
    kind: int
    place: list[int]

    def address(self, row: int, column: int) -> str:
        """A row or column stands for its cell that is in line with the formula."""
        if self.kind == _ROW:
            return self.name if self.place[0] == row else address(self.place[0], column)
        if self.kind == _COLUMN:
            return self.name if self.place[0] == column else address(row, self.place[0])
        return ":".join(map(address, self.place[::2], self.place[1::2]))

    def extent(self) -> str:
        if self.kind == _ROW:
            return str(self.place[0] + 1)
        return address(0, self.place[0])[:-1] if self.kind == _COLUMN else self.address(0, 0)


class TableNames(NamedTuple):
    table: str = ""
    parts: tuple[Part, ...] = ()

    def addresses(self) -> dict[str, Callable[[int, int], str]]:
        return {(owner + part.name).upper(): part.address for part in self.parts for owner in ("", f"{self.table}.")}

    def record(self) -> Record:
        parts = [Property(name=part.name, text=f"{self.table}.{part.extent()}") for part in self.parts]
        return Record(kind="table-names", properties=parts)


def _names(packet: Packet, prefix: Prefix) -> TableNames:
    cursor = packet.cursor().skip(2)
    count, table, parts = cursor.u16(), word_string(cursor), list[Part]()
    while len(parts) < count and cursor.remaining >= 8:
        name, kind = word_string(cursor.skip(2)), cursor.u16()
        if kind not in _NUMBERS:
            break
        parts.append(Part(name, kind, [cursor.u16() for _ in range(_NUMBERS[kind])]))
    return TableNames(table, tuple(parts))


def table_names(prefix: Prefix, pid: int) -> TableNames:
    return prefix.parse(pid, _TABLE_NAMES, _names) or TableNames()


def floating_cell_record(prefix: Prefix, pid: int, formula: str) -> Record | None:
    """Other formulas refer to the cell by this name."""
    if (names := prefix.parse(pid, _FLOATING_CELL_NAME, _names)) is None:
        return None
    properties = [Property(name="name", text=names.table), Property(name="formula", text=formula)]
    return Record(kind="floating-cell", properties=properties if formula else properties[:1])
