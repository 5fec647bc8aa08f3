"""What tests/tools/fuzz.py has found, each from an input of our own."""

import converter
from converter.normalize.wrapping import Stretch
from tests.robustness.checks import check_outputs
from tests.support.wp6.characters import font_size
from tests.support.wp6.file import document
from tests.tools import fuzz


def test_a_document_with_an_equation_is_valid_against_the_schema():
    check_outputs(fuzz.read(bytes([fuzz.EQUATION]) + b"a OVER b"))


def test_a_huge_font_does_not_make_fitting_its_lines_slow(monkeypatch):
    wraps, after_lines = [], Stretch.after_lines
    monkeypatch.setattr(Stretch, "after_lines", lambda *arguments: wraps.append(1) or after_lines(*arguments))
    converter.read(document(font_size(1200), b"some\x80words\xcf" * 20, "\n"))
    assert 0 < len(wraps) < 130
