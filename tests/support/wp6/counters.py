"""The five groups that set, style, show, raise and lower each kind of number."""

from dataclasses import dataclass

from tests.support.wp6.charset import word_string
from tests.support.wp6.stream import Packet, encased, function, packet, words

_METHODS = {"1": 0, "a": 1, "A": 2, "i": 3, "I": 4, "*": 5, "01": 6}
_NAME_SIZE, _LEVELS = 32, 5


@dataclass(frozen=True)
class Number:
    """`place` is its subfunction in the groups that have one code to a kind."""

    place: int
    definition: Packet | None = None

    @property
    def packets(self):
        return [self.definition] if self.definition else []

    def set(self, *values, level=0):
        return function(0xD800 + self.place, bytes([len(values), level]) + words(*values), packets=self.packets)

    def method(self, first, characters="", level=0):
        """`first` is the first label that the method gives."""
        data = bytes([level, _METHODS[first]]) + (word_string(characters) if characters else b"")
        return function(0xD900 + self.place, data, packets=self.packets)

    def show(self, shown, level=0):
        return encased(0xDA00 + 2 * self.place, shown, data=bytes([level]), packets=self.packets)

    def increment(self, level=0):
        return function(0xDB00 + self.place, bytes([level]), packets=self.packets)

    def decrement(self, level=0):
        return function(0xDC00 + self.place, bytes([level]), packets=self.packets)

    def at(self, target, shown):
        """A cross-reference: this number, where the target stands."""
        return encased(0xD500 + 2 * self.place, shown, data=word_string(target), packets=self.packets)


def counter(name, *methods, of_boxes=False):
    """One method to each level."""
    numbering = bytes([len(methods), *map(_METHODS.get, methods)]).ljust(1 + _LEVELS, b"\0")
    level_names = word_string("  ").ljust(_NAME_SIZE, b"\0") * _LEVELS
    return Number(of_boxes, packet(0x11, word_string(name).ljust(_NAME_SIZE, b"\0"), numbering, level_names))


PAGE, SECONDARY_PAGE, CHAPTER, VOLUME, PARAGRAPH, FOOTNOTE, ENDNOTE, LINE, PAGE_COUNT = map(Number, range(2, 11))
