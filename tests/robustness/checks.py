"""What must hold of the outputs of any document, however damaged its source."""

import io
import zipfile
from functools import cache

from lxml import etree

import converter
from tests.tools.write_schema import SCHEMA


@cache
def _schema():
    return etree.RelaxNG(etree.parse(SCHEMA))


def written(document, to):
    stream = io.BytesIO()
    converter.write(document, stream, to=to)
    return stream.getvalue()


def parsed(xml):
    return etree.fromstring(xml, etree.XMLParser(huge_tree=True, resolve_entities=False))


def check_package(data):
    with zipfile.ZipFile(io.BytesIO(data)) as package:
        names = package.namelist()
        assert len(set(names)) == len(names), "two parts have one name"
        for name in names:
            if name.endswith((".xml", ".rels", ".svg")):
                parsed(package.read(name))


def check_outputs(document):
    """The XML is valid and reads back equal; the DOCX and the ODT are well formed."""
    xml = written(document, "xml")
    assert _schema().validate(parsed(xml)), _schema().error_log[0].message
    assert converter.read(xml) == document, "the XML reads back as another document"
    check_package(written(document, "docx"))
    check_package(written(document, "odt"))
