"""Findings about paragraphs, pages and tables."""

from converter.document.report import Finding

MOVE_LEFT = Finding("move-left-ignored", "approximated", "A move to the left in mid-line was ignored")
FIXED_NOTE_MARK = Finding("note-mark-fixed", "info", "A note keeps its own mark and will not renumber by itself")
FURNITURE_STACKED = Finding(
    "headers-stacked", "approximated", "Headers or footers that shared the same lines now follow one another"
)
FURNITURE_UNUSED = Finding(
    "header-never-printed", "info", "A header, footer or watermark that appears on no page was left out"
)
RAGGED_TABLE = Finding("ragged-table", "approximated", "A table's rows did not match its columns and were evened out")
FILL_PATTERN = Finding("fill-approximated", "approximated", "A patterned or graded fill became an even colour")
ADVANCE = Finding("advance-approximated", "approximated", "A move to an exact place on the page could not be followed")
NOT_SHOWN = Finding(
    "layout-not-followed", "approximated", "A setting for which DOCX and ODT have no match was not kept"
)
