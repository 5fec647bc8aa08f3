"""Numbering methods: their equivalents in DOCX and ODF, and the labels they produce."""

from functools import cache
from typing import NamedTuple

from mappings import numerals


class NumberingMethod(NamedTuple):
    name: str
    docx: str  # w:numFmt
    docx_switch: str  # the \* switch of a field
    odf: str  # style:num-format
    odf_letter_sync: bool = False  # z is followed by aa, bb, cc


# Where a format has no equivalent, the row gives the nearest one that counts the same way.
METHODS: dict[str, NumberingMethod] = {
    method.name: method
    for method in (
        NumberingMethod("decimal", "decimal", "Arabic", "1"),
        NumberingMethod("lower-letter", "lowerLetter", "alphabetic", "a", True),
        NumberingMethod("upper-letter", "upperLetter", "ALPHABETIC", "A", True),
        NumberingMethod("lower-roman", "lowerRoman", "roman", "i"),
        NumberingMethod("upper-roman", "upperRoman", "ROMAN", "I"),
        NumberingMethod("character-string", "chicago", "Arabic", "*, †, ‡, §, **, ††, ..."),
        NumberingMethod("decimal-zero", "decimalZero", "Arabic", "01, 02, 03, ..."),
        NumberingMethod("cardinal-text", "cardinalText", "CardText", "One"),
        NumberingMethod("ordinal-text", "ordinalText", "OrdText", "First"),
        NumberingMethod("fullwidth-decimal", "decimalFullWidth", "DBCHAR", "1, 2, 3, ..."),
        NumberingMethod("fullwidth-lower-letter", "lowerLetter", "alphabetic", "a", True),
        NumberingMethod("fullwidth-upper-letter", "upperLetter", "ALPHABETIC", "A", True),
        NumberingMethod("fullwidth-lower-roman", "lowerRoman", "roman", "i"),
        NumberingMethod("fullwidth-upper-roman", "upperRoman", "ROMAN", "I"),
        NumberingMethod("fullwidth-character-string", "chicago", "Arabic", "*, †, ‡, §, **, ††, ..."),
        NumberingMethod("fullwidth-decimal-zero", "decimalFullWidth", "DBCHAR", "1, 2, 3, ..."),
        NumberingMethod("kanji-digital", "ideographDigital", "DBNUM1", "一, 二, 三, ..."),
        NumberingMethod("kanji-digital-zero", "ideographDigital", "DBNUM1", "一, 二, 三, ..."),
        NumberingMethod("kanji-counting", "japaneseCounting", "KANJINUM2", "一, 二, 三, ..."),
        NumberingMethod("halfwidth-aiueo", "aiueo", "AIUEO", "ｱ, ｲ, ｳ, ..."),
        NumberingMethod("fullwidth-aiueo", "aiueoFullWidth", "AIUEO", "ア, イ, ウ, ..."),
        NumberingMethod("halfwidth-iroha", "iroha", "IROHA", "ｲ, ﾛ, ﾊ, ..."),
        NumberingMethod("fullwidth-iroha", "irohaFullWidth", "IROHA", "イ, ロ, ハ, ..."),
        NumberingMethod("bullet", "bullet", "Arabic", ""),
        NumberingMethod("none", "none", "Arabic", ""),
    )
}

# 0x85 is unassigned.
WP6_METHODS: dict[int, str] = {
    0x00: "decimal",
    0x01: "lower-letter",
    0x02: "upper-letter",
    0x03: "lower-roman",
    0x04: "upper-roman",
    0x05: "character-string",
    0x06: "decimal-zero",
    0x07: "cardinal-text",
    0x08: "ordinal-text",
    0x40: "fullwidth-decimal",
    0x41: "fullwidth-lower-letter",
    0x42: "fullwidth-upper-letter",
    0x43: "fullwidth-lower-roman",
    0x44: "fullwidth-upper-roman",
    0x45: "fullwidth-character-string",
    0x46: "fullwidth-decimal-zero",
    0x80: "kanji-digital",
    0x81: "halfwidth-aiueo",
    0x82: "fullwidth-aiueo",
    0x83: "halfwidth-iroha",
    0x84: "fullwidth-iroha",
    0x86: "kanji-digital-zero",
    0xC0: "kanji-counting",
}

_ALPHABETS = {
    "lower-letter": "abcdefghijklmnopqrstuvwxyz",
    "upper-letter": "ABCDEFGHIJKLMNOPQRSTUVWXYZ",
    "halfwidth-aiueo": "ｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜｦﾝ",
    "fullwidth-aiueo": "アイウエオカキクケコサシスセソタチツテトナニヌネノハヒフヘホマミムメモヤユヨラリルレロワヲン",
    "halfwidth-iroha": "ｲﾛﾊﾆﾎﾍﾄﾁﾘﾇﾙｦﾜｶﾖﾀﾚｿﾂﾈﾅﾗﾑｳヰﾉｵｸﾔﾏｹﾌｺｴﾃｱｻｷﾕﾒﾐｼヱﾋﾓｾｽﾝ",
    "fullwidth-iroha": (
        "イロハニホヘトチリヌルヲワカヨタレソツネナラムウヰノオクヤマケフコエテアサキユメミシヱヒモセスン"
    ),
}
_SPELLERS = {
    "lower-roman": numerals.roman,
    "upper-roman": lambda value: numerals.roman(value).upper(),
    "cardinal-text": numerals.cardinal,
    "ordinal-text": numerals.ordinal,
    "kanji-counting": numerals.kanji_counting,
}
_NARROW_METHODS = {name: name.removeprefix("fullwidth-") for name in METHODS if name not in _ALPHABETS}
_TO_FULLWIDTH = {code: code + 0xFEE0 for code in range(0x21, 0x7F)}
_FROM_FULLWIDTH = {wide: code for code, wide in _TO_FULLWIDTH.items()}
_TO_KANJI = str.maketrans("0123456789", numerals.KANJI_DIGITS)
_FROM_KANJI = str.maketrans(numerals.KANJI_DIGITS, "0123456789")
_UNNUMBERED = {"none": "", "bullet": "•"}
_MOST_REPEATS = 30
_MOST_DIGITS = 18
_LARGEST = 10**_MOST_DIGITS - 1


def format_number(value: int, method: str, characters: str = "*") -> str:
    """The label for `value`. `characters` are the marks of the character-string methods.

    A value that the method cannot spell (zero, negative or huge) comes out in digits, as does an unknown method.
    """
    if method in _UNNUMBERED:
        return _UNNUMBERED[method]
    narrow = _NARROW_METHODS.get(method, method)
    label = _spell(max(-_LARGEST, min(value, _LARGEST)), narrow, characters)
    return label if narrow == method else label.translate(_TO_FULLWIDTH)


def parse_number(text: str, method: str, characters: str = "*") -> int | None:
    """The value whose label is `text`, whatever its case and surrounding space, or None if there is none."""
    if method in _UNNUMBERED:
        return None
    method = _NARROW_METHODS.get(method, method)
    label = text.strip().translate(_FROM_FULLWIDTH)
    value = _read(label, method, characters)
    if value is None or _spell(value, method, characters).translate(_FROM_FULLWIDTH).lower() != label.lower():
        return None
    return value


def _alphabet(method: str, characters: str) -> str:
    return characters if method == "character-string" else _ALPHABETS.get(method, "")


def _spell(value: int, method: str, characters: str) -> str:
    alphabet = _alphabet(method, characters)
    if 0 < value <= len(alphabet) * _MOST_REPEATS:
        repeats, index = divmod(value - 1, len(alphabet))
        return alphabet[index] * (repeats + 1)
    if method in _SPELLERS and 0 < value <= numerals.LARGEST:
        return _SPELLERS[method](value)
    digits = f"{value:02}" if method.endswith("-zero") else str(value)
    return digits.translate(_TO_KANJI) if method.startswith("kanji-digital") else digits


def _read(label: str, method: str, characters: str) -> int | None:
    """A candidate value, which the caller confirms by spelling it."""
    alphabet = _alphabet(method, characters).translate(_FROM_FULLWIDTH).lower()
    if label and (index := alphabet.find(label[0].lower())) >= 0:
        return (len(label) - 1) * len(alphabet) + index + 1
    if method.endswith("-roman") and label.isalpha():
        return numerals.read_roman(label.lower())
    digits = label.translate(_FROM_KANJI) if method.startswith("kanji-digital") else label
    if digits.removeprefix("-").isdecimal():
        return int(digits) if len(digits.removeprefix("-")) <= _MOST_DIGITS else None
    return _values_by_label(method).get(label.lower()) if method in _SPELLERS else None


@cache
def _values_by_label(method: str) -> dict[str, int]:
    return {_SPELLERS[method](value): value for value in range(1, numerals.LARGEST + 1)}
