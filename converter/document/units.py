"""The document's one unit of length, and its colours."""

from typing import TypeAlias

# Hundredths of a point: WordPerfect units, font sizes, twips and EMUs all convert to it or from it exactly.
Length: TypeAlias = int
# Six upper-case hexadecimal digits, RRGGBB.
Color: TypeAlias = str

POINT: Length = 100
INCH: Length = 7200

BLACK: Color = "000000"
WHITE: Color = "FFFFFF"
