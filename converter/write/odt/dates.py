"""Fixed dates. A consumer shows a date's value in its style, so both must come to the stored text."""

import re
from datetime import datetime

from converter.write.markup import escape
from converter.write.odt.automatic_styles import AutomaticStyles
from converter.write.odt.values import ENGLISH_NUMBERS, timestamp

_MONTHS = (
    "January", "February", "March", "April", "May", "June", "July", "August", "September", "October", "November",
    "December",
)  # fmt: skip
_WEEKDAYS = ("Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday")
_SHORT_MONTHS = tuple(name[:3] for name in _MONTHS)
_SHORT_WEEKDAYS = tuple(name[:3] for name in _WEEKDAYS)
_LONG = ' number:style="long"'
_UNPADDED, _PADDED = "0|[1-9][0-9]?", "[0-9]{2}"
_PARTS = {  # in a picture: element, its attributes, the text that it shows
    "yyyy": ("year", _LONG, "[0-9]{4}"),
    "yy": ("year", "", _PADDED),
    "MMMM": ("month", _LONG + ' number:textual="true"', "|".join(_MONTHS)),
    "MMM": ("month", ' number:textual="true"', "|".join(_SHORT_MONTHS)),
    "MM": ("month", _LONG, _PADDED),
    "M": ("month", "", _UNPADDED),
    "dddd": ("day-of-week", _LONG, "|".join(_WEEKDAYS)),
    "ddd": ("day-of-week", "", "|".join(_SHORT_WEEKDAYS)),
    "dd": ("day", _LONG, _PADDED),
    "d": ("day", "", _UNPADDED),
    "HH": ("hours", _LONG, _PADDED),
    "H": ("hours", "", _UNPADDED),
    "mm": ("minutes", _LONG, _PADDED),
    "ss": ("seconds", _LONG, _PADDED),
}
_split_picture = re.compile(f"({'|'.join(_PARTS)})").split
_CENTURY_PIVOT = 70


def date_attributes(text: str, picture: str, styles: AutomaticStyles) -> str:
    """Where the text cannot be read back as a date, the style is the text itself."""
    tokens = [token for token in _split_picture(picture) if token]
    moment = _read(text, tokens)
    if moment is None:
        return f' style:data-style-name="{styles.define("number:number-style", "N", "", _literal(text))}"'
    style = styles.define("number:date-style", "N", ENGLISH_NUMBERS, "".join(map(_style_part, tokens)))
    return f' style:data-style-name="{style}" text:date-value="{timestamp(moment)}"'


def _style_part(token: str) -> str:
    return f"<number:{_PARTS[token][0]}{_PARTS[token][1]}/>" if token in _PARTS else _literal(token)


def _literal(text: str) -> str:
    return f"<number:text>{escape(text)}</number:text>"


def _read(text: str, tokens: list[str]) -> datetime | None:
    parts = [_PARTS[token][0] for token in tokens if token in _PARTS]
    if len(set(parts)) != len(parts) or not {"year", "month", "day"} <= set(parts):
        return None
    match = re.fullmatch("".join(f"({_PARTS[t][2]})" if t in _PARTS else re.escape(t) for t in tokens), text)
    if match is None:
        return None
    shown = dict(zip(parts, match.groups(), strict=True))
    year = int(shown["year"])
    if "yy" in tokens:
        year += 1900 if year >= _CENTURY_PIVOT else 2000
    month = int(shown["month"]) if shown["month"].isdigit() else _SHORT_MONTHS.index(shown["month"][:3]) + 1
    hours, minutes, seconds = (int(shown.get(part, 0)) for part in ("hours", "minutes", "seconds"))
    try:
        moment = datetime(year, month, int(shown["day"]), hours, minutes, seconds)
    except ValueError:
        return None
    return moment if _WEEKDAYS[moment.weekday()].startswith(shown.get("day-of-week", "")) else None
