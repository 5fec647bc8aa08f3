"""Builders of WPG files and Windows metafiles."""
