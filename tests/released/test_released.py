"""Programs written against a release keep working, and what it stored still opens whole."""

import dataclasses
import io
import json
import shutil
from pathlib import Path

import pytest
from lxml import etree

import converter
from tests.released.interface import RECORD, interface

STORED = Path(__file__).parent / "version-1"


def test_the_released_interface_is_all_there():
    assert set(RECORD.read_text().splitlines()) - set(interface()) == set()


def test_all_of_the_interface_is_on_record():
    assert set(interface()) - set(RECORD.read_text().splitlines()) == set(), "run python -m tests.released.interface"


@pytest.mark.parametrize("path", sorted(STORED.glob("*.xml")), ids=lambda path: path.name)
def test_a_stored_document_opens_whole(path):
    def elements(data):
        return [(it.tag, dict(it.attrib), (it.text or "").strip()) for it in etree.fromstring(data).iter()]

    again = io.BytesIO()
    converter.convert(path, again, to="xml")
    assert elements(again.getvalue()) == elements(path.read_bytes())


def test_a_stored_report_opens_whole():
    text = (STORED / "report.json").read_text()
    stored = json.loads(text)["entries"]
    assert stored and [dataclasses.asdict(entry) for entry in converter.Report.from_json(text).entries] == stored


def test_a_stored_manifest_opens_whole_and_is_resumed(tmp_path):
    path = STORED / "manifest.jsonl"
    stored = [json.loads(line) for line in path.read_text().splitlines()]
    for line, entry in zip(stored, converter.read_manifest(path), strict=True):
        assert line.items() <= {"format_version": 1, **dataclasses.asdict(entry)}.items()

    (tmp_path / "in").mkdir(), (tmp_path / "out").mkdir()
    shutil.copy(path, tmp_path / "out")
    migration = converter.migrate(tmp_path / "in", tmp_path / "out")
    assert list(converter.read_manifest(migration.manifest)) == list(converter.read_manifest(path))
