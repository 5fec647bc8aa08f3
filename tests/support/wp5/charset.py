"""The bytes of the characters that the tests use."""

_SINGLE_BYTES = {
    "\N{NO-BREAK SPACE}": 0xA0,
    "\N{SOFT HYPHEN}": 0xAC,
    "-": 0xA9,  # the hyphen key; a line may break after it
    "\n": 0x0A,
    "\f": 0x0C,
}

# Character set, then each character's index in it.
_SETS = {
    1: {"é": 41, "ü": 71, "č": 99, "ł": 153},
    3: {"─": 8, "│": 9, "┌": 10, "┐": 11, "┘": 12, "└": 13},
    4: {"•": 3, "¶": 5, "§": 6, "£": 11, "½": 17, "©": 23, "’": 28, "‘": 29, "”": 31, "“": 32, "–": 33, "—": 34,
        "†": 39, "‡": 40},
    5: {"♥": 0, "♦": 1, "♣": 2, "♠": 3},
    6: {"±": 1, "≤": 2, "≥": 3, "÷": 8},
    7: {"⌠": 0},
    8: {"Α": 0, "α": 1, "β": 3, "γ": 7, "δ": 9},
    9: {"א": 0, "ב": 1},
    10: {"А": 0, "а": 1, "Б": 2, "б": 3},
}  # fmt: skip
_EXTENDED = {character: (number, index) for number, members in _SETS.items() for character, index in members.items()}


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
