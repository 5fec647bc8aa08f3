"""Counters, and the outlines that number paragraphs."""

from dataclasses import dataclass

from tests.support.wp6.characters import tab
from tests.support.wp6.charset import word_string
from tests.support.wp6.stream import encased, function, packet, words
from tests.support.wp6.styles import LEVEL_1_STYLE, ParagraphStyle

_COUNTERS = {"page": 2, "paragraph": 6, "footnote": 7, "endnote": 8, "page count": 10}
# Each method under the first label that it gives.
_METHODS = {"1": 0, "a": 1, "A": 2, "i": 3, "I": 4, "*": 5}
_LEVELS = 8


def display_number(counter, shown, level=0):
    return encased(0xDA00 + 2 * _COUNTERS[counter], shown, data=bytes([level]))


def set_number(counter, *values):
    return function(0xD800 + _COUNTERS[counter], bytes([len(values), 0]) + words(*values))


def numbering_method(counter, method, characters=""):
    marks = word_string(characters) if characters else b""
    return function(0xD900 + _COUNTERS[counter], bytes([0, _METHODS[method]]) + marks)


@dataclass(frozen=True)
class Outline:
    """Each level is given as its first label, such as "I.", "(a)" or "•". Levels step in by half an inch."""

    name: str
    levels: tuple[str, ...]
    hash: int = 0x1923
    legal: bool = False  # a label shows the numbers of the levels above it too

    def define(self):
        labels = [*self.levels, *["1."] * (_LEVELS - len(self.levels))]
        styles = [self._style(level).packet if level < len(self.levels) else None for level in range(_LEVELS)]
        methods = bytes(_METHODS.get(_split(label)[1], 0) for label in labels)
        strings = [word_string(text) for text in (self.name, *labels)]
        name_start = 47
        pointers = [name_start + sum(map(len, strings[:count])) for count in range(1, _LEVELS + 1)]
        no_description = pointers[0] - 2
        head = b"\x20" + words(self.hash) + methods + words(no_description, *pointers)
        definition = packet(0x31, head, strings, children=styles)
        return function(0xD30E, [words(self.hash), methods, b"\x20\x01", bytes(8)], packets=[definition, *styles])

    def item(self, level, shown, *content):
        """A paragraph. `shown` is its number as WordPerfect stored it: "II", "2.1" if legal, empty for a bullet."""
        return self._style(level)(content, begin=self._codes(level, shown))

    def number(self, level, shown):
        """A paragraph number alone, without the level's style."""
        before, method, after = _split(self.levels[level])
        numbers = shown.split(".") if method else []
        label = []
        for shown_level, number in enumerate(numbers, level + 1 - len(numbers)):
            label += ["." if label else "", display_number("paragraph", number, shown_level)]
        return encased(0xD432, before, label, after, data=words(self.hash) + bytes([level, 1]))

    def _style(self, level):
        first = ".".join("1" * (level + 1)) if self.legal else _split(self.levels[level])[1]
        return ParagraphStyle(LEVEL_1_STYLE + level, begin=self._codes(level, first))

    def _codes(self, level, shown):
        indents = [tab("indent", at=1.5 + step / 2) for step in range(level + 1)]
        return [indents[:-1], self.number(level, shown), indents[-1]]


def _split(label):
    """What stands before the number, the number, and what follows it. A bullet has only the first."""
    return next((label.partition(character) for character in label if character.isalnum()), (label, "", ""))
