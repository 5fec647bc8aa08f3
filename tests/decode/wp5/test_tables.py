"""Tables, with their lines and spans."""

import pytest

from converter.document.traverse import plain_text
from tests.decode.reading import inches
from tests.decode.wp5.reading import read
from tests.support.wp5.tables import Cell, row, table


def texts(found):
    return [[plain_text(cell.content) for cell in each.cells] for each in found.rows]


def test_cells_widths_and_what_follows():
    reading = read("before\n", table((2, 1.5), row("a", "b\nc"), row("d", "")), "after")
    (found,) = reading.tables
    assert (texts(found), found.column_widths) == ([["a", "b\nc"], ["d", ""]], (inches(2), inches(1.5)))
    assert [plain_text([block]) for block in reading.blocks if block is not found] == ["before", "after"]


def test_spans():
    rows = row(Cell("tall", rows=2), Cell("wide", columns=2)), row(Cell(covered=True), "a", "b")
    (found,) = read(table((1, 1, 1), *rows)).tables
    assert texts(found) == [["tall", "wide"], ["a", "b"]]
    assert [(cell.column_span, cell.row_span) for cell in found.rows[0].cells] == [(1, 2), (2, 1)]


def test_lines_and_shading():
    marked = Cell("a", top="double", left="dashed", bottom="dotted", right="none", shaded=True)
    (found,) = read(table((1, 1, 1), row(marked, *[Cell(top="thick", left="none")] * 2), shading=20)).tables
    first, second, third = found.rows[0].cells
    lines = first.borders
    assert (lines.top.style, lines.left.style, lines.bottom.style, lines.right) == ("double", "dashed", "dotted", None)
    assert (first.fill, second.fill) == ("CCCCCC", None)
    assert second.borders.top == third.borders.top
    assert third.borders.top.width > lines.left.width


def test_a_wide_cell_has_the_right_line_of_its_last_column():
    (found,) = read(table((1, 1), row(Cell("wide", columns=2, right="double")))).tables
    assert found.rows[0].cells[0].borders.right.style == "double"


def test_a_tall_cell_has_the_bottom_line_of_its_last_row():
    rows = row(Cell("tall", rows=2), "a"), row(Cell(covered=True, top="none", bottom="double"), "b")
    (found,) = read(table((1, 1), *rows)).tables
    assert found.rows[0].cells[0].borders.bottom.style == "double"


def test_a_cell_overrides_its_column():
    rows = row("column"), row(Cell("own", justify="right", attributes=("italic",), vertical="bottom", locked=True))
    reading = read(table((2,), *rows, justify=["center"], attributes=[("bold",)]), "after")
    looks = [
        (reading.layout(word).alignment, reading.look(word).bold, reading.look(word).italic)
        for word in ("column", "own")
    ]
    assert looks == [("center", True, False), ("right", False, True)]
    cell = reading.tables[0].rows[1].cells[0]
    assert (cell.vertical_alignment, cell.locked, reading.look("after").italic) == ("bottom", True, False)


def test_decimal_alignment_and_a_formulas_stored_value():
    reading = read(table((2,), row(Cell("12.50", formula=b"\x06")), justify=["decimal"]))
    assert [stop.alignment for stop in reading.layout("12.50").tabs] == ["decimal"]


def test_header_rows_heights_and_page_breaks():
    (found,) = read(
        table((2,), row("a", height=0.5), row("b", code=0xDD01), row("c", code=0xDD03), header_rows=1)
    ).tables
    assert [(each.header, each.height, each.page_break_before) for each in found.rows] == [
        (True, inches(0.5), False),
        (False, None, False),
        (False, None, True),
    ]


@pytest.mark.parametrize("position", ["left", "center", "right"])
def test_position(position):
    assert read(table((2,), row("a"), position=position)).tables[0].alignment == position


def test_an_absolute_position():
    assert read(table((2,), row("a"), position="absolute", offset=2.5)).tables[0].left_indent == inches(1.5)


def test_two_tables_stay_two():
    assert [texts(each) for each in read(table((2,), row("a")), table((3,), row("b"))).tables] == [[["a"]], [["b"]]]


def test_a_ragged_table_keeps_its_text():
    assert read(table((1, 1), row("a"), row("b", "c", "d"))).text.split() == ["a", "b", "c", "d"]
