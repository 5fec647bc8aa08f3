"""Equations, from WordPerfect's own language or from Equation Editor and MathType objects."""

from converter.decode.equations.language import parse_equation
from converter.decode.equations.limits import EquationError
from converter.decode.equations.mtef import parse_mtef
from converter.decode.equations.tokens import has_manual_moves

__all__ = ["EquationError", "has_manual_moves", "parse_equation", "parse_mtef"]
