"""How large an equation may be."""

from converter.document.equations import MathMatrix, MathNode, parts_of

MAX_SOURCE_LENGTH = 20_000
MAX_RECORDS = 20_000
MAX_NESTING = 48  # of the source's own groups, some of which leave no trace in the tree
MAX_DEPTH = 30  # of the tree: a level takes up to three elements in XML
MAX_ROWS, MAX_COLUMNS = 255, 64  # Word's own limits

TOO_DEEP = "it is nested too deeply"


class EquationError(Exception):
    """An equation cannot be read. The message says why."""


def within_limits(content: list[MathNode]) -> list[MathNode]:
    level = content
    for _ in range(MAX_DEPTH):
        if any(isinstance(node, MathMatrix) and _is_too_large(node) for node in level):
            raise EquationError(f"a matrix has more than {MAX_ROWS} rows or {MAX_COLUMNS} columns")
        level = [child for node in level for part in parts_of(node) for child in part]
        if not level:
            return content
    raise EquationError(TOO_DEEP)


def _is_too_large(matrix: MathMatrix) -> bool:
    return len(matrix.rows) > MAX_ROWS or any(len(row.cells) > MAX_COLUMNS for row in matrix.rows)
