"""The bytes of the characters that the tests use."""

from tests.support.character_sets import places

# Bytes 0x01 to 0x20, in order.
ONE_BYTE_LETTERS = "åÅæÆäÄáàâãÃçÇëéÉèêíñÑøØõÕöÖüÜúùß"

_SINGLE_BYTES = {
    **{letter: index for index, letter in enumerate(ONE_BYTE_LETTERS, 1)},
    " ": 0x80,
    "\N{NO-BREAK SPACE}": 0x81,
    "\N{SOFT HYPHEN}": 0x82,
    "-": 0x84,  # the hyphen key; a line may break after it
    "\n": 0xCC,
    "\f": 0xC7,
}

_EXTENDED = places(set_5={"❖": 118})


def extended_character(character_set, index):
    return bytes([0xF0, index, character_set, 0xF0])


def character_bytes(character):
    """One character as the document area holds it."""
    if character in _SINGLE_BYTES:
        return bytes([_SINGLE_BYTES[character]])
    if "!" <= character <= "~":
        return character.encode("ascii")
    return extended_character(*_EXTENDED[character])


def word_string(text):
    """A null-terminated string of two-byte characters, as packets hold names."""
    pairs = [(0, ord(character)) if character.isascii() else _EXTENDED[character] for character in text]
    return b"".join(bytes([index, number]) for number, index in pairs) + b"\0\0"
