"""Spell the numbers from 1 to `LARGEST` in Roman numerals, English words and kanji."""

LARGEST = 9999
KANJI_DIGITS = "〇一二三四五六七八九"

_ROMAN = {
    "m": 1000, "cm": 900, "d": 500, "cd": 400, "c": 100, "xc": 90, "l": 50, "xl": 40,
    "x": 10, "ix": 9, "v": 5, "iv": 4, "i": 1,
}  # fmt: skip
_UNITS = (
    "", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten",
    "eleven", "twelve", "thirteen", "fourteen", "fifteen", "sixteen", "seventeen", "eighteen", "nineteen",
)  # fmt: skip
_TENS = ("", "", "twenty", "thirty", "forty", "fifty", "sixty", "seventy", "eighty", "ninety")
_ORDINAL_ENDINGS = {
    "one": "first", "two": "second", "three": "third", "ve": "fth", "eight": "eighth", "nine": "ninth", "y": "ieth",
}  # fmt: skip


def roman(value: int) -> str:
    label = ""
    for symbol, worth in _ROMAN.items():
        count, value = divmod(value, worth)
        label += symbol * count
    return label


def read_roman(label: str) -> int | None:
    value = position = 0
    for symbol, worth in _ROMAN.items():
        while label.startswith(symbol, position):
            value += worth
            position += len(symbol)
    return value if position == len(label) else None


def cardinal(value: int) -> str:
    for worth, word in ((1000, "thousand"), (100, "hundred")):
        if value >= worth:
            return f"{_UNITS[value // worth]} {word} {cardinal(value % worth)}".rstrip()
    return _UNITS[value] if value < 20 else f"{_TENS[value // 10]}-{_UNITS[value % 10]}".rstrip("-")


def ordinal(value: int) -> str:
    words = cardinal(value)
    for ending, replacement in _ORDINAL_ENDINGS.items():
        if words.endswith(ending):
            return words.removesuffix(ending) + replacement
    return words + "th"


def kanji_counting(value: int) -> str:
    label = ""
    for worth, unit in ((1000, "千"), (100, "百"), (10, "十"), (1, "")):
        digit, value = divmod(value, worth)
        if digit:
            label += unit if digit == 1 and unit else KANJI_DIGITS[digit] + unit
    return label
