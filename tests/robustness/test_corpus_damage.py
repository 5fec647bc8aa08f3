"""A quick part of what tests/tools/damage.py measures."""

import random

import pytest

from tests.support.tools import CORPUS, requires_corpus
from tests.tools.damage import SURVIVING, attempt, damaged_copies, survival

pytestmark = requires_corpus


@pytest.mark.parametrize(
    "name", ["abiword-feature_test.wpd", "abiword-OLE_Document.wpd", "os2-article.w51", "abiword-B_WP1_wp42.wp"]
)
def test_a_damaged_document_gives_valid_outputs_or_our_own_error(name):
    copies = damaged_copies((CORPUS / name).read_bytes(), random.Random(1), sectors=3)
    assert [attempt(copy).kind for _, copy in copies].count("converted") >= 5


@pytest.mark.parametrize("name", ["animator-POEPROGS.WP", "abiword-M2-R_END.wpd"])
def test_a_zeroed_sector_costs_few_words(name):
    results = list(survival((CORPUS / name).read_bytes(), random.Random(1), sectors=2))
    assert [share >= SURVIVING and is_reported for _, share, is_reported in results] == [True, True]
