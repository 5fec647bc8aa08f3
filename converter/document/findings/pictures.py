"""Findings about what is inside a picture."""

from converter.document.report import Finding

PICTURE_INCOMPLETE = Finding("picture-incomplete", "lost", "Part of a picture is damaged or could not be read")
PICTURE_SIMPLIFIED = Finding("picture-simplified", "approximated", "An effect in a picture is drawn more simply")
POSTSCRIPT_PREVIEW = Finding(
    "postscript-preview", "approximated", "A PostScript picture is shown by its stored preview, which is coarser"
)
