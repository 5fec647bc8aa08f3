"""Names and losses as a person reads them."""

import re

from converter.document.report import ReportEntry

# Controls, surrogates, non-characters, and the overrides that make a name read as another.
_UNREADABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")


def _spelled(match: re.Match[str]) -> str:
    code = ord(match[0])
    if code < 0x80 or 0xDC80 <= code <= 0xDCFF:
        return f"\\x{code & 0xFF:02X}"
    return f"\\u{code:04X}"


def readable(text: str) -> str:
    r"""On one line and valid in any format. A control, or a name's byte that is not text, is spelled as `\xE9`."""
    return text if text.isprintable() else _UNREADABLE.sub(_spelled, text)


def url_path(path: str) -> str:
    """A relative URL for the name's own bytes. Colons and backslashes are encoded, so it never names another site."""
    from urllib.parse import quote

    try:
        name = path.encode("utf-8", "surrogateescape")
    except UnicodeEncodeError:  # Windows allows half a surrogate pair in a name
        name = path.encode("utf-8", "surrogatepass")
    return quote(name.lstrip(b"/"))


def describe_loss(loss: ReportEntry) -> str:
    facts = [loss.detail] if loss.detail else []
    if loss.count > 1:
        facts.append(f"{loss.count} times")
    if loss.offset is not None:
        facts.append(f"{'first ' if loss.count > 1 else ''}at byte {loss.offset}")
    return f"{loss.severity} [{loss.code}]: {loss.message}" + (f" ({', '.join(facts)})" if facts else "")
