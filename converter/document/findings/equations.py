"""Findings about what is inside an equation."""

from converter.document.report import Finding

EQUATION_MOVES = Finding(
    "equation-moves-dropped", "approximated", "Parts of an equation that were moved up, down or back are set in line"
)
