"""Bookmarks: unique names, and an end for every start."""

from __future__ import annotations

from collections.abc import Hashable
from typing import TYPE_CHECKING

from converter.document.content import BookmarkEnd, BookmarkStart

if TYPE_CHECKING:
    from converter.normalize.builder import Builder
    from converter.normalize.context import Context


def unique_name(context: Context, name: str) -> str:
    taken = context.bookmark_names
    unique = name or "Bookmark"
    if unique in taken:
        unique += f" ({len(taken) + 1})"
    while unique in taken:
        unique += "+"
    taken.add(unique)
    return unique


class Bookmarks:
    def __init__(self, out: Builder) -> None:
        self._out = out
        self._open: dict[Hashable, str] = {}

    def point(self, name: str) -> str:
        name = self._start(name)
        self._out.add(BookmarkEnd(name=name))
        return name

    def toggle(self, key: Hashable, name: str) -> None:
        """A range is the same code at both of its ends."""
        if key in self._open:
            self._out.add(BookmarkEnd(name=self._open.pop(key)))
        else:
            self._open[key] = self._start(name)

    def close_all(self) -> None:
        for key in list(self._open):
            self.toggle(key, "")

    def _start(self, name: str) -> str:
        unique = unique_name(self._out.context, name)
        self._out.add(BookmarkStart(name=unique))
        return unique
