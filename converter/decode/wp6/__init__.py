"""WordPerfect 6.0 and later."""

from converter.decode.wp6.document import decode

__all__ = ["decode"]
