"""The package installs and converts away from the checkout. Installing needs the network, so this runs in CI."""

import os
import shutil
import sys
import venv
import zipfile

import pytest

from tests.support.tools import CHECKOUT, TOOLS_REQUIRED, requires, run

pytestmark = requires(TOOLS_REQUIRED, "needs the network; set WP2DOCX_REQUIRE_TOOLS=1 to run it")


@pytest.fixture(scope="module")
def programs(tmp_path_factory):
    """The programs folder of a new virtual environment."""
    folder = tmp_path_factory.mktemp("environment")
    venv.create(folder, with_pip=True)
    return folder / ("Scripts" if sys.platform == "win32" else "bin")


def built_wheel(programs, folder):
    # Built from a copy, so that nothing is written to the checkout or taken from an earlier build.
    source = folder / "source"
    shutil.copytree(CHECKOUT, source, ignore=shutil.ignore_patterns(".*", "build", "*.egg-info", "__pycache__"))
    run(programs / "python", "-m", "pip", "wheel", "--no-deps", "--wheel-dir", folder, source)
    shutil.rmtree(source)
    (wheel,) = folder.glob("*.whl")
    return wheel


def git_url(programs, folder):
    return f"git+{CHECKOUT.as_uri()}"


@pytest.mark.parametrize("package", [built_wheel, git_url])
def test_the_installed_package_converts_outside_the_checkout(package, programs, tmp_path):
    isolated = {"cwd": tmp_path, "env": {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}}
    run(programs / "python", "-m", "pip", "uninstall", "--yes", "wp2docx", **isolated)
    run(programs / "python", "-m", "pip", "install", package(programs, tmp_path), **isolated)
    shutil.copy(CHECKOUT / "golden" / "sample" / "sample.wpd", tmp_path)

    run(programs / "wp2docx", "sample.wpd", **isolated)
    run(programs / "wp2docx", "sample.wpd", "sample.xml", **isolated)
    run(programs / "python", "-m", "converter", "sample.xml", "sample.odt", **isolated)  # reads the packaged schema

    for name, part in (("sample.docx", "word/document.xml"), ("sample.odt", "content.xml")):
        with zipfile.ZipFile(tmp_path / name) as output:
            assert b"Preserving the County Records" in output.read(part)
