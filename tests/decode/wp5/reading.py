"""Decoding a built 5.x file."""

import pytest

from converter.decode.wp5 import decode
from tests.decode.reading import BaseReading
from tests.support.wp5.file import document

both_versions = pytest.mark.parametrize("version", ["5.0", "5.1"])


class Reading(BaseReading):
    def __init__(self, data):
        super().__init__(decode, data)


def read(*content, **options):
    return Reading(document(*content, **options))
