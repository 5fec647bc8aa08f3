"""Running state that can be compared, saved and put back."""

from collections.abc import Callable
from copy import copy
from dataclasses import fields
from operator import attrgetter
from typing import Any, ClassVar, Self, TypeVar

Snapshot = tuple[Any, ...]


class State:
    """Base of the slotted dataclasses whose fields decoders assign."""

    __slots__ = ()
    names: ClassVar[tuple[str, ...]]
    snapshot_of: ClassVar[Callable[[Any], Snapshot]]

    def snapshot(self) -> Snapshot:
        return type(self).snapshot_of(self)

    def copy(self) -> Self:
        return copy(self)

    def revert(self, before: Snapshot, after: Snapshot) -> None:
        """Undo what changed from `before` to `after`, unless it has been changed again since."""
        if before != after:
            for name, old, new in zip(self.names, before, after, strict=True):
                if old != new and getattr(self, name) == new:
                    setattr(self, name, old)


StateType = TypeVar("StateType", bound=type[State])


def with_snapshots(state: StateType) -> StateType:
    state.names = tuple(field.name for field in fields(state))  # type: ignore[arg-type]
    state.snapshot_of = attrgetter(*state.names)
    return state
