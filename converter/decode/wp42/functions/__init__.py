"""The handlers of functions, one module to a subject."""

from importlib import import_module

_SUBJECTS = ("characters", "columns", "line_ends", "notes", "outlines", "pages", "paragraphs", "unconverted")


def register() -> None:
    """Each module adds its rows to the dispatch table as it is imported."""
    for subject in _SUBJECTS:
        import_module(f"{__name__}.{subject}")
