"""WordPerfect 4.2 and the versions before it, for DOS and VAX."""

from converter.decode.wp42.document import decode

__all__ = ["decode"]
