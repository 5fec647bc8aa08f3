import pytest
from PIL import Image

import converter
from converter.cli import main
from tests.support.wpg.files import bitmap, capsule, rectangle, wpg2

DRAWING, BITMAP = wpg2(rectangle(0, 0, 600, 600)), wpg2(bitmap(2, 1, 12, b"\0\xff"))


@pytest.fixture
def figure(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return tmp_path / "figure.wpg"


@pytest.mark.parametrize(("data", "name"), [(DRAWING, "figure.svg"), (BITMAP, "figure.png")], ids=["svg", "png"])
def test_the_format_follows_the_content(figure, data, name):
    figure.write_bytes(data)
    assert main(["figure.wpg", "--report", "report.json"]) == 0
    assert figure.with_name(name).exists() and name in figure.with_name("report.json").read_text()
    assert converter.convert_picture(figure, force=True).output == figure.with_name(name)


@pytest.mark.parametrize(
    ("data", "size", "element"), [(DRAWING, (600, 600), "<path"), (BITMAP, (2, 1), "<image")], ids=["drawing", "bitmap"]
)
def test_either_kind_converts_to_either_format(figure, data, size, element):
    figure.write_bytes(data)
    assert main(["figure.wpg", "out.png"]) == main(["figure.wpg", "out.svg"]) == 0
    with Image.open("out.png") as written:
        assert written.size == size
    assert element in figure.with_name("out.svg").read_text()


@pytest.mark.parametrize(
    ("data", "output", "reason"),
    [
        (DRAWING, "out.docx", "converts to SVG or PNG, not to DOCX"),
        (b"%PDF-1.4", "out.svg", "only a WordPerfect graphic"),
        (wpg2(capsule(10, b"%!PS")), "out.png", "PostScript with no preview"),
    ],
    ids=["docx", "pdf", "postscript"],
)
def test_refusals_say_why_and_write_nothing(figure, capsys, data, output, reason):
    figure.write_bytes(data)
    assert main(["figure.wpg", output]) == 1
    assert reason in capsys.readouterr().err
    assert list(figure.parent.iterdir()) == [figure]


def test_a_graphic_is_not_a_document():
    with pytest.raises(converter.UnsupportedFormatError, match="converts to SVG or PNG"):
        converter.read(DRAWING)
