"""Characters, with the white space that XML would collapse."""

import re

from converter.write.markup import escape

_replace_extra_spaces = re.compile(r" (?<=[ \t\n] ) *").sub


def text_xml(text: str, follows_word: bool = False) -> str:
    """A leading space survives as a character only directly after a word."""
    text = escape(text.replace("\r", "\n"))
    if "  " in text or "\t " in text or "\n " in text:
        text = _replace_extra_spaces(_spaces, text)
    if not follows_word and text[:1] == " ":
        text = "<text:s/>" + text[1:]
    return text.replace("\t", "<text:tab/>").replace("\n", "<text:line-break/>")


def keep_last_space(xml: str) -> str:
    if xml.endswith(" "):
        return xml[:-1] + "<text:s/>"
    if xml.endswith(" </text:span>"):
        return xml.removesuffix(" </text:span>") + "<text:s/></text:span>"
    return xml


def in_span(start_tag: str, xml: str) -> str:
    return f"{start_tag}{xml}</text:span>" if start_tag and xml else xml


def _spaces(match: re.Match[str]) -> str:
    count = len(match[0])
    return "<text:s/>" if count == 1 else f'<text:s text:c="{count}"/>'
