"""Where a word processor will break a stretch of text into lines."""

import re
from bisect import bisect_right
from collections.abc import Iterable, Sequence
from functools import lru_cache
from itertools import accumulate, chain, repeat

from converter.document.formats import CharacterFormat
from converter.document.units import Length
from mappings.fonts.advances import MONOSPACED, advances

# Up to the last place where a line may end: after a space, or after a dash that no number follows.
_LAST_BREAK = re.compile(r".*(?:[ \u00ad\u200b—–]|(?<=[^ ])-(?![-0-9]))", re.DOTALL)
_SCRIPT_SIZE, _SMALL_CAPS_SIZE = 0.6, 0.8


class _Scaled(dict[str, float]):
    """The widths of one font's characters at one size, with the spacing after each."""

    def __init__(self, font: str | None, bold: bool | None, italic: bool | None, size: float, extra: Length) -> None:
        self._table, self._size, self._extra = advances(font or "", bool(bold), bool(italic)) or {}, size, extra

    def __missing__(self, character: str) -> float:
        return self.setdefault(character, self._table[character] * self._size + self._extra)


_scaled = lru_cache(maxsize=256)(_Scaled)


class Stretch:
    """Text without tabs or line breaks, measured once so that it can be wrapped at many spacings."""

    def __init__(self, text: str, edges: Sequence[float]) -> None:
        self.text, self._edges = text, edges
        self.is_monospaced = isinstance(edges, range)

    @classmethod
    def measured(cls, runs: Sequence[tuple[str, CharacterFormat]]) -> "Stretch | None":
        """None if one of its fonts has widths that are not known."""
        text, widths, pitches = "".join([run[0] for run in runs]), list[Iterable[float]](), set[int]()
        for piece, look in runs:
            table = advances(look.font or "", bool(look.bold), bool(look.italic))
            if table is None or look.hidden:
                return None
            size, extra = (look.size or 0) / 1000, look.letter_spacing or 0
            size *= _SCRIPT_SIZE if look.position in ("superscript", "subscript") else 1
            if look.small_caps:
                widths.append([table[it.upper()[0]] * size * (_SMALL_CAPS_SIZE if it.islower() else 1) for it in piece])
            elif table["i"] == MONOSPACED and piece.isascii():
                pitches.add(round(MONOSPACED * size + extra))
                widths.append(repeat(MONOSPACED * size + extra, len(piece)))
                continue
            else:
                widths.append(map(_scaled(look.font, look.bold, look.italic, size, extra).__getitem__, piece))
            pitches.add(0)
        if len(pitches) == 1 and (pitch := pitches.pop()) > 0:
            return cls(text, range(0, pitch * (len(text) + 1), pitch))
        return cls(text, list(accumulate(chain.from_iterable(widths), initial=0.0)))

    def width_from(self, start: int) -> float:
        return self._edges[-1] - self._edges[start]

    def next_line(self, start: int, room: float, spacing: Length) -> int:
        """Where the line after the one that begins at `start` begins. Spaces at a line's end take no room."""
        return self.after_lines(start, 1, room, room, spacing)[1]

    def after_lines(self, start: int, lines: int, first_room: float, room: float, spacing: Length) -> tuple[int, int]:
        """Where the last of so many lines begins, and where the line after it does."""
        edges, text, length = self._edges, self.text, len(self.text)
        last, width = start, first_room
        for _ in range(lines):
            last, limit, width = start, edges[start] + (width if width > 0 else 0), room
            end = bisect_right(edges, limit, start) - 1
            if spacing:  # which moves the end by a few characters
                limit += spacing * start
                while end < length and edges[end + 1] + spacing * (end + 1) <= limit:
                    end += 1
                while end > start and edges[end] + spacing * end > limit:
                    end -= 1
            if end >= length:
                start = length
                continue
            if text[end] != " " and (found := _LAST_BREAK.match(text, start, end)):
                end = found.end()
            while end < length and text[end] == " ":
                end += 1
            start = end if end > start else start + 1
        return last, start
