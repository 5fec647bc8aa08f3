"""Outlines, paragraph numbers and bullets."""

from tests.decode.reading import inches
from tests.decode.wp6.reading import read
from tests.support.wp6.numbering import Outline, set_number

OUTLINE = Outline("Outline", ("I.", "A.", "(1)"))


def level_of(reading, text):
    item = reading.paragraph(text).list_item
    (definition,) = (each for each in reading.document.lists if each.name == item.list_name)
    return definition.levels[item.level]


def items(reading):
    return [each.list_item for each in reading.paragraphs if each.list_item]


def test_an_outline_is_one_live_list_with_the_stored_labels():
    reading = read(
        OUTLINE.define(),
        OUTLINE.item(0, "I", "facts"),
        OUTLINE.item(1, "A", "lease"),
        "between\n",
        OUTLINE.item(1, "B", "notice"),
        OUTLINE.item(2, "1", "date"),
        OUTLINE.item(0, "II", "law"),
    )
    assert [(item.level, item.label) for item in items(reading)] == [
        (0, "I."),
        (1, "A."),
        (1, "B."),
        (2, "(1)"),
        (0, "II."),
    ]
    assert len({item.list_name for item in items(reading)}) == 1
    assert reading.text.split("\n")[:6] == ["facts", "lease", "between", "notice", "date", "law"]
    levels = [level_of(reading, word) for word in ("facts", "lease", "date")]
    assert [(level.prefix, level.number_format, level.suffix, level.start) for level in levels] == [
        ("", "upper-roman", ".", 1),
        ("", "upper-letter", ".", 1),
        ("(", "decimal", ")", 1),
    ]


def test_an_item_hangs_from_its_label():
    layout = read(OUTLINE.define(), OUTLINE.item(0, "I", "facts"), OUTLINE.item(1, "A", "lease")).layout("lease")
    assert (layout.left_indent, layout.first_line_indent) == (inches(1), inches(-0.5))


def test_legal_numbers_show_the_levels_above():
    legal = Outline("Legal", ("1", "1"), legal=True)
    reading = read(legal.define(), legal.item(0, "1", "terms"), legal.item(1, "1.1", "rent"))
    assert (reading.paragraph("rent").list_item.label, level_of(reading, "rent").levels_shown) == ("1.1", 2)


def test_bullets():
    bullets = Outline("Bullets", ("•",))
    reading = read(bullets.define(), bullets.item(0, "", "point"))
    level = level_of(reading, "point")
    assert (level.number_format, level.prefix, reading.text.strip()) == ("bullet", "•", "point")


def test_numbering_anew_takes_a_new_list():
    reading = read(
        OUTLINE.define(), OUTLINE.item(0, "I", "old"), set_number("paragraph", 5), OUTLINE.item(0, "V", "new")
    )
    first, second = items(reading)
    assert first.list_name != second.list_name
    assert (second.label, level_of(reading, "new").start) == ("V.", 5)


def test_a_paragraph_number_without_a_style_is_a_list_item():
    reading = read(OUTLINE.define(), OUTLINE.number(0, "I"), "\tfirst\n", OUTLINE.number(0, "II"), "\tsecond")
    assert [item.label for item in items(reading)] == ["I.", "II."]
    assert (reading.text, level_of(reading, "first").followed_by) == ("first\nsecond", "tab")
