"""A paragraph number at the start of its paragraph makes a list item; one anywhere else, a counter."""

from __future__ import annotations

from collections.abc import Hashable
from typing import TYPE_CHECKING

from converter.document.content import Field
from converter.document.formats import CharacterFormat
from converter.normalize import line
from converter.normalize.draft import Numbering
from converter.normalize.lists import Label, label_text

if TYPE_CHECKING:
    from converter.normalize.builder import Builder


def add_paragraph_number(out: Builder, series: Hashable, level: int, label: Label, look: CharacterFormat) -> None:
    if out.capturing:
        out.text(label_text(label), look)
    elif line.absorb_leading_tabs(out) or (not out.ruler().started and out.ruler().wants_alignment):
        out.number_paragraph(Numbering(series, level, label, look), len(label_text(label)))
    else:
        for part in label:
            text = label_text([part])
            if isinstance(part, str):
                out.text(text, look)
            else:
                name, method = f"Paragraph {part.level + 1}", part.number_format
                counter = Field(
                    kind="counter",
                    text=text,
                    name=name,
                    number_format=method,
                    step="set",
                    value=part.value,
                    format=look,
                )
                out.add_visible(counter, len(text))
