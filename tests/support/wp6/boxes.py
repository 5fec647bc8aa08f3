"""Box styles, boxes with their overrides, and graphics lines.

box(FIGURE, picture(wpg), place(width=2), caption("A plan"), anchor="page")
"""

from typing import NamedTuple

from tests.support.wp6.borders import SINGLE_LINE, box_of
from tests.support.wp6.charset import word_string
from tests.support.wp6.stream import encased, fixed_point, function, longs, packet, rgbs, text_packet, words, wpu

_ANCHORS = ("character", "paragraph", "page")
_ALIGNMENTS = {"left": 0, "top": 0, "right": 1, "bottom": 1, "center": 2, "full": 3}
_WRAPS = {"largest": 0, "left": 1, "right": 2, "none": 3, "both": 4, "through": 6}
_CAPTION_SIDES = ("left", "right", "top", "bottom")
_SHAPES = {"line": 0, "polyline": 2, "rectangle": 3, "ellipse": 4, "arrow": 5, "polygon": 6, "circle": 7, "rounded": 8}
_TEXT, _IMAGE, _EQUATION = 1, 3, 4
_CENTRED = 0x0A
_NAMES_A_PACKET = b"\1\1"
AUTO = 0


class Override(NamedTuple):
    bit: int
    data: bytes
    packets: tuple = ()


def _sized(data):
    return words(len(data)) + data


def _override(bit, fields, *packets):
    """`fields` holds the data for each bit of the override's own flags."""
    return Override(bit, _flagged(fields), packets)


def _flagged(fields):
    present = sorted((bit for bit, data in fields.items() if data is not None), reverse=True)
    return _sized(words(sum(1 << bit for bit in present)) + b"".join(fields[bit] for bit in present))


def _axis(where):
    """A distance from the paper's edge, an alignment, or an alignment and an offset."""
    if not isinstance(where, str | tuple):
        return b"\0" + words(wpu(where))
    alignment, offset = (where, 0) if isinstance(where, str) else where
    return bytes([1 | _ALIGNMENTS[alignment] << 2]) + words(wpu(offset))


def _size(inches):
    return bytes([inches == AUTO]) + words(wpu(inches))


def box_style(name, *, across="right", width=2, height=AUTO, border=None, fill=None, counter=None, centred=False):
    """`name` is a string, or the number of a built-in name."""
    naming = words(2 * len(name) + 2) + word_string(name) if isinstance(name, str) else words(name)
    areas = (
        b"\0\0" + naming,
        bytes([bool(counter)]),
        b"\0\1" + _axis(across) + b"\0\0" + _axis("top") + _size(width) + _size(height),
        bytes([0, 0, _CENTRED * centred]) + _sized(b""),
        bytes([0, _CAPTION_SIDES.index("bottom")]) + bytes(5),
        bytes([bool(border)]) + _flagged({}),
        bytes([bool(fill)]) + _flagged({}),
        bytes([0, _WRAPS["largest"]]),
        b"\0\0",
    )
    return packet(0x41, _sized(b"".join(map(_sized, areas))), children=filter(None, (counter, border, fill)))


TEXT_BOX = box_style(-2, border=box_of(SINGLE_LINE, 0.1))
USER_BOX = box_style(-3, centred=True)
WATERMARK = box_style(-6, across="full", centred=True)


def box(style, *overrides, anchor="paragraph", formatted=None):
    """`formatted` is the place and size at which WordPerfect last laid it out."""
    noted = b"\x45\2" + words(*map(wpu, formatted)) + bytes(16) if formatted else b""
    ordered = sorted(overrides, key=lambda each: -each.bit)
    data = words(sum(1 << each.bit for each in ordered)) + b"".join(each.data for each in ordered)
    packets = [style, *(named for each in ordered for named in each.packets)]
    return function(
        0xDF00 + _ANCHORS.index(anchor), bytes(14) + _sized(_sized(data) + words(0)), packets=packets, deletable=noted
    )


def place(*, across=None, down=None, width=None, height=None, order=None, behind=False):
    return _override(14, {
        13: None if across is None else _axis(across) + b"\0\0",
        12: None if down is None else _axis(down),
        11: None if width is None else _size(width),
        10: None if height is None else _size(height),
        9: None if order is None else bytes([2 | (not behind)]) + words(order),
    })  # fmt: skip


def text(*content, rotation=0):
    rendering = _flagged({15: _NAMES_A_PACKET, 14: bytes([0x0C, rotation // 90 << 2])})
    return _override(13, {14: bytes([_TEXT]), 13: rendering}, text_packet(*content))


def equation(source):
    return _override(13, {14: bytes([_EQUATION]), 13: _flagged({15: _NAMES_A_PACKET})}, text_packet(source))


def picture(data, name="FIGURE.WPG", *, embedded=None, scale=1, shift=(0, 0), rotation=0, mirrored=False):
    """Without `data` it is only linked. `embedded` is the packet data of another program's object."""
    children = [packet(kind, stored) for kind, stored in ((0x6F, data), (0x70, embedded)) if stored]
    rendering = _flagged({
        15: _NAMES_A_PACKET,
        14: words(1200, 1200),
        13: bytes([0x80, 0x80 * mirrored]),
        12: fixed_point(scale) * 2,
        11: b"".join(fixed_point(share % 0x10000) for share in shift),
        10: fixed_point(rotation),
    })  # fmt: skip
    file = packet(0x40, words(0) * len(children), word_string(name), children=children or None)
    return _override(13, {14: bytes([_IMAGE]), 13: rendering}, file)


def caption(*content, side="bottom", inside=False):
    position = bytes([_CAPTION_SIDES.index(side) | inside << 2]) + words(0)
    return _override(12, {15: _NAMES_A_PACKET, 14: position}, text_packet(*content))


def border(style, *, outside=None):
    spacing = None if outside is None else _flagged({11: words(wpu(outside)) * 4})
    return _override(11, {15: bytes([1, bool(style)]), 14: spacing}, *filter(None, [style]))


def fill(style, color=None):
    return _override(10, {15: _NAMES_A_PACKET, 14: color and _flagged({15: rgbs(color) + rgbs("FFFFFF")})}, style)


def wrap(side):
    return _override(9, {14: bytes([0x0F, _WRAPS[side]])})


def link(address):
    return _override(8, {15: b"\3\1", 14: b"\1"}, packet(0x07, word_string(address)))


def shape(kind, *points, size=None, pen=("000000", 0.02), color=None, caps=(0, 0)):
    """Points are from the bottom left corner, within `size`."""
    extent = size and words(*map(wpu, size))
    return _override(5, {
        15: bytes([_SHAPES[kind]]),
        13: words(len(points), *(wpu(value) for point in points for value in point)) if points else None,
        12: color and _flagged({15: rgbs(color) + rgbs("FFFFFF"), 14: bytes(3)}),
        11: bytes(caps),
        9: words(wpu(pen[1])) + b"\0" + rgbs(pen[0]),
        5: extent and extent + words(0, 0) + extent,
    })  # fmt: skip


def rule(*, upright=False, across="full", down=None, length=0, thickness=0, line=SINGLE_LINE, color=None):
    """Without `down`, a horizontal one lies on the baseline."""
    vertical = _axis(down or "full") if down or upright else b"\2\0\0"
    position = bytes([upright | bool(thickness) << 1]) + _axis(across) + b"\0" + vertical
    position += words(wpu(thickness), wpu(length)) + (words(wpu(1 / 8)) if upright else words(0, 0))
    definition = bytes([bool(color)]) + rgbs(color or "000000")
    return function(0xDF03, bytes(14) + _sized(position) + _sized(definition), packets=[line, packet(0x45, words(0))])


FIGURE_COUNTER = packet(0x11, word_string("Figure").ljust(32, b"\0"), b"\1", bytes(5 + 5 * 32))
FIGURE = box_style(0, border=box_of(SINGLE_LINE), counter=FIGURE_COUNTER, centred=True)


def figure_number(shown):
    return encased(0xDA02, shown, data=b"\0", packets=[FIGURE_COUNTER])


def ole_object(class_name, data, preview):
    """An OLE 1 object with a metafile as its preview, two inches by one."""

    def counted(stored):
        return longs(len(stored)) + stored

    native = longs(0x501, 2) + counted(class_name.encode() + b"\0") + longs(0, 0) + counted(data)
    shown = longs(0x501, 5) + counted(b"METAFILEPICT\0") + longs(5080, 2**32 - 2540) + counted(bytes(8) + preview)
    return b"WPWin 7.0/OLE 1.0 Prefix Information Marker\0" + bytes(20) + native + shown
