"""From the fonts a document names to the fonts of today."""

from mappings.fonts.families import FontFamily, all_families, family_for
from mappings.fonts.metrics import line_height
from mappings.fonts.resolution import ResolvedFont, resolve

__all__ = ["FontFamily", "ResolvedFont", "all_families", "family_for", "line_height", "resolve"]
