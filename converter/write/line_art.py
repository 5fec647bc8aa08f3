"""A plain drawing as a PDF page: solid shapes, and text that PDF's standard fonts can show.

Only SVG in the very form that our decoders write is understood. Nothing of it reaches the page but numbers, and text
in hexadecimal.
"""

import re
from functools import lru_cache

from mappings.fonts.advances import advances

_WHOLE, _DECIMAL, _COLOR = r"-?\d{1,9}", r"-?\d{1,9}(?:\.\d{1,20})?(?:e-\d\d)?", "#[0-9a-f]{6}"
_DOCUMENT = re.compile(
    r'<\?xml[^<>]*>\n<svg (?:(?:xmlns|xmlns:xlink|version|width|height)="[^"<>]*" )*'
    r'viewBox="0 0 ([1-9]\d{0,8}) ([1-9]\d{0,8})" preserveAspectRatio="none">\n(.*)</svg>\n',
    re.ASCII | re.DOTALL,
)
_ELEMENT = re.compile(r'<path d="([MLCZ0-9 -]+)" (.*)/>\n|(.*)\n')
_PAINT = re.compile(
    rf'fill="(?:none|({_COLOR}))"( fill-rule="evenodd")?(?: stroke="({_COLOR})" stroke-width="({_WHOLE})"'
    r'(?: stroke-linejoin="(round|bevel)")?(?: stroke-linecap="(round|square)"| stroke-dasharray="([\d,]{1,99})")?)?',
    re.ASCII,
)
_TEXT = re.compile(
    rf'<text xml:space="preserve" x="({_WHOLE}(?: {_WHOLE})*)" y="({_WHOLE})"'
    rf'(?: transform="matrix\(({_DECIMAL}(?: {_DECIMAL}){{5}})\)")?(?: text-anchor="(middle|end)")?'
    r"(?: ([^<>]*)>([^<>]*)|>((?:<tspan [^<>]*>[^<>]*</tspan>)+))</text>",
    re.ASCII,
)
_SPAN = re.compile(r"<tspan ([^<>]*)>([^<>]*)")
_FONT = re.compile(
    rf'font-family="(?:[^"]*, )?(serif|sans-serif|monospace)" font-size="({_WHOLE})"( font-weight="bold")?'
    rf'( font-style="italic")? fill="({_COLOR})"(?: dy="({_WHOLE})")?',
    re.ASCII,
)
_STEP = re.compile(r"([MLCZ])( *)")
_WITHOUT_NUMBERS, _WITHOUT_STEPS = str.maketrans("", "", "-0123456789"), str.maketrans("", "", "MLCZ")
_OPERATORS = {"M": (2, "m"), "L": (2, "l"), "C": (6, "c")}
_JOINS, _CAPS = {"round": 1, "bevel": 2}, {"round": 1, "square": 2}
_ANCHORS = {"middle": 0.5, "end": 1}
# By generic family: the font whose widths it has, its own name, and its word for italic.
_FAMILIES = {
    "serif": ("Times New Roman", "Times", "Italic"),
    "sans-serif": ("Arial", "Helvetica", "Oblique"),
    "monospace": ("Courier New", "Courier", "Oblique"),
}


class NotLineArtError(Exception):
    """The drawing needs a renderer of all SVG."""


def pdf_page(svg: bytes, width: int, height: int) -> bytes:
    """A file of one page, so many points wide and high."""
    try:
        across, down, body = _parts(_DOCUMENT, svg.decode())
        fonts: set[str] = set()
        content = [f"4 M {width / int(across):.9f} 0 0 {-height / int(down):.9f} 0 {height} cm"]
        for path, paint, other in _ELEMENT.findall(body):
            content.append(_shape(path, paint) if path else _text(other, fonts))
    except UnicodeError:
        raise NotLineArtError from None
    stream = "\n".join(content)
    resources = "".join(f"/{it}<</Subtype/Type1/Type/Font/BaseFont/{it}/Encoding/WinAnsiEncoding>>" for it in fonts)
    objects = (
        "<</Type/Catalog/Pages 2 0 R>>",
        "<</Type/Pages/Kids[3 0 R]/Count 1>>",
        f"<</Type/Page/Parent 2 0 R/MediaBox[0 0 {width} {height}]/Contents 4 0 R/Resources<</Font<<{resources}>>>>>>",
        f"<</Length {len(stream)}>>stream\n{stream}\nendstream",
    )
    file, index = "%PDF-1.4\n", "xref\n0 5\n0000000000 65535 f \n"
    for number, value in enumerate(objects, start=1):
        index += f"{len(file):010} 00000 n \n"
        file += f"{number} 0 obj{value} endobj\n"
    return f"{file}{index}trailer<</Size 5/Root 1 0 R>>\nstartxref\n{len(file)}\n%%EOF".encode()


def _parts(pattern: re.Pattern[str], markup: str) -> tuple[str, ...]:
    if (found := pattern.fullmatch(markup)) is None:
        raise NotLineArtError
    return found.groups("")


def _color(color: str) -> str:
    return " ".join(f"{level / 255:.4f}" for level in bytes.fromhex(color[1:]))


def _shape(path: str, paint: str) -> str:
    form, count = _form(path.translate(_WITHOUT_NUMBERS), paint)
    if len(numbers := path.translate(_WITHOUT_STEPS).split()) != count:
        raise NotLineArtError
    return form % tuple(numbers)


@lru_cache(maxsize=512)
def _form(steps: str, paint: str) -> tuple[str, int]:
    """What draws a path, with places for its numbers, and how many. In `steps` each has left the space after it."""
    fill, even_odd, stroke, width, join, cap, dashes = _parts(_PAINT, paint)
    form = f"{_color(fill)} rg " if fill else ""
    if stroke:
        ends = f"{_JOINS.get(join, 0)} j {_CAPS.get(cap, 0)} J"
        form += f"{_color(stroke)} RG {width} w {ends} [{dashes.replace(',', ' ')}] 0 d "
    for step, spaces in _STEP.findall(steps):
        size, operator = _OPERATORS.get(step, (0, "h"))
        form += f"{'%s ' * size}{operator} " * (len(spaces) // size if size else 1)
    filling = ("B" if stroke else "f") + "*" * bool(even_odd)
    return form + (filling if fill else "S" if stroke else "n"), form.count("%")


def _text(element: str, fonts: set[str]) -> str:
    xs, y, matrix, anchor, only_look, only_text, spans = _parts(_TEXT, element)
    starts, x, baseline = [int(start) for start in xs.split()], 0.0, int(y)
    pieces: list[tuple[str, float, int, str]] = []
    for look, markup in _SPAN.findall(spans) or [(only_look, only_text)]:
        name, setting, widths, size, shift = _font(look)
        fonts.add(name)
        text, baseline = _unescaped(markup), baseline + shift
        while text:
            # Each start places one character, and the last one all that are left.
            cut, x = 1 if len(starts) > 1 else len(text), starts.pop(0) if starts else x
            pieces.append((setting, x, baseline, text[:cut].encode("cp1252").hex()))
            x, text = x + sum(map(widths.__getitem__, text[:cut])) * size / 1000, text[cut:]
    if anchor and " " in xs:
        raise NotLineArtError
    back = (x - int(xs)) * _ANCHORS[anchor] if anchor else 0
    shown = " ".join([f"{font} 1 0 0 -1 {at - back:.0f} {line} Tm <{code}> Tj" for font, at, line, code in pieces])
    turned = " ".join([f"{float(number):f}" for number in matrix.split()])
    return f"q {turned} cm BT {shown} ET Q" if turned else f"BT {shown} ET"


@lru_cache(maxsize=256)
def _font(look: str) -> tuple[str, str, dict[str, int], int, int]:
    """Its name, what selects it, its widths, its size, and how far down it moves the baseline."""
    generic, size, bold, italic, color, shift = _parts(_FONT, look)
    metrics, family, slant = _FAMILIES[generic]
    style = "Bold" * bool(bold) + slant * bool(italic) or "Roman" * (family == "Times")
    name, widths = f"{family}-{style}".rstrip("-"), advances(metrics, bool(bold), bool(italic)) or {}
    return name, f"{_color(color)} rg /{name} {size} Tf", widths, int(size), int(shift or 0)


def _unescaped(markup: str) -> str:
    if markup.count("&") != markup.count("&amp;") + markup.count("&lt;") + markup.count("&gt;"):
        raise NotLineArtError
    return markup.replace("&lt;", "<").replace("&gt;", ">").replace("&amp;", "&")
