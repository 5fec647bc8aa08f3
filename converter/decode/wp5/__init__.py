"""WordPerfect 5.0, 5.1 and 5.2, for DOS, Unix, VAX and Windows."""

from converter.decode.wp5.document import decode

__all__ = ["decode"]
