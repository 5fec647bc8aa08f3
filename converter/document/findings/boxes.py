"""Findings about boxes and what they hold."""

from converter.document.report import Finding

PICTURE_MISSING = Finding("picture-not-in-file", "lost", "A picture is only linked, so a placeholder stands for it")
PICTURE_UNREADABLE = Finding(
    "picture-unreadable", "lost", "A picture could not be read, so a placeholder stands for it"
)
EQUATION_AS_SOURCE = Finding("equation-as-source", "approximated", "An equation could not be read and shows its source")
OBJECT_AS_PICTURE = Finding(
    "object-as-picture", "approximated", "Another program's object shows as its picture; the XML keeps the object"
)
EMPTY_BOX = Finding("box-content-lost", "lost", "A box held something that cannot be shown, and is empty")
CONTOUR = Finding("contour-as-rectangle", "approximated", "Text that followed a picture's outline now wraps square")
DRAWING_UNUSABLE = Finding("drawing-unusable", "lost", "A drawing could not be drawn, so a placeholder stands for it")
TEXT_TURN = Finding("box-text-turn", "approximated", "A box's text is not turned the way that it was")
