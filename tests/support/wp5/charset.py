"""The bytes of the characters that the tests use."""

from tests.support.character_sets import places

_SINGLE_BYTES = {
    "\N{NO-BREAK SPACE}": 0xA0,
    "\N{SOFT HYPHEN}": 0xAC,
    "-": 0xA9,  # the hyphen key; a line may break after it
    "\n": 0x0A,
    "\f": 0x0C,
}

_EXTENDED = places(set_5={"♥": 0, "♦": 1, "♣": 2, "♠": 3})


def extended_character(character_set, index):
    return bytes([0xC0, index, character_set, 0xC0])


def character_bytes(character):
    """One character as the document area holds it."""
    if character in _SINGLE_BYTES:
        return bytes([_SINGLE_BYTES[character]])
    if " " <= character <= "~":
        return character.encode("ascii")
    return extended_character(*_EXTENDED[character])


def character_word(character):
    """One character as a function's data holds it: its index, then its set."""
    number, index = (0, ord(character)) if character.isascii() else _EXTENDED[character]
    return bytes([index, number])


def string(text):
    """A name or a summary field, without its terminator."""
    return b"".join(each.encode() if each.isascii() else character_bytes(each) for each in text)
