"""Styles. The document holds a copy of a style's codes wherever it begins and ends."""

from dataclasses import dataclass

from tests.support.wp5.charset import string
from tests.support.wp5.stream import function, words

_END_OF_CODES = function(0xDB03, b"\0")


@dataclass(frozen=True, eq=False)
class Style:
    name: str
    begin: tuple | list = ()
    end: tuple | list = ()
    paired: bool = True

    def __call__(self, *content):
        """The content in this style. An open style has no end."""

        def write(prefix):
            number = prefix.styles.setdefault(self, len(prefix.styles))
            label = bytes([number]) + words(0) + string(self.name) + b"\0"
            if not self.paired:
                return [function(0xDB02, label), self.begin, _END_OF_CODES, content]
            opening = [function(0xDB00, bytes(9), label), self.begin, _END_OF_CODES]
            return [opening, content, function(0xDB01, bytes(15), label), self.end, _END_OF_CODES]

        return write

    def definition(self, number):
        def write(prefix):
            begin, end = prefix.encode(self.begin), prefix.encode(self.end)
            head = string(self.name).ljust(21, b"\0") + bytes([self.paired]) + bytes(55) + bytes([number])
            return head + words(len(begin), 0, len(end), 0, 0) + begin + end

        return write


def outline_style(name, level, begin):
    """One level of an outline style, counted from 1."""
    return Style(f"\x7fa{level}{name}", begin, paired=False)
