"""Decoding a built 6+ file."""

from converter.decode.wp6 import decode
from tests.decode.reading import BaseReading
from tests.support.wp6.file import document


class Reading(BaseReading):
    def __init__(self, data):
        super().__init__(decode, data)


def read(*content, **options):
    return Reading(document(*content, **options))
