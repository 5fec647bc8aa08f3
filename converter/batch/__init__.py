"""Migrate a folder of documents: plan the work, run it, and keep its records."""
