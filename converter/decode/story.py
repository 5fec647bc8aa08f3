"""What every generation's reader of codes has in common."""

from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, Generic, Self, TypeVar

from converter.document.findings.codes import DAMAGED_CODE
from converter.document.traverse import plain_text
from converter.normalize.builder import Builder

Kept = TypeVar("Kept")
Prefix = TypeVar("Prefix")

_DEEPEST = 16


class Keeper:
    """Holds one object of each class that is asked for, so that each module of handlers owns its own state."""

    def __init__(self) -> None:
        self._kept: dict[object, Any] = {}

    def __call__(self, kind: Callable[[], Kept]) -> Kept:
        if kind not in self._kept:
            self._kept[kind] = kind()
        kept: Kept = self._kept[kind]
        return kept


@dataclass(slots=True)
class Source(Generic[Prefix]):
    """The file, and what its stories share."""

    data: bytes
    prefix: Prefix
    state: Keeper = field(default_factory=Keeper)
    playing: list[int] = field(default_factory=list)  # where each stretch in progress starts


class BaseStory(ABC, Generic[Prefix]):
    """Plays stretches of the file's codes on one builder."""

    def __init__(self, source: Source[Prefix], out: Builder) -> None:
        self.source, self.prefix, self.out = source, source.prefix, out
        self.state = Keeper()

    def on(self, out: Builder) -> Self:
        return type(self)(self.source, out)

    def play(self, start: int, end: int) -> None:
        playing, context = self.source.playing, self.out.context
        if start >= end:
            return
        if start in playing or len(playing) > _DEEPEST:
            context.note(DAMAGED_CODE, "text that contains itself")
            return
        outer_offset = context.offset
        playing.append(start)
        try:
            self._scan(start, end)
        finally:
            playing.pop()
        context.offset = outer_offset

    def plain_text(self, start: int, end: int) -> str:
        """The words of a stretch. Its codes leave no trace on the document."""
        scratch = self.on(self.out.scratch_story())
        scratch.play(start, end)
        return plain_text(scratch.out.finish_story())

    @abstractmethod
    def _scan(self, at: int, end: int) -> None: ...
