"""The fonts of one document."""

from dataclasses import dataclass

from converter.document.definitions import Font
from mappings import fonts, symbol_fonts


@dataclass(frozen=True, slots=True, eq=False)
class Typeface:
    font: Font
    bold: bool = False
    italic: bool = False
    pitch: float | None = None  # characters an inch, where the name says so
    symbols: dict[int, str] | None = None  # what its codes stand for, when they are not the usual letters
    own_encoding: bool = False


class FontBook:
    def __init__(self) -> None:
        self._typefaces: dict[tuple[str, int | None], Typeface] = {}
        self.used: dict[str, Font] = {}

    def typeface(self, stored_name: str, family_id: int | None = None) -> Typeface:
        key = stored_name, family_id
        if key not in self._typefaces:
            known = fonts.resolve(stored_name, family_id)
            font = Font(
                name=known.name,
                generic=known.generic,
                fixed_pitch=known.fixed_pitch,
                substitute="" if known.substitute == known.name else known.substitute,
                source_name="" if stored_name == known.name else stored_name,
            )
            symbols = symbol_fonts.table_for(stored_name)
            own_encoding = symbols is None and symbol_fonts.has_own_encoding(stored_name)
            self._typefaces[key] = Typeface(font, known.bold, known.italic, known.pitch, symbols, own_encoding)
        return self._typefaces[key]

    def use(self, typeface: Typeface) -> str:
        return self.used.setdefault(typeface.font.name, typeface.font).name
