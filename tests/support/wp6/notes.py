"""Footnotes and endnotes. `shown` is the mark as WordPerfect stored it."""

from tests.support.wp6.characters import attribute, tab
from tests.support.wp6.numbering import display_number
from tests.support.wp6.stream import encased, function, text_packet
from tests.support.wp6.styles import (
    ENDNOTE_NUMBER_STYLE,
    ENDNOTE_STYLE,
    FOOTNOTE_NUMBER_STYLE,
    FOOTNOTE_STYLE,
    open_style,
)


def footnote(shown, *content):
    mark = attribute("superscript", display_number("footnote", shown))
    return footnote_reference(shown, text_packet(open_style(FOOTNOTE_STYLE, tab("left", at=1.5), mark), content))


def footnote_reference(shown, text):
    mark = attribute("superscript", display_number("footnote", shown))
    return encased(0xD700, open_style(FOOTNOTE_NUMBER_STYLE, mark), packets=[text])


def endnote(shown, *content):
    number = display_number("endnote", shown)
    text = text_packet(open_style(ENDNOTE_STYLE, number, "."), content)
    return encased(0xD702, open_style(ENDNOTE_NUMBER_STYLE, attribute("superscript", number)), packets=[text])


def restart_footnotes_each_page():
    return function(0xD10B, b"\x01")
