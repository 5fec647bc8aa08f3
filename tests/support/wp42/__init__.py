"""Writes WordPerfect 4.2 files from the specification, for tests."""
