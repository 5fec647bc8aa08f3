"""Decoding a built 5.x file."""

from unittest.mock import patch

import pytest

from converter.decode.wp5 import decode
from tests.decode.wp6 import reading
from tests.decode.wp6.reading import inches, inlines_of
from tests.support.wp5.file import document

__all__ = ["both_versions", "inches", "inlines_of", "read", "read_bytes"]

both_versions = pytest.mark.parametrize("version", ["5.0", "5.1"])


def read(*content, **options):
    return read_bytes(document(*content, **options))


def read_bytes(data):
    with patch.object(reading, "decode", decode):
        return reading.Reading(data)
