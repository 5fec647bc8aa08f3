import pytest


@pytest.fixture
def folders(tmp_path, monkeypatch):
    """The current folder, with an empty "in" in it."""
    monkeypatch.chdir(tmp_path)
    (tmp_path / "in").mkdir()
