"""The DOCX writer."""

from converter.write.docx.writer import write_docx

__all__ = ["write_docx"]
