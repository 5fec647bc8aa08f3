"""Lookup tables: languages, numbering methods, fonts, character sets and summary fields."""
