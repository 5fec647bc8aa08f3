"""One paragraph's horizontal layout: WordPerfect's tabs, indents and alignment codes become indents and stops."""

from dataclasses import replace
from functools import lru_cache
from typing import Literal, NamedTuple, TypeAlias

from converter.document.formats import Alignment, TabAlignment, TabStop
from converter.document.units import INCH, POINT, Length
from converter.normalize.paragraph import ParagraphState, Shape, TabSet

DEFAULT_TAB_INTERVAL = INCH // 2
_TOLERANCE = POINT // 4

# "stop" takes the kind of the stop that it reaches; the others insist on theirs.
TabKind: TypeAlias = TabAlignment | Literal["stop"]


class TextArea(NamedTuple):
    """What a paragraph's indents and stops are measured from: the page's margins, a column or a cell."""

    x: Length  # its left edge, from the paper's
    width: Length
    left_margin: Length  # the margins that mean no indent here
    right_margin: Length


@lru_cache(maxsize=256)
def _placed(tabs: TabSet, origin: Length) -> tuple[TabStop, ...]:
    return tuple(replace(stop, position=stop.position + origin) for stop in tabs.stops)


@lru_cache(maxsize=1024)
def _tab_stop(position: Length, alignment: TabAlignment, leader: str, character: str) -> TabStop:
    return TabStop(position=position, alignment=alignment, leader=leader, character=character)


@lru_cache(maxsize=1024)
def _stop_near(tabs: TabSet, origin: Length, position: Length) -> TabStop | None:
    stop = next((stop for stop in _placed(tabs, origin) if stop.position >= position - _TOLERANCE), None)
    return stop if stop is not None and stop.position <= position + _TOLERANCE else None


@lru_cache(maxsize=1024)
def _stated_stops(
    used: tuple[TabStop, ...], tabs: TabSet, origin: Length, start: Length, edge: Length, indent: Length
) -> tuple[TabStop, ...]:
    """Those that were used, then those of the set that follow, up to the edge."""
    stops = sorted({stop.position: stop for stop in used}.values(), key=lambda stop: stop.position)
    start = stops[-1].position if stops else start
    return _without_defaults(stops + [it for it in _placed(tabs, origin) if start < it.position <= edge], indent)


@lru_cache(maxsize=256)
def _shape(left: Length, right: Length, first_line_indent: Length, alignment: Alignment | None) -> Shape:
    return Shape(left, right, first_line_indent, None, alignment)


def _without_defaults(stops: list[TabStop], indent: Length) -> tuple[TabStop, ...]:
    """Drop the last stops where the default ones, which follow the last that is stated, fall in the same places."""
    while stops:
        last, previous = stops[-1], stops[-2].position if len(stops) > 1 else 0
        is_default = last.alignment == "left" and not last.leader and last.position % DEFAULT_TAB_INTERVAL == 0
        # No default stop stands before the indent, even on a hanging first line.
        if not (is_default and last.position >= max(indent, 1) and last.position - previous <= DEFAULT_TAB_INTERVAL):
            break
        stops.pop()
    return tuple(stops)


class Ruler:
    """Positions are from the text area's left edge."""

    __slots__ = ("_alignment", "_area", "_guessed", "_insisted", "_late_tabs", "_state", "_used", "_x", "characters",
                 "first_line", "left", "lines", "right", "started")  # fmt: skip

    def __init__(self, state: ParagraphState, area: TextArea) -> None:
        self._state, self._area = state, area
        self.left = state.left_margin - area.left_margin + state.left_adjustment
        self.right = state.right_margin - area.right_margin + state.right_adjustment
        self.first_line = self._x = self.left + state.first_line_indent
        self.characters = 0  # since the last tab or line end
        self.started = False  # something more than tabs has come
        self.lines = 1
        self._used: list[TabStop] = []
        self._alignment: Alignment | None = None
        self._guessed = self._insisted = False
        self._late_tabs = 0  # on lines after the first

    @property
    def only_plain_tabs(self) -> bool:
        """Nothing shows yet, so an indent can stand for all that came."""
        return not self.started and not any(stop.leader for stop in self._used)

    @property
    def wrapped(self) -> bool:
        return self.lines > 1

    @property
    def untabbed(self) -> bool:
        return not self._used

    @property
    def wants_alignment(self) -> bool:
        """Its only tab is a Center or Flush Right at its start, which the paragraph's alignment can stand for."""
        return self._alignment is not None and len(self._used) == 1

    def new_line(self, typed: bool) -> None:
        self._x, self.characters = self.left, 0
        self.lines += 1
        if typed:
            self._alignment = None  # only the first line was centred or flush right

    def start_here(self) -> None:
        """Let the first line's indent stand for the tabs so far."""
        self.first_line = self._x
        self.forget_tabs()

    def forget_tabs(self) -> None:
        self._used.clear()
        self._alignment = None

    def goes_nowhere(self, stored: Length | None) -> bool:
        """A tab past the last stop does nothing."""
        return stored is not None and self.just_tabbed and abs(stored - self._area.x - self._x) <= _TOLERANCE

    def tab(self, kind: TabKind, leader: str, stored: Length | None, character_width: Length) -> None:
        stop = self._next_stop(stored, character_width)
        alignment = stop.alignment if kind == "stop" else kind
        leader = leader or (stop.leader if kind == "stop" else "")
        if (alignment, leader) != (stop.alignment, stop.leader) or alignment in ("decimal", "bar"):
            self._insisted = True
            # A bar stop draws its line but stops no tab.
            stop = self._stop(stop.position, "left" if alignment == "bar" else alignment, leader)
        if alignment == "bar":
            self._used.append(TabStop(position=stop.position - POINT, alignment="bar"))
        self._reach(stop)

    def align(self, alignment: Literal["center", "right"], leader: str, stored: Length | None) -> None:
        """Center between the margins, or Flush Right."""
        edge = self._area.width - self.right
        if alignment == "right" and stored is not None and self.started:
            edge = max(edge, min(stored - self._area.x, self._area.width))  # in a contents list it passes an indent
        if not self.started and not self._used and not leader:
            self._alignment = alignment
        self._insisted = True
        self._reach(self._stop(edge if alignment == "right" else (self.left + edge) // 2, alignment, leader))

    def stop_at(self, position: Length, alignment: TabAlignment = "left") -> None:
        self._insisted = True
        self._reach(self._stop(position, alignment, ""))

    def center_here(self, stored: Length | None, character_width: Length) -> bool:
        """Center on the present position. False if the tab that led here now does so, and no other is needed."""
        if self.just_tabbed:
            self._insisted = True
            self._used[-1] = replace(self._used[-1], alignment="center")
            return False
        self.stop_at(self.position(character_width) if stored is None else stored - self._area.x, "center")
        return True

    def indent(self, both_sides: bool, leader: str, stored: Length | None, character_width: Length) -> None:
        guessed = self._guessed
        position = self._next_stop(stored, character_width).position
        self._guessed = guessed
        # Lines that came before keep their indent, and a paragraph has only one.
        if not self.wrapped and position < self._area.width - self.right:
            if both_sides:
                self.right += max(min(position - self.left, self._area.width - self.right - position - INCH // 2), 0)
            self.left = position
        self._reach(self._stop(position, "left", leader))

    def back_tab(self, stored: Length | None) -> None:
        if (stop := self._stored_stop(stored)) is None or stop.position >= self._x:
            stop = next((stop for stop in reversed(self.stops()) if stop.position < self._x - _TOLERANCE), None)
        if stop is not None:
            self._x = max(stop.position, -self._area.x)
            if self._used:
                self._used[-1] = replace(self._used[-1], position=self._x)

    @property
    def just_tabbed(self) -> bool:
        return bool(self._used) and not self.characters and self._x == self._used[-1].position

    @property
    def ends_flush_right(self) -> bool:
        """Like an entry in a contents list: its last tab leads to a page number."""
        return bool(self._used) and self._used[-1].alignment == "right" and not self.wants_alignment

    def room(self) -> tuple[Length, Length]:
        """For the text that wraps: on the first line, after the tabs before it, and on the others."""
        edge, first = self._area.width - self.right, self.first_line
        if self._used and not self.wants_alignment and (before := self._used[: -1 if self.ends_flush_right else None]):
            first = before[-1].position
        return edge - first, edge - self.left

    def may_wrap(self, size: Length) -> bool:
        """Whether its text is plain enough for its line ends to be foreseen, and long enough to have any."""
        if not self._used:
            fits = self.characters * size * 2 // 3 <= self._area.width - self.right - self.first_line
            return (self.lines > 1 or not fits) and not self._late_tabs
        if self.lines == 1 and (self.ends_flush_right or self.characters * size * 2 // 3 <= self.room()[0]):
            return False
        before = self._used[: len(self._used) - self.ends_flush_right]
        is_plain = self.wants_alignment or not before or before[-1].alignment == "left"
        return is_plain and self._late_tabs <= self.ends_flush_right

    def position(self, character_width: Length) -> Length:
        return self._x + self.characters * character_width

    def from_paper(self, position: Length) -> Length:
        return position - self._area.x

    def stops(self) -> tuple[TabStop, ...]:
        return _placed(self._state.tabs, self._origin())

    def whole_tab_set(self) -> tuple[TabStop, ...]:
        return self._stated((), min(self.first_line, self.left, 0))

    def shape(self) -> Shape:
        if self._used and self.wants_alignment:
            return _shape(self.left, self.right, 0, self._alignment)
        if self._used:
            return Shape(self.left, self.right, self.first_line - self.left, self._tabs(), None)
        return _shape(self.left, self.right, self.first_line - self.left, None)

    def _tabs(self) -> tuple[TabStop, ...]:
        if self._guessed and not self._insisted:
            return self.whole_tab_set()
        # With the skipped stops gone, each tab lands where it did even if today's font is narrower.
        return self._stated(tuple(self._used), 0)

    def _stated(self, used: tuple[TabStop, ...], start: Length) -> tuple[TabStop, ...]:
        edge = self._area.width - min(self.right, 0)
        return _stated_stops(used, self._state.tabs, self._origin(), start, edge, self.left)

    def _origin(self) -> Length:
        state, area = self._state, self._area
        return state.left_margin - area.left_margin + state.left_adjustment if state.tabs.relative else -area.x

    def _stop(self, position: Length, alignment: TabAlignment, leader: str) -> TabStop:
        return _tab_stop(
            position, alignment, leader, self._state.alignment_character if alignment == "decimal" else "."
        )

    def _reach(self, stop: TabStop) -> None:
        self._used.append(stop)
        self._late_tabs += self.lines > 1
        self._x, self.characters = stop.position, 0

    def _stored_stop(self, stored: Length | None) -> TabStop | None:
        """The stop that WordPerfect's formatter reached; a position that matches none is out of date."""
        return None if stored is None else _stop_near(self._state.tabs, self._origin(), stored - self._area.x)

    def _next_stop(self, stored: Length | None, character_width: Length) -> TabStop:
        if (found := self._stored_stop(stored)) is not None and found.position > self._x:
            return found
        self._guessed = self._guessed or self.characters > 0
        here = self.position(character_width)
        if self._used and self._used[-1].alignment != "left":
            here = self._x + (self.characters * character_width // 2 if self._used[-1].alignment == "center" else 0)
        for stop in self.stops():
            if stop.position > here + _TOLERANCE:
                return stop
        return self._stop((here // DEFAULT_TAB_INTERVAL + 1) * DEFAULT_TAB_INTERVAL, "left", "")
