"""Migrate a folder of documents: plan the work, run it, and keep its records."""

from converter.batch.manifest import ManifestEntry, ManifestOutput, read_manifest
from converter.batch.migration import Migration, migrate

__all__ = ["ManifestEntry", "ManifestOutput", "Migration", "migrate", "read_manifest"]
