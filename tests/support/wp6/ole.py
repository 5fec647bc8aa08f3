"""The OLE compound file in which WordPerfect 7 and later may wrap a document."""

import struct

from tests.support.wp6.stream import longs, words

_SECTOR = 512
_SMALL_STREAM_LIMIT = 4096
_FREE, _END_OF_CHAIN, _ALLOCATION_TABLE = 0xFFFFFFFF, 0xFFFFFFFE, 0xFFFFFFFD
_STREAM, _ROOT = 2, 5


def _directory_entry(name, kind, child, first_sector, size):
    label = f"{name}\0".encode("utf-16-le")
    return struct.pack("<64sHBBIII36xIQ", label, len(label), kind, 1, _FREE, _FREE, child, first_sector, size)


def compound_file(data, stream_name="PerfectOffice_MAIN"):
    """One stream of up to 63 KB. Sector 0 is the allocation table, sector 1 the directory, the rest the stream."""
    data = data.ljust(_SMALL_STREAM_LIMIT, b"\0")  # a shorter stream would need a second allocation table
    sectors = -(-len(data) // _SECTOR)
    chains = longs(_ALLOCATION_TABLE, _END_OF_CHAIN, *range(3, sectors + 2), _END_OF_CHAIN)
    assert len(chains) <= _SECTOR, "the stream is too long for one allocation sector"

    header = bytes.fromhex("D0CF11E0A1B11AE1") + bytes(16) + words(0x3E, 3, 0xFFFE, 9, 6) + bytes(6)
    header += longs(0, 1, 1, 0, _SMALL_STREAM_LIMIT, _END_OF_CHAIN, 0, _END_OF_CHAIN, 0, 0)
    directory = _directory_entry("Root Entry", _ROOT, 1, _END_OF_CHAIN, 0)
    directory += _directory_entry(stream_name, _STREAM, _FREE, 2, len(data))
    return (
        header.ljust(_SECTOR, b"\xff")
        + chains.ljust(_SECTOR, b"\xff")
        + directory.ljust(_SECTOR, b"\0")
        + data.ljust(sectors * _SECTOR, b"\0")
    )
