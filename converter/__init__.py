"""Convert WordPerfect documents to DOCX, ODT and XML."""
