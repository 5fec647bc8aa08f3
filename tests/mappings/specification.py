"""Corel's specification is not part of the project; tests that compare with it skip where it is absent."""

from pathlib import Path

import pytest

_FOLDER = Path(__file__).parents[3] / "shared" / "spec" / "wp6"


def passage(file_name: str, start: str, end: str) -> str:
    path = _FOLDER / file_name
    if not path.exists():
        pytest.skip("the WordPerfect specification is not present")
    text = path.read_text(encoding="utf-8")
    first = text.index(start)
    return text[first : text.index(end, first)]
