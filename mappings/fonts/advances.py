"""How wide characters are in the fonts that every system has, in thousandths of the font's size."""

import unicodedata
from functools import cache

_CHARACTERS = "".join(map(chr, range(32, 127))) + "‘’“”–—•§¶°"
# By family, bold and italic. Arial's italics are as wide as its upright letters.
_ADVANCES = {
    ("Times New Roman", False, False): (
        "250 333 408 500 500 833 778 180 333 333 500 564 250 333 250 278 500 500 500 500 500 500 500 500 500 500 278 "
        "278 564 564 564 444 921 722 667 667 722 611 556 722 722 333 389 722 611 889 722 722 556 722 667 556 611 722 "
        "722 944 722 722 611 333 278 333 469 500 333 444 500 444 500 444 333 500 500 278 278 500 278 778 500 500 500 "
        "500 333 389 278 500 500 722 500 500 444 480 200 480 541 333 333 444 444 500 1000 350 500 453 400 "
    ),
    ("Times New Roman", False, True): (
        "250 333 420 500 500 833 778 214 333 333 500 675 250 333 250 278 500 500 500 500 500 500 500 500 500 500 333 "
        "333 675 675 675 500 920 611 611 667 722 611 611 722 722 333 444 667 556 833 667 722 611 722 611 500 556 722 "
        "611 833 611 556 556 389 278 389 422 500 333 500 500 444 500 444 278 500 500 278 278 444 278 722 500 500 500 "
        "500 389 389 278 500 444 667 444 444 389 400 275 400 541 333 333 556 556 500 889 350 500 523 400 "
    ),
    ("Times New Roman", True, False): (
        "250 333 555 500 500 1000 833 278 333 333 500 570 250 333 250 278 500 500 500 500 500 500 500 500 500 500 333 "
        "333 570 570 570 500 930 722 667 722 722 667 611 778 778 389 500 778 667 944 722 778 611 778 722 556 667 722 "
        "722 1000 722 722 667 333 278 333 581 500 333 500 556 444 556 444 333 500 556 278 333 556 278 833 556 500 556 "
        "556 444 389 333 556 500 722 500 500 444 394 220 394 520 333 333 500 500 500 1000 350 500 540 400 "
    ),
    ("Times New Roman", True, True): (
        "250 389 555 500 500 833 778 278 333 333 500 570 250 333 250 278 500 500 500 500 500 500 500 500 500 500 333 "
        "333 570 570 570 500 832 667 667 667 722 667 667 722 778 389 500 667 611 889 722 722 611 722 667 556 611 722 "
        "667 889 667 611 611 333 278 333 570 500 333 500 500 444 500 444 333 500 556 278 278 500 278 778 556 500 500 "
        "500 389 389 278 556 444 667 500 444 389 348 220 348 570 333 333 500 500 500 1000 350 500 500 400 "
    ),
    ("Arial", False, False): (
        "278 278 355 556 556 889 667 191 333 333 389 584 278 333 278 278 556 556 556 556 556 556 556 556 556 556 278 "
        "278 584 584 584 556 1015 667 667 722 722 667 611 778 722 278 500 667 556 833 722 778 667 778 722 667 611 722 "
        "667 944 667 667 611 278 278 278 469 556 333 556 556 500 556 556 278 556 556 222 222 500 222 833 556 556 556 "
        "556 333 500 278 556 500 722 500 500 500 334 260 334 584 222 222 333 333 556 1000 350 556 537 400 "
    ),
    ("Arial", True, False): (
        "278 333 474 556 556 889 722 238 333 333 389 584 278 333 278 278 556 556 556 556 556 556 556 556 556 556 333 "
        "333 584 584 584 611 975 722 722 722 722 667 611 778 722 278 556 722 611 833 722 778 667 778 722 667 611 722 "
        "667 944 667 667 611 333 278 333 584 556 333 556 611 556 611 556 333 611 611 278 278 556 278 889 611 611 611 "
        "611 389 556 333 611 556 778 556 556 500 389 280 389 584 278 278 500 500 556 1000 350 556 556 400 "
    ),
}
_NARROW = 0.82
MONOSPACED = 600


class _Advances(dict[str, int]):
    def __missing__(self, character: str) -> int:
        """An accented letter is as wide as the plain one."""
        plain = unicodedata.normalize("NFD", character)[0]
        self[character] = 0 if unicodedata.combining(character) else self.get(plain, MONOSPACED)
        return self[character]


@cache
def advances(font: str, bold: bool, italic: bool) -> dict[str, int] | None:
    """Any character can be looked up. None for a font whose widths are not known."""
    if font == "Courier New":
        widths = [MONOSPACED] * len(_CHARACTERS)
    elif font in ("Arial", "Arial Narrow"):
        scale = 1 if font == "Arial" else _NARROW
        widths = [round(int(width) * scale) for width in _ADVANCES["Arial", bold, False].split()]
    elif font == "Times New Roman":
        widths = list(map(int, _ADVANCES[font, bold, italic].split()))
    else:
        return None
    table = _Advances(zip(_CHARACTERS, widths, strict=True))
    table.update({"\u00a0": table[" "], "\u2011": table["-"], "\u00ad": 0, "\u200b": 0})
    return table
