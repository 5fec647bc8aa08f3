"""Where a word processor will break a stretch of text into lines."""

import re
from bisect import bisect_right
from collections.abc import Iterable, Sequence
from itertools import accumulate, chain, repeat

from converter.document.formats import CharacterFormat
from converter.document.units import Length
from mappings.fonts.advances import MONOSPACED, advances

# Up to the last place where a line may end: after a space, or after a dash that no number follows.
_LAST_BREAK = re.compile(r".*(?:[ \u00ad\u200b—–]|(?<=[^ ])-(?![-0-9]))", re.DOTALL)
_SPACES = re.compile(" *")
_SCRIPT_SIZE, _SMALL_CAPS_SIZE = 0.6, 0.8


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
                widths.append([width * size + extra for width in map(table.__getitem__, piece)])
            pitches.add(0)
        if len(pitches) == 1 and (pitch := pitches.pop()) > 0:
            return cls(text, range(0, pitch * (len(text) + 1), pitch))
        return cls(text, list(accumulate(chain.from_iterable(widths), initial=0.0)))

    def width_from(self, start: int) -> float:
        return self._edges[-1] - self._edges[start]

    def next_line(self, start: int, room: float, spacing: Length) -> int:
        """Where the line after the one that begins at `start` begins. Spaces at a line's end take no room."""
        edges, text = self._edges, self.text
        limit = edges[start] + spacing * start + max(room, 0)
        end = bisect_right(edges, limit - spacing * start, start) - 1
        if spacing:  # which moves the end by a few characters
            while end < len(text) and edges[end + 1] + spacing * (end + 1) <= limit:
                end += 1
            while end >= start and edges[end] + spacing * end > limit:
                end -= 1
        if end >= len(text):
            return len(text)
        if text[end] != " " and (found := _LAST_BREAK.match(text, start, end)):
            end = found.end()
        return max(_SPACES.match(text, end).end(), start + 1)  # type: ignore[union-attr]

    def after_lines(self, start: int, lines: int, first_room: float, room: float, spacing: Length) -> tuple[int, int]:
        """Where the last of so many lines begins, and where the line after it does."""
        last = start
        for line in range(lines):
            last, start = start, self.next_line(start, room if line else first_room, spacing)
        return last, start
