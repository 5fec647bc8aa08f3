import re

from mappings.summary import CORE_PROPERTIES, SUMMARY_TAGS

from .specification import passage


def test_tags_match_the_specification() -> None:
    table = passage("PrefixPkt0-32.txt", "Valid predefined extended", "10-Byte Date Structure")
    rows = re.findall(r"(?m)^ *(\d+) +(.+?) +(?:Multi-line|Single line|Date|Date and read only) *$", table)
    assert {int(tag): name.title() for tag, name in rows} == SUMMARY_TAGS


def test_tags_have_no_gaps() -> None:
    assert list(SUMMARY_TAGS) == list(range(1, 52))


def test_each_core_property_has_one_predefined_field() -> None:
    assert set(CORE_PROPERTIES) <= set(SUMMARY_TAGS.values())
    assert len(set(CORE_PROPERTIES.values())) == len(CORE_PROPERTIES) == 13
