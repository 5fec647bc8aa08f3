"""The selected documents, converted once for all the tests here."""

import functools
import json
import shutil
import sys

import pytest

from converter.cli import main
from tests.corpus.standard import FORMATS, selected_documents
from tests.support.tools import SCORECARD, run


@pytest.fixture(scope="session")
def sources(tmp_path_factory):
    """A folder of the selected documents alone, since the scorecard takes a folder."""
    folder = tmp_path_factory.mktemp("corpus-sources")
    for document in selected_documents():
        shutil.copyfile(document, folder / document.name)
    return folder


@pytest.fixture(scope="session")
def outputs(sources, tmp_path_factory):
    """A folder with NAME.docx and NAME.odt for each source NAME that converts."""
    folder = tmp_path_factory.mktemp("corpus-outputs")
    for source in sources.iterdir():
        for extension in FORMATS:
            main([str(source), str(folder / f"{source.name}.{extension}"), "--quiet"])
    return folder


@pytest.fixture(scope="session")
def scores(sources, outputs):
    """Gives the scorecard's rows for a format."""

    @functools.cache
    def score(extension):
        command = sys.executable, SCORECARD / "scorecard.py", sources, outputs, "--format", extension, "--json"
        return json.loads(run(*command).stdout)

    return score
