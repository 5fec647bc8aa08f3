"""WordPerfect's character sets as Unicode.

Each table is one string of space-separated characters in index order, in which `?` marks a place with no mapping.
A table is split when a document first uses it.
"""

from functools import cache

from mappings.charsets import arabic, cyrillic, greek, hebrew, kana, latin, mathematics, symbols

# Bytes 0x01 to 0x20 of 6.x text.
WP6_DEFAULT_EXTENDED = "åÅæÆäÄáàâãÃçÇëéÉèêíñÑøØõÕöÖüÜúùß"

_COMMON_SETS = {
    1: latin.MULTINATIONAL,
    3: symbols.BOX_DRAWING,
    4: symbols.TYPOGRAPHIC,
    6: mathematics.MATH,
    7: mathematics.MATH_EXTENSION,
}
# Set 0 is ASCII and set 12 is user-defined.
_WP6_SETS = _COMMON_SETS | {
    2: latin.WP6_PHONETIC,
    5: symbols.WP6_ICONIC,
    8: greek.WP6_GREEK,
    9: hebrew.WP6_HEBREW,
    10: cyrillic.WP6_CYRILLIC,
    11: kana.WP6_KANA,
    13: arabic.ARABIC,
    14: arabic.ARABIC_SCRIPT,
}
# 6.x only appended to the common sets, apart from _WP5_EXCEPTIONS.
_WP5_SETS = _COMMON_SETS | {
    2: latin.WP5_MULTINATIONAL_2,
    5: symbols.WP5_ICONIC,
    8: greek.WP5_GREEK,
    9: hebrew.WP5_HEBREW,
    10: cyrillic.WP5_CYRILLIC,
    11: kana.WP5_KANA,
}
_WP5_EXCEPTIONS = {(1, 24): "ı", (4, 72): "Ⓤ"}


def wp6_character(charset: int, index: int) -> str | None:
    """The text of a 6.x character, which may be several code points, or None if it has no mapping."""
    return _look_up(_WP6_SETS, charset, index)


def wp5_character(charset: int, index: int) -> str | None:
    """The text of a 5.x character, which may be several code points, or None if it has no mapping."""
    return _WP5_EXCEPTIONS.get((charset, index)) or _look_up(_WP5_SETS, charset, index)


def _look_up(sets: dict[int, str], charset: int, index: int) -> str | None:
    if charset == 0:
        return chr(index) if 0x20 <= index < 0x7F else None
    characters = _split(sets.get(charset, "?"))
    return characters[index] if 0 <= index < len(characters) else None


@cache
def _split(table: str) -> tuple[str | None, ...]:
    return tuple(None if cell == "?" else cell for cell in table.split(" "))
