"""The bytes of the characters that the tests use."""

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

# Character set, then each character's index in it.
_SETS = {
    1: {"é": 41, "ü": 71, "č": 99, "ł": 153},
    3: {"─": 8, "│": 9, "┌": 10, "┐": 11, "┘": 12, "└": 13},
    4: {"•": 3, "¶": 5, "§": 6, "£": 11, "½": 17, "©": 23, "’": 28, "‘": 29, "”": 31, "“": 32, "–": 33, "—": 34,
        "†": 39, "‡": 40},
    5: {"❖": 118},
    6: {"±": 1, "≤": 2, "≥": 3, "÷": 8},
    7: {"⌠": 0},
    8: {"Α": 0, "α": 1, "β": 3, "γ": 7, "δ": 9},
    9: {"א": 0, "ב": 1},
    10: {"А": 0, "а": 1, "Б": 2, "б": 3},
}  # fmt: skip
_EXTENDED = {character: (number, index) for number, members in _SETS.items() for character, index in members.items()}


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
