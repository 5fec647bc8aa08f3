"""Options and markers of the whole suite."""

import pytest

from tests.support.tools import TOOLS_REQUIRED


def pytest_addoption(parser):
    parser.addoption("--update-golden", action="store_true", help="rewrite golden/ from the cases and the converter")


def pytest_configure(config):
    config.addinivalue_line("markers", "requires(available, reason): needs something from outside the checkout")


@pytest.hookimpl(tryfirst=True)
def pytest_runtest_setup(item):
    for marker in item.iter_markers("requires"):
        if marker.kwargs["available"]:
            continue
        if TOOLS_REQUIRED:
            pytest.fail(f"WP2DOCX_REQUIRE_TOOLS=1, but this test {marker.kwargs['reason']}", pytrace=False)
        pytest.skip(marker.kwargs["reason"])
