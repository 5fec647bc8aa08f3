import io
import sys
import zipfile

from converter.write.archive import deterministic_zip

ENTRIES = [("mimetype", b"text/plain"), ("b/c.xml", b"<c/>" * 100), ("a.xml", b"")]


def test_entries_keep_their_order_and_carry_no_clock():
    archive = zipfile.ZipFile(io.BytesIO(deterministic_zip(ENTRIES, stored={"mimetype"})))
    assert [(name, archive.read(name)) for name in archive.namelist()] == ENTRIES
    assert [info.compress_type == zipfile.ZIP_STORED for info in archive.infolist()] == [True, False, False]
    assert {info.date_time for info in archive.infolist()} == {(1980, 1, 1, 0, 0, 0)}


def test_the_platform_leaves_no_trace(monkeypatch):
    here = deterministic_zip(ENTRIES)
    monkeypatch.setattr(sys, "platform", "linux" if sys.platform == "win32" else "win32")
    assert deterministic_zip(ENTRIES) == here
