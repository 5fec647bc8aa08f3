"""Recognising the generations that have no signature, by their codes.

A multi-byte code opens and closes with the same byte, from 0xC0 up. Accented text can do that by chance, but not
at the right distance every time.
"""

import re

# The codes of 4.x that most documents have, with their whole lengths. The others may be of any length.
_LENGTHS_4 = {
    0xC0: 6, 0xC1: 4, 0xC2: 3, 0xC3: 5, 0xC4: 5, 0xC5: 6, 0xC6: 4, 0xC7: 6, 0xC8: 8, 0xC9: 42, 0xCA: 3, 0xCB: 6,
    0xCC: 4, 0xCD: 3, 0xCE: 4, 0xCF: 3, 0xD0: 6, 0xD3: 4, 0xD4: 4, 0xD5: 4, 0xD6: 6, 0xD8: 4, 0xE1: 3, 0xE7: 3,
    0xE8: 3, 0xEC: 4, 0xF1: 106, 0xF3: 100,
}  # fmt: skip
_LENGTHS_MACINTOSH_1 = {0xC0: 10, 0xCB: 6, 0xCE: 6, 0xD0: 6, 0xE1: 3}
_GATE = re.compile(rb"[\xc0-\xfe]")
_CONTROL = re.compile(rb"[\x00-\x08\x0e-\x19\x1c-\x1f]")
# What sets a code apart from accented text: a small number inside it, or the 0xFF that ends a story's settings.
_PARAMETER = re.compile(rb"[\x00-\x1f]")
_VARIABLE_CODES = b"\xd1\xd2\xe2"  # headers, footers and notes
_VARIABLE_OPENING = re.compile(rb"[^\xff]{0,8}[\x00-\x08][^\xff]{0,8}\xff")
_PADDING = b"\0\x1a"


def is_wordperfect_4(data: bytes) -> bool:
    return _is_gated(data, _LENGTHS_4)


def is_macintosh_1(data: bytes) -> bool:
    return _is_gated(data, _LENGTHS_MACINTOSH_1)


def _is_gated(data: bytes, lengths: dict[int, int]) -> bool:
    """Every code closes where it should, one at least is unlike text, and what lies between is like text."""
    data = data.rstrip(_PADDING)
    position = controls = between = 0
    unlike_text = False
    while gate := _GATE.search(data, position):
        start = gate.start()
        length = lengths.get(data[start])
        end = start + length - 1 if length else data.find(gate[0], start + 1)
        if end < 0 or data[end : end + 1] != gate[0]:
            return False
        controls += len(_CONTROL.findall(data, position, start))
        between += start - position
        if length:
            unlike_text = unlike_text or bool(_PARAMETER.search(data, start, end))
        elif data[start] in _VARIABLE_CODES:
            unlike_text = unlike_text or _VARIABLE_OPENING.match(data, start + 1, end) is not None
        position = end + 1
    controls += len(_CONTROL.findall(data, position))
    return unlike_text and controls * 20 <= between + len(data) - position
