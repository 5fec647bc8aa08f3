"""Text as XML."""

import re

ILLEGAL_CHARACTERS = "\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff"
_find_special = re.compile(f'[&<>"\r{ILLEGAL_CHARACTERS}]').search
_replace_illegal = re.compile(f"[{ILLEGAL_CHARACTERS}]").sub


def escape(text: str) -> str:
    """Safe as character data and between double quotes. Characters that XML cannot hold are dropped.

    Tabs and line feeds are left for the writer to turn into its own elements; in an attribute they read as spaces.
    """
    if _find_special(text) is None:
        return text
    text = _replace_illegal("", text).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
    return text.replace('"', "&quot;").replace("\r", "&#13;")
