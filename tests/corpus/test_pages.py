"""LibreOffice sets the corpus on the pages that WordPerfect stored."""

import json
import sys

import pytest

import converter
from tests.corpus.standard import FORMATS
from tests.support.tools import SCORECARD, requires_corpus, requires_libreoffice, run

# The scorecard counts a Hard Page that ends a column as a page's end, and so expects a page too many of these.
MISCOUNTED = {"edsu-wordperfect.wp", "wp51ref-B_WP2.833"}


pytestmark = [requires_corpus, requires_libreoffice, pytest.mark.parametrize("extension", FORMATS)]


def least_page_figure(sources, outputs, extension):
    command = sys.executable, SCORECARD / "scorecard.py", sources, outputs, "--format", extension, "--pages", "--json"
    rows = json.loads(run(*command).stdout)
    return min(rows["pages in place"], rows["same page count"])


def test_flowing_text_mostly_falls_where_it_did(sources, outputs, extension):
    assert least_page_figure(sources, outputs, extension) >= 0.75


def test_kept_pages_stay_in_place(sources, tmp_path, extension):
    judged, outputs = tmp_path / "sources", tmp_path / "outputs"
    judged.mkdir()
    outputs.mkdir()
    for source in sources.iterdir():
        if source.name not in MISCOUNTED:
            (judged / source.name).write_bytes(source.read_bytes())
            converter.convert(source, outputs / f"{source.name}.{extension}", keep_pages=True)
    assert least_page_figure(judged, outputs, extension) >= 0.95
