"""Where 5.x and 6+ keep the characters that the tests use."""

# Character set, then each character's index in it.
_SETS = {
    1: {"é": 41, "ü": 71, "č": 99, "ł": 153},
    3: {"─": 8, "│": 9, "┌": 10, "┐": 11, "┘": 12, "└": 13},
    4: {"•": 3, "¶": 5, "§": 6, "£": 11, "½": 17, "©": 23, "’": 28, "‘": 29, "”": 31, "“": 32, "–": 33, "—": 34,
        "†": 39, "‡": 40},
    6: {"±": 1, "≤": 2, "≥": 3, "÷": 8},
    7: {"⌠": 0},
    8: {"Α": 0, "α": 1, "β": 3, "γ": 7, "δ": 9},
    9: {"א": 0, "ב": 1},
    10: {"А": 0, "а": 1, "Б": 2, "б": 3},
}  # fmt: skip


def places(set_5):
    """Each character's set and index. The generations agree on all but the iconic symbols."""
    sets = {**_SETS, 5: set_5}
    return {character: (number, index) for number, members in sets.items() for character, index in members.items()}
