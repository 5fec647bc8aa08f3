import re

import pytest

from mappings import fonts
from mappings.fonts.faces import CURRENT, GENERIC_SUBSTITUTES, REPLACED

from .specification import passage


def test_families_match_the_specification() -> None:
    table = passage("PrefixPkt0-32.txt", "[primary family ID]", "<scripting system>")
    rows = re.findall(r"0x(\w{4}) (?:=|Family:) (?!available)(\w+)", table)
    assert {code: family.name for code, family in fonts.all_families().items()} == {
        int(code, 16): name for code, name in rows
    }


def test_every_family_has_a_class_and_a_current_substitute() -> None:
    current = {name for names in CURRENT.values() for name in names.split("|")}
    families = fonts.all_families()
    assert {code for code in families if not code & 0xFF} == set(range(0x0100, 0xDA00, 0x0800))
    assert {family.generic for family in families.values()} == set(GENERIC_SUBSTITUTES)
    assert {family.substitute for family in families.values()} <= current


def test_an_unknown_subfamily_falls_back_to_its_family() -> None:
    assert fonts.family_for(0x41FE) == ("Helvetica", "swiss", "Arial")
    assert fonts.family_for(0) is None


def test_every_listed_face_resolves_as_listed() -> None:
    for generic, names in CURRENT.items():
        for name in names.split("|"):
            assert fonts.resolve(f"{name} Regular")[:2] == (name, generic)
    for successor, names in REPLACED.items():
        for name in names.split("|"):
            assert fonts.resolve(name).name == successor, name


@pytest.mark.parametrize(
    ("stored", "name"),
    [
        ("Times New Roman Standaard", "Times New Roman"),
        ("Times New Roman  (TT)", "Times New Roman"),
        ("CG Times (WN)", "Times New Roman"),
        ("Tms Rmn 12pt Bold (AC)", "Times New Roman"),
        ("Dutch801 Rm BT", "Times New Roman"),
        ("Times-BoldItalic", "Times New Roman"),
        ("Roman PS", "Times New Roman"),
        ("Swiss 721 Roman (Speedo)", "Arial"),
        ("Helvetica Narrow Bold Oblique", "Arial Narrow"),
        ("Univers Bold Condensed", "Arial Narrow"),
        ("ITC Zapf Chancery Medium Italic", "Monotype Corsiva"),
        ("Courier 10cpi (Bold)", "Courier New"),
        ("Roman 12cpi", "Courier New"),
        ("10 CPI", "Courier New"),
        ("Lucida Console 12cpi", "Lucida Console"),
        ("Shelley Volante BT Regular", "Shelley Volante BT"),
        ("", "Times New Roman"),
    ],
)
def test_stored_names(stored: str, name: str) -> None:
    assert fonts.resolve(stored).name == name


@pytest.mark.parametrize(
    ("stored", "pitch"),
    [("Courier 12 pitch", 12), ("Line Printer 16.67cpi", 16.67), ("Draft (10.7 CPI)", 10.7), ("Pica 0cpi", None)],
)
def test_pitch(stored: str, pitch: float | None) -> None:
    font = fonts.resolve(stored, 0x0911)
    assert (font.fixed_pitch, font.pitch) == (True, pitch)


@pytest.mark.parametrize(
    ("stored", "bold", "italic"),
    [("Courier (Italic)", False, True), ("Arial Fett Kursiv", True, True), ("Britannic Bold", False, False)],
)
def test_style_words(stored: str, bold: bool, italic: bool) -> None:
    font = fonts.resolve(stored)
    assert (font.bold, font.italic) == (bold, italic)


def test_the_family_id_classifies_only_unknown_names() -> None:
    assert fonts.resolve("Obscura", 0x4116)[:3] == ("Obscura", "swiss", "Arial")
    assert fonts.resolve("", 0x3901).name == "Courier New"
    assert fonts.resolve("Symbol", 0x5906).generic == "system"


def test_an_unknown_name_is_classified_by_its_words() -> None:
    names = ("Futura", "Acme Sans", "Acme Mono", "Monotype Acme")
    assert [fonts.resolve(name).generic for name in names] == ["swiss", "swiss", "modern", "roman"]


def test_line_height() -> None:
    assert [fonts.line_height(name) for name in ("Arial", "Courier 10cpi", "Obscura")] == [1.149, 1.133, 1.17]
