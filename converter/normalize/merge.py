"""Merges: a form's fields and commands, and the records of a data file."""

from __future__ import annotations

from typing import TYPE_CHECKING

from converter.document.content import Field, Table
from converter.document.findings.data import BLANK_LINE_KEPT, MERGE_COMMAND, MERGE_DATA
from converter.document.formats import CharacterFormat
from converter.normalize import dates
from converter.normalize.merge_table import Records, numbered_field
from converter.normalize.table_specs import CellSpec, RowSpec, TableSpec

if TYPE_CHECKING:
    from converter.normalize.builder import Builder

_MOST_LINES_IN_FIRST_FIELD = 30


def add_field(out: Builder, stored_name: str, look: CharacterFormat) -> None:
    """A question mark after the name asked for the line to be left out if the field was empty."""
    name = " ".join(stored_name.replace("\u00ad", "").split())
    if name.endswith("?"):
        name = name[:-1].rstrip()
        out.context.note(BLANK_LINE_KEPT)
    if name.isascii() and name.isdigit():
        name = numbered_field(name.lstrip("0"))
    out.add_visible(Field(kind="merge", name=name, text=f"«{name}»", format=look))


def add_date(out: Builder) -> None:
    dates.add_date(out, "", dates.picture_of_digits(dates.DEFAULT_DIGIT_FORMAT), out.character_format())


def add_command(out: Builder, name: str, shown: str) -> None:
    out.context.note(MERGE_COMMAND, name)
    out.text(shown)


class DataFile:
    """Each field is gathered as a row of a one-column table, which `Records` rearranges when it ends."""

    def __init__(self) -> None:
        self._records: Records | None = None
        self.ruled_out = False  # it is a form, or holds no whole record

    def begin_names(self, out: Builder, separator: str) -> bool:
        """The record that begins here names the fields. False if this is no data file."""
        if self._records is not None or not self._may_begin(out):
            return False
        out.end_paragraph_if_begun()
        self._begin(out, Records(out, separator))
        return True

    def end_field(self, out: Builder, ends_record: bool) -> bool:
        """False if this is no data file."""
        if self._records is None:
            if not self._may_begin(out):
                return False
            out.end_paragraph()
            first_field = out.story[:]
            out.story.clear()
            self._begin(out, Records(out))
            out.blocks += first_field
        if self._records is None or self._records.finished or out.tables.depth != 1:
            return False
        self._records.ends_record.append(ends_record)
        out.tables.next_row(RowSpec())
        out.tables.next_cell(CellSpec())
        return True

    def _may_begin(self, out: Builder) -> bool:
        """A stray code further down must not turn a document into a table."""
        at_top = not out.pages.stored and len(out.story) <= _MOST_LINES_IN_FIRST_FIELD
        plain = (
            not out.tables.depth and not out.pages.column_changes and not any(isinstance(it, Table) for it in out.story)
        )
        return out.is_body and at_top and plain and not self.ruled_out

    def _begin(self, out: Builder, records: Records) -> None:
        out.context.note(MERGE_DATA)
        self._records = records
        out.tables.begin(TableSpec(rearrange=records.rearrange))
        out.tables.next_cell(CellSpec())
