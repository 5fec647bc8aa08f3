"""With `keep_pages`, LibreOffice sets the corpus on the pages that WordPerfect stored."""

import json
import sys

import pytest

import converter
from tests.corpus.standard import FORMATS
from tests.support.tools import SCORECARD, requires_corpus, requires_libreoffice, run

# The scorecard counts a Hard Page that ends a column as a page's end, and so expects a page too many of these.
MISCOUNTED = {"edsu-wordperfect.wp", "wp51ref-B_WP2.833"}


@requires_corpus
@requires_libreoffice
@pytest.mark.parametrize("extension", FORMATS)
def test_pages_stay_in_place(sources, tmp_path, extension):
    judged, outputs = tmp_path / "sources", tmp_path / "outputs"
    judged.mkdir()
    outputs.mkdir()
    for source in sources.iterdir():
        if source.name not in MISCOUNTED and not converter.identify(source).encrypted:
            (judged / source.name).write_bytes(source.read_bytes())
            converter.convert(source, outputs / f"{source.name}.{extension}", keep_pages=True)
    command = sys.executable, SCORECARD / "scorecard.py", judged, outputs, "--format", extension, "--pages", "--json"
    rows = json.loads(run(*command).stdout)
    assert rows["pages in place"] >= 0.95
    assert rows["same page count"] >= 0.95
