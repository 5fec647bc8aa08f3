"""Prefix packets, one module to a subject."""
