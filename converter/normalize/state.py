"""Running state that can be compared, saved and put back."""

from collections.abc import Callable
from dataclasses import fields
from operator import attrgetter
from typing import TYPE_CHECKING, Any, ClassVar, Self, TypeVar

Snapshot = tuple[Any, ...]


class State:
    """Base of the slotted dataclasses whose fields decoders assign."""

    __slots__ = ("unchanged",)
    names: ClassVar[tuple[str, ...]]
    snapshot_of: ClassVar[Callable[[Any], Snapshot]]
    unchanged: Snapshot | None  # the last snapshot, while it still holds: state is read far more often than set

    if not TYPE_CHECKING:  # which would take any name for a field

        def __setattr__(self, name, value, assign=object.__setattr__):
            if getattr(self, name, self) != value:
                assign(self, name, value)
                assign(self, "unchanged", None)

    def snapshot(self) -> Snapshot:
        if (snapshot := self.unchanged) is None:
            snapshot = type(self).snapshot_of(self)
            object.__setattr__(self, "unchanged", snapshot)
        return snapshot

    @classmethod
    def restored(cls, snapshot: Snapshot) -> Self:
        state, assign = object.__new__(cls), object.__setattr__
        for name, value in zip(cls.names, snapshot, strict=True):
            assign(state, name, value)
        assign(state, "unchanged", snapshot)
        return state

    def copy(self) -> Self:
        return self.restored(self.snapshot())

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
