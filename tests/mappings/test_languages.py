import re

import pytest

from mappings.languages import LANGUAGES, tag_for

from .specification import passage


def test_every_specified_code_is_mapped() -> None:
    codes = re.findall(r"(\w\w) = ", passage("D4-Character.txt", "AF = Afrikaans", "<undocumented"))
    assert len(codes) == 32
    assert set(codes) <= set(LANGUAGES)


def test_every_tag_has_a_language_and_a_region() -> None:
    assert len(LANGUAGES) == 34
    assert all(re.fullmatch("[a-z]{2}-[A-Z]{2}", tag) for tag in LANGUAGES.values())


@pytest.mark.parametrize(
    ("code", "tag"),
    [("US", "en-US"), ("uk", "en-GB"), ("SL", "sk-SK"), ("SO", "sl-SI"), ("GA", "gl-ES"), ("??", None), ("", None)],
)
def test_tag_for(code: str, tag: str | None) -> None:
    assert tag_for(code) == tag
