"""Equation trees in a notation short enough to assert on."""

from converter.document.equations import MathBigOperator, MathFence, MathMatrix, MathSpace, MathText, parts_of


def outline(nodes):
    """A node shows as its kind, then its parts in reading order: `stacked(a, b)` is a over b."""
    return " ".join(map(_outline, nodes))


def _outline(node):
    if isinstance(node, MathText):
        return node.text
    if isinstance(node, MathSpace):
        return f"space{node.width}"
    if isinstance(node, MathMatrix):
        return "matrix(" + "; ".join(", ".join(outline(cell.content) for cell in row.cells) for row in node.rows) + ")"
    if isinstance(node, MathFence):
        return f"fence{node.opening or '.'}{outline(node.content)}{node.closing or '.'}"
    if isinstance(node, MathBigOperator):
        name = node.symbol
    else:
        name = next((getattr(node, key) for key in ("form", "place", "kind") if hasattr(node, key)), None)
    return f"{name or type(node).__name__[4:].lower()}({', '.join(map(outline, parts_of(node)))})"
