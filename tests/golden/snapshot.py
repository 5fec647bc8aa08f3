"""A case's input and outputs as the files that golden/ keeps."""

import hashlib
import json
import re
import zipfile

from lxml import etree

from converter.version import VERSION
from tests.support.conversion import convert
from tests.support.tools import CHECKOUT

GOLDEN = CHECKOUT / "golden"


def convert_case(case, folder):
    """Write the case's input, its report and its three outputs into a folder, all named after the case."""
    source = folder / case.file_name
    source.write_bytes(case.build())
    convert(source, source.with_suffix(".xml"), "--report", source.with_suffix(".json"))
    convert(source, source.with_suffix(".docx"))
    convert(source, source.with_suffix(".odt"))
    return source


def snapshot(source):
    """What golden/ should hold for a converted case, by relative path."""
    texts = {"document.xml": source.with_suffix(".xml").read_bytes(), "report.json": _report(source)}
    for extension in ("docx", "odt"):
        with zipfile.ZipFile(source.with_suffix(f".{extension}")) as package:
            for name in package.namelist():
                if not name.endswith("/"):
                    texts.update(_part(f"{extension}/{name}", package.read(name)))
    return {source.name: source.read_bytes()} | {name: _without_version(text) for name, text in texts.items()}


def stored(folder):
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def store(folder, files):
    for stale in stored(folder).keys() - files.keys():
        (folder / stale).unlink()
    for name, data in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(data)


def _report(source):
    """Without the paths of this run."""
    report = json.loads(source.with_suffix(".json").read_bytes())
    kept = {key: value for key, value in report.items() if source.parent.name not in str(value)}
    return (json.dumps(kept, indent=2, ensure_ascii=False) + "\n").encode()


def _part(name, data):
    if name.endswith((".xml", ".rels", ".svg")):
        return {name: etree.tostring(etree.fromstring(data), pretty_print=True, encoding="utf-8")}
    if name.endswith("/mimetype"):
        return {name: data + b"\n"}
    return {f"{name}.sha256": f"{hashlib.sha256(data).hexdigest()}\n".encode()}


def _without_version(text):
    return re.sub(rb"(?<![\d.])" + re.escape(VERSION.encode()) + rb"(?![\d.])", b"VERSION", text)
